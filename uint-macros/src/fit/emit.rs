//! A program as Rust: its operands in order, and then its proof and its value.

use std::ops::Range;

use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use syn::{Error, Result};

use super::plain;
use super::translate::{self, Operand, Program, Source, Step};
use super::variables::Variable;
use crate::exact;
use crate::expr::{Expr, Kind, Prefix};
use crate::library::{Library, at, number};

/// The value of a program, as the type `target`.
pub fn value(
    library: &Library,
    program: &Program<'_>,
    target: &TokenStream,
) -> Result<TokenStream> {
    let Program { operands, steps } = program;
    let (span, fit) = (Span::mixed_site(), module(library, Span::call_site()));
    let reads = reads(library, operands, 0..operands.len(), false)?;
    let leaves: Vec<_> = (0..operands.len()).map(|own| leaf(&fit, operands, own)).collect();
    let tree = if leaves.is_empty() { quote!(#fit::Same) } else { balanced(&leaves) };
    let shape = balanced(&vec![quote!(()); steps.len()]);
    let (len, advice) = (Literal::usize_unsuffixed(steps.len()), advice(operands));
    let steps = steps.iter().map(|each| step(library, &fit, each)).collect::<Result<Vec<_>>>()?;
    let private = library.private(Span::call_site());
    let proof = quote_spanned!(span=> <__Fit as #fit::Program<_, _>>::PROOF);
    Ok(quote_spanned! {span=> {
        #reads
        let __operands = #tree;
        match {
            struct __Fit;
            impl<__C: #fit::Claim> #fit::Program<__C, #len> for __Fit {
                type Shape = #shape;
                const STEPS: [#fit::Step<'static>; #len] = [#(#steps),*];
                const PROOF: #fit::Proof<#private::PhantomData<(Self, __C)>> = #fit::prove(#advice);
            }
            #fit::evaluate::<_, _, #target, _, _>(__operands, #proof, 0)
        } {
            (__value, <_ as #fit::Program<_, _>>::PROOF) => __value,
        }
    }})
}

fn module(library: &Library, user: Span) -> TokenStream {
    let private = library.private(user);
    quote_spanned!(at(user)=> #private::fit)
}

fn name(operand: usize) -> Ident {
    format_ident!("__operand{operand}", span = Span::mixed_site())
}

/// A tree of pairs, which stays within the compiler's limits however many leaves it has.
fn balanced(leaves: &[TokenStream]) -> TokenStream {
    if let [leaf] = leaves {
        return leaf.clone();
    }
    let (first, second) = leaves.split_at(leaves.len() / 2);
    let (first, second) = (balanced(first), balanced(second));
    quote!((#first, #second))
}

/// Statements that evaluate some of the operands. Those `in_branch` have been declared already.
fn reads(
    library: &Library,
    operands: &[Operand<'_>],
    mut positions: Range<usize>,
    in_branch: bool,
) -> Result<TokenStream> {
    let (span, mut statements) = (Span::mixed_site(), TokenStream::new());
    let declare = (!in_branch).then(|| quote_spanned!(span=> let));
    while let Some(own) = positions.next() {
        let (value, user) = match operands[own].source {
            Source::Plain(tokens, user) => (tokens.clone(), user),
            Source::Truth(test) | Source::Condition { test, .. } => {
                (truth(library, test)?, test.span())
            }
        };
        let (fit, operand) = (module(library, user), name(own));
        let value = quote_spanned!(at(user)=> #fit::lift(#value));
        statements.extend(quote_spanned!(span=> #declare #operand = #value;));
        if let Source::Condition { then_end, else_end, .. } = operands[own].source {
            let undeclared = (own + 1..else_end).filter(|_| !in_branch).map(name);
            let then = reads(library, operands, own + 1..then_end, true)?;
            let otherwise = reads(library, operands, then_end..else_end, true)?;
            statements.extend(quote_spanned! {span=>
                #(let mut #undeclared = #fit::absent();)*
                if #fit::holds(#operand) { #then } else { #otherwise }
            });
            positions.start = else_end;
        }
    }
    Ok(statements)
}

/// An operand, or `Same` if the compiler finds that it repeats another.
///
/// Two names that are spelled alike are one binding if they have the same hygiene. That is so just
/// if a variable that is declared with the hygiene of one shadows a variable with that of the other.
fn leaf(fit: &TokenStream, operands: &[Operand<'_>], own: usize) -> TokenStream {
    let (operand, first) = (name(own), operands[own].first);
    let probe = |position: usize| match operands[position].source {
        Source::Plain(tokens, _) => {
            Variable::of(tokens).map(|variable| Ident::new("__binding", variable.root.span()))
        }
        _ => None,
    };
    match (own != first).then(|| probe(first).zip(probe(own))).flatten() {
        Some((earlier, later)) => quote_spanned! {Span::mixed_site()=>
            { let #earlier = #fit::Other; let #later = #fit::Same; #earlier.or(#operand) }
        },
        None => quote!(#operand),
    }
}

fn step(library: &Library, fit: &TokenStream, step: &Step) -> Result<TokenStream> {
    let span = Span::call_site();
    Ok(match step {
        Step::Small(value) => {
            let value = Literal::i128_unsuffixed(*value);
            quote!(#fit::Step::Small(#value))
        }
        Step::Large(limbs) => {
            let limbs = limbs.iter().map(|&limb| number(limb, span));
            quote!(#fit::Step::Large(&[#(#limbs),*], false))
        }
        Step::Constant(tokens) => {
            let user = tokens.clone().into_iter().next().map_or(span, |token| token.span());
            let (fit, value) = (module(library, user), exact::expand(library, tokens.clone())?);
            quote_spanned!(at(user)=> #fit::Digits::step(&const { #fit::digits(#value) }))
        }
        Step::Read { own, first } => {
            let [own, first] = [own, first].map(|&position| Literal::usize_unsuffixed(position));
            quote!(#fit::Step::Read(#own, #first))
        }
        Step::Apply(op) => {
            let op = Ident::new(op, span);
            quote!(#fit::Step::Apply(#fit::Op::#op))
        }
    })
}

/// The first way out that a failed proof gives.
fn advice(operands: &[Operand<'_>]) -> String {
    let constant = operands.iter().find_map(|operand| {
        let Source::Plain(tokens, _) = operand.source else { return None };
        let path = tokens.to_string().replace(' ', "");
        let name = path.rsplit("::").next()?;
        let is_constant = name.starts_with(char::is_uppercase)
            && name.chars().all(|c| c.is_uppercase() || c.is_ascii_digit() || c == '_');
        is_constant
            .then(|| if path.len() <= 20 && !path.contains("Self") { path } else { "K".into() })
    });
    match constant {
        Some(path) => format!("write `const {{ {path} }}` to use its value"),
        None => "use a wider type".to_owned(),
    }
}

/// An expression that must be a `bool`, as one.
fn truth(library: &Library, expr: &Expr) -> Result<TokenStream> {
    let (span, fit) = (at(expr.span()), module(library, expr.span()));
    Ok(match expr.bare() {
        Expr::Operand(tokens, _) => {
            plain::check(tokens)?;
            quote_spanned!(span=> (#tokens))
        }
        Expr::Prefix(Prefix::Not, bang, inner) if is_number(inner) => {
            let message =
                "in `fit!`, `!` is only for a `bool`; write `~` to flip an integer's bits";
            return Err(Error::new(*bang, message));
        }
        Expr::Prefix(Prefix::Not, _, inner) => {
            let inner = truth(library, inner)?;
            quote_spanned!(span=> #fit::not(#inner))
        }
        Expr::Binary(op, _, left, right) if op.kind == Kind::Logic => {
            let (a, b, symbol) =
                (truth(library, left)?, truth(library, right)?, punct(op.symbol, span));
            quote_spanned!(span=> (#a #symbol #b))
        }
        Expr::Binary(op, user, left, right) if op.kind == Kind::Comparison => {
            // Two plain operands may be of any type that compares.
            if let (Some(a), Some(b)) = (simple(library, left)?, simple(library, right)?) {
                let symbol = punct(op.symbol, *user);
                return exact::expand(library, quote!((#a) #symbol (#b)));
            }
            let program = translate::comparison(op.symbol, left, right)?;
            let bit = value(library, &program, &quote!(_))?;
            quote_spanned!(span=> #fit::holds(#bit))
        }
        Expr::If { condition, then, otherwise } => {
            let [c, a, b] = [condition, then, otherwise].map(|part| truth(library, part));
            let (c, a, b) = (c?, a?, b?);
            quote_spanned!(span=> (if #c { #a } else { #b }))
        }
        _ => return Err(Error::new(expr.span(), "expected a `bool`; compare this number with 0")),
    })
}

/// Whether the syntax alone shows that this is no `bool`.
fn is_number(expr: &Expr) -> bool {
    match expr.bare() {
        Expr::Operand(..) | Expr::Prefix(Prefix::Not, ..) => false,
        Expr::Binary(op, ..) => !matches!(op.kind, Kind::Comparison | Kind::Logic),
        Expr::If { then, otherwise, .. } => is_number(then) || is_number(otherwise),
        _ => true,
    }
}

/// The tokens of a literal or a plain operand.
fn simple(library: &Library, expr: &Expr) -> Result<Option<TokenStream>> {
    Ok(match expr.bare() {
        Expr::Literal(literal) => Some(literal.smallest_value(library)),
        Expr::Operand(tokens, _) if plain::constant(tokens).is_none() => {
            plain::check(tokens)?;
            Some(tokens.clone())
        }
        _ => None,
    })
}

fn punct(symbol: &str, span: Span) -> TokenStream {
    let place = |mut token: TokenTree| {
        token.set_span(span);
        token
    };
    symbol.parse::<TokenStream>().into_iter().flatten().map(place).collect()
}
