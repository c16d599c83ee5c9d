//! Which operands are one variable.
//!
//! This goes by spelling, and the expansion has the compiler confirm the binding. A confirmed repeat
//! takes the value of the first reading, so no mistake here can make a proof unsound. What is at
//! stake is that the first reading is the value that the user means.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use syn::ext::IdentExt;

use crate::expr::tokens::{MAX_DEPTH, all_groups, is, lone_token};

/// The macros that are known to name no variable of their own.
const OUR_MACROS: [&str; 4] = ["exact", "fit", "int", "uint"];
/// More of ours, but a macro of the user's may well have one of these names.
const LIKELY_OURS: [&str; 3] = ["at", "fixed", "ranged"];

/// A name or a chain of fields, perhaps behind `*`.
#[derive(Clone)]
pub struct Variable {
    pub root: Ident,
    /// The name and each field, with a dot after each.
    path: String,
    /// The same, with each `*` in its place.
    spelling: String,
}

impl Variable {
    pub fn of(operand: &TokenStream) -> Option<Self> {
        Self::within(operand.clone(), MAX_DEPTH)
    }

    fn within(tokens: TokenStream, depth: usize) -> Option<Self> {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let stars = tokens.iter().take_while(|token| is(token, '*')).count();
        let (head, rest) = tokens[stars..].split_first()?;
        let Self { root, path, spelling } = match head {
            TokenTree::Ident(root) => {
                let path = format!("{}.", root.unraw());
                Self { root: root.clone(), spelling: path.clone(), path }
            }
            TokenTree::Group(group)
                if matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) =>
            {
                Self::within(group.stream(), depth.checked_sub(1)?)?
            }
            _ => return None,
        };
        let (fields, []) = fields(rest) else { return None };
        Some(Self { root, path: path + &fields, spelling: spelling + &fields + &"*".repeat(stars) })
    }
}

/// The fields that the tokens start with, each with a dot after it, and the tokens that are left.
fn fields(mut tokens: &[TokenTree]) -> (String, &[TokenTree]) {
    let mut path = String::new();
    while let [dot, name, rest @ ..] = tokens
        && is(dot, '.')
        && !rest.first().is_some_and(|next| is(next, ':') || is_arguments(next))
    {
        path += &match lone_token(&name.clone().into()) {
            Some(TokenTree::Ident(name)) if name != "await" => format!("{}.", name.unraw()),
            Some(TokenTree::Literal(index)) => format!("{index}."),
            _ => break,
        };
        tokens = rest;
    }
    (path, tokens)
}

fn is_arguments(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis)
}

/// The variables that have been read, and that nothing since has been seen to change.
#[derive(Clone, Default)]
pub struct Readings(Vec<Reading>);

#[derive(Clone)]
struct Reading {
    variable: Variable,
    operand: usize,
    /// Whether a call could change it without naming it. A field or a `*` may go through `Deref`, and a
    /// condition may guard something that `unsafe` code changes.
    is_exposed: bool,
    /// Whether such a call has been made since.
    is_doubtful: bool,
    /// The operand that has read it again, if no call has been made after that.
    reread: Option<usize>,
}

impl Readings {
    /// Notes that an operand is evaluated, perhaps `in_condition`. Returns the earlier one that it
    /// repeats, or itself, whether that is doubtful, and a later reading that is not.
    pub fn read(
        &mut self,
        tokens: &TokenStream,
        operand: usize,
        in_condition: bool,
    ) -> (usize, bool, Option<usize>) {
        let Some(variable) = Variable::of(tokens) else {
            self.disturb(tokens);
            return (operand, false, None);
        };
        if let Some(known) =
            self.0.iter_mut().find(|known| known.variable.spelling == variable.spelling)
        {
            let reread = known.reread;
            known.reread = reread.or(known.is_doubtful.then_some(operand));
            return (known.operand, known.is_doubtful, reread);
        }
        let is_exposed = in_condition || variable.spelling != format!("{}.", variable.root.unraw());
        self.0.push(Reading { variable, operand, is_exposed, is_doubtful: false, reread: None });
        (operand, false, None)
    }

    /// Forgets the variables that evaluating these tokens could change.
    pub fn disturb(&mut self, code: &TokenStream) {
        let (mut mentions, mut acts, mut reaches_all) = (Vec::new(), false, false);
        let mut doubts_all = false;
        for tokens in all_groups(code) {
            for (i, token) in tokens.iter().enumerate() {
                let rest = &tokens[i + 1..];
                acts |= is(token, '=') || i > 0 && is_arguments(token);
                match token {
                    TokenTree::Ident(word) => {
                        acts |= word == "mut";
                        reaches_all |= word == "unsafe";
                        mentions.push(format!("{}.{}", word.unraw(), fields(rest).0));
                    }
                    TokenTree::Group(group) => acts |= group.delimiter() == Delimiter::Brace,
                    _ => {}
                }
                // Another macro may name a variable that its caller does not.
                if let [bang, TokenTree::Group(_), ..] = rest
                    && is(bang, '!')
                    && !matches!(token, TokenTree::Punct(_))
                {
                    let name = token.to_string();
                    let is_likely = LIKELY_OURS.contains(&&*name);
                    doubts_all |= is_likely;
                    reaches_all |= !is_likely && !OUR_MACROS.contains(&&*name);
                }
            }
        }
        let is_reached = |Variable { root, path, .. }: &Variable| {
            // Any call can reach a static, and a name without small letters may be one.
            !root.unraw().to_string().contains(char::is_lowercase)
                || mentions.iter().any(|other| path.starts_with(other) || other.starts_with(path))
        };
        self.0.retain(|known| !(reaches_all || acts && is_reached(&known.variable)));
        for known in self.0.iter_mut().filter(|known| doubts_all || acts && known.is_exposed) {
            (known.is_doubtful, known.reread) = (true, None);
        }
    }

    /// What holds at the ends of two branches alike.
    pub fn intersect(&self, other: &Self) -> Self {
        let both = self.0.iter().filter_map(|known| {
            let same = other.0.iter().find(|same| same.operand == known.operand)?;
            let is_doubtful = known.is_doubtful || same.is_doubtful;
            let reread = known.reread.filter(|_| known.reread == same.reread);
            Some(Reading { is_doubtful, reread, ..known.clone() })
        });
        Self(both.collect())
    }
}
