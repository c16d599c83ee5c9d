//! `ranged!`.

use std::any::TypeId;

use widint::bounds::{Bounded, Rangeable};
use widint::{Decimal, Fixed, Int, Integer, Ranged, UInt, Unsigned, Width, ranged, uint};

type Month = ranged!(1..=12);

/// Each range, with literal ends and again with constants, must be the type.
macro_rules! smallest {
    ($($low:literal $dots:tt $high:literal => $T:ty;)*) => {$({
        const LOW: i128 = $low;
        const HIGH: i128 = $high;
        assert_eq!(TypeId::of::<ranged!($low $dots $high)>(), TypeId::of::<$T>());
        assert_eq!(TypeId::of::<ranged!(LOW $dots HIGH)>(), TypeId::of::<$T>());
    })*};
}

#[test]
fn the_type_is_the_smallest() {
    smallest! {
        0 ..= 0 => Ranged<UInt<1>, 0, 0>;
        0 .. 256 => Ranged<UInt<8>, 0, 255>;
        0 ..= 0x100 => Ranged<UInt<9>, 0, 256>;
        1000 ..= 1_001 => Ranged<UInt<10>, 1000, 1001>;
        -1 .. 0 => Ranged<Int<1>, -1, -1>;
        -0x80 ..= 0b111_1111 => Ranged<Int<8>, -128, 127>;
        -128 ..= 128 => Ranged<Int<9>, -128, 128>;
        -129 .. -5 => Ranged<Int<9>, -129, -6>;
        0 ..= 0x1_0000_0000_0000_0000 => Ranged<UInt<65>, 0, { 1 << 64 }>;
    }
    let _: Ranged<Int<128>, { i128::MIN }, { i128::MAX }> = <ranged!(i128::MIN..=i128::MAX)>::MIN;
    let _: Ranged<Int<128>, { i128::MIN }, { i128::MAX }> = <ranged!(-1 << 127..1 << 127)>::MIN;
    let _: Ranged<UInt<127>, 0, { i128::MAX }> =
        <ranged!(0..0x8000_0000_0000_0000_0000_0000_0000_0000)>::MIN;
}

mod limits {
    pub const LEN: usize = 100;
    pub const BITS: u32 = 40;
}

struct Board;

impl Board {
    const SIDE: UInt<4> = uint!(4; 8);

    fn last() -> ranged!(0..Self::SIDE * Self::SIDE) {
        ranged!(_; 63)
    }
}

#[test]
fn an_end_is_any_constant() {
    const NAMES: [&str; 3] = ["a", "b", "c"];
    macro_rules! forwarded {
        ($range:expr) => {
            ranged!($range)
        };
    }
    let _: Ranged<UInt<6>, 0, 63> = Board::last();
    let _: Ranged<Int<8>, -100, 99> = <ranged!(-limits::LEN..limits::LEN)>::MIN;
    let _: Ranged<UInt<40>, 0, { (1 << 40) - 1 }> = <ranged!(0..1 << limits::BITS)>::MIN;
    let _: Ranged<UInt<2>, 0, 2> = <ranged!(0..NAMES.len())>::MIN;
    let _: Ranged<UInt<9>, 1, 256> = <ranged!(Month::MIN..=u8::MAX + 1)>::MIN;
    let _: Ranged<UInt<6>, 48, 57> = <ranged!(b'0'..=b'9')>::MIN;
    let _: Ranged<Int<21>, -1000, 999_999> = <ranged!(-1e3..1e6)>::MIN;
    assert_eq!(<forwarded!(1..=12)>::MAX, Month::MAX);
}

#[test]
fn constants() {
    const DAYS_BEFORE: [ranged!(0..=334); 3] = ranged!(_; [0, 31, 59,]);
    assert_eq!(DAYS_BEFORE, [0, 31, 59]);
    assert_is!(ranged!(Month; 12), Month, 12);
    assert_is!(ranged!(1..=12; +0b11), Month, 3);
    assert_is!(ranged!(Month; [0xC; 2]), [Month; 2], [12, 12]);
    assert_eq!(ranged!(Month; []).len(), 0);
    assert_eq!(ranged!(-1000..0; [-1e3, -0x10, -1]), [-1000, -16, -1]);
    assert_eq!(
        ranged!(Ranged<Int<200>, { i128::MIN }, 0>; -0x8000_0000_0000_0000_0000_0000_0000_0000),
        i128::MIN
    );
}

#[test]
fn fixed_point_constants() {
    type Gain = Ranged<Fixed<UInt<16>, 15>, 0, 1>;
    let raw = |gain: Gain| gain.value().raw();
    assert_eq!(ranged!(Gain; [0, 0.25, 1]).map(raw), [0, 8192, 32_768]);
    assert_eq!(ranged!(Gain; [0.1, 1.00001], Floor).map(raw), [3276, 32_768]);
    assert_eq!(ranged!(Ranged<Decimal<Int<16>, 2>, -40, 125>; -39.99).to_string(), "-39.99");
}

#[test]
fn constants_of_a_generic_type() {
    fn any_inside<T: Rangeable>() -> Ranged<T, 1, 12> {
        ranged!(_; 7)
    }
    fn any_width<W: Width>() -> [Ranged<Integer<Unsigned, W>, 1, 12>; 2] {
        ranged!(_; [1, 12])
    }
    fn any_end<const MAX: i128>(x: u8) -> Option<Ranged<UInt<8>, 0, MAX>> {
        Ranged::new(x)
    }
    fn seven<const MAX: i128>() -> Ranged<UInt<8>, 0, MAX>
    where
        Ranged<UInt<8>, 0, MAX>: Bounded,
    {
        ranged!(_; 7)
    }
    assert_eq!(seven::<7>(), 7);
    assert_eq!(any_inside::<Decimal<UInt<16>, 2>>(), any_inside::<Int<5>>());
    assert_eq!(any_width::<widint::Bits<200>>(), [1, 12]);
    assert_eq!((any_end::<9>(9), any_end::<9>(10)), (Some(Ranged::MAX), None));
}
