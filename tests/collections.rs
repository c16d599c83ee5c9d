//! Sums, dot products, wrappers, ranges and slice views.

#[macro_use]
mod common;

use std::ops::{Bound, RangeBounds};

use common::{Type, big, make, panic_of, rng, two_to, typed};
use num_bigint::BigInt;
use widint::{
    Bits, Int, Integer, Progression, Saturating, Sign, Signed, UInt, Unsigned, Width, Wrapping,
    array, int, slice, uint,
};

fn sums<S: Sign, W: Width, T: Sign, V: Width>() {
    let (left, right, mut rng) = (Type::of::<S, W>(), Type::of::<T, V>(), rng(2));
    let product = Type { signed: left.signed || right.signed, bits: left.bits + right.bits };
    let grown = |ty: Type, by| Type { bits: ty.bits + by, ..ty };
    // Constant extremes fill each block's accumulator to the brim.
    let inputs = [
        vec![(left.max(), right.max()); 1025],
        vec![(left.min(), right.min()); 1025],
        vec![(left.min(), right.max()); 1025],
        (0..1025).map(|_| (left.random(&mut rng), right.random(&mut rng))).collect(),
    ];
    for pairs in inputs {
        let (a, b): (Vec<_>, Vec<_>) =
            pairs.iter().map(|(x, y)| (make::<S, W>(x), make::<T, V>(y))).unzip();
        let sum = |len: usize| pairs[..len].iter().map(|(x, _)| x).sum::<BigInt>();
        let dot = |len: usize| pairs[..len].iter().map(|(x, y)| x * y).sum::<BigInt>();
        for len in [0, 1, 31, 64, 257, 1025] {
            assert_eq!(typed(slice::sum(&a[..len])), (grown(left, 64), sum(len)));
            assert_eq!(typed(slice::dot(&a[..len], &b[..len])), (grown(product, 64), dot(len)));
            assert_eq!(
                slice::sum(&a[..len]),
                a[..len].iter().sum::<Integer<S, widint::width::Plus<W, widint::Bits<64>>>>()
            );
        }
        assert_eq!(
            typed(array::sum(a.first_chunk::<1025>().unwrap())),
            (grown(left, 11), sum(1025))
        );
        let (a, b) = (a.first_chunk::<128>().unwrap(), b.first_chunk().unwrap());
        assert_eq!(typed(array::dot(a, b)), (grown(product, 7), dot(128)));
    }
}

#[test]
fn sums_and_dot_products_in_every_lane_size() {
    for_pairs!(sums: [12 26 32] x [1 14]);
    for_pairs!(sums: [58 64 200] x [64]);
    for_pairs!(sums: [16] x [11 15 16]);
}

#[test]
fn a_sum_is_exact_whatever_the_size_hint() {
    /// Promises to have no values.
    struct Modest<I>(I);
    impl<I: Iterator> Iterator for Modest<I> {
        type Item = I::Item;
        fn next(&mut self) -> Option<I::Item> {
            self.0.next()
        }
        fn size_hint(&self) -> (usize, Option<usize>) {
            (0, Some(0))
        }
    }
    fn check<S: Sign, W: Width>() {
        type Total<S, W> = Integer<S, widint::width::Plus<W, widint::Bits<64>>>;
        for (term, len) in [Integer::<S, W>::MIN, Integer::MAX]
            .into_iter()
            .flat_map(|term| [0, 255, 256, 257, 1000].map(|len| (term, len)))
        {
            let (terms, exact) = (std::iter::repeat_n(term, len), big(term) * len);
            assert_eq!(big(terms.clone().sum::<Total<S, W>>()), exact);
            assert_eq!(big(Modest(terms.clone()).sum::<Total<S, W>>()), exact);
            assert_eq!(big(terms.flat_map(|term| vec![term]).sum::<Total<S, W>>()), exact);
        }
    }
    for_types!(check: 32 33 63 64);
}

#[test]
fn dot_products_of_16_bits_across_blocks() {
    // A pair of the first is 2^31. The low half of the last is as large as it gets.
    for (x, y) in [(i16::MIN, i16::MIN), (i16::MIN, i16::MAX), (0, 0)] {
        for len in [7, 8, 32_767, 32_768, 32_777, 300_000] {
            let product = i64::from(x) * i64::from(y);
            assert_eq!(slice::dot(&vec![x; len], &vec![y; len]), product * len as i64);
        }
    }
}

#[test]
fn array_growth_and_primitive_elements() {
    assert_is!(array::sum::<UInt<8>, 0>(&[]), UInt<8>, 0);
    assert_is!(array::sum(&[255u8]), UInt<8>, 255);
    assert_is!(array::sum(&[i8::MIN; 2]), Int<9>, -256);
    assert_is!(array::sum(&[true; 3]), UInt<3>, 3);
    assert_is!(array::dot(&[i16::MIN; 4096], &[Int::<12>::MIN; 4096]), Int<40>, 1i64 << 38);
    assert!(panic_of(|| slice::dot(&[1u8, 2], &[1u8])).contains("lengths 2 and 1"));
}

