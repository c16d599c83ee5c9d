// Every macro, in a scope that has no prelude and redefines the names that an expansion might use.
// The including crate provides the library as `crate::library`.

use crate::library::{BitPack, Bits, FromBits, Int, True, UInt, Width, exact, fit, int, ty, uint};

/// Names that generated code must not pick up.
#[allow(
    non_camel_case_types,
    non_upper_case_globals,
    dead_code,
    missing_docs,
    missing_debug_implementations
)]
pub mod decoys {
    pub struct Result;
    pub struct Ok;
    pub struct Err;
    pub struct From;
    pub struct Some;
    pub struct None;
    pub struct Copy;
    pub struct Field;
    pub struct Integer;
    pub struct u32;
    pub struct u128;
    pub struct i128;
    pub struct bool;
    pub const bits: u8 = 0;
    pub const value: u8 = 0;
    pub mod core {}
    pub mod widint {}
}
#[allow(unused_imports, clippy::wildcard_imports)]
use self::decoys::*;

/// A result code.
#[derive(BitPack, Debug)]
#[bitpack(crate = crate::library)]
pub enum Status {
    /// Shares its name with the prelude's.
    Ok,
    /// Shares its name with a common associated type.
    Error,
    /// Shares its name with the trait's own.
    Width,
}

/// A code with a catch-all.
#[derive(BitPack, Debug)]
#[bitpack(crate = "crate::library", width = 4)]
#[repr(u8)]
pub enum Command {
    /// Listed.
    Reset = 9,
    /// Unlisted.
    #[bitpack(other)]
    Unknown(UInt<4>),
}

/// A generic struct.
#[derive(BitPack, Debug)]
#[bitpack(crate = crate::library, msb_first)]
pub struct Frame<T, const N: usize>
where
    Bits<N>: Width,
{
    r#type: Status,
    bits: [Int<N>; 2],
    tail: T,
}

/// A struct with a claim.
#[derive(BitPack, Debug)]
#[bitpack(crate = crate::library, width = 14)]
pub struct Packet(Frame<Command, 4>);

/// An enum with everything that a layout can have.
#[derive(BitPack, FromBits, Debug)]
#[bitpack(crate = crate::library, const, width = 8)]
pub enum Word {
    /// Passed over if its field fails.
    #[bitpack(layout = [0b0, r#type, [_; 5]], before = Scattered)]
    Special {
        /// A raw name.
        r#type: Level,
    },
    /// A sliced array.
    #[bitpack(layout = [0b0, _0[2:0|5:3], [_; 1]])]
    Scattered([UInt<3>; 2]),
    /// A word of its own.
    #[bitpack(layout = [0xFF], other)]
    None,
}

/// Codes that need the compiler.
#[derive(BitPack, Debug)]
#[bitpack(crate = crate::library, const)]
pub enum Level {
    /// An expression.
    Some = 1 << 1,
    /// The next.
    Err,
}

/// A generic struct with a layout.
#[derive(BitPack, FromBits, Debug)]
#[bitpack(crate = crate::library, const, width = 8, layout = [value, [_; 2], bits])]
pub struct Pair<T> {
    value: T,
    bits: Int<2>,
}

/// An enum that passes over a variant, and can fail.
#[derive(BitPack, Debug)]
#[bitpack(crate = crate::library, width = 3)]
pub enum Partial {
    /// Tried first.
    #[bitpack(layout = [0b1, _0], before = Second)]
    First(Level),
    /// Tried next.
    #[bitpack(layout = [0b100])]
    Second,
}

const SIX: usize = 6;

/// A type from a condition and a formula.
pub type Total = ty!(if True { -UInt<8> * uint!(SIX + { 1 << 2 } - 6) + 1 } else { u8 });

/// An array constant.
pub static TAPS: [Int<4>; 2] = int!(_; [0xF, 7]);

macro_rules! scaled {
    ($e:expr, $t:ty, $n:literal) => {
        exact!($e * $t::MAX + $n)
    };
}

/// An expression from fragments.
#[must_use = "it is the result"]
pub const fn total(a: UInt<8>) -> Total {
    scaled!(0 - a, UInt<4>, 1)
}

/// A wide literal, a comparison and a shift.
#[must_use]
pub const fn is_huge(a: uint!(3000)) -> ::core::primitive::bool {
    exact!(a >> 1 > 0x1_0000_0000_0000_0000 && !(~a == 0))
}

/// A proof with a repeat, a constant, a condition and a branch.
pub const fn dimmed(level: UInt<8>, on: ::core::primitive::bool) -> UInt<7> {
    fit!(if !on || level + 1 < 3 { 0 } else { min((level * 3 - level) / const { SIX }, 99) })
}

#[test]
fn the_macros_work_here() {
    ::core::assert_eq!(total(uint!(8; 2)), -29);
    ::core::assert!(!is_huge(uint!(3000; 5)) && TAPS[0] == -1);
    ::core::assert_eq!(dimmed(uint!(8; 30), true), 10);
    let packet = Packet::unpack(uint!(14; 0b01_1111_0010_1001)).unwrap();
    ::core::assert!(::core::matches!(
        packet.0,
        Frame { r#type: Status::Error, tail: Command::Reset, .. }
    ));
    ::core::assert_eq!(packet.pack(), 0b01_1111_0010_1001);
    ::core::assert_eq!(const { Word::from_bits(uint!(8; 0x2B)).pack() }, 0x2A);
    ::core::assert_eq!(const { Pair::<UInt<4>>::from_bits(UInt::MAX).pack() }, 0xF3);
    ::core::assert!(::core::matches!(Partial::unpack(uint!(3; 4)).unwrap(), Partial::Second));
    ::core::assert_eq!(<u8 as ::core::convert::From<_>>::from(Status::Width), 2);
}
