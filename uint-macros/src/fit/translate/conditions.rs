//! The parts of an expression that are conditions.

use std::mem::replace;

use proc_macro2::{Span, TokenStream};
use syn::{Error, Result};

use super::state::Translator;
use crate::expr::{Binary, Expr, Kind, Prefix};
use crate::fit::program::{Comparison, Node, Side, Source, Step, apply};
use crate::fit::variables::Readings;
use crate::fit::{constants, plain};

/// A condition, and the variables that are sure to have been read if it holds and if it fails.
pub(super) struct Test {
    pub(super) steps: Vec<Step>,
    pub(super) node: Node,
    pub(super) holds: Readings,
    pub(super) fails: Readings,
}

impl Translator {
    /// An expression that must be a `bool`.
    pub(super) fn test(&mut self, expr: &Expr) -> Result<Test> {
        Ok(match expr.bare() {
            Expr::Operand(tokens, span) => self.flag(tokens, *span, false)?,
            Expr::Constant { contents: Ok(contents), .. }
                if self.has_mode && constants::division(contents).is_some() =>
            {
                self.test(&constants::opened((**contents).clone(), true))?
            }
            constant @ Expr::Constant { .. } => {
                let own = self.operand(Source::ConstantFlag(constant.clone()));
                self.settled(vec![Step::Read { own, first: own }], Node::Read(own))
            }
            Expr::Prefix(Prefix::Not, bang, inner) if is_number(inner) => {
                let message =
                    "in `fit!`, `!` is only for a `bool`; write `~` to flip an integer's bits";
                return Err(Error::new(*bang, message));
            }
            Expr::Prefix(Prefix::Not, bang, inner) => {
                let Test { steps, node, holds, fails } = match inner.bare() {
                    Expr::Operand(tokens, _) => self.flag(tokens, *bang, true)?,
                    _ => self.test(inner)?,
                };
                let (steps, node) = (apply("Not", [steps]), Node::Not(Box::new(node)));
                Test { steps, node, holds: fails, fails: holds }
            }
            Expr::Binary(op, _, left, right) if op.symbol == "&&" => {
                self.choice(left, [Err(&**right), Ok(false)])?
            }
            Expr::Binary(op, _, left, right) if op.symbol == "||" => {
                self.choice(left, [Ok(true), Err(&**right)])?
            }
            Expr::Binary(op, span, left, right) if op.kind == Kind::Comparison => {
                let outer = replace(&mut self.in_condition, true);
                let test = self.comparison(op, *span, [left, right])?;
                self.in_condition = outer;
                test
            }
            Expr::If { condition, then, otherwise } => {
                self.choice(condition, [Err(&**then), Err(&**otherwise)])?
            }
            _ => {
                return Err(Error::new(
                    expr.span(),
                    "expected a `bool`; compare this number with 0",
                ));
            }
        })
    }

    /// A test that reads the same variables whether it holds or not.
    fn settled(&self, steps: Vec<Step>, node: Node) -> Test {
        Test { steps, node, holds: self.readings.clone(), fails: self.readings.clone() }
    }

    fn flag(&mut self, tokens: &TokenStream, span: Span, is_negated: bool) -> Result<Test> {
        plain::check(tokens)?;
        self.readings.disturb(tokens);
        let own = self.operand(Source::Flag(tokens.clone(), span, is_negated));
        Ok(self.settled(vec![Step::Read { own, first: own }], Node::Read(own)))
    }

