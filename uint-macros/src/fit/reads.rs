//! The Rust that evaluates the operands: once each, in order, and only in a branch that is taken.
//!
//! The library's steps decide every condition again, so the proof relies on nothing here. The
//! optimiser merges the two.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use syn::Result;

use super::constant_condition;
use super::emit::Evaluation;
use super::program::{Comparison, Node, Operand, Program, Rounding, Side, Source, Step};
use crate::exact;
use crate::expr::tokens::lone_token;
use crate::expr::{Binary, Expr};
use crate::library::{Library, at};

/// The value of a program, as the type `target`. The library's items must be in scope as `__widint`.
pub fn value(library: &Library, program: &Program, target: &TokenStream) -> Result<TokenStream> {
    let Program { operands, reads, steps, rounding } = program;
    let reader = Reader { library, program };
    let mut statements = match rounding {
        Some(Rounding::Named(_, mention)) => mention.clone(),
        _ => TokenStream::new(),
    };
    // Without conditions, the tree of operands itself evaluates them in order.
    let values = if reads.iter().all(|node| matches!(node, Node::Read(_))) {
        (0..operands.len()).map(|own| reader.operand(own, false)).collect::<Result<_>>()?
    } else {
        if operands.iter().any(|operand| matches!(operand.source, Source::Side(_))) {
            statements.extend(quote!(
                use __widint::OtherSides as _;
            ));
        }
        for node in reads {
            statements.extend(reader.statements(node, false)?);
        }
        (0..operands.len()).map(name).collect()
    };
    let value = Evaluation { operands, values, steps, rounding: rounding.as_ref() }
        .emit(library, target)?;
    Ok(quote!(#statements #value))
}

fn name(operand: usize) -> TokenStream {
    TokenTree::from(format_ident!("__widint_{operand}", span = Span::mixed_site())).into()
}

struct Reader<'a> {
    library: &'a Library,
    program: &'a Program,
}

impl Reader<'_> {
    /// The statements that read a node's operands. Those that are `declared` have a placeholder.
    fn statements(&self, node: &Node, declared: bool) -> Result<TokenStream> {
        let declare = (!declared).then(|| quote!(let));
        let all =
            |nodes: &[Node]| nodes.iter().map(|node| self.statements(node, declared)).collect();
        match node {
            Node::Read(own) => {
                let (name, value) = (name(*own), self.operand(*own, true)?);
                Ok(quote!(#declare #name = #value;))
            }
            Node::All(nodes) | Node::Compared(nodes, _) => all(nodes),
            Node::Not(inner) => self.statements(inner, declared),
            Node::Truth(_) => Ok(TokenStream::new()),
            Node::Sides { op, span, sides, .. } => {
                let (call, [a, b]) = (self.sides(op, *span, sides), sides.each_ref().map(pattern));
                Ok(quote!(#declare (#a, #b, _) = #call;))
            }
            Node::If(parts) if self.is_inert_first(node) => all(&parts[..]),
            Node::If(parts) => {
                let names =
                    if declared { Vec::new() } else { operands_of(node) }.into_iter().map(name);
                let test = self.truth(&parts[0])?;
                let (then, otherwise) =
                    (self.statements(&parts[1], true)?, self.statements(&parts[2], true)?);
                Ok(quote! {
                    #(let mut #names = __widint::absent();)*
                    if #test { #then } else { #otherwise }
                })
            }
        }
    }

    /// An expression that reads a condition's operands, which are declared, and gives its value.
    fn truth(&self, node: &Node) -> Result<TokenStream> {
        Ok(match node {
            Node::Truth(truth) => quote!(#truth),
            Node::Not(inner) => {
                let inner = self.truth(inner)?;
                quote!(!#inner)
            }
            Node::If(parts) => {
                let [test, then, otherwise] = parts.each_ref().map(|part| self.truth(part));
                let (test, then, otherwise) = (test?, then?, otherwise?);
                quote!((if #test { #then } else { #otherwise }))
            }
            Node::Read(own) => {
                let (read, name) = (self.statements(node, true)?, name(*own));
                quote!(({ #read __widint::is_set(#name) }))
            }
            Node::Sides { op, span, sides, .. }
                if !sides.iter().any(|side| matches!(side, Side::Float(_))) =>
            {
                let (call, [a, b]) = (self.sides(op, *span, sides), sides.each_ref().map(pattern));
                let result = Ident::new("__widint_holds", Span::mixed_site());
                quote!(({ let #result; (#a, #b, #result) = #call; #result }))
            }
            Node::Sides { comparison, .. } | Node::Compared(_, comparison) => {
                let (reads, bit) = (self.statements(node, true)?, self.comparison(comparison)?);
                quote!(({ #reads __widint::holds({ #bit }) }))
            }
            Node::All(_) => unreachable!("not a condition"),
        })
    }

    /// A comparison as a program of its own, over the operands that have just been read.
    fn comparison(
        &self,
        Comparison { operands: range, steps }: &Comparison,
    ) -> Result<TokenStream> {
        let all = &self.program.operands[range.clone()];
        let first =
            |own: usize| all.iter().position(|other| other.first == all[own].first).unwrap_or(own);
        let operands: Vec<_> = (0..all.len())
            .map(|own| Operand { first: first(own), reread: None, ..all[own].clone() })
            .collect();
        let moved = |own: usize| (own - range.start, first(own - range.start));
        let steps = steps.iter().map(|step| match *step {
            Step::Read { own, .. } => Step::Read { own: moved(own).0, first: moved(own).1 },
            Step::ReadBits { own, .. } => Step::ReadBits { own: moved(own).0, first: moved(own).1 },
            _ => step.clone(),
        });
        // Any mode makes its divisions exact, and none changes a truth value.
        let floor = Rounding::Named(Ident::new("Floor", Span::call_site()), TokenStream::new());
        let rounding = self.program.rounding.as_ref().map(|_| &floor);
        let values = range.clone().map(name).collect();
        Evaluation { operands: &operands, values, steps: &steps.collect::<Vec<_>>(), rounding }
            .emit(self.library, &quote!(_))
    }

    /// The call that gives both sides as operands, and the result.
    fn sides(&self, op: &Binary, user: Span, sides: &[Side; 2]) -> TokenStream {
        let [a, b] = sides.each_ref().map(|side| match side {
            Side::Operand(own) => match &self.program.operands[*own].source {
                Source::Side(tokens) => tokens.clone(),
                _ => unreachable!("not a side"),
            },
            Side::Integer(literal) => literal.smallest_value(self.library),
            Side::Float(tokens) => tokens.clone(),
        });
        let which = match sides {
            [Side::Float(_), _] => "Right",
            [_, Side::Float(_)] => "Left",
            _ => "Both",
        };
        let span = at(user);
        let (which, method) = (
            Ident::new(which, span),
            format_ident!("sides_{}", op.name.to_lowercase(), span = span),
        );
        quote_spanned!(span=> __widint::Sides(&(#a), &(#b), __widint::#which).#method())
    }

    /// The value of an operand. One that `is_kept` becomes a copy that borrows nothing.
    fn operand(&self, own: usize, is_kept: bool) -> Result<TokenStream> {
        let method =
            if is_kept { "to_integer_or_fixed_point" } else { "as_integer_or_fixed_point" };
        let (value, user, ty) = match &self.program.operands[own].source {
            Source::Plain(tokens, user) => (tokens.clone(), *user, None),
            Source::Mode(tokens) => (quote!(__widint::chosen(#tokens)), Span::call_site(), None),
            Source::Flag(tokens, user, true) => {
                (quote_spanned!(at(*user)=> __widint::truth(#tokens)), *user, None)
            }
            Source::Flag(tokens, user, false) => {
                (tokens.clone(), *user, Some(self.library.private(*user)))
            }
            Source::ConstantFlag(Expr::Constant { span, tokens, contents }) => {
                let test = match contents {
                    Ok(contents) => constant_condition::emit(self.library, contents)?,
                    Err(_) => tokens.clone(),
                };
                (
                    quote_spanned!(at(*span)=> const { #test }),
                    *span,
                    Some(self.library.private(*span)),
                )
            }
            Source::Known(contents) => {
                let value = exact::value(self.library, contents.clone())?;
                return Ok(quote_spanned! {at(contents.start())=>
                    __widint::Reading(const { #value })
                        .to_known::<{ __widint::Reading(#value).to_integer_or_fixed_point_argument() }>()
                });
            }
            Source::Side(_) | Source::ConstantFlag(_) => unreachable!("not read alone"),
        };
        let (span, method) = (at(user), Ident::new(method, at(user)));
        let ty = ty.map(|private| quote_spanned!(span=> ::<#private::bool>));
        Ok(quote_spanned!(span=> __widint::Reading #ty (#value).#method()))
    }

    /// Whether reading all of a node's operands does no harm, even in a branch that is not taken.
    fn is_inert(&self, node: &Node) -> bool {
        let is_local = |own: usize| match &self.program.operands[own].source {
            // A name without small letters may be a `static`, which a condition may guard.
            Source::Plain(tokens, _) | Source::Side(tokens) | Source::Flag(tokens, ..) => {
                matches!(lone_token(tokens), Some(TokenTree::Ident(name)) if name.to_string().contains(char::is_lowercase))
            }
            _ => true,
        };
        match node {
            Node::If(parts) => parts.iter().all(|part| self.is_inert(part)),
            // Two operands may have a comparison of their own, which could do anything.
            Node::Sides { sides: [Side::Operand(_), Side::Operand(_)], .. } => false,
            Node::All(nodes) | Node::Compared(nodes, _) => {
                nodes.iter().all(|node| self.is_inert(node))
            }
            Node::Not(inner) => self.is_inert(inner),
            _ => operands_of(node).into_iter().all(is_local),
        }
    }

    /// The same for a node that is sure to be reached, so that its first comparison is made anyway.
    fn is_inert_first(&self, node: &Node) -> bool {
        match node {
            Node::Sides { .. } | Node::Read(_) => true,
            Node::Not(inner) => self.is_inert_first(inner),
            Node::If(parts) => {
                self.is_inert_first(&parts[0]) && parts[1..].iter().all(|part| self.is_inert(part))
            }
            _ => self.is_inert(node),
        }
    }
}

/// What takes a side's operand in an assignment.
fn pattern(side: &Side) -> TokenStream {
    if let Side::Operand(own) = side { name(*own) } else { quote!(_) }
}

fn operands_of(node: &Node) -> Vec<usize> {
    match node {
        Node::Read(own) => vec![*own],
        Node::All(nodes) => nodes.iter().flat_map(operands_of).collect(),
        Node::If(parts) => parts.iter().flat_map(operands_of).collect(),
        Node::Not(inner) => operands_of(inner),
        Node::Truth(_) => Vec::new(),
        Node::Sides { comparison, .. } | Node::Compared(_, comparison) => {
            comparison.operands.clone().collect()
        }
    }
}
