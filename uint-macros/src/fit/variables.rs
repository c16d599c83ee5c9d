//! Which operands are one variable.
//!
//! This goes by spelling, and the expansion has the compiler confirm the binding. A confirmed repeat
//! takes the value of the first reading, so no mistake here can make a proof unsound. What is at
//! stake is that the first reading is the value that the user means.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use syn::ext::IdentExt;

use super::plain::all_tokens;
use crate::expr::MAX_DEPTH;

/// A name or a chain of fields, perhaps behind `*`.
#[derive(Clone)]
pub struct Variable {
    pub root: Ident,
    spelling: String,
}

impl Variable {
    pub fn of(operand: &TokenStream) -> Option<Self> {
        Self::within(operand.clone(), MAX_DEPTH)
    }

    fn within(tokens: TokenStream, depth: usize) -> Option<Self> {
        let is = |token: &TokenTree, c| matches!(token, TokenTree::Punct(p) if p.as_char() == c);
        let mut tokens = tokens.into_iter().peekable();
        let stars = std::iter::from_fn(|| tokens.next_if(|token| is(token, '*'))).count();
        let Self { root, mut spelling } = match tokens.next()? {
            TokenTree::Ident(root) => Self { spelling: root.unraw().to_string(), root },
            TokenTree::Group(group)
                if matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) =>
            {
                Self::within(group.stream(), depth.checked_sub(1)?)?
            }
            _ => return None,
        };
        while let Some(dot) = tokens.next() {
            let field = tokens.next().filter(|_| is(&dot, '.'))?;
            spelling = match crate::expr::lone_token(&field.into())? {
                TokenTree::Ident(name) if name != "await" => format!("{spelling}.{}", name.unraw()),
                TokenTree::Literal(index) => format!("{spelling}.{index}"),
                _ => return None,
            };
        }
        let spelling = (0..stars).fold(spelling, |inner, _| format!("(*{inner})"));
        Some(Self { root, spelling })
    }
}

/// The variables that have been read, and cannot have changed since, each with its operand.
#[derive(Clone, Default)]
pub struct Readings(Vec<(Variable, usize)>);

impl Readings {
    /// Notes that an operand is evaluated. Returns the earlier one that it repeats, or itself.
    pub fn read(&mut self, operand: &TokenStream, index: usize) -> usize {
        let Some(variable) = Variable::of(operand) else {
            self.disturb(operand);
            return index;
        };
        let earlier = self.0.iter().find(|(known, _)| known.spelling == variable.spelling);
        earlier.map(|&(_, first)| first).unwrap_or_else(|| {
            self.0.push((variable, index));
            index
        })
    }

    /// Forgets the variables that evaluating these tokens could change.
    pub fn disturb(&mut self, code: &TokenStream) {
        let (mut names, mut acts, mut reaches_all) = (Vec::new(), false, false);
        for (before, token) in all_tokens(code) {
            match (before, token) {
                (_, TokenTree::Ident(word)) => {
                    reaches_all |= word == "unsafe";
                    acts |= word == "mut";
                    names.push(word.unraw());
                }
                // Another macro may name a variable that its caller does not.
                (Some(TokenTree::Ident(name)), TokenTree::Punct(p)) if p.as_char() == '!' => {
                    acts = true;
                    reaches_all |= !["exact", "fit", "int", "uint"].iter().any(|ours| name == ours);
                }
                (_, TokenTree::Punct(p)) => acts |= p.as_char() == '=',
                (before, TokenTree::Group(group)) => {
                    acts |= match group.delimiter() {
                        Delimiter::Brace => true,
                        Delimiter::Parenthesis => before.is_some(),
                        Delimiter::Bracket | Delimiter::None => false,
                    }
                }
                (_, TokenTree::Literal(_)) => {}
            }
        }
        // Any call can reach a static, and a name without small letters may be one.
        let is_reached =
            |root: Ident| names.contains(&root) || !root.to_string().contains(char::is_lowercase);
        self.0.retain(|(variable, _)| !(reaches_all || acts && is_reached(variable.root.unraw())));
    }

    /// Keeps only what also holds at the end of another branch.
    pub fn intersect(&mut self, other: &Self) {
        self.0.retain(|(_, first)| other.0.iter().any(|(_, same)| same == first));
    }
}