fn wrappers<S: Sign, W: Width>() {
    let ty = Type::of::<S, W>();
    let values = ty.values(2);
    for (x, y) in values.iter().flat_map(|x| values.iter().map(move |y| (x, y))) {
        macro_rules! check {
            ($($op:tt $assign:tt),*) => {$(
                let (a, b) = (make::<S, W>(x), make::<S, W>(y));
                let (mut wrapped, mut clamped) = (Wrapping(a), Saturating(a));
                wrapped $assign Wrapping(b);
                clamped $assign b;
                assert_eq!((big(wrapped.0), big(clamped.0)), (ty.wrap(&(x $op y)), ty.clamp(&(x $op y))));
                assert_eq!(big((Wrapping(a) $op -3i64).0), ty.wrap(&(x $op BigInt::from(-3))));
                assert_eq!(big((&Saturating(a) $op &300u16).0), ty.clamp(&(x $op BigInt::from(300))));
            )*};
        }
        check!(+ +=, - -=, * *=, & &=, | |=, ^ ^=);
        if *y != BigInt::ZERO {
            check!(/ /=, % %=);
        }
    }
    for (x, count) in
        values.iter().flat_map(|x| [0, 1, ty.bits - 1, ty.bits, 999].map(|count| (x, count)))
    {
        let a = make::<S, W>(x);
        assert_eq!(big((Wrapping(a) << count).0), ty.wrap(&(x << count)));
        assert_eq!(big((Saturating(a) << count).0), ty.clamp(&(x << count)));
        assert_eq!(
            [(Wrapping(a) >> count).0, (Saturating(a) >> count).0].map(big),
            [x >> count, x >> count]
        );
    }
}

#[test]
fn wrappers_convert_the_exact_result() {
    for_types!(wrappers: 1 3 12 64 65 129);
}

#[test]
fn wrapper_types_and_traits() {
    let (narrow, wide) = (Wrapping(int!(4; -8)), Wrapping(int!(12; 2047)));
    assert_is!(narrow - wide, Wrapping<Int<12>>, 2041);
    assert_is!(wide - narrow, Wrapping<Int<12>>, -2041);
    assert_is!(narrow + wide.0, Wrapping<Int<4>>, 7);
    assert_eq!((-narrow, -Saturating(narrow.0)), (narrow, Saturating(int!(4; 7))));
    assert!(narrow < wide && (narrow + 1).0.is_negative());
    assert_eq!(uint!(4; [15, 3]).iter().sum::<Wrapping<UInt<4>>>(), 2);
    assert_eq!([5, 4].into_iter().product::<Saturating<UInt<4>>>(), 15);
    assert_eq!([-1].into_iter().product::<Saturating<Int<1>>>(), -1);
    assert_eq!(format!("{narrow:+04} {narrow:#x} {narrow:?}"), "-008 0x8 -8");
    assert_eq!("-8".parse(), Ok(narrow));
}

#[test]
fn every_range_of_a_small_type() {
    let bounds = |x: i8| [Bound::Included(x), Bound::Excluded(x), Bound::Unbounded];
    let all: Vec<_> = (-4..4).flat_map(bounds).collect();
    for (&start, &end) in all.iter().flat_map(|a| all.iter().map(move |b| (a, b))) {
        let expected: Vec<i8> = (-4..4).filter(|x| (start, end).contains(x)).collect();
        let typed = |x| Int::<3>::new(x).unwrap();
        let range = Int::<3>::range((start.map(typed), end.map(typed)));
        assert_eq!(range.len(), expected.len());
        assert!(range.clone().eq(&expected) && Int::<3>::range((start, end)).eq(&expected));
        assert!(range.rev().eq(expected.iter().rev()));
    }
}

#[test]
fn every_progression_of_a_small_type() {
    for (first, last, step) in
        (0..8).flat_map(|a| (0..8).flat_map(move |b| (-9..=9).map(move |s| (a, b, s))))
    {
        if step == 0 {
            continue;
        }
        let within = |x: &i32| if step > 0 { *x <= last } else { *x >= last };
        let expected: Vec<i32> = (0..).map(|k| first + k * step).take_while(within).collect();
        let (mut ours, mut theirs) =
            (UInt::<3>::progression(first, last, step), expected.iter().copied());
        assert!(ours.clone().eq(&expected));
        let plain = |x: Option<UInt<3>>| x.map(i32::from);
        assert_eq!(plain(ours.nth_back(1)), theirs.nth_back(1));
        assert_eq!(plain(ours.nth(2)), theirs.nth(2));
        assert_eq!(
            (ours.size_hint(), plain(ours.last())),
            (theirs.size_hint(), theirs.next_back())
        );
    }
}

