//! Seeded expressions and formulas, compiled by `fit!` and `at!` and held against exact fractions.
//!
//! The tests of `uint-macros` write `rows.in`, since only they can ask the proof for the smallest target.
//! Here each row's seed gives the same expression again, for the oracle.
#![cfg(feature = "macros")]

#[path = "../../uint-macros/src/tests/proofs/oracle/mod.rs"]
mod oracle;

use std::cell::RefCell;
use std::fmt::{Debug, Display};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::str::FromStr;

use num_bigint::BigInt;
use oracle::tree::Access;
use oracle::types::{Type, decimal};
use widint::{Decimal, Fixed, Int, Ranged, RoundMode, UInt, at, fit};

/// The variables that calls have read, in order.
#[derive(Default)]
struct Log(RefCell<Vec<usize>>);

impl Log {
    fn note<T>(&self, variable: usize, value: T) -> T {
        self.0.borrow_mut().push(variable);
        value
    }
}

/// The type of a variable that a row does not have.
#[derive(Clone, Copy)]
struct Unused;

impl FromStr for Unused {
    type Err = ();
    fn from_str(_: &str) -> Result<Self, ()> {
        Ok(Self)
    }
}

fn parse<T: FromStr<Err: Debug>>(text: &str) -> T {
    text.parse().unwrap()
}

fn indices<const N: usize>() -> [usize; N] {
    let mut table = [0; N];
    number(&mut table);
    table
}

fn number(table: &mut [usize]) {
    table.iter_mut().zip(0..).for_each(|(element, index)| *element = index);
}

/// Takes the texts of the variables, and gives the result to a function.
type Row = fn(&[String; 4], &Log, RoundMode, &mut dyn FnMut(&dyn Display));

macro_rules! rows {
    (|$a:ident, $b:ident, $c:ident, $s:ident, $t:ident, $log:ident, $mode:ident|
        $($seed:literal: [$A:ty, $B:ty, $C:ty] $call:expr;)*) => {
        [$(($seed, |texts, $log, $mode, give| {
            let $s = (parse::<$A>(&texts[0]), parse::<$B>(&texts[1]), parse::<$C>(&texts[2]));
            let ($t, ($a, $b, $c)) = ($s, $s);
            give(&$call);
        })),*]
    };
}

#[allow(unused_variables, reason = "a row has only some of the names")]
const ROWS: &[(u64, Row)] = &include!("rows.in");

/// The value with this raw integer, in full.
fn text(raw: &BigInt, of: &Type) -> String {
    decimal(&(raw * BigInt::from(10).pow(of.places) / of.one()), of.places)
}

#[test]
fn each_row_gives_the_true_value_and_makes_just_the_calls_that_it_should() {
    use RoundMode::*;
    let modes = [
        Floor, Ceil, Trunc, Expand, Odd, HalfFloor, HalfCeil, HalfTrunc, HalfExpand, HalfEven,
        HalfOdd,
    ];
    let mut skipped_calls = 0;
    for &(seed, row) in ROWS {
        let (sample, mut maker) = oracle::shapes::for_the_compiler(seed);
        let (operands, places) = (sample.tree.operands(), sample.unit.places as usize);
        for (n, point) in maker.points(&sample, 36).iter().enumerate() {
            let texts = std::array::from_fn(|k| text(&point[k], &sample.types[k]));
            let (log, chosen, mut found) = (Log::default(), n % modes.len(), None);
            let give = &mut |value: &dyn Display| found = Some(format!("{value:.places$}"));
            let _ = catch_unwind(AssertUnwindSafe(|| row(&texts, &log, modes[chosen], give)));

            let expected = sample.value(point, chosen);
            let value = expected.as_ref().map(|(raw, _)| text(raw, &sample.unit));
            assert_eq!(found, value, "row {seed}, {sample}, at {texts:?}");
            let Some((_, was_read)) = expected else { continue };
            let calls = operands.iter().zip(was_read).filter(|(read, _)| read.1 == Access::Call);
            let (made, skipped): (Vec<_>, Vec<_>) = calls.partition(|(_, was_read)| *was_read);
            let made: Vec<_> = made.iter().map(|(read, _)| read.0).collect();
            assert_eq!(log.0.take(), made, "the calls of row {seed}, {sample}, at {texts:?}");
            skipped_calls += skipped.len();
        }
    }
    assert!(skipped_calls > 500, "only {skipped_calls} calls were in branches not taken");
}
