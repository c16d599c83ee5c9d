//! A program as Rust: its operands in order, and then its proof and its value.

use std::ops::Range;

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Result;

use super::translate::{Operand, Program, Source, Step};
use super::truth::truth;
use super::variables::Variable;
use crate::exact;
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
    let tree = if leaves.is_empty() { quote!(()) } else { balanced(&leaves) };
    let shape = balanced(&vec![quote!(()); steps.len()]);
    let (len, advice) = (Literal::usize_unsuffixed(steps.len()), advice(operands));
    let steps = steps.iter().map(|each| step(library, &fit, each)).collect::<Result<Vec<_>>>()?;
    let root = library.root(Span::call_site());
    Ok(quote_spanned! {span=> {
        #reads
        struct __Fit<__O, __T>(__O, __T);
        impl #fit::Program<#len> for __Fit<(), ()> {
            type Shape = #shape;
            const STEPS: [#fit::Step<'static>; #len] = [#(#steps),*];
        }
        impl<__O: #fit::Operands, __T: #root::Target> __Fit<__O, __T> {
            const PROOF: #fit::Proof<__Fit<(), ()>, __O, __T> = #fit::prove(#advice);
        }
        match #fit::evaluate::<#target, _, _, _, _>(#tree, __Fit::PROOF, 0) {
            (__value, __Fit::PROOF) => __value,
        }
    }})
}

pub fn module(library: &Library, user: Span) -> TokenStream {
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
        let (fit, operand) = (module(library, Span::call_site()), name(own));
        let value = read(library, &operands[own].source, in_branch)?;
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

/// The value of an operand. Only a variable keeps its own type, since another reference could
/// outlive a temporary.
fn read(library: &Library, source: &Source<'_>, in_branch: bool) -> Result<TokenStream> {
    Ok(match *source {
        Source::Plain(tokens, user) => {
            let is_kept = !in_branch && Variable::of(tokens).is_some();
            let method = Ident::new(
                if is_kept { "as_integer_operand" } else { "to_integer_operand" },
                at(user),
            );
            let fit = module(library, user);
            quote_spanned!(at(user)=> #fit::Reading(#tokens).#method())
        }
        Source::Truth(test) | Source::Condition { test, .. } => {
            let (private, value) = (library.private(test.span()), truth(library, test)?);
            quote_spanned!(at(test.span())=> #private::fit::Reading::<#private::bool>(#value).to_integer_operand())
        }
    })
}

/// An operand, or `()` if the compiler finds that it repeats another.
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
