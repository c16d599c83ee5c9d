//! An expression, as text for the macro and as an exact fraction.

use std::fmt;

use num_bigint::{BigInt, Sign};
use num_rational::Ratio;

use super::types::{Type, decimal};

/// The last is spelled like the first, as a variable from another macro may be.
const NAMES: [&str; 4] = ["a", "b", "c", "a"];

pub type Exact = Ratio<BigInt>;

/// How an operand gets the value of its variable.
#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    Name,
    Field,
    /// A call, which notes that it was made.
    Call,
}

#[derive(Clone)]
pub enum Tree {
    Number(BigInt),
    /// Digits, and how many of them are after the point.
    Fraction(BigInt, u32),
    Variable(usize, Access),
    Unary(&'static str, Box<Tree>),
    Binary(&'static str, Box<Tree>, Box<Tree>),
    If(Box<[Tree; 3]>),
}

pub fn name(variable: usize) -> Tree {
    Tree::Variable(variable, Access::Name)
}

pub fn number(value: impl Into<BigInt>) -> Tree {
    Tree::Number(value.into())
}

pub fn unary(op: &'static str, x: Tree) -> Tree {
    Tree::Unary(op, Box::new(x))
}

pub fn binary(op: &'static str, a: Tree, b: Tree) -> Tree {
    Tree::Binary(op, Box::new(a), Box::new(b))
}

pub fn choice(condition: Tree, then: Tree, otherwise: Tree) -> Tree {
    Tree::If(Box::new([condition, then, otherwise]))
}

impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // On anything but arithmetic, a method would be plain Rust.
        let receiver = |x: &Self| match x {
            Self::Number(n) => format!("(0 + {n})"),
            _ => format!("(+{x})"),
        };
        match self {
            Self::Number(n) => write!(f, "{n}"),
            Self::Fraction(digits, places) => f.write_str(&decimal(digits, *places)),
            Self::Variable(k, Access::Name) => f.write_str(NAMES[*k]),
            Self::Variable(k, Access::Field) => write!(f, "s.{k}"),
            Self::Variable(k, Access::Call) => write!(f, "log.note({k}, t.{k})"),
            Self::Unary(op @ ("isqrt" | "ilog2"), x) => write!(f, "{}.{op}()", receiver(x)),
            Self::Unary(op, x) => write!(f, "{op}({x})"),
            Self::Binary(op @ ("div_euclid" | "rem_euclid"), a, b) => {
                write!(f, "{}.{op}({b})", receiver(a))
            }
            Self::Binary(op @ ("min" | "max"), a, b) => write!(f, "{op}({a}, {b})"),
            Self::Binary(op, a, b) => write!(f, "({a} {op} {b})"),
            Self::If(parts) => {
                write!(f, "(if {} {{ {} }} else {{ {} }})", parts[0], parts[1], parts[2])
            }
        }
    }
}

impl Tree {
    /// The literals and the operands, in the order of the text.
    pub fn leaves(&self) -> Vec<&Self> {
        match self {
            Self::Unary(_, x) => x.leaves(),
            Self::Binary(_, a, b) => [a.leaves(), b.leaves()].concat(),
            Self::If(parts) => parts.iter().flat_map(Self::leaves).collect(),
            leaf => vec![leaf],
        }
    }

    pub fn operands(&self) -> Vec<(usize, Access)> {
        let operand = |leaf: &Self| match *leaf {
            Self::Variable(k, access) => Some((k, access)),
            _ => None,
        };
        self.leaves().into_iter().filter_map(operand).collect()
    }
}

/// The evaluation of a tree at one point.
pub struct Walk<'a> {
    pub types: &'a [Type],
    /// The raw integer of each variable.
    pub point: &'a [BigInt],
    /// Whether `/` and `>>` are exact, as under a mode.
    pub is_exact: bool,
    /// For each operand so far, whether it was evaluated.
    pub was_read: Vec<bool>,
}

