//! The two ways to evaluate a kernel, and the choice between them.

/// With tables, in up to 17 limbs.
pub(crate) const TABLES: u8 = 0;
/// By a plain series, in any number of limbs. It is far slower.
pub(crate) const SERIES: u8 = 1;

/// Defines a kernel from the `by_tables` and `by_series` of its module.
///
/// One limb is inlined. Longer kernels are not, so that all the types at one precision share their code.
macro_rules! kernel {
    ($(#[$doc:meta])* fn $name:ident($($arg:ident),*) -> $Out:ty) => {
        $(#[$doc])*
        #[inline(always)]
        pub(crate) const fn $name<const N: usize, const METHOD: u8>($($arg: &Fraction<N>),*) -> $Out {
            #[inline(never)]
            const fn shared<const N: usize>($($arg: &Fraction<N>),*) -> $Out {
                by_tables($($arg),*)
            }
            if const { METHOD == SERIES } {
                by_series($($arg),*)
            } else if const { N == 1 } {
                by_tables($($arg),*)
            } else {
                shared($($arg),*)
            }
        }
    };
}
