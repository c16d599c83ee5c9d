//! Items that cannot be borrowed from, cast or dropped in the usual way.

use std::cell::Cell;

use widint::{BitPack, FromBits, Int, UInt, uint};

use crate::pins;

#[test]
fn a_packed_struct_may_be_generic() {
    #[derive(BitPack, FromBits)]
    #[repr(C, packed)]
    struct Plain<T>(u8, T, [T; 2]);
    #[derive(BitPack, FromBits)]
    #[bitpack(const, width = 24, layout = [_0, _1])]
    #[repr(C, packed(2))]
    struct Placed<T>(u8, T);

    pins(&Plain(1, 2u16, [3, 4]), 56, 0x0400_0300_0201);
    pins(&Placed(1, 0x0203u16), 24, 0x01_0203);
    assert_eq!(const { Placed(1, 0x0203u16).pack() }, 0x01_0203);
}

thread_local!(static DROPS: Cell<u32> = const { Cell::new(0) });

macro_rules! count_drops {
    ($($t:ty),*) => {$(
        impl Drop for $t {
            fn drop(&mut self) {
                DROPS.set(DROPS.get() + 1);
            }
        }
    )*};
}

#[test]
fn an_enum_may_have_a_destructor() {
    const BASE: isize = -2;
    #[derive(BitPack, FromBits)]
    #[bitpack(const)]
    enum Literal {
        Off,
        On,
    }
    #[derive(BitPack)]
    enum Calculated {
        Zero,
        Low = BASE,
        Next,
    }
    #[derive(BitPack, FromBits)]
    #[bitpack(const)]
    enum Open {
        Zero,
        #[bitpack(other)]
        Other(UInt<4>),
    }
    #[derive(BitPack, FromBits)]
    #[bitpack(const, width = 2)]
    enum Placed {
        #[bitpack(layout = [0b0, _0])]
        Low(bool),
        #[bitpack(layout = [0b1, _0])]
        High(bool),
    }
    count_drops!(Literal, Calculated, Open, Placed);

    assert_eq!((u8::from(Literal::On), i64::from(Calculated::Next)), (1, -1));
    assert_eq!(Int::<2>::from(Calculated::Low), -2);
    assert_eq!(u8::from(Open::Other(uint!(4; 9))), 9);
    assert_eq!(DROPS.get(), 4);
    assert!(matches!(Literal::from_bits(uint!(1; 1)), Literal::On));
    assert_eq!(DROPS.get(), 5);
    pins(&Calculated::Zero, 2, 0);
    pins(&Calculated::Next, 2, 3);
    pins(&Open::Zero, 4, 0);
    pins(&Placed::High(false), 2, 2);
}

#[test]
fn a_struct_and_its_fields_may_have_destructors() {
    #[derive(BitPack, FromBits)]
    #[bitpack(const)]
    struct Guard(bool);
    #[derive(BitPack)]
    enum Mode {
        Off,
    }
    #[derive(BitPack)]
    struct Outer(Guard, [Guard; 2], Mode);
    count_drops!(Guard);

    assert!(Guard::from_bits(uint!(1; 1)).0);
    assert_eq!(DROPS.get(), 1);
    assert!(Outer::unpack(uint!(4; 8)).is_err());
    assert_eq!(DROPS.get(), 4);
}

#[test]
fn calculated_codes_count_on_across_the_whole_repr() {
    #[derive(BitPack)]
    #[repr(u128)]
    enum Huge {
        Below = u128::MAX - 1,
        Top,
    }
    #[derive(BitPack)]
    #[repr(i8)]
    enum Empty {
        Unit = i8::MIN,
        Tuple(),
        Named {},
    }

    pins(&Huge::Top, 128, u128::MAX);
    pins(&Empty::Named {}, 8, 0x82);
    assert_eq!(i16::from(Empty::Tuple()), -127);
}
