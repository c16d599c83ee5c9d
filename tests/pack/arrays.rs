//! Long arrays, which are copied a word at a time, and fields of no bits.

use std::cell::Cell;
use std::fmt::Debug;
use std::marker::PhantomData;

use num_bigint::BigInt;
use widint::{BitPack, Bits, FromBits, Int, UInt, UnpackError, Wrapping, uint};

use crate::common::{big, make, rng, u};

#[derive(BitPack, Debug, PartialEq)]
struct Low<H, T, const K: usize>(H, [T; K], UInt<3>);

#[derive(BitPack, Debug, PartialEq)]
#[bitpack(msb_first)]
struct High<H, T, const K: usize>(H, [T; K], UInt<3>);

/// Each element must be the one that its own bits give.
fn check<S: BitPack, T: BitPack>(msb_first: bool, elements: impl Fn(&S) -> &[T]) {
    let number = u(S::BITS).random(&mut rng(S::BITS.into())) ^ (u(S::BITS).max() / 7);
    let value = S::unpack(make(&number)).unwrap();
    let count = elements(&value).len() as u32;
    for (index, element) in (0..).zip(elements(&value)) {
        let offset = match msb_first {
            true => 3 + (count - 1 - index) * T::BITS,
            false => S::BITS - 3 - (count - index) * T::BITS,
        };
        assert_eq!(big(element.pack()), u(T::BITS).wrap(&(&number >> offset)), "{index}");
    }
    assert_eq!(big(value.pack()), number);
}

#[test]
fn at_any_offset_in_both_orders() {
    macro_rules! both {
        ($($H:ty, $T:ty, $K:literal;)*) => {$(
            check(false, |it: &Low<$H, $T, $K>| &it.1);
            check(true, |it: &High<$H, $T, $K>| &it.1);
        )*};
    }
    both! {
        [u8; 0], u8, 24;
        u8, i8, 300;
        UInt<61>, u8, 1500;
        u64, Wrapping<UInt<8>>, 31;
        bool, u16, 11;
        u8, Int<192>, 2;
        UInt<5>, Int<13>, 100;
        // Runs: in place and not, and with a last block of one value.
        u8, UInt<12>, 641;
        bool, Int<12>, 1301;
        u64, bool, 515;
        UInt<7>, UInt<63>, 129;
        u16, u16, 64;
    }
    check(false, |it: &Low<bool, [u8; 9], 3>| it.1.as_flattened());
    check(true, |it: &High<bool, [u8; 9], 3>| it.1.as_flattened());
    // A wrapper hides the array from the order of the struct.
    check(true, |it: &High<bool, Wrapping<[u8; 2]>, 12>| &it.1);
}

/// Only where `usize` is short can a number fail to unpack.
#[test]
fn a_long_array_names_the_element_that_fails() {
    let number = BigInt::from(1) << (3 + 64 * 20 + 40);
    let outcome = High::<bool, usize, 150>::unpack(make(&number));
    match usize::try_from(1u64 << 40) {
        Ok(value) => assert_eq!(outcome.unwrap().1[129], value),
        Err(_) => assert!(outcome.unwrap_err().to_string().contains("[129]")),
    }
}

#[test]
fn in_const() {
    #[derive(BitPack, FromBits, Debug, PartialEq)]
    #[bitpack(const)]
    struct Low(UInt<4>, [u8; 19], UInt<4>, [i16; 9]);
    #[derive(BitPack, FromBits, Debug, PartialEq)]
    #[bitpack(const, msb_first)]
    struct High([u8; 19], UInt<152>);

    const BITS: UInt<304> = uint!(304; 0x8001_0000_0000_0000_0000_0000_0000_0000_FFFE_7_12_0000_0000_0000_0000_0000_0000_0000_0000_0201_9);
    const LOW: Low = Low::from_bits(BITS);
    const HIGH: High = High::from_bits(BITS);
    assert_eq!(
        [LOW.1[0], LOW.1[1], LOW.1[18], HIGH.0[0], HIGH.0[1], HIGH.0[16]],
        [1, 2, 0x12, 0x80, 1, 0xFF]
    );
    assert_eq!([LOW.3[0], LOW.3[8]], [-2, -0x7FFF]);
    assert_eq!(const { [LOW.pack(), HIGH.pack()] }, [BITS; 2]);
}

#[test]
fn a_failure_drops_the_elements_before_it() {
    thread_local!(static DROPPED: Cell<u32> = const { Cell::new(0) });

    struct Even;
    impl Drop for Even {
        fn drop(&mut self) {
            DROPPED.set(DROPPED.get() + 1);
        }
    }
    impl BitPack for Even {
        type Width = Bits<1>;

        fn pack(&self) -> UInt<1> {
            UInt::ZERO
        }

        fn unpack(bits: UInt<1>) -> Result<Self, UnpackError> {
            if bits == 0 { Ok(Self) } else { Err(UnpackError::new("Even", 1)) }
        }
    }
    assert!(<[[Even; 3]; 2]>::unpack(uint!(6; 0b10_0000)).is_err());
    assert_eq!(DROPPED.get(), 5);
    drop(<[Even; 4]>::unpack(UInt::ZERO));
    assert_eq!(DROPPED.get(), 9);
}

#[test]
fn phantom_data_under_any_name_has_no_bits() {
    use std::marker::PhantomData as Marker;
    type Tag<T> = PhantomData<fn() -> T>;

    #[derive(BitPack, FromBits, Debug, PartialEq)]
    #[bitpack(const, width = 8)]
    struct Generic<'a, T>(Tag<T>, u8, Marker<&'a str>, [Tag<T>; 2]);
    #[derive(BitPack, FromBits, Debug, PartialEq)]
    #[bitpack(msb_first)]
    struct Concrete(Tag<String>, UInt<200>, Marker<str>);
    #[derive(BitPack, Debug, PartialEq)]
    #[bitpack(width = 9, layout = [0b1, _0])]
    struct Unplaced<T>(u8, Tag<T>, PhantomData<T>, Tag<u8>);

    const VALUE: Generic<'_, String> = Generic::from_bits(uint!(8; 7));
    assert_eq!((VALUE.1, BitPack::pack(&VALUE)), (7, uint!(8; 7)));
    assert_eq!(big(Concrete::from_bits(UInt::MAX).pack()), (BigInt::from(1) << 200) - 1);
    assert_eq!(Unplaced::<String>::unpack(uint!(9; 0x105)).unwrap().pack(), 0x105);
    assert_eq!(widint::explain(&VALUE).to_string().lines().count(), 2);
}
