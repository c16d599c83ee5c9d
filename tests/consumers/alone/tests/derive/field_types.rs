//! Each kind of type, and each kind of expression in one.

use std::marker::PhantomData;

use widint::{BitPack, Bits, FromBits, Int, UInt, Width, diagram, explain, int, uint};

use crate::pins;

const LONG: bool = true;
const N: usize = 3;
const TABLE: [usize; 2] = [7, 3];

type Second<A, B> = <(A, B) as Pair>::Second;

trait Pair {
    type Second;
}

impl<A, B> Pair for (A, B) {
    type Second = B;
}

struct Size {
    bits: usize,
}

impl Size {
    const fn get(&self) -> usize {
        self.bits
    }
}

const fn pick<const A: usize, const B: usize>() -> usize {
    B
}

macro_rules! three {
    () => {
        3
    };
}

/// Tries expressions whose value is 3 in each place that can hold one.
macro_rules! expressions {
    ($($name:ident: [$($e:tt)*])*) => {$(
        #[test]
        #[allow(unused_braces, unused_parens, clippy::all)]
        fn $name() {
            #[derive(BitPack, FromBits)]
            struct Plain { a: UInt<{ $($e)* }>, b: [[bool; $($e)*]; 1] }
            pins(&Plain { a: uint!(3; 5), b: [[true, true, false]] }, 6, 0b011_101);

            #[derive(BitPack, FromBits)]
            #[bitpack(const, width = { $($e)* } + 3, layout = [_0, _1])]
            struct Placed(UInt<{ $($e)* }>, [bool; $($e)*]);
            pins(&Placed(uint!(3; 5), [true, true, false]), 6, 0b101_110);

            #[derive(BitPack)]
            #[bitpack(width = 4)]
            enum Variants {
                #[bitpack(layout = [0b0, a])]
                Named { a: UInt<{ $($e)* }> },
                #[bitpack(layout = [0b1, _0])]
                Tuple([bool; $($e)*]),
            }
            pins(&Variants::Named { a: uint!(3; 5) }, 4, 0b0101);
            pins(&Variants::Tuple([true, false, false]), 4, 0b1100);

            #[derive(BitPack)]
            #[repr(usize)]
            enum Codes {
                First = $($e)*,
                Next,
                #[bitpack(other)]
                Other(UInt<{ $($e)* }>),
            }
            pins(&Codes::First, 3, 3);
            pins(&Codes::Next, 3, 4);

            #[derive(BitPack)]
            struct Generic<T: Into<UInt<{ $($e)* }>>, const K: usize = { $($e)* }>(T, UInt<K>)
            where
                Bits<K>: Width,
                [T; $($e)*]: Sized;
            pins::<Generic<UInt<2>>>(&Generic(uint!(2; 1), uint!(3; 6)), 5, 0b1_1001);
        }
    )*};
}

expressions! {
    arithmetic: [1 + (N << 1) / 3]
    array: [[7, 3][1]]
    repeat: [[0; 3].len()]
    index: [TABLE[1]]
    tuple: [(7, 3).1]
    structure: [Size { bits: 3 }.bits]
    method: [Size::get(&Size { bits: 3 })]
    turbofish: [pick::<7, { if LONG { 3 } else { 7 } }>()]
    qualified: [<u8>::BITS as usize - 5]
    shift: [6 >> 1 << <u8>::MIN]
    less: [if 1 < N && <u8>::MIN as usize <= N { 3 } else { 0 }]
    generic_cast: [3 as Second<u8, usize>]
    cast: [(1 < N) as usize + 2]
    reference: [*&N]
    string: ["a b".len()]
    macro_call: [three!()]
    condition: [if LONG && N > 2 { 3 } else { 11 }]
    if_let: [if let Some(n) = N.checked_sub(0) { n } else { 0 }]
    matching: [match N { 0..3 => 1, n @ 3 if LONG => n, _ => 9 }]
    block: [{ let (a, b) = (1, 2); a + b }]
    let_else: [{ let [_, n @ 3] = TABLE else { panic!() }; n }]
    items: [{ const fn three() -> usize { 3 } three() }]
    closure: [{ let _ = |a: u8, b: u8| a + b; 3 }]
    range: [(1..N).end]
    while_loop: [{ let mut n = 0; while n < N { n += 1 } n }]
    plain_loop: [loop { break 3 }]
    label: ['found: { if LONG { break 'found 3 } 0 }]
    const_block: [const { N }]
    unsafe_block: [unsafe { N.unchecked_add(0) }]
}

#[test]
fn types_that_differ_by_a_space_are_different() {
    #[derive(BitPack)]
    #[bitpack(width = 5, layout = [_0, _1])]
    struct Spaced(UInt<{ "a b".len() }>, UInt<{ "ab".len() }>);

    pins(&Spaced(uint!(3; 5), uint!(2; 2)), 5, 0b10110);
}

#[test]
fn a_type_may_be_written_in_any_way() {
    trait Holds<F> {
        type Inner;
    }
    impl<F> Holds<F> for u8 {
        type Inner = Int<2>;
    }
    #[derive(BitPack, FromBits)]
    #[allow(unused_parens)]
    #[rustfmt::skip]
    struct Forms<'a>(
        (bool),
        ::widint::UInt::<1>,
        uint!(N),
        <u8 as Holds<fn([u8; if LONG { 1 } else { 2 }]) -> UInt<{ match N { 3 => 1, _ => 2 } }>>>::Inner,
        PhantomData<&'a dyn Fn(u8) -> [u8; if LONG { 1 } else { 2 }]>,
    );

    pins(&Forms(true, uint!(1; 0), uint!(3; 5), int!(2; -2), PhantomData), 7, 0b101_0101);
}

#[test]
fn a_unit_is_a_field_of_no_bits() {
    #[derive(BitPack, FromBits)]
    #[bitpack(const)]
    struct Sealed {
        low: UInt<3>,
        seal: (),
        many: [(); 2],
        high: bool,
    }
    #[derive(BitPack, FromBits)]
    #[bitpack(const, width = 8, layout = [_0, _1, [_; 4]])]
    struct Placed(UInt<4>, (), ());
    #[derive(BitPack, FromBits)]
    struct Frame<T>(u8, T);

    const SEALED: Sealed = Sealed::from_bits(uint!(4; 0xD));
    assert!(SEALED.low == 5 && SEALED.high);
    pins(&SEALED, 4, 0xD);
    pins(&Placed(uint!(4; 9), (), ()), 8, 0x90);
    pins(&Frame(7, ()), 8, 7);

    #[derive(BitPack)]
    struct Bare {
        low: UInt<3>,
        high: bool,
    }
    assert_eq!(diagram::<Sealed>().to_string(), diagram::<Bare>().to_string());
    assert_eq!(
        explain(&SEALED).to_string(),
        explain(&Bare { low: SEALED.low, high: true }).to_string()
    );
}
