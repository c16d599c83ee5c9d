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
#[cfg(any(feature = "postgres", feature = "sqlx"))]
mod numeric;
#[cfg(feature = "postgres")]
mod postgres;
#[cfg(feature = "proptest")]
mod proptest;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "ruint")]
mod ruint;
#[cfg(feature = "rust_decimal")]
mod rust_decimal;
#[cfg(feature = "schemars")]
mod schemars;
#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "serde")]
pub mod serde_forms;
#[cfg(feature = "sqlx")]
mod sqlx;
