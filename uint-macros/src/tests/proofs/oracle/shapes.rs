//! Random expressions, in a shape for each rule of the proof.

use num_bigint::BigInt;

use super::maker::{BOUNDARIES, Maker};
use super::sample::{MODES, Sample};
use super::tree::{Access, Tree, binary, choice, name, number, unary};
use super::types::Type;

const COMPARISONS: [&str; 6] = ["<", "<=", ">", ">=", "==", "!="];

/// # Leaves
impl Maker {
    pub fn number(&mut self) -> Tree {
        let bits = self.bits();
        number(self.size(bits) * self.pick(&[1, 1, -1]))
    }

    pub fn divisor(&mut self) -> Tree {
        match self.number() {
            Tree::Number(n) if n.bits() > 1 => number(n),
            _ => number(self.pick(&[2, 3, 10, -2, 1, -1])),
        }
    }

    pub fn count(&mut self) -> Tree {
        number(self.bits() - self.below(2))
    }

    fn variable(&mut self) -> Tree {
        Tree::Variable(self.pick(self.variables), self.pick(self.accesses))
    }

    fn part(&mut self) -> Tree {
        if self.parts.is_empty() || self.below(4) == 0 {
            return self.variable();
        }
        self.pick(&self.parts.clone())
    }
}

/// # Integer expressions
impl Maker {
    /// A sample of integer types for what `shape` makes.
    pub fn integers(&mut self, shape: impl FnOnce(&mut Self) -> Tree) -> Sample {
        self.parts.clear();
        let types = [(); 4].map(|()| self.integer());
        Sample::of_integers(shape(self), types)
    }

    /// An expression with every operator.
    pub fn any(&mut self, depth: u32) -> Tree {
        let Some(below) = depth.checked_sub(self.pick(&[1, 1, 1, 2])) else {
            return if self.below(10) < 7 { self.part() } else { self.number() };
        };
        let x = self.any(below);
        match self.below(28) {
            0..3 => unary(self.pick(&["-", "~", "abs", "isqrt", "ilog2"]), x),
            3 => choice(self.condition(1), x, self.any(below)),
            4 => binary(self.pick(&["<<", ">>"]), x, self.count()),
            5 => binary("<<", x, binary("&", self.any(below), number(self.pick(&[3, 31])))),
            6 => binary(">>>", self.variable(), self.allowed_count(x)),
            7 => binary("*", x.clone(), x),
            8 => binary("+", x, self.condition(1)),
            9 if self.sizes.iter().all(|&bits| bits <= 4) => {
                binary("<<", x, binary("-", number(15), self.variable()))
            }
            9..17 => binary(self.pick(&["+", "-", "*"]), x, self.any(below)),
            17..19 => binary(self.pick(&["div_euclid", "rem_euclid"]), x, self.any(below)),
            _ => {
                let op = self.pick(&["/", "%", "&", "|", "^", ">>", "min", "max"]);
                let y = self.any(below);
                binary(op, x, if op == ">>" { self.allowed_count(y) } else { y })
            }
        }
    }

    /// `count`, unless it is a literal that the macro would refuse.
    fn allowed_count(&mut self, count: Tree) -> Tree {
        if matches!(count, Tree::Number(_)) { self.count() } else { count }
    }

    pub fn condition(&mut self, depth: u32) -> Tree {
        let below = depth.saturating_sub(1);
        match if depth == 0 { 9 } else { self.below(12) } {
            0..5 => binary(self.pick(&["&&", "||"]), self.condition(below), self.condition(below)),
            5 => unary("!", self.condition(below)),
            6 => choice(self.condition(0), self.condition(0), self.condition(below)),
            _ => {
                let mut sides =
                    [self.part(), if self.below(2) == 0 { self.part() } else { self.number() }];
                sides.rotate_left(usize::from(self.below(4) == 0));
                let [a, b] = sides;
                binary(self.pick(&COMPARISONS), a, b)
            }
        }
    }

    /// Nested `if`s, whose branches use the parts that their conditions compare.
    pub fn guarded(&mut self) -> Tree {
        self.parts = (0..2).map(|_| self.side()).collect();
        let branches = self.branches(2);
        match self.below(6) {
            0 => binary(self.pick(&["+", "-"]), branches, self.part()),
            // A variable is pinned from outside the condition that narrows it.
            1 => {
                let (x, test) = (self.parts[0].clone(), self.pick(&COMPARISONS));
                let then = binary("*", x.clone(), number(self.pick(&[2, 3, -2])));
                let test = binary(test, x.clone(), self.number());
                binary(self.pick(&["+", "-"]), choice(test, then, self.number()), x)
            }
            _ => branches,
        }
    }

