//! Every way to unpack checks the range.

use widint::packed::{self, BitOrder};
use widint::{
    BitPack, Decimal, Integer, Ranged, Sign, UInt, Width, Wrapping, diagram, explain, ranged, uint,
};

use crate::cases::{checked, refused_with_range, values};
use crate::common::{Type, big, make};

type Month = ranged!(1..=12);
/// It fills its byte, as the elements of an array that is copied whole do.
type Level = ranged!(0..=200);

#[test]
fn it_packs_as_its_integer() {
    fn check<S: Sign, W: Width, const MIN: i128, const MAX: i128>() {
        for x in values(Type::of::<S, W>(), MIN, MAX) {
            let bits = make::<S, W>(&x).pack();
            let unpacked = Ranged::<Integer<S, W>, MIN, MAX>::unpack(bits);
            let unpacked = refused_with_range(unpacked, MIN, MAX);
            assert_eq!(unpacked.map(|value| big(value.value())), checked(&x, MIN, MAX));
            assert!(unpacked.is_none_or(|value| value.pack() == bits));
        }
    }
    for_ranges!(check);
}

#[derive(BitPack, Clone, Copy, Debug, PartialEq)]
#[bitpack(const)]
struct Reading {
    month: Month,
    trim: ranged!(-5..=5),
    humidity: Ranged<Decimal<UInt<10>, 1>, 0, 100>,
}

#[test]
fn a_field_is_checked_in_const_too() {
    const STORED: UInt<18> = uint!(18; 0b1111101000_1011_1100);
    const READING: Reading =
        Reading { month: ranged!(_; 12), trim: ranged!(_; -5), humidity: ranged!(_; 100.0) };
    assert_eq!(const { READING.pack() }, STORED);
    assert_eq!(const { Reading::unpack(STORED) }, Ok(READING));
    assert_eq!(
        const { Reading::unpack(uint!(18; 0b1111101000_1011_1101)) }.unwrap_err().to_string(),
        "field `month` holds 13, which is not a valid `Ranged<UInt<4>, 1, 12>`",
    );
    let field = |bits| Reading::unpack(bits).unwrap_err().field();
    assert_eq!(field(uint!(18; 0b1111101000_1010_1100)), Some("trim"));
    assert_eq!(field(uint!(18; 0b1111101001_1011_1100)), Some("humidity"));
}

#[test]
fn a_long_array_is_never_copied_unchecked() {
    #[derive(BitPack, Debug)]
    struct Plain([Level; 32]);
    #[derive(BitPack, Debug)]
    #[bitpack(const, msb_first)]
    struct Constant([Level; 32]);
    #[derive(BitPack, Debug)]
    #[bitpack(const)]
    struct Generic<T>([T; 32]);

    for (byte, is_valid) in [(200u8, true), (201, false)] {
        let bits: UInt<256> = UInt::<256>::wrapping_from(byte).unbounded_shl(8 * 17);
        assert_eq!(<[Level; 32]>::unpack(bits).is_ok(), is_valid);
        assert_eq!(<[[Wrapping<Level>; 16]; 2]>::unpack(bits).is_ok(), is_valid);
        assert_eq!(Plain::unpack(bits).is_ok(), is_valid);
        assert_eq!(Constant::unpack(bits).is_ok(), is_valid);
        assert_eq!(Generic::<Level>::unpack(bits).is_ok(), is_valid);
    }
}

#[test]
fn packed_samples_are_checked() {
    for order in [BitOrder::LsbFirst, BitOrder::MsbFirst] {
        for bad in 0..100 {
            let (mut bytes, mut months) = ([0; 50], [Month::MIN; 100]);
            let mut plain = uint!(4; [12; 100]);
            packed::pack(&plain, &mut bytes, order).unwrap();
            packed::try_unpack(&bytes, &mut months, order).unwrap();
            assert_eq!(months, plain);

            plain[bad] = uint!(4; 13);
            packed::pack(&plain, &mut bytes, order).unwrap();
            let error = packed::try_unpack(&bytes, &mut months, order).unwrap_err().to_string();
            assert_eq!(error, format!("value {bad}: 13 is not a valid `Ranged<UInt<4>, 1, 12>`"));
            assert_eq!(months, [12; 100]);
        }
    }
}

/// The derive has to see that the earlier variants leave words to the later ones.
#[derive(BitPack, Debug, PartialEq)]
#[bitpack(width = 4)]
enum Key {
    #[bitpack(layout = [digit], before = Low)]
    Digit { digit: ranged!(0..=9) },
    #[bitpack(layout = [code], before = High)]
    Low { code: ranged!(-6..=-4) },
    #[bitpack(layout = [code])]
    High { code: ranged!(13..=15) },
}

#[test]
fn a_range_chooses_among_variants() {
    for bits in UInt::<4>::range(..) {
        let expected = match bits.get() {
            0..=9 => Key::Digit { digit: bits.strict() },
            10..=12 => Key::Low { code: bits.cast_signed().strict() },
            _ => Key::High { code: bits.strict() },
        };
        assert_eq!(Key::unpack(bits), Ok(expected));
    }
    assert!(explain(&Key::unpack(uint!(4; 11)).unwrap()).to_string().contains("Low"));
}

#[test]
fn it_is_described_as_its_integer() {
    #[derive(BitPack)]
    struct Plain {
        month: UInt<4>,
        trim: widint::Int<4>,
        humidity: Decimal<UInt<10>, 1>,
    }
    let reading = Reading { month: Ranged::MAX, trim: Ranged::MIN, humidity: ranged!(_; 45.5) };
    let plain = Plain::unpack(reading.pack()).unwrap();
    assert_eq!(explain(&reading).to_string(), explain(&plain).to_string());
    assert_eq!(diagram::<Reading>().to_string(), diagram::<Plain>().to_string());
}
