//! An expression as its operands, in the order of the source, and its steps, in postfix order.

use proc_macro2::{Span, TokenStream};
use syn::{Error, Result};

use super::plain;
use super::variables::Readings;
use crate::expr::tokens::names_self;
use crate::expr::{Expr, Kind, Prefix};
use crate::literal::Literal;

/// The library's type of the same name, as the macro knows it.
#[derive(Clone)]
pub enum Step {
    Small(i64),
    /// The limbs of a literal that is not negative.
    Large(Vec<u64>),
    /// The contents of a `const { K }`.
    Constant(TokenStream),
    Read {
        own: usize,
        first: usize,
    },
    /// The name of an `Op`.
    Apply(&'static str),
}

/// Where an operand's value comes from.
pub enum Source<'a> {
    Plain(&'a TokenStream, Span),
    /// A `bool` in `fit!`'s syntax.
    Truth(&'a Expr),
    /// The condition of an `if`. The operands of its branches follow it, up to these positions.
    Condition {
        test: &'a Expr,
        then_end: usize,
        else_end: usize,
    },
}

pub struct Operand<'a> {
    pub source: Source<'a>,
    /// The operand that this one seems to repeat, or its own position.
    pub first: usize,
}

pub struct Program<'a> {
    pub operands: Vec<Operand<'a>>,
    pub steps: Vec<Step>,
}

/// The program that gives the value of `expr`.
pub fn value(expr: &Expr) -> Result<Program<'_>> {
    let mut translator = Translator::default();
    let steps = translator.steps(expr)?;
    Ok(Program { operands: translator.operands, steps })
}

/// The program that gives 1 if the comparison holds, and otherwise 0.
pub fn comparison<'a>(symbol: &str, left: &'a Expr, right: &'a Expr) -> Result<Program<'a>> {
    let mut translator = Translator::default();
    let (a, b) = (translator.steps(left)?, translator.steps(right)?);
    let test = match symbol {
        "<" | ">=" => apply("Lt", [a, b]),
        ">" | "<=" => apply("Lt", [b, a]),
        _ => apply("Eq", [a, b]),
    };
    let is_opposite = matches!(symbol, ">=" | "<=" | "!=");
    let steps = if is_opposite { apply("BitXor", [test, vec![Step::Small(1)]]) } else { test };
    Ok(Program { operands: translator.operands, steps })
}

fn apply<const N: usize>(op: &'static str, parts: [Vec<Step>; N]) -> Vec<Step> {
    parts.into_iter().flatten().chain([Step::Apply(op)]).collect()
}

#[derive(Default)]
struct Translator<'a> {
    operands: Vec<Operand<'a>>,
    readings: Readings,
}

impl<'a> Translator<'a> {
    fn steps(&mut self, expr: &'a Expr) -> Result<Vec<Step>> {
        let minuend = |value| vec![Step::Small(value)];
        Ok(match expr {
            Expr::Literal(literal) => number(literal),
            Expr::Operand(tokens, span) => self.operand(tokens, *span)?,
            Expr::Constant { span, tokens, .. } if names_self(tokens) => {
                let message = "the proof cannot see `Self`; name the type, or leave out \
                               `const { }` to count the constant as its whole type";
                return Err(Error::new(*span, message));
            }
            Expr::Constant { tokens, .. } => vec![Step::Constant(tokens.clone())],
            Expr::Parenthesised(inner) | Expr::Prefix(Prefix::Positive, _, inner) => {
                self.steps(inner)?
            }
            Expr::Prefix(Prefix::Neg, _, inner) => apply("Sub", [minuend(0), self.steps(inner)?]),
            Expr::Prefix(Prefix::Mask | Prefix::Complement, _, inner) => {
                apply("Sub", [minuend(-1), self.steps(inner)?])
            }
            Expr::Prefix(Prefix::Not, ..) => self.truth(expr),
            Expr::Binary(op, span, left, right) => match op.kind {
                Kind::Comparison | Kind::Logic => self.truth(expr),
                Kind::Plain if op.symbol == "*" => self.product(expr)?,
                Kind::Plain => apply(op.name, [self.steps(left)?, self.steps(right)?]),
                _ => apply(
                    shift(op.kind, *span, left, right)?,
                    [self.steps(left)?, self.steps(right)?],
                ),
            },
            Expr::If { condition, then, otherwise } => self.choice(condition, then, otherwise)?,
            Expr::Extreme { is_max, left, right, .. } => {
                apply(if *is_max { "Max" } else { "Min" }, [self.steps(left)?, self.steps(right)?])
            }
            Expr::Abs(_, inner) => apply("Abs", [self.steps(inner)?]),
        })
    }

