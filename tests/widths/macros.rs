//! `uint!`, `int!`, `exact!` and `ty!`.

use std::any::TypeId;
use std::marker::PhantomData;
use std::ops::Neg;
use std::time::Duration;

use typenum::{N3, P2, P3, P6, U1, U4, U8};
use widint::{
    Bits, Bool, Complement, ComplementOf, False, Int, Integer, NegOf, NotOf, Positive, PositiveOf,
    True, UInt, Unsigned, Width, Wrapping, exact, int, ty, uint,
};

use crate::common::{big, two_to};

macro_rules! same {
    ($($a:ty = $b:ty;)*) => {$(assert_eq!(TypeId::of::<$a>(), TypeId::of::<$b>(), "{}", stringify!($a));)*};
}

#[test]
fn width_formulas() {
    const N: usize = 3;
    const M: usize = 10;
    const NONE: usize = 0;
    const LARGE: u32 = 5000;
    same! {
        uint!(0x18) = UInt<24>;
        int!(2 * (3 + 4) - min(1, 5)) = Int<13>;
        uint!(N) = UInt<3>;
        uint!(N + NONE) = UInt<3>;
        uint!(N - M + 8) = UInt<1>;
        uint!(min(N - M, 1) + 9) = UInt<2>;
        uint!(20 - max(N - M, -9)) = UInt<27>;
        uint!(2 * max(N - M, 1 - N) + 5) = UInt<1>;
        uint!(M - (N - 1) * -2) = UInt<14>;
        uint!(M * 300) = uint!(3000);
        uint!({ LARGE } + N) = uint!(5003);
        uint!(u16::BITS + size_of::<u32>()) = UInt<20>;
        uint!(Int::<7>::BITS) = UInt<7>;
    }
}

#[test]
fn literals() {
    assert_is!(uint!(12; 0xABC), UInt<12>, 2748);
    assert_eq!(
        int!(8; [0xFF, 0b1000_0000, 0o177, -0x80, +5, -128,]),
        [-1, -128, 127, -128, 5, -128]
    );
    assert_eq!(
        big(int!(201; -0x1_00000000_00000000_00000000_00000000_00000000_00000000_00)),
        -two_to(200)
    );
    assert_eq!(
        big(uint!(3000; 340_282_366_920_938_463_463_374_607_431_768_211_457)),
        two_to(128) + 1
    );
    assert_is!(uint!(1_048_576; 5).wrap::<u8>(), u8, 5);

    static BOM: [UInt<8>; 3] = uint!(_; [0xEF, 0xBB, 0xBF]);
    let (inferred, pattern): (UInt<3>, Int<4>) = (uint!(_; 5), int!(_; 0xF));
    let promoted: &'static [UInt<4>] = &uint!(4; [7; 2]);
    assert!(BOM == [239, 187, 191] && inferred == 5 && pattern == -1 && promoted == [7, 7]);
    assert!(uint!(4; []).is_empty());
}

/// The value, the type, and that `ty!` agrees, in a `const` and at run time.
macro_rules! exactly {
    ($([$($e:tt)*] [$($t:tt)*] $result:ty = $value:expr;)*) => {$({
        same!(ty!($($t)*) = $result;);
        static EARLY: ty!($($t)*) = exact!($($e)*);
        assert_is!(exact!($($e)*), $result, $value);
        assert_eq!(EARLY, $value);
    })*};
}

