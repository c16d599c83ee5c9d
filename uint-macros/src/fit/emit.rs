//! A program as Rust: its operands in order, and then its proof and its value.
//!
//! What `cargo check` spends on a use grows with the expansion's items and tokens, so it has few.
//! The parts that hold none of the user's tokens are lexed from text, which is faster than `quote!`.

use std::ops::Range;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Result;

use super::translate::{Operand, Program, Source, Step};
use super::truth::truth;
use super::variables::Variable;
use crate::exact;
use crate::library::{Library, at};

/// The value of a program, as the type `target`. The library's items must be in scope as `__widint`.
pub fn value(
    library: &Library,
    program: &Program<'_>,
    target: &TokenStream,
) -> Result<TokenStream> {
    let Program { operands, steps } = program;
    // Without branches, the tree itself evaluates the operands in order.
    let branches =
        operands.iter().any(|operand| matches!(operand.source, Source::Condition { .. }));
    let reads = branches.then(|| reads(library, operands, 0..operands.len(), false)).transpose()?;
    let leaves = (0..operands.len()).map(|own| {
        let name = name(own);
        let value = if branches { quote!(#name) } else { read(library, &operands[own], false)? };
        Ok(unless_repeated(value, operands, own))
    });
    let leaves = leaves.collect::<Result<Vec<_>>>()?;
    let tree = balanced(&leaves, &|a, b| quote!((#a, #b))).unwrap_or_else(|| quote!(()));
    let shape = balanced(&vec!["()".to_owned(); steps.len()], &|a, b| format!("({a}, {b})"));

    let (len, advice, steps) = (steps.len(), advice(operands), list(library, steps)?);
    let header = lex(&format!(
        "enum __WidintFit {{}}
         impl<__WidintO: __widint::Operands, __WidintT: __widint::Target> __widint::Program<__WidintO, __WidintT, {len}> for __WidintFit"
    ));
    let declare_steps = lex("const STEPS: &'static [__widint::Step<'static>] = &");
    let declare_proof = lex(&format!(
        "; const PROOF: __widint::Proof<Self, __WidintO, __WidintT> = __widint::prove({advice:?});"
    ));
    let proof = "<__WidintFit as __widint::Program<_, _, _>>::PROOF";
    let (evaluate, inferred) = (
        lex("match __widint::evaluate::<"),
        lex(&format!(", {}, _, _, _, _>", shape.unwrap_or_default())),
    );
    let (arguments, arms) = (
        lex(&format!(", {proof}, 0")),
        lex(&format!("{{ (__widint_value, {proof}) => __widint_value }}")),
    );
    Ok(quote! {
        #header { #declare_steps [#steps] #declare_proof }
        #reads
        #evaluate #target #inferred (#tree #arguments) #arms
    })
}

fn lex(text: &str) -> TokenStream {
    text.parse().expect("the text has balanced brackets")
}

fn name(operand: usize) -> Ident {
    format_ident!("__widint_{operand}", span = Span::mixed_site())
}

/// A tree of pairs, which stays within the compiler's limits however many leaves it has.
fn balanced<T: Clone>(leaves: &[T], pair: &dyn Fn(T, T) -> T) -> Option<T> {
    if leaves.len() < 2 {
        return leaves.first().cloned();
    }
    let (first, second) = leaves.split_at(leaves.len() / 2);
    Some(pair(balanced(first, pair)?, balanced(second, pair)?))
}

/// Statements that evaluate some of the operands. Those `in_branch` have been declared already.
fn reads(
    library: &Library,
    operands: &[Operand<'_>],
    mut positions: Range<usize>,
    in_branch: bool,
) -> Result<TokenStream> {
    let mut statements = TokenStream::new();
    let declare = (!in_branch).then(|| quote!(let));
    while let Some(own) = positions.next() {
        let (operand, value) = (name(own), read(library, &operands[own], true)?);
        statements.extend(quote!(#declare #operand = #value;));
        if let Source::Condition { then_end, else_end, .. } = operands[own].source {
            let undeclared = (own + 1..else_end).filter(|_| !in_branch).map(name);
            let then = reads(library, operands, own + 1..then_end, true)?;
            let otherwise = reads(library, operands, then_end..else_end, true)?;
            statements.extend(quote! {
                #(let mut #undeclared = __widint::absent();)*
                if __widint::holds(#operand) { #then } else { #otherwise }
            });
            positions.start = else_end;
        }
    }
    Ok(statements)
}

/// The value of an operand. One that `is_stored` becomes an integer, which borrows nothing.
fn read(library: &Library, operand: &Operand<'_>, is_stored: bool) -> Result<TokenStream> {
    let method = if is_stored { "to_integer_operand" } else { "as_integer_operand" };
    Ok(match operand.source {
        Source::Plain(tokens, user) => {
            let method = Ident::new(method, at(user));
            quote_spanned!(at(user)=> __widint::Reading(#tokens).#method())
        }
        Source::Truth(test) | Source::Condition { test, .. } => {
            let (span, value) = (at(test.span()), truth(library, test)?);
            let (private, method) = (library.private(test.span()), Ident::new(method, span));
            quote_spanned!(span=> __widint::Reading::<#private::bool>(#value).#method())
        }
    })
}

/// The value of an operand, or `()` if the compiler finds that it repeats another.
///
/// Two names that are spelled alike are one binding if they have the same hygiene. That is so just
/// if a variable that is declared with the hygiene of one shadows a variable with that of the other.
fn unless_repeated(value: TokenStream, operands: &[Operand<'_>], own: usize) -> TokenStream {
    let probe = |position: usize| match operands[position].source {
        Source::Plain(tokens, _) => Variable::of(tokens)
            .map(|variable| Ident::new("__widint_binding", variable.root.span())),
        _ => None,
    };
    let first = operands[own].first;
    match (own != first).then(|| probe(first).zip(probe(own))).flatten() {
        Some((earlier, later)) => {
            // The brackets keep lints, which take these names for the user's, from seeing a plain `let`.
            quote!(({ let [#earlier] = [__widint::Other]; let [#later] = [__widint::Same]; #earlier }).or(#value))
        }
        None => value,
    }
}

/// The steps, each with a comma after it.
fn list(library: &Library, steps: &[Step]) -> Result<TokenStream> {
    let (mut tokens, mut text) = (TokenStream::new(), String::new());
    for step in steps {
        text += &match step {
            Step::Small(value) => format!("__widint::Step::Small({value}),"),
            Step::Large(limbs) => format!("__widint::Step::Large(&{limbs:?}, false),"),
            Step::Read { own, first } => format!("__widint::Step::Read({own}, {first}),"),
            Step::Apply(op) => format!("__widint::Step::Apply(__widint::Op::{op}),"),
            Step::Constant(constant) => {
                let user = constant.clone().into_iter().next().map(|token| token.span());
                let value = exact::expand(library, constant.clone())?;
                tokens.extend(lex(&std::mem::take(&mut text)));
                tokens.extend(quote_spanned! {at(user.unwrap_or_else(Span::call_site))=>
                    __widint::Digits::step(&const { __widint::Reading(#value).to_integer_digits() }),
                });
                continue;
            }
        };
    }
    tokens.extend(lex(&text));
    Ok(tokens)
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
