//! A ranged integer counts as its `T`.

#![allow(clippy::op_ref, reason = "references are operands too")]

use std::hash::{BuildHasher, RandomState};

use widint::{
    Int, Integer, Ranged, Saturating, Sign, UInt, Width, Wrapping, array, exact, int, ranged,
    slice, ty, uint,
};

use crate::common::typed;

type Month = ranged!(1..=12);
type Trim = ranged!(-5..=5);

#[test]
fn operators_give_the_type_and_the_value_of_the_integer() {
    macro_rules! same {
        ($m:ident, $t:ident: $($op:tt)*) => {$(
            let (x, y) = ($m.value(), $t.value());
            assert_eq!(typed($t $op $m), typed(y $op x));
            assert_eq!(typed(&$t $op &$m), typed(y $op x));
            assert_eq!(typed($t $op 3), typed(y $op 3));
            assert_eq!(typed(y $op $m), typed(y $op x));
            assert_eq!(typed(200u8 $op $m), typed(200u8 $op x));
            assert_eq!(typed(-7i128 $op $m), typed(-7i128 $op x));
            assert_eq!(typed(exact!($t $op $m)), typed(y $op x));
        )*};
    }
    for (m, t) in Month::all().flat_map(|m| Trim::all().map(move |t| (m, t))) {
        same!(m, t: + - * / % & | ^ >>);
        assert_eq!((typed(-m), typed(!&t)), (typed(-m.value()), typed(!t.value())));
        assert_eq!(m.partial_cmp(&t), i16::from(m).partial_cmp(&t.into()));
        assert_eq!((m == t, m.value() == t), (m.get() as i8 == t.get(), t == m));
    }
}

#[test]
fn it_orders_and_hashes_as_its_integer() {
    fn check<S: Sign, W: Width, const MIN: i128, const MAX: i128>() {
        let (low, high) = (Ranged::<Integer<S, W>, MIN, MAX>::MIN, Ranged::MAX);
        let state = RandomState::new();
        assert_eq!(low.cmp(&high), MIN.cmp(&MAX));
        assert!(low == MIN && high == MAX);
        assert_eq!(state.hash_one(high), state.hash_one(high.value()));
    }
    for_ranges!(check);
}

#[test]
fn exact_and_ty_take_it_in_const() {
    const M: Month = Month::MAX;
    const SUM: ty!(Month * Trim + 1) = exact!(M * Trim::MIN + 1);
    const PREFIXES: (ty!(-Month), ty!(!Month), ty!(~Month), ty!(+Month)) =
        (exact!(-M), exact!(!M), exact!(~M), exact!(+M));
    const SHIFTED: ty!(Month << 2) = exact!(M << 2);
    const LEFT: ty!(u8 - Month) = exact!(5u8 - M);
    assert_eq!(PREFIXES, (int!(5; -12), uint!(4; 3), int!(5; -13), uint!(4; 12)));
    assert!(SUM == -59 && SHIFTED == 48 && LEFT == -7 && const { exact!(M > 11) });
}

#[test]
fn it_stands_wherever_an_integer_may() {
    let (m, t) = (ranged!(Month; 2), Trim::MIN);
    let (mut table, mut list) = ([10, 20, 30], vec![1, 2, 3]);
    table[m] += 1;
    list[..][m] += table[m];
    assert_eq!(list, [1, 2, 34]);
    #[cfg(feature = "std")]
    assert_eq!(list[m], 34);

    assert_is!((m + 1).wrap::<Month>(), Month, 3);
    assert_is!(1 + m, Int<33>, 3);
    assert_eq!(uint!(8; 3).wrapping_pow(m).saturating_add(t), 4);
    assert!(UInt::<4>::range(m..=Month::MAX).eq(2..=12));
    assert!(UInt::<4>::progression(Month::MAX, m, t).eq([12, 7, 2]));

    let mut counter = Wrapping(uint!(3; 7));
    counter += m;
    counter *= &Month::MAX;
    assert_eq!((counter ^ t).0, 7);
    assert_eq!(Saturating(int!(3; -1)) + t, -4);
}

#[test]
fn sums_are_exact() {
    let months = Vec::from_iter(Month::all());
    assert_is!(Month::all().sum::<UInt<68>>(), UInt<68>, 78);
    assert_eq!(months.iter().sum::<UInt<68>>(), 78);
    assert_is!(slice::dot(&months, &months), UInt<72>, 650);
    assert_is!(array::sum(&[Trim::MIN; 5]), Int<7>, -25);
    assert_eq!(Month::all().sum::<Wrapping<UInt<4>>>(), 14);
}