    /// An `if` whose branches are each a known truth value, or another test.
    fn choice(
        &mut self,
        condition: &Expr,
        branches: [std::result::Result<bool, &Expr>; 2],
    ) -> Result<Test> {
        let test = self.test(condition)?;
        let (mut steps, mut nodes) = (apply("If", [test.steps]), vec![test.node]);
        let (mut holds, mut fails) = (Vec::new(), Vec::new());
        for (branch, readings) in branches.into_iter().zip([test.holds, test.fails]) {
            match branch {
                Ok(truth) => {
                    steps.push(Step::Small(truth.into()));
                    nodes.push(Node::Truth(truth));
                    (if truth { &mut holds } else { &mut fails }).push(readings);
                }
                Err(expr) => {
                    self.readings = readings;
                    let inner = self.test(expr)?;
                    steps.extend(inner.steps);
                    nodes.push(inner.node);
                    holds.push(inner.holds);
                    fails.push(inner.fails);
                }
            }
        }
        let [holds, fails] = [holds, fails]
            .map(|ways| ways.into_iter().reduce(|a, b| a.intersect(&b)).unwrap_or_default());
        let nodes = nodes.try_into().unwrap_or_else(|_| unreachable!("a test and two branches"));
        Ok(Test { steps: apply("Select", [steps]), node: Node::If(nodes), holds, fails })
    }

    fn comparison(
        &mut self,
        op: &'static Binary,
        span: Span,
        [left, right]: [&Expr; 2],
    ) -> Result<Test> {
        let start = self.operands.len();
        if self.is_side(left)? && self.is_side(right)? {
            let ((a, left), (b, right)) = (self.side(left)?, self.side(right)?);
            let steps = compared(op.symbol, a, b);
            let comparison =
                Comparison { operands: start..self.operands.len(), steps: steps.clone() };
            let node = match [left, right] {
                [Side::Float(_), Side::Float(_)] => Node::Compared(Vec::new(), comparison),
                sides => Node::Sides { op, span, sides, comparison },
            };
            return Ok(self.settled(steps, node));
        }
        let ((a, b), reads) = self.apart(|this| Ok((this.number(left)?, this.number(right)?)))?;
        let steps = compared(op.symbol, a, b);
        let comparison = Comparison { operands: start..self.operands.len(), steps: steps.clone() };
        Ok(self.settled(steps, Node::Compared(reads, comparison)))
    }

    /// Whether this is a literal or a plain operand. Two of those may be of any types that compare.
    fn is_side(&self, expr: &Expr) -> Result<bool> {
        Ok(match expr.bare() {
            Expr::Literal(_) => true,
            Expr::Operand(tokens, _) => self.method(tokens).is_none(),
            other => constants::scientific(other)?.is_some(),
        })
    }

    fn side(&mut self, expr: &Expr) -> Result<(Vec<Step>, Side)> {
        if let Some(step) = constants::scientific(expr)? {
            return Ok((vec![step], Side::Float(expr.as_written())));
        }
        Ok(match expr.bare() {
            Expr::Literal(literal) => {
                (vec![constants::integer(literal)], Side::Integer(literal.clone()))
            }
            Expr::Operand(tokens, _) => {
                plain::check(tokens)?;
                let (own, step) = self.variable(tokens, Source::Side(tokens.clone()));
                (vec![step], Side::Operand(own))
            }
            _ => unreachable!("not a side"),
        })
    }
}

/// The steps that give 1 if the comparison holds, and otherwise 0.
fn compared(symbol: &str, a: Vec<Step>, b: Vec<Step>) -> Vec<Step> {
    let test = match symbol {
        "<" | ">=" => apply("Lt", [a, b]),
        ">" | "<=" => apply("Lt", [b, a]),
        _ => apply("Eq", [a, b]),
    };
    if matches!(symbol, ">=" | "<=" | "!=") { apply("Not", [test]) } else { test }
}

/// Whether the syntax alone shows that this is no `bool`.
fn is_number(expr: &Expr) -> bool {
    match expr.bare() {
        Expr::Operand(..) | Expr::Constant { .. } | Expr::Prefix(Prefix::Not, ..) => false,
        Expr::Binary(op, ..) => !matches!(op.kind, Kind::Comparison | Kind::Logic),
        Expr::If { then, otherwise, .. } => is_number(then) || is_number(otherwise),
        _ => true,
    }
}
