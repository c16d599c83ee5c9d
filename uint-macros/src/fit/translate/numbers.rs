//! The parts of an expression that are numbers.

use std::mem::{replace, take};

use proc_macro2::{Span, TokenStream};
use syn::{Error, Result};

use super::state::{Methods, Translator};
use crate::expr::{self, Binary, Expr, Kind, MAX_DEPTH, Mode, Prefix};
use crate::fit::plain::{self, Method};
use crate::fit::program::{Node, Source, Step, apply, are_alike};
use crate::fit::{constants, rounding};
use crate::literal::Literal;

impl Translator {
    pub(super) fn number(&mut self, expr: &Expr) -> Result<Vec<Step>> {
        if let Some(step) = constants::scientific(expr)? {
            self.has_fraction = true;
            return Ok(vec![step]);
        }
        Ok(match expr {
            Expr::Literal(literal) => vec![constants::integer(literal)],
            Expr::Operand(tokens, span) => match self.method(tokens) {
                Some(method) => self.call(method)?,
                None => {
                    plain::check(tokens)?;
                    let (own, step) = self.variable(tokens, Source::Plain(tokens.clone(), *span));
                    self.reads.push(Node::Read(own));
                    vec![step]
                }
            },
            Expr::Constant { contents, .. } => self.constant(*contents.clone()?)?,
            Expr::Parenthesised(inner) | Expr::Prefix(Prefix::Positive, _, inner) => {
                self.number(inner)?
            }
            Expr::Prefix(Prefix::Neg, _, inner) => {
                apply("Sub", [vec![Step::Small(0)], self.number(inner)?])
            }
            Expr::Prefix(Prefix::Mask | Prefix::Complement, _, inner) => {
                apply("Sub", [vec![Step::Ones], self.number(inner)?])
            }
            Expr::Binary(op, span, left, right)
                if !matches!(op.kind, Kind::Comparison | Kind::Logic) =>
            {
                self.binary(expr, op, *span, [left, right])?
            }
            Expr::Prefix(Prefix::Not, ..) | Expr::Binary(..) => {
                let test = self.test(expr)?;
                self.readings = test.holds.intersect(&test.fails);
                self.reads.push(test.node);
                test.steps
            }
            Expr::If { condition, then, otherwise } => {
                let test = self.test(condition)?;
                self.readings = test.holds;
                let (a, then) = self.apart(|this| this.number(then))?;
                let after = replace(&mut self.readings, test.fails);
                let (b, otherwise) = self.apart(|this| this.number(otherwise))?;
                self.readings = after.intersect(&self.readings);
                self.reads.push(Node::If(Box::new([
                    test.node,
                    Node::All(then),
                    Node::All(otherwise),
                ])));
                apply("Select", [apply("If", [test.steps]), a, b])
            }
            Expr::Extreme { is_max, left, right, .. } => apply(
                if *is_max { "Max" } else { "Min" },
                [self.number(left)?, self.number(right)?],
            ),
            Expr::Abs(_, inner) => apply("Abs", [self.number(inner)?]),
        })
    }

    fn binary(
        &mut self,
        whole: &Expr,
        op: &Binary,
        span: Span,
        [left, right]: [&Expr; 2],
    ) -> Result<Vec<Step>> {
        if op.symbol == "*" {
            return self.product(whole, span);
        }
        if op.kind != Kind::Plain {
            right.as_literal().map(Literal::count).transpose()?;
        }
        if matches!(op.symbol, "/" | ">>" | ">>>") {
            self.division.get_or_insert(span);
        }
        let (mut a, mut b) = (self.number(left)?, self.number(right)?);
        if op.is_bitwise() {
            a.extend(constants::flipped_masks(right).into_iter().map(Step::Within));
            b.extend(constants::flipped_masks(left).into_iter().map(Step::Within));
        }
        match (op.kind, left.bare(), &a[..]) {
            (Kind::ShiftLeft, ..) if self.has_mode => {
                rounding::check_product(&a, &rounding::power_of_two(&b), span)?;
            }
            (Kind::UnsignedShift, ..) if self.has_mode => {
                return Err(rounding::rounds_by_itself(">>>", span));
            }
            (Kind::UnsignedShift, Expr::Operand(..), &[Step::Read { own, first }]) => {
                return Ok(apply("UnsignedShr", [vec![Step::ReadBits { own, first }], b]));
            }
            (Kind::UnsignedShift, ..) => {
                let message = "`>>>` depends on the width of its left side, so that must be a plain \
                               operand; use `>>`, or give the left side a type with a nested `fit!(T; ..)`";
                return Err(Error::new(span, message));
            }
            _ => {}
        }
        Ok(apply(op.name, [a, b]))
    }