#[test]
fn exact_has_the_type_that_ty_gives() {
    type A = UInt<8>;
    type B = Int<4>;
    const X: A = uint!(8; 200);
    const Y: B = int!(4; -3);
    const P: u8 = 255;
    exactly! {
        [0] [0] UInt<1> = 0;
        [1] [1] UInt<1> = 1;
        [2] [2] UInt<2> = 2;
        [-1] [-1] Int<1> = -1;
        [-64] [-64] Int<7> = -64;
        [-65] [-65] Int<8> = -65;
        [-(64)] [-(64)] Int<8> = -64;
        [- -1] [- -1] Int<2> = 1;
        [0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF] [(1 << 127) | 1] UInt<128> = u128::MAX;
        [-X * Y + 1] [-A * B + 1] Int<14> = 601;
        [X - Y - 3] [A - B - 3] Int<11> = 200;
        [X / Y % 7] [A / B % 7] Int<4> = -3;
        [X | 1 ^ 3 & Y] [A | 1 ^ 3 & B] UInt<8> = 200;
        [!X] [!A] UInt<8> = 55;
        [~X] [~A] Int<9> = -201;
        [+Y] [+B] Int<4> = -3;
        [-~!+Y] [-~!+B] Int<5> = 3;
        [X + 1 << 3 >> 1] [A + 1 << 3 >> 1] UInt<11> = 804;
        [X << 3000 >> (2999)] [UInt<8> << 3000 >> (2999)] UInt<9> = 400;
        [Y >> 9] [Int<4>>>9] Int<1> = -1;
        [Y >> 0] [B >> 0] Int<4> = -3;
        [X >> 1 + 2] [A >> 1 + 2] UInt<8> = 25;
        [Y >>> 1] [B >>> 1] Int<4> = 6;
        [Y >>> P] [B >>> u8] Int<4> = 0;
        [P + P] [u8 + u8] UInt<9> = 510;
        [!P * &P] [!u8 * &'static u8] UInt<16> = 0;
        [-P] [-u8] Int<9> = -255;
        [P * Y] [u8 * B] Int<12> = -765;
        [X + 1u16] [A + u16] UInt<17> = 201;
        [(X > Y) + (X == 200)] [(A > B) + (A == 200)] UInt<2> = 2;
        [Y < X && X > 0 || !(X <= 1)] [B < A && A > 0 || !(A <= 1)] bool = true;
        [X != 200 || Y >= -2] [A != 200 || B >= -2] bool = false;
    }
}

#[test]
fn a_mask_of_literals_keeps_the_high_bits() {
    type R = UInt<32>;
    const REG: R = R::MAX;
    const N: u8 = 4;
    exactly! {
        [REG & !(1 << 3)] [R & !(1 << 3)] R = 0xFFFF_FFF7u32;
        [(!0xF) & REG] [(!0xF) & R] R = 0xFFFF_FFF0u32;
        [REG & !1 & !(2 | 4)] [R & !1 & !(2 | 4)] R = 0xFFFF_FFF8u32;
        [REG & (!0 << 4)] [R & (!0 << 4)] R = 0xFFFF_FFF0u32;
        [REG & !(0x80 >> N)] [R & !(0x80 >> u8)] R = 0xFFFF_FFF7u32;
        [REG & !15 + 1] [R & !15 + 1] R = 0xFFFF_FFF1u32;
        [REG & !!5] [R & !!5] R = 5;
        // Anywhere else `!` flips the bits that its operand has.
        [!5 + 1] [!5 + 1] UInt<4> = 3;
        [REG & (!5 == 2)] [R & (!5 == 2)] UInt<1> = 1;
        [true & !(1 > 2)] [bool & !(1 > 2)] UInt<1> = 1;
    }
}

#[test]
#[expect(unused_must_use, reason = "these are warned of, and keep their values")]
fn such_a_mask_makes_an_unsigned_operand_negative() {
    const N: u8 = 4;
    exactly! {
        [N | !7] [u8 | !7] Int<9> = 4 | !7;
        [N ^ !0] [u8 ^ !0] Int<9> = !4;
    }
}

#[test]
#[deny(unused_must_use)]
fn its_cures_and_signed_operands_are_not_warned_of() {
    let (x, signed) = (uint!(8; 0x30), 0x30i8);
    assert!(
        exact!(x | ~0xF0) == -193 && exact!(x | !0xF0u8) == 63 && exact!(signed | !0xF0) == -193
    );
}

#[test]
#[deny(unused_must_use)]
fn only_a_narrow_unsigned_mask_is_warned_of() {
    const fn clear<W: Width>(x: Integer<Unsigned, W>, mask: UInt<4>) -> u8 {
        exact!(x & !mask).wrap()
    }
    let (reg, low, inferred) = (0xABCDu16, 0x0Fu8, 0xF);
    assert_eq!(exact!(reg & ~low), 0xABC0);
    assert_eq!(exact!(reg & +!low), 0xC0);
    assert_eq!(exact!(reg & !0x0Fu16), 0xABC0);
    assert_eq!(exact!(!0x0Fi8 & reg), 0xABC0);
    assert_eq!(exact!(reg & !inferred), 0xABC0);
    assert_eq!(exact!(low & !reg), 2);
    assert_eq!(exact!(Wrapping(uint!(8; 0xFF)) & !Wrapping(uint!(8; 1))).0, 0xFE);
    assert_eq!(clear(uint!(4; 7), uint!(4; 1)), 6);

    #[expect(unused_must_use, reason = "the mask is narrow")]
    let cleared = exact!(reg & !low);
    #[expect(unused_must_use, reason = "the mask is narrow")]
    let mirrored = exact!((!low) & reg);
    assert!(cleared == 0xC0 && mirrored == 0xC0);
}

#[test]
fn operands_are_plain_rust_and_run_once_in_order() {
    struct Point {
        x: UInt<4>,
    }
    let mut log = Vec::new();
    let mut step = |n: u8| {
        log.push(n);
        n
    };
    assert!(!exact!(step(1) + step(2) * step(3) < step(4) && step(5) > 0));
    assert_eq!(log, [1, 2, 3, 4]);

    let (point, list, maybe) = (Point { x: uint!(4; 9) }, [(1u8, 2u8)], Some(3u8));
    let by_ref = &point.x;
    assert_eq!(exact!(point.x + list[0].1 * *by_ref - Point { x: UInt::MAX }.x), 12);
    assert_eq!(exact!(UInt::<3>::MAX + <Int<3>>::MIN + point.x.wrap::<UInt<2>>() + uint!(2; 1)), 5);
    assert_is!(exact!(-1i8 as u8 + 300u16 as u8), UInt<9>, 299);
    assert_eq!(
        exact!(
            if let Some(n) = maybe { n & 7 } else { 9 }
                + match maybe {
                    Some(_) => 1u8,
                    None => 0,
                }
                + { 2u8 }
        ),
        6
    );
    assert_eq!((|| Some(exact!(maybe? * 100)))().unwrap(), 300);
}

#[test]
#[allow(clippy::partialeq_to_none, reason = "a `>` just before the block is under test")]
fn unusual_operands() {
    const fn yes() -> bool {
        true
    }
    struct Flag {
        on: bool,
    }
    let (flag, n) = (Flag { on: true }, 3u8);
    assert_is!(exact!(-128i8 * 2), Int<10>, -256);
    assert_is!(exact!(-255u8), Int<9>, -255);
    assert_eq!(
        exact!(
            if const { yes() } && { n > 2 } {
                n
            } else if n > { 1 } {
                1
            } else {
                2
            } * 100
        ),
        300
    );
    assert_eq!(
        exact!(
            if match n {
                3 => n,
                _ => 0,
            } == 3
            {
                n
            } else {
                0
            } - 4
        ),
        -1
    );
    assert_eq!(
        exact!(
            if let Flag { on: true } = flag { n } else { 0 }
                + if Some(n) != None::<u8> { n } else { 0 }
        ),
        6
    );
    assert_eq!(exact!(&raw const n as usize * 0), 0);
}

#[test]
fn other_types_keep_their_own_operators() {
    assert_is!(exact!(2u32 * Duration::from_secs(1)), ty!(u32 * Duration), Duration::from_secs(2));
    assert_is!(exact!(-1.5 * 2.0), ty!(-f64 * f64), -3.0);
    assert_is!(exact!(Wrapping(uint!(4; 15)) + 2), ty!(Wrapping<UInt<4>> + 2), 1);
    assert!(exact!("a" < "b"));
    same! {
        ty!(-P3) = N3;
        ty!(-N3 * P2) = P6;
        ty!(U4 << U1) = U8;
        ty!(!u8) = u8;
    }
}

#[derive(Default)]
struct In;
#[derive(Default)]
struct Out;

macro_rules! direction {
    ($($from:ident $to:ident),*) => {$(
        impl Complement for $from {
            type Output = $to;
            fn complement(self) -> $to {
                $to
            }
        }

        impl Positive for $from {
            type Output = Self;
            fn positive(self) -> Self {
                self
            }
        }
    )*};
}
direction!(In Out, Out In);

#[test]
fn a_bus_is_generic_over_its_direction() {
    struct Bus<D: Complement> {
        data: D,
        ready: ty!(~D),
    }
    type Reversed<D> = Bus<ty!(~D)>;

    fn reverse<D: Complement>(bus: Bus<D>) -> Reversed<D>
    where
        ty!(~D): Complement,
    {
        Bus { data: exact!(~bus.data), ready: exact!(~bus.ready) }
    }
    let Bus { data: In, ready: Out } = reverse(Bus { data: Out, ready: In });
    same! {
        Reversed<In> = Bus<Out>;
        ty!(~~+In) = In;
        ComplementOf<PositiveOf<In>> = Out;
        NegOf<NotOf<UInt<3>>> = ty!(-!UInt<3>);
    }
}

#[test]
fn conditions() {
    type Pick<C1, C2, T> = ty!(if C1 && !C2 { -T } else { T });
    type Three<A, B> =
        ty!(if A { u8 } else if B || false { (u8, PhantomData<u8>) } else { [u8; 2] });
    same! {
        Pick<True, False, UInt<8>> = Int<9>;
        Pick<True, True, UInt<8>> = UInt<8>;
        Pick<False, False, P3> = P3;
        Three<False, True> = (u8, PhantomData<u8>);
        Three<False, False> = [u8; 2];
        ty!(True || True && False) = True;
        ty!(if True { 1 } else { 2 } + UInt<4>) = UInt<5>;
    }

    fn chosen<C: Bool, T: Neg>() -> usize {
        size_of::<ty!(if !C || C && C { -T } else { () })>()
    }
    assert_eq!(chosen::<False, UInt<8>>(), 2);
}

#[test]
fn fragments_keep_their_grouping() {
    macro_rules! values {
        ($e:expr, $t:ty, $n:literal) => {
            (exact!($e * 2), exact!($e.abs() + $t::MAX), exact!(-$n * $n), int!(8; $n), exact!($e as Same))
        };
    }
    type Same = Int<10>;
    let (a, b) = (uint!(8; 3), int!(8; -5));
    let (doubled, called, squared, constant, cast) = values!(a + b, UInt<2>, -3);
    assert!(doubled == -4 && called == 5 && squared == -9 && constant == -3 && cast == -2);

    macro_rules! types {
        ($e:expr, $t:ty, $n:literal) => {
            (uint!($e * 2), ty!(-$t * $n), ty!($t << $n), uint!($n))
        };
    }
    const N: usize = 4;
    same!(types!(N + 1, UInt<8>, 3) = (UInt<10>, Int<11>, UInt<11>, UInt<3>););

    macro_rules! generic {
        ($n:expr) => {
            fn grow<const N: usize>(x: UInt<N>) -> uint!($n + 1)
            where
                Bits<N>: Width,
            {
                x + x
            }
        };
    }
    generic!(N);
    assert_eq!(grow(a), 6);
}

#[test]
fn the_stated_limits_compile() {
    macro_rules! doubled {
        ([] $($e:tt)*) => { (exact!($($e)*), PhantomData::<ty!($($e)*)>) };
        ([$_:tt $($rest:tt)*] $($e:tt)*) => { doubled!([$($rest)*] $($e)* + $($e)*) };
    }
    fn typed<T>((value, _): (T, PhantomData<T>)) -> T {
        value
    }
    assert_is!(typed(doubled!([1 2 3 4 5 6 7 8 9] 1)), UInt<512>, 512);
    let deep = exact!(~~~~~~~~ ~~~~~~~~ ~~~~~~~~ ~~~~~~~~ ~~~~~~~~ ~~~~~~~~ ~~~~~~~~ ~~~~~~~~ 1);
    assert_is!(
        deep,
        ty!(~~~~~~~~ ~~~~~~~~ ~~~~~~~~ ~~~~~~~~ ~~~~~~~~ ~~~~~~~~ ~~~~~~~~ ~~~~~~~~ 1),
        1
    );
}
