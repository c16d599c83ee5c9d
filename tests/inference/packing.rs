//! `BitPack`, `FromBits` and packed samples.

use widint::packed::BitOrder::LsbFirst;
use widint::packed::{self, View, ViewMut};
use widint::{BitPack, FromBits, Int, Integer, UInt, Unsigned, Wrapping, diagram, explain, uint};

use crate::probes::{Q4, X, three};

#[derive(BitPack, FromBits, Clone, Copy, Debug, PartialEq)]
struct Pair {
    low: UInt<4>,
    high: Int<4>,
}

#[derive(BitPack, Debug, PartialEq)]
struct Tagged<T> {
    value: T,
    tag: bool,
}

#[derive(BitPack, Clone, Copy, Debug, PartialEq)]
enum Mode {
    Off,
    On = 3,
}

#[test]
fn the_bits_take_their_type_from_the_packed_type() {
    macro_rules! check {
        ($($T:ty),*) => {$(
            assert_eq!(<$T>::unpack(three()).unwrap().pack().wrap::<u8>(), 3);
            assert_eq!(<$T as FromBits>::from_bits(uint!(_; 1)).pack().count_ones(), 1);
            assert_eq!(<$T>::unpack(X.wrap()).unwrap().pack().trailing_zeros(), 2);
        )*};
    }
    check!(Pair, u8, f32, Int<12>, Q4, Wrapping<UInt<8>>, [UInt<4>; 2]);
    assert_eq!(Mode::unpack(three()), Ok(Mode::On));
}

#[test]
fn the_packed_type_comes_from_the_context() {
    let pairs: [Pair; 2] = [BitPack::unpack(X).unwrap(), FromBits::from_bits(X)];
    assert_eq!(pairs.map(|pair| pair.low), [4; 2]);

    let signed: Int<_> = FromBits::from_bits(X);
    assert_eq!(signed.get(), 100);
    let tagged: Tagged<UInt<7>> = Tagged::unpack(X).unwrap();
    assert_eq!(tagged, Tagged { value: uint!(_; 100), tag: false });
}

#[test]
fn bits_are_an_integer_before_the_packed_type_is_known() {
    assert_eq!(late!(value = &X => BitPack::pack(value).count_ones()), 3);

    let value = three();
    assert_eq!(Tagged { value, tag: true }.pack().wrap::<u8>(), 7);
    assert_eq!([value; 2].pack().wrap::<u8>(), 15);
    let _: UInt<2> = value;
}

#[test]
fn an_enum_converts_to_the_type_that_is_asked_for() {
    let codes: (u8, Int<3>, UInt<12>) = (Mode::On.into(), Mode::On.into(), Mode::Off.into());
    assert!(codes.0 == 3 && codes.1 == 3 && codes.2 == 0 && 2u16 < Mode::On.into());
}

#[test]
fn samples_take_their_type_from_the_slice() {
    let (mut bytes, mut samples) = ([0], [three(); 2]);
    packed::pack(&samples, &mut bytes, LsbFirst).unwrap();
    assert_eq!(bytes[0].count_ones(), 4);
    packed::unpack(&[0x21], &mut samples, LsbFirst).unwrap();
    assert_eq!(samples[1].wrap::<u8>(), 2);
    packed::try_unpack(&[0x43], &mut samples, LsbFirst).unwrap();
    let samples: [UInt<4>; 2] = samples;
    assert_eq!(samples, [3, 4]);
    assert_eq!(packed::byte_len::<UInt<4>>(3), 2);
}

#[test]
fn a_view_takes_its_type_from_any_use() {
    let view = || View::new(&[0x21], 2, LsbFirst).unwrap();
    let first: UInt<4> = view().get(0).unwrap();
    assert_eq!(first, 1);

    macro_rules! first {
        ($View:ident $bytes:expr, |$view:ident| $first:expr) => {{
            let bytes = $bytes;
            let $view = $View::new(bytes, 2, LsbFirst).unwrap();
            let first: Option<UInt<4>> = $first;
            assert_eq!(first.unwrap(), 1);
        }};
    }
    first!(View & [0x21], |view| view.try_get(0).and_then(Result::ok));
    first!(View & [0x21], |view| view.iter().next());
    first!(View & [0x21], |view| view.into_iter().next());
    first!(View & [0x21], |view| view.try_iter().next().and_then(Result::ok));
    first!(ViewMut & mut [0x21], |view| view.get(0));
    first!(ViewMut & mut [0x21], |view| view.iter().next());
    first!(ViewMut & mut [0x21], |view| view.as_view().get(0));

    let mut bytes = [0];
    let mut view = ViewMut::new(&mut bytes, 2, LsbFirst).unwrap();
    view.set(0, three());
    view.set(1, uint!(4; 1));
    assert_eq!(bytes, [0x13]);
}

#[test]
fn generic_code_states_one_bound() {
    fn through<T: FromBits + Copy>(value: T) -> (Integer<Unsigned, T::Width>, String) {
        let (mut bytes, mut back) = (vec![0; packed::byte_len::<T>(1)], [value]);
        packed::pack(&[value], &mut bytes, LsbFirst).unwrap();
        packed::unpack(&bytes, &mut back, LsbFirst).unwrap();
        (T::from_bits(back[0].pack()).pack(), format!("{}{}", diagram::<T>(), explain(&value)))
    }
    let (bits, text) = through(Pair::from_bits(X));
    assert!(bits == 100 && text.contains("high"));
}

#[test]
fn the_front_of_a_buffer_takes_its_type_from_the_context() {
    use widint::packed::{read_be, read_le, write_be, write_le};

    let (first, rest) = read_be(&[1, 2, 3, 4]).unwrap();
    let words: [u16; 2] = [first, read_le(rest).unwrap().0];
    assert_eq!(words, [0x0102, 0x0403]);

    let (word, mut bytes) = (Default::default(), [9; 4]);
    write_le(&word, write_be(&word, &mut bytes).unwrap()).unwrap();
    assert_eq!((bytes, words[0].min(word)), ([0; 4], 0));
}
