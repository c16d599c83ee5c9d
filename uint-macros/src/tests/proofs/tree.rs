//! Random expressions, as text for the macro and as values by `num-bigint`.

use std::fmt;

use num_bigint::{BigInt, Sign};
use rand::RngExt;
use rand::rngs::SmallRng;
use uint_core::expansion::fit::Format;

/// The last is spelled like the first, as a variable from another macro may be.
const NAMES: [&str; 4] = ["a", "b", "c", "a"];
const COMPARISONS: [&str; 6] = ["<", "<=", ">", ">=", "==", "!="];

#[derive(Clone)]
pub enum Tree {
    Number(BigInt),
    Variable(usize),
    Unary(&'static str, Box<Tree>),
    Binary(&'static str, Box<Tree>, Box<Tree>),
    If(Box<[Tree; 3]>),
}

pub fn binary(op: &'static str, a: Tree, b: Tree) -> Tree {
    Tree::Binary(op, Box::new(a), Box::new(b))
}

impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(n) => write!(f, "{n}"),
            Self::Variable(k) => f.write_str(NAMES[*k]),
            Self::Unary(op, x) => write!(f, "{op}({x})"),
            Self::Binary(op @ ("min" | "max"), a, b) => write!(f, "{op}({a}, {b})"),
            Self::Binary(op, a, b) => write!(f, "({a} {op} {b})"),
            Self::If(parts) => {
                write!(f, "if {} {{ {} }} else {{ {} }}", parts[0], parts[1], parts[2])
            }
        }
    }
}

impl Tree {
    /// The value, or `None` where `fit!` panics.
    pub fn value(&self, formats: &[Format], values: &[BigInt]) -> Option<BigInt> {
        let of = |part: &Self| part.value(formats, values);
        let (op, left, a, b) = match self {
            Self::Number(n) => return Some(n.clone()),
            Self::Variable(k) => return Some(values[*k].clone()),
            Self::Unary("-", x) => return Some(-of(x)?),
            Self::Unary("~", x) => return Some(!of(x)?),
            Self::Unary(_, x) => return Some(of(x)?.magnitude().clone().into()),
            Self::If(parts) => {
                return of(&parts[if of(&parts[0])? == BigInt::ZERO { 2 } else { 1 }]);
            }
            Self::Binary(op, left, right) => (*op, &**left, of(left)?, of(right)?),
        };
        let count = || (b.sign() != Sign::Minus).then(|| u32::try_from(&b).unwrap_or(u32::MAX));
        Some(match (op, left) {
            ("+", _) => a + b,
            ("-", _) => a - b,
            ("*", _) => a * b,
            ("/" | "%", _) if b == BigInt::ZERO => return None,
            ("/", _) => a / b,
            ("%", _) => a % b,
            ("&", _) => a & b,
            ("|", _) => a | b,
            ("^", _) => a ^ b,
            ("<<", _) => a << count()?,
            (">>>", Self::Variable(k)) if count()? > 0 => {
                (a & ((BigInt::from(1) << formats[*k].bits) - 1)) >> count()?
            }
            (">>" | ">>>", _) => a >> count()?,
            ("min", _) => a.min(b),
            ("max", _) => a.max(b),
            ("<", _) => (a < b).into(),
            ("<=", _) => (a <= b).into(),
            (">", _) => (a > b).into(),
            (">=", _) => (a >= b).into(),
            ("==", _) => (a == b).into(),
            ("!=", _) => (a != b).into(),
            _ => unreachable!("{op}"),
        })
    }

    pub fn has(&self, variable: usize) -> bool {
        match self {
            Self::Number(_) => false,
            Self::Variable(k) => *k == variable,
            Self::Unary(_, x) => x.has(variable),
            Self::Binary(_, a, b) => a.has(variable) || b.has(variable),
            Self::If(parts) => parts.iter().any(|part| part.has(variable)),
        }
    }

    /// The variables in the order of the text.
    pub fn variables(&self) -> Vec<usize> {
        match self {
            Self::Number(_) => Vec::new(),
            Self::Variable(k) => vec![*k],
            Self::Unary(_, x) => x.variables(),
            Self::Binary(_, a, b) => [a.variables(), b.variables()].concat(),
            Self::If(parts) => parts.iter().flat_map(Self::variables).collect(),
        }
    }
}

