//! The numbers that the functions work in: binary fixed point with `N` limbs after the point.
//!
//! An *ulp* here is 2^(-64 N). Every operation cuts its result toward zero, and says by how many
//! ulps it can fall short.

pub(super) mod constant;
pub(super) mod fraction;
pub(super) mod mixed;
#[cfg(test)]
pub(super) mod samples;
