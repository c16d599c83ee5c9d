//! Ranges of a hundred values. ruint and bnum have none, so they get a `while` loop.

use std::hint::black_box;

use widint_bench::methods;
use widint_bench::methods::{Absent, Input};

/// A `for` loop that the compiler cannot work out. Gives the number of turns.
#[inline(always)]
fn visit<T>(values: impl Iterator<Item = T>) -> usize {
    let mut turns = 0;
    for value in values {
        black_box(&value);
        turns += 1;
    }
    turns
}

/// The same, from `x` for as long as it `is_within` the range.
#[inline(always)]
fn walk<T: Copy>(mut x: T, is_within: impl Fn(&T) -> bool, next: impl Fn(T) -> T) -> usize {
    let mut turns = 0;
    while is_within(&x) {
        let value = x;
        black_box(&value);
        (x, turns) = (next(x), turns + 1);
    }
    turns
}

methods!(
    Input { a, b, .. },
    T,
    (
        "range(a..b)",
        both,
        Span,
        visit(T::range(a..b)),
        peers = walk(a, |x| *x < b, |x| x.wrapping_add(T::try_from(1u8).unwrap()))
    ),
    (
        "range(a..=b)",
        both,
        Span,
        visit(T::range(a..=b)),
        peers = walk(a, |x| *x <= b, |x| x.wrapping_add(T::try_from(1u8).unwrap()))
    ),
    (
        "range rev",
        both,
        Span,
        visit(T::range(a..b).rev()),
        peers = walk(b, |x| *x > a, |x| x.wrapping_sub(T::try_from(1u8).unwrap()))
    ),
    ("range fold", unsigned, Span, T::range(a..b).fold(b, |all, x| all ^ x), peers = Absent),
    ("range nth", unsigned, Span, T::range(a..b).nth(black_box(70)), peers = Absent),
    (
        "progression",
        both,
        Span,
        visit(T::progression(a, b, 3u8)),
        peers = walk(a, |x| *x <= b, |x| x.wrapping_add(T::try_from(3u8).unwrap()))
    ),
);
