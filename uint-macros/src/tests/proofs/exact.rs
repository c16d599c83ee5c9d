//! The expressions whose bounds must be exact.

use num_bigint::BigInt;

use super::case::Case;
use super::on_a_large_stack;
use super::oracle::maker::{BOUNDARIES, Maker, every_choice};
use super::oracle::sample::Sample;
use super::oracle::tree::{Tree, binary, name, number};
use super::oracle::types::Type;
use super::random::{SMALL, every_value};

impl Maker {
    /// An expression that is linear in each of the variables, and has no others.
    fn linear(&mut self, variables: &[usize], depth: u32) -> Tree {
        match (variables, depth, self.below(5)) {
            ([], ..) => self.number(),
            (_, 0, _) => name(self.pick(variables)),
            (_, _, 0..3) => {
                let [a, b] = [(); 2].map(|()| self.linear(variables, depth - 1));
                binary(self.pick(&["+", "-"]), a, b)
            }
            _ => {
                let (a, b) = variables.split_at(self.below(variables.len() as u32 + 1) as usize);
                binary("*", self.linear(a, depth - 1), self.linear(b, depth - 1))
            }
        }
    }

    /// A variable is used once, in a square, or within one linear part.
    fn exact(&mut self, variables: &[usize]) -> Tree {
        let x = match (variables, self.below(3)) {
            ([], _) => return self.number(),
            (&[k], 0) => name(k),
            (&[k], 1) => binary("*", binary("*", self.number(), name(k)), name(k)),
            (_, 2) => self.linear(variables, 3),
            _ => {
                let (a, b) = variables.split_at(self.below(variables.len() as u32) as usize);
                binary(self.pick(&["+", "-", "*"]), self.exact(a), self.exact(b))
            }
        };
        match self.below(4) {
            0 => binary(self.pick(&["/", "div_euclid"]), x, self.divisor()),
            1 => binary(self.pick(&["<<", ">>"]), x, self.count()),
            _ => x,
        }
    }
}

fn check(sizes: &'static [u32], count: usize, candidates: fn(&Type) -> Vec<BigInt>) {
    on_a_large_stack(move || {
        let mut maker = Maker::new(2, sizes);
        for _ in 0..count {
            let case = Case::new(maker.integers(|maker| maker.exact(&[0, 1, 2]))).unwrap();
            assert!(case.check(&every_choice(&case.sample, candidates)), "{case}");
        }
    });
}

#[test]
fn small_bounds_are_exact_where_promised() {
    check(SMALL, 300, every_value);
}

#[test]
fn wide_bounds_are_exact_where_promised() {
    // A linear part or a square has its extremes at the ends, or nearest to zero.
    check(BOUNDARIES, 300, |of| {
        let [lo, hi] = of.ends();
        vec![BigInt::ZERO.clamp(lo.clone(), hi.clone()), lo, hi]
    });
}

#[test]
fn bounds_that_other_libraries_got_wrong() {
    let within =
        |k, lo: i32, hi: i32| binary("min", binary("max", name(k), number(lo)), number(hi));
    for (tree, lo, hi) in [
        (binary("%", within(0, 0, 100), within(1, 1, 100)), 0, 99),
        (binary(">>", within(0, -8, -1), within(1, 0, 3)), -8, -1),
        (binary("/", within(0, 1, 7), within(1, -4, 3)), -7, 7),
        (binary("-", name(0), name(3)), -255, 255),
        (binary("*", name(0), name(3)), -128 * 127, 128 * 128),
    ] {
        let case = Case::new(Sample::of_integers(tree, [Type::integer(true, 8); 4])).unwrap();
        assert!(case.bounds_against(&lo.into())[0].is_eq(), "{case}");
        assert!(case.bounds_against(&hi.into())[1].is_eq(), "{case}");
    }
}