    fn side(&mut self) -> Tree {
        let (x, op) = (self.variable(), self.pick(&["+", "-", "*"]));
        match self.below(12) {
            0..2 => binary(op, x, self.number()),
            2 => binary(op, self.number(), x),
            3 => binary(op, x, self.variable()),
            4 => unary("abs", binary("-", x, self.number())),
            5 => binary("-", binary("*", self.number(), x.clone()), x),
            6 => self.any(1),
            _ => x,
        }
    }

    fn branches(&mut self, depth: u32) -> Tree {
        let [then, otherwise] = [(); 2].map(|()| match self.below(12) {
            0..2 if depth > 1 => self.branches(depth - 1),
            0..3 => self.part(),
            3..5 => binary("-", self.part(), self.part()),
            5 => binary(self.pick(&["/", "%", "rem_euclid", ">>"]), self.variable(), self.part()),
            6 if self.sizes.iter().all(|&bits| bits <= 4) => binary("<<", number(1), self.part()),
            6..8 => self.any(1),
            _ => number(self.below(3)),
        });
        choice(self.condition(depth), then, otherwise)
    }

    /// A difference of parts that recur, under `min` and `max`.
    pub fn ordered(&mut self) -> Tree {
        self.parts = (0..2).map(|_| self.side()).collect();
        let difference = binary("-", self.extreme(2), self.extreme(2));
        match self.below(6) {
            0 => binary(self.pick(&["+", "-", "*"]), difference, self.part()),
            1 => binary("-", self.part(), binary("/", difference, self.divisor())),
            2 => choice(self.condition(0), difference, self.any(0)),
            _ => difference,
        }
    }

    fn extreme(&mut self, depth: u32) -> Tree {
        let Some(below) = depth.checked_sub(self.pick(&[1, 1, 2, 3])) else { return self.part() };
        let other = if self.below(4) == 0 { self.number() } else { self.extreme(below) };
        let mut sides = [self.extreme(below), other];
        sides.rotate_left(self.below(2) as usize);
        let [a, b] = sides;
        binary(self.pick(&["min", "min", "min", "max", "max", "max", "-", "&"]), a, b)
    }

    /// An expression that is linear, up to the remainders of divisions by constants.
    pub fn nearly_linear(&mut self, depth: u32) -> Tree {
        let Some(below) = depth.checked_sub(1) else { return self.variable() };
        let lower = below.saturating_sub(self.below(2));
        let x = self.nearly_linear(lower);
        let y = match self.below(12) {
            0..4 => binary(self.pick(&["/", "/", "div_euclid"]), x, self.divisor()),
            4..7 => binary(">>", x, self.count()),
            7 => binary("*", binary("/", x, self.divisor()), self.any(0)),
            8 => binary("/", binary("+", x, self.number()), self.divisor()),
            9 => binary(">>", binary("*", x, self.variable()), self.count()),
            10 => choice(self.condition(0), x, self.any(0)),
            _ => binary("<<", x, binary("&", self.variable(), number(1))),
        };
        let lower = below * self.below(2);
        binary(self.pick(&["+", "-", "-"]), self.nearly_linear(lower), y)
    }
}

/// # Formulas
impl Maker {
    /// A formula in which `c` is an integer, and the other variables mostly are not.
    pub fn formula(&mut self, depth: u32) -> Sample {
        self.parts.clear();
        let mut types = [0, 1, 2, 3].map(|k| {
            if k == 2 || self.below(4) == 0 { self.integer() } else { self.fixed_point() }
        });
        if self.below(3) == 0 {
            types[1] = types[0];
        }
        let units = [types[0], types[0], types[2], self.fixed_point()];
        let unit = self.pick(&units);
        let (tree, mode, unit) = match self.below(14) as usize {
            // Without a mode the target needs every place, which a long decimal most often has.
            13 => {
                let places = types[0].places + types[1].places + self.below(4);
                (self.fraction(depth, false), None, Type { radix: 10, places, ..unit })
            }
            k => (self.result(depth), Some(*MODES.get(k).unwrap_or(&"mode")), unit),
        };
        Sample { tree, types, mode, unit: Type { range: None, ..unit } }
    }

