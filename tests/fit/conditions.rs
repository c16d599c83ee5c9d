//! Conditions over types that are not integers, and the operands that they must leave unread.

use std::cell::Cell;
use std::sync::Mutex;

use widint::{Decimal, Fixed, Int, UInt, Wrapping, fit, fixed, uint};

#[test]
fn other_types_keep_their_own_comparisons() {
    let (x, nan, half, name) = (9u8, f32::NAN, 0.5f64, String::from("a"));
    assert_eq!(fit!(u8; (nan < 1.0) + (nan >= 1.0) + (nan <= nan) + (nan == nan) + (1.0 > nan)), 0);
    assert_eq!(fit!(u8; if nan != nan && half > 1e-3 && -1.0 < half { x / 2 } else { 0 }), 4);
    assert_eq!(fit!(u8; if name == "a" && *"b" > name[..] { x } else { name.len() & 1 }), 9);
    let wrapped = Wrapping(uint!(4; 9));
    assert_eq!(fit!(u8; if wrapped == wrapped { x >> 1 } else { 0 }), 4);
}

#[test]
fn a_number_may_be_compared_with_another_type() {
    struct Limit;
    impl PartialEq<Limit> for u8 {
        fn eq(&self, _: &Limit) -> bool {
            *self == 9
        }
    }
    impl PartialEq<u8> for Limit {
        fn eq(&self, other: &u8) -> bool {
            *other == 9
        }
    }
    let (x, limit) = (9u8, Limit);
    // The proof still knows that the readings after the comparison are one variable.
    assert_eq!(fit!(u8; if x == limit { x + x - x } else { 0 }), 9);
    assert_eq!(fit!(u8; if limit != x { 0 } else { x + x - x }), 9);
    let (pair, other) = ((9u8, 0), (8u8, 0));
    assert_eq!(fit!(u8; if pair.0 != limit { pair.0 } else { pair.0 + pair.0 - pair.0 }), 9);
    assert_eq!(fit!(u16; (if other.0 == limit { other.0 } else { 0 }) + other.0), 8);
    assert_eq!(fit!(u16; if x == limit { x + x } else { x }), 18);
    assert_eq!(fit!(u16; x + if x != limit || x > 20 { 0 } else { x }), 18);
}

#[test]
fn testing_fixed_point_leaves_integer_division_as_it_is() {
    let (gain, price, x) = (fixed!(Fixed<Int<8>, 4>; 0.5), fixed!(Decimal<UInt<8>, 1>; 0.5), 9u8);
    let read = || x;
    assert_eq!(fit!(u8; if gain > 0 && gain < 0.51 { x / 2 } else { 0 }), 4);
    assert_eq!(fit!(u8; if gain == price { read() / 2 } else { 0 }), 4);
    assert_eq!(fit!(u8; if gain > price || 0.49 > gain { 0 } else { read() >> 1 }), 4);
}

#[test]
fn only_what_a_condition_lets_through_is_read() {
    let (calls, x, zero) = (Cell::new(0), 200u8, 0u8);
    let next = || {
        calls.set(calls.get() + 1);
        calls.get() as u8
    };
    assert_eq!(fit!(u8; if x < 100 && next() > 0 { next() } else { 7 }), 7);
    assert_eq!(fit!(u8; if x + x > 100 || next() > 0 { x } else { next() }), 200);
    assert_eq!(fit!(u8; if zero != 0 && x / zero > 1 { next() } else { x }), 200);
    assert_eq!(calls.get(), 0);
    assert_eq!(fit!(u8; if next() < x { x - 1 } else { x }), 199);
}

#[test]
fn a_variable_that_the_condition_skipped_is_read_in_the_branch() {
    let (a, pair) = (0u8, (5u8, 6u8));
    assert_eq!(fit!(u8; if a == 0 || pair.0 > 9 { pair.0 } else { 0 }), 5);
    assert_eq!(fit!(u8; if a > 0 && pair.1 > 9 { 0 } else { pair.1 }), 6);
    assert_eq!(fit!(u16; (a > 0 && pair.1 > 9) + pair.1), 6);
}

#[test]
fn a_guard_in_a_condition_is_dropped_before_the_branch() {
    let (shared, x) = (Mutex::new(3u8), 2u8);
    assert_eq!(
        fit!(u8; if *shared.lock().unwrap() > x { *shared.try_lock().unwrap() } else { x }),
        3
    );
}

#[test]
fn an_inner_condition_is_made_only_if_it_is_reached() {
    let (no, bytes, flags): (_, &[u8], &[bool]) = (false, &[], &[]);
    assert_eq!(fit!(u8; if no { if bytes[0] < 10 { 1 } else { 2 } } else { 3 }), 3);
    assert_eq!(fit!(u8; if !no { 3 } else if !flags[0] { 1 } else { 2 }), 3);
    assert_eq!(fit!(u8; no && (flags[0] || no)), 0);
}

#[test]
fn two_literals_with_points_may_be_compared() {
    let bytes = [9u8];
    assert_eq!(fit!(u8; if 0.5 < 1.5 { bytes[0] / 2 } else { 0 }), 4);
    assert_eq!(fit!(u8; (1e3 == 1000.0) + (2.5 <= -2.5)), 1);
}

#[test]
fn a_count_in_a_branch_that_is_not_taken_may_be_negative() {
    let shifted = |n: i8| fit!(u128; if n + n - n >= 0 { 1 << (n + n - n) } else { 0 });
    assert_eq!([-5, 5].map(shifted), [0, 32]);
}

#[test]
fn one_side_may_take_its_type_from_the_other() {
    let (half, nothing) = (0.5f32, ());
    let is_above = |limit| fit!(u8; half > limit);
    assert_eq!(is_above(0.25f32), 1);
    assert_eq!(fit!(u8; Some(nothing) != Default::default()), 1);
}
