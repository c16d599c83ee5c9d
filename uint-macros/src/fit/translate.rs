//! From an expression to a [`Program`].

use std::mem::{replace, take};

use proc_macro2::{Span, TokenStream};
use syn::{Error, Result};

use super::plain::{self, Method};
use super::program::{
    Comparison, Node, Operand, Program, Rounding, Side, Source, Step, apply, are_alike,
};
use super::variables::Readings;
use super::{constants, rounding};
use crate::expr::{self, Binary, Expr, Kind, MAX_DEPTH, Mode, Prefix};
use crate::literal::Literal;

/// Where `isqrt` and its kin are the macro's own, and not plain Rust.
#[derive(Clone, Copy, PartialEq)]
pub enum Methods {
    /// On a bracket with arithmetic in it. A plain receiver may be of any type.
    OnArithmetic,
    Everywhere,
}

/// The program of an expression and, after a comma, its mode.
pub fn program(input: TokenStream, methods: Methods) -> Result<Program> {
    let (expr, mode) = expr::parse_with_rest(input, Mode::Fit)?;
    let mode = (!mode.is_empty()).then(|| rounding::parse(mode)).transpose()?;
    let mut translator = Translator {
        methods,
        has_mode: mode.is_some(),
        operands: Vec::new(),
        reads: Vec::new(),
        readings: Readings::default(),
        has_fraction: false,
        division: None,
        depth: 0,
    };
    let steps = translator.number(&expr)?;
    if let (None, true, Some(division)) = (&mode, translator.has_fraction, translator.division) {
        return Err(rounding::needs_mode(division));
    }
    let rounding = mode.map(|mode| {
        mode.unwrap_or_else(|tokens| {
            let own = translator.operand(Source::Mode(tokens));
            translator.reads.push(Node::Read(own));
            Rounding::Chosen(own)
        })
    });
    Ok(Program { operands: translator.operands, reads: translator.reads, steps, rounding })
}

struct Translator {
    methods: Methods,
    has_mode: bool,
    operands: Vec<Operand>,
    /// Those of the innermost branch or comparison.
    reads: Vec<Node>,
    readings: Readings,
    /// Whether a literal with a point or an exponent takes part in the arithmetic.
    has_fraction: bool,
    /// The first `/` or `>>`.
    division: Option<Span>,
    /// How many methods lie around this part.
    depth: usize,
}

/// A condition, and the variables that are sure to have been read if it holds and if it fails.
struct Test {
    steps: Vec<Step>,
    node: Node,
    holds: Readings,
    fails: Readings,
}

/// # Numbers
impl Translator {
    fn number(&mut self, expr: &Expr) -> Result<Vec<Step>> {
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

    fn method(&self, operand: &TokenStream) -> Option<Method> {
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

    /// Adds an operand that may be a variable which has been read before.
    fn variable(&mut self, tokens: &TokenStream, source: Source) -> (usize, Step) {
        let own = self.operands.len();
        let (first, is_doubtful) = self.readings.read(tokens, own);
        self.operands.push(Operand { source, first, is_doubtful });
        (own, Step::Read { own, first })
    }

    /// Adds an operand that repeats none.
    fn operand(&mut self, source: Source) -> usize {
        let own = self.operands.len();
        self.operands.push(Operand { source, first: own, is_doubtful: false });
        own
    }

    /// Runs `rule`, and returns what it reads apart from the reads around it.
    fn apart<T>(&mut self, rule: impl FnOnce(&mut Self) -> Result<T>) -> Result<(T, Vec<Node>)> {
        let outer = take(&mut self.reads);
        let result = rule(self)?;
        Ok((result, replace(&mut self.reads, outer)))
    }
}

/// # Conditions
impl Translator {
    /// An expression that must be a `bool`.
    fn test(&mut self, expr: &Expr) -> Result<Test> {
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
                self.comparison(op, *span, [left, right])?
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