impl Walk<'_> {
    /// The value, or `None` where `fit!` panics. It is not in lowest terms, which would take most of the time.
    pub fn value(&mut self, tree: &Tree) -> Option<Exact> {
        Some(match tree {
            Tree::Number(n) => n.clone().into(),
            Tree::Fraction(digits, places) => {
                Exact::new_raw(digits.clone(), BigInt::from(10).pow(*places))
            }
            Tree::Variable(k, _) => {
                self.was_read.push(true);
                Exact::new_raw(self.point[*k].clone(), self.types[*k].one())
            }
            Tree::Unary(op, x) => of_one(op, self.value(x)?)?,
            Tree::If(parts) => {
                let holds = self.holds(&parts[0])?;
                let (then, otherwise) =
                    (self.only_if(holds, &parts[1]), self.only_if(!holds, &parts[2]));
                then.or(otherwise)?
            }
            Tree::Binary(op @ ("&&" | "||"), a, b) => {
                let first = self.holds(a)?;
                let goes_on = first == (*op == "&&");
                self.only_if(goes_on, b).or((!goes_on).then(|| BigInt::from(first).into()))?
            }
            Tree::Binary(op, left, right) => {
                let (a, b) = (self.value(left)?, self.value(right)?);
                match (*op, &**left) {
                    (">>>", Tree::Variable(k, _)) if b.numer().sign() == Sign::Plus => {
                        let bits = a.numer() & ((BigInt::from(1) << self.types[*k].bits) - 1);
                        of_integers(">>", bits, b.to_integer())?.into()
                    }
                    _ => of_two(op, a, b, self.is_exact)?,
                }
            }
        })
    }

    fn holds(&mut self, condition: &Tree) -> Option<bool> {
        Some(*self.value(condition)?.numer() != BigInt::ZERO)
    }

    fn only_if(&mut self, is_taken: bool, branch: &Tree) -> Option<Exact> {
        if !is_taken {
            self.was_read.extend(branch.operands().iter().map(|_| false));
            return None;
        }
        self.value(branch)
    }
}

fn of_one(op: &str, x: Exact) -> Option<Exact> {
    let sign = x.numer().sign();
    Some(match op {
        "abs" if sign != Sign::Minus => x,
        "-" | "abs" => -x,
        "~" => (!x.to_integer()).into(),
        "!" => BigInt::from(sign == Sign::NoSign).into(),
        "isqrt" if sign != Sign::Minus => x.to_integer().sqrt().into(),
        "ilog2" if sign == Sign::Plus => BigInt::from(x.to_integer().bits() - 1).into(),
        "isqrt" | "ilog2" => return None,
        _ => unreachable!("{op}"),
    })
}

fn of_two(op: &str, a: Exact, b: Exact, is_exact: bool) -> Option<Exact> {
    let ((p, q), (r, s)) = ((a.numer(), a.denom()), (b.numer(), b.denom()));
    let order = || (p * s).cmp(&(r * q));
    let truth = |holds: bool| BigInt::from(holds).into();
    Some(match op {
        "+" => Exact::new_raw(p * s + r * q, q * s),
        "-" => Exact::new_raw(p * s - r * q, q * s),
        "*" => Exact::new_raw(p * r, q * s),
        "/" if is_exact => match r.sign() {
            Sign::Minus => Exact::new_raw(-p * s, -r * q),
            Sign::NoSign => return None,
            Sign::Plus => Exact::new_raw(p * s, r * q),
        },
        ">>" if is_exact => Exact::new_raw(p.clone(), q << u32::try_from(b.to_integer()).ok()?),
        "min" | "max" if order().is_lt() == (op == "min") => a,
        "min" | "max" => b,
        "<" => truth(order().is_lt()),
        "<=" => truth(order().is_le()),
        ">" => truth(order().is_gt()),
        ">=" => truth(order().is_ge()),
        "==" => truth(order().is_eq()),
        "!=" => truth(order().is_ne()),
        _ => of_integers(op, a.to_integer(), b.to_integer())?.into(),
    })
}

fn of_integers(op: &str, a: BigInt, b: BigInt) -> Option<BigInt> {
    let count = || (b.sign() != Sign::Minus).then(|| u32::try_from(&b).unwrap_or(u32::MAX));
    let rem_euclid = || (&a % &b + BigInt::from(b.magnitude().clone())) % &b;
    Some(match op {
        "/" | "%" | "div_euclid" | "rem_euclid" if b == BigInt::ZERO => return None,
        "/" => a / b,
        "%" => a % b,
        "div_euclid" => (&a - rem_euclid()) / &b,
        "rem_euclid" => rem_euclid(),
        "&" => a & b,
        "|" => a | b,
        "^" => a ^ b,
        "<<" => a << count()?,
        ">>" | ">>>" => a >> count()?,
        _ => unreachable!("{op}"),
    })
}