pub struct Maker {
    pub rng: SmallRng,
    /// The sizes that literals and shift counts lie around, in bits.
    pub sizes: &'static [u32],
}

impl Maker {
    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.rng.random_range(0..items.len())]
    }

    /// A number of up to `bits` bits: mostly one near a power of two.
    pub fn size(&mut self, bits: u32) -> BigInt {
        let any = (0..=bits / 64)
            .fold(BigInt::ZERO, |n, _| n << 64 | BigInt::from(self.rng.random::<u64>()));
        let near = (BigInt::from(1) << self.rng.random_range(0..=bits)) - self.pick(&[0, 1]);
        let ones = (BigInt::from(1) << bits) - 1;
        [any, near, BigInt::from(-1)][self.pick(&[0, 1, 2])].clone() & ones
    }

    fn number(&mut self) -> Tree {
        let bits = self.pick(self.sizes);
        Tree::Number(self.size(bits) * self.pick(&[1, 1, -1]))
    }

    fn count(&mut self) -> Tree {
        Tree::Number((self.pick(self.sizes) - self.pick(&[0, 1])).into())
    }

    fn variable(&mut self) -> Tree {
        Tree::Variable(self.pick(&[0, 0, 0, 0, 1, 1, 1, 2, 3]))
    }

    pub fn comparison(&mut self, depth: u32) -> Tree {
        binary(self.pick(&COMPARISONS), self.any(depth), self.any(depth))
    }

    /// An expression with every operator.
    pub fn any(&mut self, depth: u32) -> Tree {
        let Some(below) = depth.checked_sub(self.pick(&[1, 1, 1, 2])) else {
            return if self.rng.random_bool(0.7) { self.variable() } else { self.number() };
        };
        let x = self.any(below);
        match self.rng.random_range(0..24) {
            0..2 => Tree::Unary(self.pick(&["-", "~", "abs"]), Box::new(x)),
            2 => Tree::If(Box::new([self.comparison(0), x, self.any(below)])),
            3 => binary(self.pick(&["<<", ">>"]), x, self.count()),
            4 => binary(
                "<<",
                x,
                binary("&", self.any(below), Tree::Number(self.pick(&[3, 31]).into())),
            ),
            5 => binary(">>>", self.variable(), self.allowed_count(x)),
            6 => binary("*", x.clone(), x),
            7 => binary("+", x, self.comparison(0)),
            8 if self.sizes.iter().all(|&bits| bits <= 3) => {
                binary("<<", x, binary("-", Tree::Number(7.into()), self.variable()))
            }
            8..16 => binary(self.pick(&["+", "-", "*"]), x, self.any(below)),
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

    /// An expression that is linear in each of the variables, and has no others.
    pub fn linear(&mut self, variables: &[usize], depth: u32) -> Tree {
        match (variables, depth, self.rng.random_range(0..5)) {
            ([], ..) => self.number(),
            (_, 0, _) => Tree::Variable(self.pick(variables)),
            (_, _, 0..3) => {
                let [a, b] = [(); 2].map(|()| self.linear(variables, depth - 1));
                binary(self.pick(&["+", "-"]), a, b)
            }
            _ => {
                let (a, b) = variables.split_at(self.rng.random_range(0..=variables.len()));
                binary("*", self.linear(a, depth - 1), self.linear(b, depth - 1))
            }
        }
    }

    /// An expression whose bounds must be exact. A variable is used once, in a square, or within
    /// one linear part.
    pub fn exact(&mut self, variables: &[usize]) -> Tree {
        let x = match (variables, self.rng.random_range(0..3)) {
            ([], _) => return self.number(),
            (&[k], 0) => Tree::Variable(k),
            (&[k], 1) => {
                binary("*", binary("*", self.number(), Tree::Variable(k)), Tree::Variable(k))
            }
            (_, 2) => self.linear(variables, 3),
            _ => {
                let (a, b) = variables.split_at(self.rng.random_range(0..variables.len()));
                binary(self.pick(&["+", "-", "*"]), self.exact(a), self.exact(b))
            }
        };
        match (self.rng.random_range(0..4), self.number()) {
            (0, Tree::Number(n)) if n != BigInt::ZERO => binary("/", x, Tree::Number(n)),
            (1, _) => binary(self.pick(&["<<", ">>"]), x, self.count()),
            _ => x,
        }
    }
}
