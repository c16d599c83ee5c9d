//! Layouts, against decoders written with shifts. The bit patterns here are stored formats.

use std::fmt::Debug;

use num_bigint::BigInt;
use widint::{
    BitPack, Bits, Fixed, FromBits, Int, UInt, UnpackError, Width, Wrapping, fixed, int, uint,
};

use crate::common::{big, make, rng, u};

#[derive(BitPack, FromBits, Clone, Copy, Debug, PartialEq)]
#[bitpack(const)]
struct Reg(UInt<4>);

#[derive(BitPack, Clone, Copy, Debug, PartialEq)]
#[bitpack(const)]
enum Size {
    Byte,
    Half,
    Word,
}

#[derive(BitPack, FromBits, Clone, Copy, Debug, PartialEq)]
#[bitpack(const)]
struct Even(Int<8>);

fn bits(word: u16, high: u32, low: u32) -> u16 {
    word << (15 - high) >> (15 - high + low)
}

fn part<const N: usize>(word: u16, low: u32) -> UInt<N>
where
    Bits<N>: Width,
{
    UInt::wrapping_from(word >> low)
}

fn size(word: u16, low: u32) -> Option<Size> {
    [Size::Byte, Size::Half, Size::Word].get(usize::from(word >> low & 3)).copied()
}

/// `oracle` gives a word's value, and the bits that it loses. Returns how many words are valid.
fn every_word<T>(oracle: impl Fn(u16) -> Option<(T, u16)>) -> usize
where
    T: BitPack<Width = Bits<16>> + Debug + PartialEq,
{
    let is_valid = |&word: &u16| {
        let found = T::unpack(word.into()).ok().map(|value| (word ^ value.pack().get(), value));
        assert_eq!(
            found.as_ref().map(|(lost, value)| (value, *lost)),
            oracle(word).as_ref().map(|(v, lost)| (v, *lost)),
            "{word:04x}"
        );
        found.is_some()
    };
    (0..=u16::MAX).filter(is_valid).count()
}

#[derive(BitPack, Debug, PartialEq)]
#[bitpack(width = 16, layout = [0o5, size, lanes, [_; 2], r#in[0], 0b0, r#in[2:1], on])]
struct Control {
    on: bool,
    r#in: Int<3>,
    lanes: [bool; 4],
    size: Size,
}

