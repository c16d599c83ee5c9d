//! Many values at once: sums, views of slices, and ranges to loop over.

pub(crate) mod accumulate;
pub mod array;
pub(crate) mod progression;
pub mod slice;
#[cfg(test)]
mod tests;
