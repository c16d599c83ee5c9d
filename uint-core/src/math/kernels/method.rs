//! The ways to evaluate a kernel, as values for a const parameter.

/// With tables, in half a limb. Only the sine has this.
pub(crate) const HALF_LIMB: u8 = 0;
/// With tables, in up to 17 limbs.
pub(crate) const TABLES: u8 = 1;
/// By a plain series, in any number of limbs. It is far slower.
pub(crate) const SERIES: u8 = 2;