    /// Puts equal factors side by side, so that the proof sees the square in `3 * x * x`.
    fn product(&mut self, expr: &Expr, span: Span) -> Result<Vec<Step>> {
        let (mut pending, mut terms) = (vec![expr], Vec::<(Vec<Step>, bool)>::new());
        while let Some(next) = pending.pop() {
            if let Expr::Binary(op, _, left, right) = next.bare()
                && op.symbol == "*"
            {
                pending.extend([&**right, left]);
                continue;
            }
            let factor = self.number(next)?;
            for (term, _) in terms.iter().filter(|_| self.has_mode) {
                rounding::check_product(term, &factor, span)?;
                rounding::check_product(&factor, term, span)?;
            }
            match terms.iter_mut().find(|(term, is_square)| !is_square && are_alike(term, &factor))
            {
                Some(term) => *term = (apply("Mul", [take(&mut term.0), factor]), true),
                None => terms.push((factor, false)),
            }
        }
        let terms = terms.into_iter().map(|(term, _)| term);
        Ok(terms.reduce(|product, term| apply("Mul", [product, term])).unwrap_or_default())
    }

    fn constant(&mut self, contents: Expr) -> Result<Vec<Step>> {
        if constants::is_inexact(&contents, self.has_mode) {
            return self.number(&constants::opened(contents, self.has_mode));
        }
        let division = constants::division(&contents);
        let value = if constants::has_self(&contents) {
            // An item cannot name `Self`, but a const argument can.
            let own = self.operand(Source::Known(contents));
            self.reads.push(Node::Read(own));
            vec![Step::Read { own, first: own }]
        } else {
            vec![Step::Constant(contents)]
        };
        let Some(division) = division else { return Ok(value) };
        // Only the library knows whether there is fixed point, beside which this needs a mode.
        self.division.get_or_insert(division);
        Ok(apply("Div", [value, vec![Step::Small(1)]]))
    }

    pub(super) fn method(&self, operand: &TokenStream) -> Option<Method> {
        Method::of(operand).filter(|method| {
            self.methods == Methods::Everywhere || plain::check(&method.receiver).is_err()
        })
    }

    fn call(&mut self, Method { receiver, name, op, argument }: Method) -> Result<Vec<Step>> {
        if self.has_mode && op != "RemEuclid" {
            return Err(rounding::rounds_by_itself(&name.to_string(), name.span()));
        }
        let step = Step::Apply(op);
        if argument.is_empty() != (step.arity() == 1) {
            let count = if step.arity() == 1 { "no argument" } else { "one argument, the divisor" };
            return Err(Error::new(name.span(), format!("`{name}` takes {count}")));
        }
        if self.depth == MAX_DEPTH {
            let message =
                format!("this nests more than {MAX_DEPTH} levels deep; name a part of it");
            return Err(Error::new(name.span(), message));
        }
        self.depth += 1;
        let mut steps = Vec::new();
        for part in [receiver, argument].into_iter().filter(|part| !part.is_empty()) {
            let (part, rest) = expr::parse_with_rest(part, Mode::Fit)?;
            if !rest.is_empty() {
                return Err(Error::new_spanned(
                    rest,
                    format!("`{name}` takes one argument, the divisor"),
                ));
            }
            steps.extend(self.number(&part)?);
        }
        self.depth -= 1;
        steps.push(step);
        Ok(steps)
    }
}
