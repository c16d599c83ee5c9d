//! `Self`, in each place where a type or a constant may stand.

use std::marker::PhantomData;

use widint::{BitPack, FromBits, UInt, uint};

use crate::pins;

trait Has<A = (), B = ()> {
    type Field;
    const SIZE: usize;
}

#[test]
fn in_the_fields_of_a_layout_and_in_its_width() {
    #[derive(BitPack)]
    #[bitpack(width = Self::W, layout = [0xA, p, q[0], q[1]])]
    struct Op {
        p: UInt<{ Self::N }>,
        q: [bool; Self::N / 5],
    }
    impl Op {
        const N: usize = 10;
        const W: u32 = 16;
    }

    pins(&Op { p: uint!(10; 0x3FF), q: [false, true] }, 16, 0xAFFE);
}

#[test]
fn in_the_variants_of_a_layout() {
    #[derive(BitPack, FromBits)]
    #[bitpack(const, width = Self::N + 1)]
    enum Op {
        #[bitpack(layout = [_0, 0b1])]
        Odd(UInt<{ Self::N }>),
        #[bitpack(other)]
        Other(uint!({ Self::N + 1 })),
    }
    impl Op {
        const N: usize = 3;
    }

    pins(&Op::Odd(uint!(3; 5)), 4, 0b1011);
    assert!(matches!(Op::from_bits(uint!(4; 6)), Op::Other(word) if word == 6));
}

mod private {
    use widint::{BitPack, FromBits};

    #[derive(BitPack, FromBits)]
    enum Private {
        Off,
        On,
    }

    #[derive(BitPack, FromBits)]
    pub struct Public([Private; Self::N]);

    impl Public {
        const N: usize = 3;
    }
}

#[test]
fn beside_a_private_type() {
    pins(&private::Public::from_bits(uint!(3; 5)), 3, 5);
}

#[test]
fn as_a_type() {
    #[derive(BitPack, FromBits)]
    #[bitpack(const, width = <Self as Has<(), ()>>::SIZE + size_of::<Self>(), msb_first)]
    struct Own(<Self as Has>::Field, [bool; <Self>::SIZE], PhantomData<Self>)
    where
        Self: Has;
    impl Has for Own {
        type Field = UInt<3>;
        const SIZE: usize = 2;
    }

    pins(&Own(uint!(3; 5), [true, false], PhantomData), 5, 0b10110);
}

#[test]
fn in_a_generic_item() {
    #[derive(BitPack, FromBits)]
    #[bitpack(const)]
    struct Plain<T>(<Self as Has>::Field, T)
    where
        Self: Has;
    impl<T> Has for Plain<T> {
        type Field = UInt<3>;
        const SIZE: usize = 0;
    }
    #[derive(BitPack)]
    #[bitpack(width = 5, layout = [0b1, _0, _1])]
    struct Placed<T: PartialEq<Self>>(<Self as Has>::Field, bool, PhantomData<T>);
    impl<T: PartialEq<Self>> Has for Placed<T> {
        type Field = UInt<3>;
        const SIZE: usize = 0;
    }
    struct Any;
    impl<T> PartialEq<T> for Any {
        fn eq(&self, _: &T) -> bool {
            true
        }
    }

    pins(&Plain(uint!(3; 5), true), 4, 0b1101);
    pins(&Placed::<Any>(uint!(3; 2), true, PhantomData), 5, 0b10101);
}

#[test]
fn in_discriminants_and_a_payload() {
    #[derive(BitPack)]
    #[bitpack(width = Self::W)]
    enum Units {
        A = Self::BASE,
        B = Self::A as isize * 2,
        C,
    }
    impl Units {
        const BASE: isize = 3;
        const W: usize = 5;
    }
    #[derive(BitPack, FromBits)]
    #[repr(u8)]
    enum Open {
        A = if Self::W > 2 { 5 } else { 1 },
        #[bitpack(other)]
        Other(UInt<{ Self::W }>),
    }
    impl Open {
        const W: usize = 4;
    }
    macro_rules! base {
        () => {
            Self::BASE
        };
    }
    #[derive(BitPack)]
    enum ByMacro {
        A = base!(),
    }
    impl ByMacro {
        const BASE: isize = 2;
    }

    pins(&Units::C, 5, 7);
    pins(&Open::A, 4, 5);
    pins(&ByMacro::A, 2, 2);
}

#[test]
fn an_item_in_a_block_keeps_its_own() {
    #[derive(BitPack)]
    struct Outer(
        [bool; {
            struct Inner;
            impl Inner {
                const N: usize = 1;
                const M: usize = Self::N;
            }
            Inner::M + Self::N
        }],
    );
    impl Outer {
        const N: usize = 2;
    }

    pins(&Outer([true, false, true]), 3, 5);
}
