//! Bit layouts: `BitPack`, its derive, and packed samples.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

mod arrays;
mod derive;
mod describe;
mod front;
mod given_bits;
mod layouts;
mod packed;
