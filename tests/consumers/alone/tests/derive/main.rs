//! The derives take whatever Rust takes.

mod field_types;
mod fragments;
mod kinds_of_item;
mod lints;
mod names;
mod own_name;

use widint::BitPack;

/// Asserts that a value packs as `bits`, which unpack as a value that does so too.
#[track_caller]
fn pins<T: BitPack>(value: &T, width: u32, bits: u128) {
    let packed = value.pack();
    assert_eq!((T::BITS, packed.wrap::<u128>()), (width, bits));
    assert_eq!(T::unpack(packed).unwrap().pack(), packed);
}