#[test]
fn ranges_at_the_edges() {
    assert!(UInt::<4>::range(uint!(_; 14)..=uint!(_; 15)).eq([14, 15]));
    assert_eq!((UInt::<4>::range(0..16).count(), UInt::<4>::range(99..99).count()), (16, 0));
    assert!(UInt::<4>::progression(0, 19, 5).eq([0, 5, 10, 15]));
    assert_eq!(UInt::<64>::range(..).size_hint(), (usize::MAX, None));
    let span = Int::<200>::progression(Int::<200>::MAX, Int::<200>::MIN, -UInt::<200>::MAX);
    assert!(span.eq([Int::<200>::MAX, Int::MIN]));
    assert!(panic_of(|| UInt::<4>::range(0..17)).contains("lacks"));
    assert!(panic_of(|| UInt::<4>::range(-1..3)).contains("lacks"));
    assert!(panic_of(|| UInt::<4>::progression(0, 20, 5)).contains("lacks"));
    assert!(panic_of(|| UInt::<4>::progression(0, 3, 0)).contains("must not be zero"));
}

/// Progressions narrower than `usize` count their values, and the others do not.
#[test]
fn progressions_end_alike_at_every_width() {
    fn check<S: Sign, W: Width>() {
        let (ty, max) = (Type::of::<S, W>(), Integer::<S, W>::MAX);
        let mut values = Integer::<S, W>::progression(max.wrapping_sub(6u8), max, 3u8);
        assert_eq!(values.clone().fold(BigInt::ZERO, |all, x| all + big(x)), 3 * ty.max() - 9);
        assert_eq!(values.nth(2), Some(max));
        let front = ty.wrap(&(ty.max() + 3));
        assert_eq!(
            format!("{values:?}"),
            format!("Progression {{ front: {front}, step: 3, steps: None }}")
        );
        assert_eq!((values.next(), values.next_back(), values.nth(1)), (None, None, None));
        assert_eq!((values.size_hint(), values.fold(0, |n, _| n + 1)), ((0, Some(0)), 0));
        let mut all = Integer::<S, W>::range(..);
        assert_eq!(all.size_hint().1, 1usize.checked_shl(ty.bits));
        assert_eq!((all.next(), all.next_back()), (Some(Integer::MIN), Some(max)));
    }
    for_types!(check: 5 8 31 32 63 64 65);
}

#[test]
fn a_progression_shows_its_front_and_steps() {
    let mut down = Int::<8>::progression(10, -3, -4);
    down.next();
    assert_eq!(format!("{down:?}"), "Progression { front: 6, step: -4, steps: Some(2) }");
    let after = |action: fn(&mut Progression<_, _>) -> Option<Int<8>>| {
        let mut values = down.clone();
        action(&mut values);
        format!("{values:?}")
    };
    assert_eq!(after(|p| p.nth(2)), "Progression { front: -6, step: -4, steps: None }");
    assert_eq!(after(|p| p.nth(3)), "Progression { front: 6, step: -4, steps: None }");
    assert_eq!(after(|p| p.nth_back(2)), "Progression { front: 6, step: -4, steps: None }");
    let shown = |last, step| format!("{:?}", UInt::<4>::progression(5, last, step));
    assert_eq!(shown(4, 3), "Progression { front: 0, step: 0, steps: None }");
    assert_eq!(shown(9, 16), "Progression { front: 5, step: 0, steps: Some(0) }");
    assert_eq!(shown(9, 19), "Progression { front: 5, step: 3, steps: Some(0) }");
}

#[test]
fn views_share_memory() {
    macro_rules! check {
        ($($u:ident $i:ident),*) => {$(
            let mut data = [1, $u::MAX];
            assert_eq!(slice::as_primitives(slice::cast_signed(slice::from_primitives(&data))), [1 as $i, -1]);
            let signed = slice::cast_signed_mut(slice::from_primitives_mut(&mut data));
            signed[0] = Integer::MIN;
            slice::as_primitives_mut(slice::cast_unsigned_mut(signed))[1] = 7;
            assert_eq!(data, [$i::MIN as $u, 7]);
        )*};
    }
    check!(u8 i8, u16 i16, u32 i32, u64 i64, u128 i128);
}

#[test]
fn progressions_across_limbs() {
    fn check<S: Sign, W: Width>() {
        let start = two_to(128) - 7;
        for step in [BigInt::from(1), 3.into(), two_to(64) - 1, two_to(64), two_to(130) + 1] {
            for step in [-&step, step] {
                let first: BigInt = &start + two_to(140);
                let mut expected: Vec<BigInt> = (0..20).map(|k| &first + k * &step).collect();
                let last = &expected[19] + &step / 2;
                let (first, last) = (make::<S, W>(&first), make::<S, W>(&last));
                let all =
                    Integer::<S, W>::progression(first, last, make::<Signed, Bits<140>>(&step));
                let mut folded = Vec::new();
                all.clone().for_each(|x| folded.push(big(x)));
                assert_eq!((all.clone().count(), &folded), (20, &expected));
                assert!(all.clone().map(big).eq(folded));
                expected.reverse();
                assert!(all.clone().rev().map(big).eq(expected));
                let mut spent = all;
                assert_eq!([spent.nth(20), spent.next(), spent.next_back()], [None; 3]);
            }
        }
    }
    check::<Unsigned, Bits<256>>();
    check::<Signed, Bits<257>>();
    check::<Unsigned, Bits<1024>>();
}
