//! Many values at once: sums, views of slices, and ranges to loop over.

pub(crate) mod accumulate;
pub mod array;
pub(crate) mod ends;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod pairs;
pub(crate) mod progression;
mod ranged;
pub mod slice;
#[cfg(test)]
mod tests;
