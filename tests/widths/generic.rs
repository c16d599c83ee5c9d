//! Width arithmetic and generic code. The table's rows check themselves in `uint-core`.

use std::any::TypeId;
use std::panic::{RefUnwindSafe, UnwindSafe};

use widint::width::{CeilLog2, Count, Max, Min, Minus, Plus, Times};
use widint::{
    Bits, Int, Integer, Sign, Signed, UInt, Unsigned, Width, Wrapping, array, int, ty, uint,
};

fn results<A: Width, B: Width>() -> [u32; 8] {
    let (a, b) = (A::BITS, B::BITS);
    let rest = [Plus::<A, B>::BITS, Minus::<A, B>::BITS, Max::<A, B>::BITS, Min::<A, B>::BITS];
    [
        a,
        b,
        rest[0],
        rest[1],
        rest[2],
        rest[3],
        CeilLog2::<A>::BITS,
        Times::<A, Min<B, Bits<77>>>::BITS,
    ]
}

macro_rules! all_pairs {
    ($left:tt x [$($m:literal)*]) => { [$(all_pairs!(@row $left $m)),*].concat() };
    (@row [$($n:literal)*] $m:literal) => { [$(results::<width!($n), width!($m)>()),*] };
}

#[test]
fn arithmetic_on_every_digit_pair_and_every_form() {
    let digits = all_pairs!(
        [1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32]
        x [1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32]
    );
    let forms = all_pairs!(
        [1 1023 1024 2047 2048 2049 3072 5003 32767 32768 65536 65537 66560 1048575 1048576]
        x [1 993 1023 1024 2049 5003 32769 65535 66560 1048576]
    );
    for [a, b, rest @ ..] in digits.into_iter().chain(forms) {
        let log = a.next_power_of_two().ilog2();
        assert_eq!(rest, [a + b, a.saturating_sub(b), a.max(b), a.min(b), log, a * b.min(77)]);
    }
}

#[test]
fn each_width_has_one_type() {
    macro_rules! same {
        ($($a:ty = $b:ty;)*) => {$(assert_eq!(TypeId::of::<$a>(), TypeId::of::<$b>());)*};
    }
    same! {
        ty!(uint!(2560) * uint!(2560)) = UInt<5120>;
        ty!(uint!(3071) + u8) = UInt<3072>;
        ty!(uint!(2049) >> 1) = UInt<2048>;
        ty!(UInt<1500> * UInt<1500>) = uint!(3000);
        ty!(uint!(65_535) + u8) = UInt<65_536>;
        ty!(uint!(65_537) >> 65_530) = UInt<7>;
        ty!(UInt<65_536> * UInt<1024>) = uint!(66_560);
        ty!(uint!(1_048_576) * uint!(1_048_576) >> 1_048_576 >> 1_048_575) = UInt<1>;
    }
    assert_eq!(size_of::<uint!(1_048_576)>(), 131_072);
    assert_eq!(size_of::<int!(66_561)>(), 1041 * 8);
}

/// Each documented formula is the operator's own type, with no bound but `Width`.
macro_rules! formulas {
    ($($name:ident($a:ident: $A:ident, $b:ident: $B:ident) -> $result:ty = $body:expr, $value:expr;)*) => {
        #[test]
        fn formulas_are_the_operators_types() {$(
            fn $name<const N: usize, const M: usize>($a: $A<N>, $b: $B<M>) -> $result
            where
                Bits<N>: Width,
                Bits<M>: Width,
            {
                $body
            }
            assert_eq!($name($A::<6>::new(29).unwrap(), $B::<4>::new(6).unwrap()), $value);
        )*}
    };
}