#[test]
fn a_struct() {
    let valid = every_word(|w| {
        let lanes = [10, 9, 8, 7].map(|bit| w >> bit & 1 == 1);
        let r#in = Int::wrapping_from(bits(w, 2, 1) << 1 | bits(w, 4, 4));
        let control = Control { on: w & 1 == 1, r#in, lanes, size: size(w, 11)? };
        (w & 0xE008 == 0xA000).then_some((control, w & 0x60))
    });
    assert_eq!(valid, 3 << 10);
    let negative = Control { on: false, r#in: int!(3; -1), lanes: [false; 4], size: Size::Byte };
    assert_eq!(negative.pack(), 0xA016);
}

#[derive(BitPack, Clone, Copy, Debug, PartialEq)]
#[bitpack(const, width = 16)]
enum Op {
    #[bitpack(layout = [0x0, _0])]
    System(UInt<12>),
    #[bitpack(layout = [0x00E0], before = System)]
    Clear,
    #[bitpack(layout = [0x8, x, y, 0x4])]
    Add { x: Reg, y: Reg },
    #[bitpack(layout = [0x8, x, y, 0b10, size], before = [Raw])]
    Load { x: Reg, y: Reg, size: Size },
    #[bitpack(layout = [0x8, _0, 0b1, _1])]
    Raw(u8, UInt<3>),
    #[bitpack(layout = [0xF, to[8|4:1], 0b11, to[7:5], size])]
    Jump {
        #[bitpack(first_bit = 1)]
        to: Even,
        size: Size,
    },
    #[bitpack(layout = [0b01, _0, 0x00, _1], before = Loose)]
    Tight(Size, Reg),
    #[bitpack(layout = [0b01, [_; 13], 0b1])]
    Loose,
}

fn op(w: u16) -> Option<(Op, u16)> {
    let (x, y) = (Reg(part(w, 8)), Reg(part(w, 4)));
    let op = match (w >> 12, w & 0xF) {
        _ if w == 0xE0 => Op::Clear,
        (0, _) => Op::System(part(w, 0)),
        (8, 4) => Op::Add { x, y },
        (8, 8..=10) => Op::Load { x, y, size: size(w, 0)? },
        (8, 11..) => Op::Raw((w >> 4) as u8, part(w, 0)),
        (15, _) if bits(w, 6, 5) == 3 => {
            let to = bits(w, 11, 11) << 7 | bits(w, 4, 2) << 4 | bits(w, 10, 7);
            Op::Jump { to: Even(Int::wrapping_from(to)), size: size(w, 0)? }
        }
        (4..=6, _) if bits(w, 11, 4) == 0 => Op::Tight(size(w, 12)?, Reg(part(w, 0))),
        (4..=7, _) if w & 1 == 1 => return Some((Op::Loose, w & 0x3FFE)),
        _ => return None,
    };
    Some((op, 0))
}

#[test]
fn an_enum() {
    assert_eq!(every_word(op), 4096 + 256 * 9 + 768 + 8192 + 24);
}

#[test]
fn other_takes_every_word_that_is_left() {
    #[derive(BitPack, FromBits, Debug, PartialEq)]
    #[bitpack(width = 16)]
    enum Keeps {
        #[bitpack(other)]
        Unknown { word: u16 },
        #[bitpack(layout = [_0], before = Unknown)]
        Known(Op),
    }
    #[derive(BitPack, FromBits, Debug, PartialEq)]
    #[bitpack(const, width = 16)]
    enum Drops {
        #[bitpack(layout = [0xABC, _0, _1])]
        Sizes(Size, Size),
        #[bitpack(other, layout = [0xFFFF])]
        Illegal,
    }
    every_word(|word| {
        Some(op(word).map_or((Keeps::Unknown { word }, 0), |(op, lost)| (Keeps::Known(op), lost)))
    });
    every_word(|w| match (w >> 4, size(w, 2), size(w, 0)) {
        (0xABC, Some(a), Some(b)) => Some((Drops::Sizes(a, b), 0)),
        _ => Some((Drops::Illegal, !w)),
    });
    assert_eq!(Keeps::from_bits(uint!(16; 0x1234)), Keeps::Unknown { word: 0x1234 });
    assert_eq!(const { Drops::from_bits(uint!(16; 0xABC3)) }, Drops::Illegal);

    #[derive(BitPack, FromBits, Debug, PartialEq)]
    #[bitpack(width = 3)]
    enum Gain {
        Low = 1,
        #[bitpack(other)]
        High = 4,
    }
    let packed = [0, 1, 4, 7].map(|code| Gain::from_bits(UInt::wrapping_from(code)).pack());
    assert_eq!(packed, uint!(3; [4, 1, 4, 4]));
}

#[test]
fn variants_that_cover_every_word_have_from_bits() {
    #[derive(BitPack, FromBits, Debug, PartialEq)]
    #[bitpack(width = 3)]
    enum Covered {
        #[bitpack(layout = [0b0, _0], before = Spare)]
        Sized(Size),
        #[bitpack(layout = [_0, 0b11])]
        Spare(bool),
        #[bitpack(layout = [0b1, _0], before = Spare)]
        High(Size),
    }
    assert_eq!(Covered::from_bits(uint!(3; 0b011)), Covered::Spare(false));
    assert!((0..8).map(UInt::wrapping_from).all(|word| Covered::from_bits(word).pack() == word));
}

#[derive(BitPack, Debug, PartialEq)]
#[bitpack(const, width = 16)]
enum Either<A, B, const N: usize>
where
    Bits<N>: Width,
{
    #[bitpack(layout = [0b0, _0, 0b1, _1])]
    Both(A, B),
    #[bitpack(layout = [0b1, _0[3:0], _1, _0[7:4]])]
    Sliced([Int<N>; 2], UInt<7>),
}

#[test]
fn generic_fields() {
    every_word(|w| match w >> 15 {
        0 => (w & 4 != 0).then_some((Either::<UInt<12>, _, 4>::Both(part(w, 3), size(w, 0)?), 0)),
        _ => Some((Either::Sliced([w, w >> 11].map(Int::wrapping_from), part(w, 4)), 0)),
    });
    const BOTH: UInt<16> = Either::<bool, Int<13>, 4>::Both(true, int!(13; -2)).pack();
    assert_eq!(BOTH, 0x7FFE);

    #[derive(BitPack, FromBits, Debug, PartialEq)]
    #[bitpack(width = N + 2, layout = [[_; 1], _0, _1])]
    struct Open<const N: usize>(UInt<N>, bool)
    where
        Bits<N>: Width;
    assert_eq!(Open::<3>::from_bits(uint!(5; 0b1_101_0)), Open(uint!(3; 5), false));
}

#[derive(BitPack, Debug, PartialEq)]
#[bitpack(const, width = 300)]
enum Wide {
    #[bitpack(layout = [_0[99:0], 0b1, _1, _0[179:100], 0x0123456789ABCDEF012345, 0b0_0000_0000_0011])]
    Split(Int<180>, [Size; 9]),
    #[bitpack(layout = [_0, 0b0, _1, [_; 7]])]
    Bytes(UInt<100>, [u8; 24]),
}

#[test]
fn wide_layouts() {
    let (mut rng, mut splits) = (rng(5), 0);
    let magic = BigInt::from(0x0123456789ABCDEF012345_u128 << 13 | 3);
    for round in 0..600 {
        let mut word = u(300).random(&mut rng);
        if round % 2 == 0 {
            // The fixed bits of `Split`, and mostly sizes that exist.
            word = (word >> 101 << 101) | &magic | BigInt::from(1) << 199;
            (0..8).for_each(|i| word.set_bit(181 + 2 * i + u64::from(round % 4 == 0), false));
        }
        let field = |low: u32, len: u32| u(len).wrap(&(&word >> low));
        let sizes: Option<Vec<_>> =
            (0..9).rev().map(|i| size(field(181 + 2 * i, 2).try_into().unwrap(), 0)).collect();
        let expected = match sizes {
            _ if !word.bit(199) => {
                let bytes =
                    std::array::from_fn(|i| field(191 - 8 * i as u32, 8).try_into().unwrap());
                Some((Wide::Bytes(make(&field(200, 100)), bytes), &word >> 7 << 7))
            }
            Some(sizes) if field(0, 101) == magic => {
                let whole: UInt<180> = make(&(field(101, 80) << 100 | field(200, 100)));
                splits += 1;
                Some((Wide::Split(whole.cast_signed(), sizes.try_into().unwrap()), word.clone()))
            }
            _ => None,
        };
        let found = Wide::unpack(make(&word)).ok().map(|value| (big(value.pack()), value));
        assert_eq!(found, expected.map(|(value, word)| (word, value)));
    }
    assert!(splits > 100, "{splits}");
}

#[test]
fn an_error_names_the_field_or_the_fixed_bits() {
    #[derive(BitPack, Debug)]
    struct Program([Op; 2]);
    #[derive(BitPack, Debug)]
    #[bitpack(width = 200, layout = [0x5, _0])]
    struct Long(UInt<196>);

    let errors = [
        (
            Control::unpack(uint!(16; 0x6000)).unwrap_err(),
            "0x6000 is not a valid `Control`: bits 15:13 hold 0b011, not the fixed 0b101",
        ),
        (
            Control::unpack(uint!(16; 0xA008)).unwrap_err(),
            "0xa008 is not a valid `Control`: bit 3 holds 1, not the fixed 0",
        ),
        (
            Control::unpack(uint!(16; 0xB800)).unwrap_err(),
            "field `size` holds 3, which is not a valid `Size`",
        ),
        (
            Op::unpack(uint!(16; 0xF063)).unwrap_err(),
            "field `Jump.size` holds 3, which is not a valid `Size`",
        ),
        (
            Op::unpack(uint!(16; 0x7000)).unwrap_err(),
            "field `Tight.0` holds 3, which is not a valid `Size`",
        ),
        (
            Program::unpack(uint!(32; 0xF000_0000)).unwrap_err(),
            "field `0[1]` holds 0xf000, which is not a valid `Op`: bits 6:5 hold 0b00, which leaves no variant",
        ),
        (
            Long::unpack(UInt::MAX).unwrap_err(),
            "a word is not a valid `Long`: bits 199:196 hold 0b1111, not the fixed 0b0101",
        ),
    ];
    for (error, text) in errors {
        assert_eq!(error.to_string(), text);
    }
    let parts = |error: UnpackError| (error.field(), error.value(), error.type_name());
    assert_eq!(
        [0, 3, 6].map(|i| parts(errors[i].0)),
        [(None, 0x6000, "Control"), (Some("size"), 3, "Size"), (None, 15, "Long")]
    );
    assert!(size_of::<widint::packed::Error>() < 128);
}

#[test]
fn const_functions_take_every_kind_of_field() {
    type Grid = [[Size; 2]; 3];
    type Q4 = Fixed<Int<6>, 4>;
    macro_rules! mixed {
        ($Name:ident $($option:tt)*) => {
            #[derive(BitPack, Debug, PartialEq)]
            #[bitpack(msb_first, $($option)*)]
            struct $Name(Grid, Reg, f32, isize, Q4, Wrapping<Q4>);
        };
    }
    mixed!(Constant const);
    mixed!(Plain);

    const BITS: UInt<124> = uint!(124; 0x186_9_3FC00000_FFFFFFFFFFFFFFFE_E81);
    const VALUE: Result<Constant, UnpackError> = Constant::unpack(BITS);
    let grid = [[Size::Byte, Size::Half], [Size::Word, Size::Byte], [Size::Half, Size::Word]];
    let value = Constant(grid, Reg(uint!(4; 9)), 1.5, -2, fixed!(_; -0.375), Wrapping(Q4::DELTA));
    assert_eq!((value.pack(), VALUE), (BITS, Ok(value)));
    assert_eq!(Plain::unpack(BITS).unwrap().pack(), BITS);

    let bad = BITS | uint!(124; 0x030_0_00000000_0000000000000000_000);
    let errors = [Constant::unpack(bad).unwrap_err(), Plain::unpack(bad).unwrap_err()];
    assert_eq!(
        errors.map(|error| error.to_string()),
        ["field `0[1][1]` holds 3, which is not a valid `Size`"; 2]
    );
    assert_eq!(const { Op::unpack(uint!(16; 0x812B)) }, Ok(Op::Raw(0x12, uint!(3; 3))));
}