    /// A part that is rounded as it stands, so it may have a divisor that varies.
    fn result(&mut self, depth: u32) -> Tree {
        let below = depth.saturating_sub(1);
        match self.below(12) {
            0..2 => binary("/", self.fraction(below, true), self.fraction(below.min(1), true)),
            2 => {
                let quotient = binary("/", self.fraction(below, true), self.variable());
                binary(self.pick(&["*", "/"]), quotient, self.constant())
            }
            3 => {
                let count = binary("&", name(2), number(self.pick(&[3, 127])));
                binary(self.pick(&["*", "/"]), binary(">>", self.whole(), count), self.constant())
            }
            4 if depth > 0 => choice(self.test(), self.result(below), self.result(below)),
            5 if depth > 0 => {
                binary(self.pick(&["min", "max"]), self.result(below), self.result(0))
            }
            _ => self.fraction(depth, true),
        }
    }

    fn fraction(&mut self, depth: u32, divides: bool) -> Tree {
        let Some(below) = depth.checked_sub(self.pick(&[1, 1, 1, 2])) else {
            return if self.below(4) > 0 { self.variable() } else { self.constant() };
        };
        let x = self.fraction(below, divides);
        match self.below(16) {
            0 => unary(self.pick(&["-", "abs"]), x),
            1 => binary(self.pick(&["min", "max"]), x, self.fraction(below, divides)),
            2 => choice(self.test(), x, self.fraction(below, divides)),
            3 => binary("*", self.constant(), x),
            4 => binary(self.pick(&["+", "*"]), x, self.whole()),
            5..7 if divides => binary("/", x, self.constant()),
            7 if divides => binary("-", x, binary(">>", self.whole(), self.count())),
            _ => binary(self.pick(&["+", "-", "*"]), x, self.fraction(below, divides)),
        }
    }

    fn test(&mut self) -> Tree {
        let (a, b) = (self.fraction(1, false), self.fraction(0, false));
        let test = binary(self.pick(&COMPARISONS), a, b);
        if self.below(4) > 0 {
            test
        } else {
            binary(self.pick(&["&&", "||"]), test, self.condition(0))
        }
    }

    /// An integer within a formula.
    fn whole(&mut self) -> Tree {
        let x = binary(self.pick(&["+", "*"]), name(2), self.divisor());
        match self.below(6) {
            0 => binary(self.pick(&["%", "rem_euclid", "&", "|", "^"]), x, self.divisor()),
            1 => binary("<<", x, self.count()),
            2 => unary("~", x),
            3 => x,
            _ => name(2),
        }
    }

    /// A literal that is not zero.
    fn constant(&mut self) -> Tree {
        let digits = BigInt::from(self.pick(&[1, 5, 15, 25, 33, 125, 299, 4095, -5, -273]));
        match (self.below(5), self.divisor()) {
            (0..2, _) => Tree::Fraction(digits, 1 + self.below(3)),
            (2, Tree::Number(n)) => Tree::Fraction(n.clone(), 1 + n.bits() as u32 * 3 / 10),
            (_, whole) => whole,
        }
    }
}

/// The sample of this seed for the compiler, and the maker of its points. Even seeds give integer
/// expressions, and odd ones formulas. Widths lie near one boundary, or add up to it.
pub fn for_the_compiler(seed: u64) -> (Sample, Maker) {
    let mut maker = Maker::new(seed, BOUNDARIES);
    let edge = maker.pick(&[4, 8, 16, 32, 64, 128]);
    maker.sizes = vec![edge - 1, edge, edge + 1, edge / 2, 3];
    maker.variables = &[0, 0, 0, 1, 1, 2];
    maker.accesses = maker.pick(&[
        &[Access::Name][..],
        &[Access::Field, Access::Field, Access::Field, Access::Call],
        &[Access::Name, Access::Name, Access::Call],
    ]);
    let sample = match seed % 8 {
        0 => maker.integers(|maker| maker.any(2)),
        2 => maker.integers(|maker| maker.nearly_linear(2)),
        6 if seed.is_multiple_of(3) => maker.integers(Maker::ordered),
        4 | 6 => maker.integers(Maker::guarded),
        _ => maker.formula(2),
    };
    (sample, maker)
}