    fn operand(&mut self, tokens: &'a TokenStream, span: Span) -> Result<Vec<Step>> {
        plain::check(tokens)?;
        let own = self.operands.len();
        let first = self.readings.read(tokens, own);
        self.operands.push(Operand { source: Source::Plain(tokens, span), first });
        Ok(vec![Step::Read { own, first }])
    }

    /// A `bool` is worked out apart, since `&&` and `||` decide which operands are evaluated.
    fn truth(&mut self, expr: &'a Expr) -> Vec<Step> {
        self.pass_over(expr);
        let own = self.operands.len();
        self.operands.push(Operand { source: Source::Truth(expr), first: own });
        vec![Step::Read { own, first: own }]
    }

    /// Notes the effects of an expression that is no part of this program.
    fn pass_over(&mut self, expr: &Expr) {
        match expr {
            Expr::Literal(_) | Expr::Constant { .. } => {}
            Expr::Operand(tokens, _) => self.readings.disturb(tokens),
            Expr::Parenthesised(inner) | Expr::Prefix(_, _, inner) | Expr::Abs(_, inner) => {
                self.pass_over(inner)
            }
            Expr::Binary(_, _, left, right) | Expr::Extreme { left, right, .. } => {
                [left, right].into_iter().for_each(|part| self.pass_over(part))
            }
            Expr::If { condition, then, otherwise } => {
                [condition, then, otherwise].into_iter().for_each(|part| self.pass_over(part))
            }
        }
    }

    fn choice(&mut self, test: &'a Expr, then: &'a Expr, otherwise: &'a Expr) -> Result<Vec<Step>> {
        let own = self.operands.len();
        let condition = apply("If", [self.truth(test)]);
        // What one branch reads is not there for the other, or for what follows both.
        let before = self.readings.clone();
        let then = self.steps(then)?;
        let (then_end, after) =
            (self.operands.len(), std::mem::replace(&mut self.readings, before));
        let otherwise = self.steps(otherwise)?;
        self.readings.intersect(&after);
        let else_end = self.operands.len();
        self.operands[own].source = Source::Condition { test, then_end, else_end };
        Ok(apply("Select", [condition, then, otherwise]))
    }

    /// Puts equal factors side by side, so that the proof sees the square in `3 * x * x`.
    fn product(&mut self, expr: &'a Expr) -> Result<Vec<Step>> {
        let (mut pending, mut terms) = (vec![expr], Vec::<(Vec<Step>, bool)>::new());
        while let Some(next) = pending.pop() {
            if let Expr::Binary(op, _, left, right) = next.bare()
                && op.symbol == "*"
            {
                pending.extend([&**right, left]);
                continue;
            }
            let factor = self.steps(next)?;
            match terms.iter_mut().find(|(term, is_square)| !is_square && are_alike(term, &factor))
            {
                Some(term) => *term = (apply("Mul", [std::mem::take(&mut term.0), factor]), true),
                None => terms.push((factor, false)),
            }
        }
        let terms = terms.into_iter().map(|(term, _)| term);
        Ok(terms.reduce(|product, term| apply("Mul", [product, term])).unwrap_or_default())
    }
}

/// Only a guide to the order of factors. The proof decides what is a square.
fn are_alike(a: &[Step], b: &[Step]) -> bool {
    a.len() == b.len()
        && a.iter().zip(b).all(|pair| match pair {
            (Step::Small(a), Step::Small(b)) => a == b,
            (Step::Large(a), Step::Large(b)) => a == b,
            (Step::Constant(a), Step::Constant(b)) => a.to_string() == b.to_string(),
            (Step::Read { first: a, .. }, Step::Read { first: b, .. }) => a == b,
            (Step::Apply(a), Step::Apply(b)) => a == b,
            _ => false,
        })
}

fn number(literal: &Literal) -> Vec<Step> {
    if let Some(value) = literal.small().and_then(|value| value.try_into().ok()) {
        return vec![Step::Small(value)];
    }
    let size = vec![Step::Large(literal.limbs().to_vec())];
    if literal.is_negative() { apply("Sub", [vec![Step::Small(0)], size]) } else { size }
}

/// The `Op` of a shift whose sides are allowed.
fn shift(kind: Kind, span: Span, value: &Expr, count: &Expr) -> Result<&'static str> {
    count.as_literal().map(Literal::count).transpose()?;
    match (kind, value.bare()) {
        (Kind::ShiftLeft, _) => Ok("Shl"),
        (Kind::ShiftRight, _) => Ok("Shr"),
        (_, Expr::Operand(..)) => Ok("UnsignedShr"),
        _ => Err(Error::new(
            span,
            "`>>>` depends on the width of its left side, so that must be a plain operand; use \
             `>>`, or give the left side a type with a nested `fit!(T; ..)`",
        )),
    }
}
