//! One module for each optional dependency.

#[cfg(feature = "arbitrary")]
mod arbitrary;
#[cfg(feature = "bigint")]
mod bigint;
#[cfg(feature = "borsh")]
mod borsh;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "defmt")]
mod defmt;
#[cfg(any(feature = "arbitrary", feature = "proptest", feature = "rand"))]
mod interval;
#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(feature = "proptest")]
mod proptest;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "schemars")]
mod schemars;
#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "serde")]
pub mod serde_forms;