formulas! {
    add_uu(a: UInt, b: UInt) -> uint!(max(N, M) + 1) = a + b, 35;
    add_ui(a: UInt, b: Int) -> int!(max(N + 1, M) + 1) = a + b, 35;
    add_iu(a: Int, b: UInt) -> int!(max(N, M + 1) + 1) = a + b, 35;
    sub_uu(a: UInt, b: UInt) -> int!(max(N, M) + 1) = a - b, 23;
    sub_ii(a: Int, b: Int) -> int!(max(N, M) + 1) = a - b, 23;
    mul_uu(a: UInt, b: UInt) -> uint!(N + M) = a * b, 174;
    mul_ui(a: UInt, b: Int) -> int!(N + M) = a * b, 174;
    div_uu(a: UInt, b: UInt) -> uint!(N) = a / b, 4;
    div_ui(a: UInt, b: Int) -> int!(N + 1) = a / b, 4;
    div_iu(a: Int, b: UInt) -> Int<N> = a / b, 4;
    rem_uu(a: UInt, b: UInt) -> uint!(min(N, M)) = a % b, 5;
    rem_ui(a: UInt, b: Int) -> uint!(max(min(N, M - 1), 1)) = a % b, 5;
    rem_iu(a: Int, b: UInt) -> int!(min(N, M + 1)) = a % b, 5;
    and_iu(a: Int, b: UInt) -> uint!(M) = a & b, 4;
    and_ii(a: Int, b: Int) -> int!(max(N, M)) = a & b, 4;
    or_ui(a: UInt, b: Int) -> int!(max(N + 1, M)) = a | b, 31;
    neg(a: UInt, _b: Int) -> int!(N + 1) = -a, -29;
    complement(a: UInt, _b: Int) -> int!(N + 1) = a.complement(), -30;
    left(a: Int, _b: Int) -> int!(N + M) = a.shift_left::<M>(), 464;
    right(a: Int, _b: Int) -> int!(max(N - M, 1)) = a.shift_right::<M>(), 1;
    concat(a: Int, b: Int) -> uint!(N + M) = a.concat(b), 470;
    chain(a: UInt, b: UInt) -> uint!(max(N + M, N) + 1) = a * b + a, 203;
    square(a: UInt, _b: UInt) -> uint!(2 * N) = a * a, 841;
    double(a: UInt, _b: UInt) -> uint!(N + 1) = a + a, 58;
    closed(a: Int, _b: UInt) -> Int<N> = (a | !a) & a, 29;
    literal(_a: UInt, _b: UInt) -> UInt<N> = uint!(N; 63), 63;
    inferred(_a: UInt, _b: UInt) -> uint!(N + M) = uint!(_; 1000), 1000;
}

#[test]
fn a_bit_range_formula_is_the_methods_type() {
    fn field<const HI: usize, const LO: usize>(x: UInt<32>) -> uint!(HI - LO + 1)
    where
        Bits<32>: widint::width::HasBits<HI, LO>,
        Bits<HI>: Count,
        Bits<LO>: Count,
    {
        x.bits::<HI, LO>()
    }
    assert_is!(field::<7, 0>(uint!(32; 0x1234)), UInt<8>, 0x34);
}

#[test]
fn any_chain_needs_no_further_bound() {
    fn chain<S: Sign, W: Width, T: Sign, V: Width>(a: Integer<S, W>, b: Integer<T, V>) -> i64 {
        let x = (((a * b + a - b) * (a + 1u8) / (b | 1u8) % 1000) & !a ^ -b) >> 1;
        let long = x + a + b + a + b + a + b + a + b + a + b + a + b + a + b + a + b + a + b;
        (long.abs().shift_left::<2>() + 1).saturate()
    }
    let (a, b) = (-70i64, 9);
    let x = (((a * b + a - b) * (a + 1) / (b | 1) % 1000) & !a ^ -b) >> 1;
    assert_eq!(chain(int!(8; -70), uint!(200; 9)), (x + 9 * (a + b)).abs() * 4 + 1);

    fn mac<A: Width, B: Width>(
        a: Integer<Signed, A>,
        b: Integer<Signed, B>,
    ) -> ty!(Integer<Signed, A> * Integer<Signed, B> + Integer<Signed, A>) {
        a * b + a
    }
    assert_is!(mac(int!(4; -8), int!(3; 3)), Int<8>, -32);
}

#[test]
fn a_width_bound_does_not_decide_an_array_length() {
    fn sums<const N: usize, const K: usize>(
        x: Int<N>,
        all: &[Int<N>; K],
    ) -> (int!(N + 2), array::Sum<Int<N>, K>)
    where
        Bits<N>: Width,
        Bits<K>: Count,
    {
        (array::sum(&[x, x, x]), array::sum(all))
    }
    fn dot<const N: usize>(x: Int<N>) -> array::Dot<Int<N>, u8, 2>
    where
        Bits<N>: Width,
    {
        array::dot(&[x, x], &[1u8, 2])
    }
    assert_eq!(sums(int!(4; -8), &int!(4; [7; 5])), (int!(6; -24), int!(7; 35)));
    assert_eq!(dot(int!(4; -8)), -24);
}

#[test]
fn one_generic_type_is_closed_where_it_should_be() {
    fn mix<S: Sign, W: Width>(values: [Integer<S, W>; 2]) -> Integer<S, W> {
        let [mut a, b] = values;
        a |= b;
        a &= b;
        a ^= values[0];
        let mut sum = Wrapping(a.widen::<Integer<S, W>>());
        sum += Wrapping(b);
        sum = sum * sum + 1;
        sum.0 | array::sum(&values).wrap::<Integer<S, W>>()
    }
    assert_eq!(mix(uint!(8; [1, 2])), 27);
}

#[test]
fn auto_traits_and_derives_hold_for_every_width() {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Sample<S: Sign, W: Width>(Integer<S, W>);

    fn default<
        T: Copy + Default + Ord + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static,
    >() -> T {
        T::default()
    }
    fn generic<S: Sign, W: Width>() -> Sample<S, W> {
        default()
    }
    assert_eq!(generic::<Unsigned, width!(3000)>().0, 0);
}
