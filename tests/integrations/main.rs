//! Each optional feature, against the real crate.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

#[cfg(feature = "arbitrary")]
mod with_arbitrary;
#[cfg(feature = "bigint")]
mod with_bigint;
#[cfg(feature = "borsh")]
mod with_borsh;
#[cfg(feature = "bytemuck")]
mod with_bytemuck;
#[cfg(feature = "defmt")]
mod with_defmt;
#[cfg(feature = "num-traits")]
mod with_num_traits;
#[cfg(feature = "proptest")]
mod with_proptest;
#[cfg(feature = "rand")]
mod with_rand;
mod with_scaled;
#[cfg(feature = "schemars")]
mod with_schemars;
#[cfg(feature = "serde")]
mod with_serde;
#[cfg(feature = "serde")]
mod with_serde_forms;
#[cfg(feature = "serde")]
mod with_serde_money;
