//! `read_be` and its kin. The bytes here are stored formats. `tests/ui/build` has the refusals.

use std::fmt::Debug;
use std::marker::PhantomData;

use widint::packed::{self, Error};
use widint::width::WholeBytes;
use widint::{BitPack, Fixed, Int, UInt, Wrapping, fixed, int, uint};

/// Checks both directions, with bytes to spare and with each shorter buffer.
macro_rules! checks {
    ($($name:ident $read:ident $write:ident;)*) => {$(
        fn $name<T: BitPack<Width: WholeBytes> + PartialEq + Debug>(value: T, bytes: &[u8]) {
            let (long, mut out) = ([bytes, &[0xEE; 2]].concat(), vec![0xEE; bytes.len() + 2]);
            assert_eq!(packed::$write(&value, &mut out).unwrap().len(), 2);
            assert_eq!(out, long);
            for len in 0..bytes.len() {
                let mut short = vec![0xEE; len];
                let error = packed::$write(&value, &mut short).unwrap_err();
                assert_eq!((error.expected(), error.found()), (bytes.len(), len));
                assert_eq!(short, vec![0xEE; len]);
                assert_eq!(packed::$read::<T>(&bytes[..len]), Err(Error::Length(error)));
            }
            assert!(packed::$read::<T>(bytes).unwrap().1.is_empty());
            assert_eq!(packed::$read(&long), Ok((value, &[0xEE; 2][..])));
        }
    )*};
}
checks! {
    big read_be write_be;
    little read_le write_le;
}

#[test]
fn a_number_has_the_byte_order() {
    big(int!(24; -2), &[0xFF, 0xFF, 0xFE]);
    little(int!(24; -2), &[0xFE, 0xFF, 0xFF]);
    big(1.5f32, &1.5f32.to_be_bytes());
    little(fixed!(Fixed<Int<16>, 8>; 1.5), &[0x80, 1]);
    let bytes: Vec<u8> = (1..=17).collect();
    big(UInt::<136>::from_be_slice(&bytes).unwrap(), &bytes);
    little(UInt::<136>::from_le_slice(&bytes).unwrap(), &bytes);
}

#[test]
fn an_array_goes_element_by_element() {
    big([[0x0102u16, 0x0304], [0x0506, 0x0708]], &[1, 2, 3, 4, 5, 6, 7, 8]);
    little([[0x0201u16, 0x0403], [0x0605, 0x0807]], &[1, 2, 3, 4, 5, 6, 7, 8]);
    big(uint!(12; [0xABC, 0x123]), &[0xAB, 0xC1, 0x23]);
    little(uint!(12; [0x1AB, 0x23C]), &[0xAB, 0xC1, 0x23]);
    assert_eq!(packed::read_le::<Wrapping<[u8; 2]>>(&[1, 2]).unwrap().0.0, [1, 2]);

    // These are long enough to be copied whole.
    let bytes: [u8; 300] = std::array::from_fn(|i| (i * 7) as u8);
    let pairs: [[u8; 2]; 150] = bytes.as_chunks().0.try_into().unwrap();
    big(bytes, &bytes);
    little(bytes, &bytes);
    big(pairs.map(u16::from_be_bytes), &bytes);
    little(pairs.map(u16::from_le_bytes), &bytes);
}

#[derive(BitPack, Debug, PartialEq)]
struct Flags {
    low: bool,
    rest: UInt<7>,
}

#[derive(BitPack, Debug, PartialEq)]
struct Port(u16, PhantomData<u8>, ());

#[test]
fn fields_lie_as_they_were_declared() {
    #[derive(BitPack, Debug, PartialEq)]
    #[bitpack(msb_first)]
    struct Address([u8; 2]);

    #[derive(BitPack, Debug, PartialEq)]
    #[bitpack(msb_first)]
    struct Network(Flags, Port, [Address; 2]);

    #[derive(BitPack, Debug, PartialEq)]
    struct Disk(Flags, Port, [u8; 2]);

    let (flags, port) =
        (|| Flags { low: true, rest: UInt::ZERO }, || Port(0x0203, PhantomData, ()));
    big(Network(flags(), port(), [Address([4, 5]), Address([6, 7])]), &[1, 2, 3, 4, 5, 6, 7]);
    little(Disk(flags(), port(), [4, 5]), &[1, 3, 2, 4, 5]);
    big(port(), &[2, 3]);
}

#[derive(BitPack, Debug, PartialEq)]
#[bitpack(width = 16)]
enum Word {
    #[bitpack(layout = [0xA, _0])]
    Load(UInt<12>),
}

#[test]
fn a_layout_is_a_word_in_either_order() {
    big(Word::Load(uint!(12; 0x123)), &[0xA1, 0x23]);
    little([Word::Load(uint!(12; 0x123)), Word::Load(UInt::ZERO)], &[0x23, 0xA1, 0, 0xA0]);
}

#[test]
fn bits_that_are_no_value_are_an_error() {
    let error = Word::unpack(uint!(16; 0x23A1)).unwrap_err();
    assert_eq!(packed::read_be::<Word>(&[0x23, 0xA1]), Err(Error::Value { index: 0, error }));
    type Month = widint::Ranged<UInt<8>, 1, 12>;
    big(Month::MAX, &[12]);
    assert!(packed::read_le::<Month>(&[13]).is_err());
}
