//! Steps and operands as Rust: their proof, and their value.
//!
//! What `cargo check` spends on a use grows with the expansion's items and tokens, so it has few.
//! The parts that hold none of the user's tokens are lexed from text, which is faster than `quote!`.

use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use syn::Result;

use super::plain::Method;
use super::program::{Operand, Rounding, Source, Step};
use super::variables::Variable;
use crate::exact;
use crate::expr::Expr;
use crate::library::{Library, at};

/// One call of the library's `evaluate`.
pub struct Evaluation<'a> {
    pub operands: &'a [Operand],
    /// The value of each operand.
    pub values: Vec<TokenStream>,
    pub steps: &'a [Step],
    pub rounding: Option<&'a Rounding>,
}

impl Evaluation<'_> {
    /// The value as the type `target`. The library's items must be in scope as `__widint`.
    pub fn emit(self, library: &Library, target: &TokenStream) -> Result<TokenStream> {
        let Self { operands, values, steps, rounding } = self;
        let leaves: Vec<_> = values
            .into_iter()
            .enumerate()
            .map(|(own, value)| unless_repeated(value, operands, own))
            .collect();
        let room = room(steps);
        let may_lower = |step: &Step| matches!(step, Step::Fraction(..) | Step::Constant(_));
        let is_plain = rounding.is_none() && !steps.iter().any(may_lower);
        let short = if is_plain { steps.len() } else { room };

        let header = lex(&format!(
            "enum __WidintFit {{}}
             impl<__WidintO: __widint::Operands, __WidintT: __widint::Goal>
                 __widint::Program<__WidintO, __WidintT, {room}> for __WidintFit"
        ));
        let declare_steps = lex("const STEPS: &'static [__widint::Step<'static>] = &");
        let declare_proof = lex(&format!(
            "; const PROOF: __widint::Proof<Self, __WidintO, __WidintT> = __widint::prove({:?}, {is_plain});",
            advice(operands)
        ));
        let proof = "<__WidintFit as __widint::Program<_, _, _>>::PROOF";
        let (evaluate, inferred) = (
            lex("match __widint::evaluate::<"),
            lex(&format!(", {}, {}, _, _, _, _>", shape(short), shape(room))),
        );
        let (arguments, arms) = (
            lex(&format!(", {proof}, 0")),
            lex(&format!("{{ (__widint_value, {proof}) => __widint_value }}")),
        );
        let (tree, steps) = (balanced(&leaves), list(library, steps, operands, rounding)?);
        Ok(quote! {
            #header { #declare_steps [#steps] #declare_proof }
            #evaluate #target #inferred (#tree #arguments) #arms
        })
    }
}

fn lex(text: &str) -> TokenStream {
    text.parse().expect("the text has balanced brackets")
}

/// The most steps that the library can lower these to. It may multiply any value but a factor by a
/// constant, and round each that can be the result.
pub fn room(steps: &[Step]) -> usize {
    let count = |names: &[&str]| {
        steps.iter().filter(|step| matches!(step, Step::Apply(op) if names.contains(op))).count()
    };
    3 * steps.len() - 4 * count(&["Mul"]) + 2 * (1 + count(&["Min", "Max", "Select"]))
}

/// The library's `Shape` of this length.
fn shape(len: usize) -> String {
    match len {
        1 => "()".to_owned(),
        _ if len.is_multiple_of(2) => format!("__widint::Twice<{}>", shape(len / 2)),
        _ => format!("({}, ())", shape(len - 1)),
    }
}

/// A tree of pairs, which stays within the compiler's limits however many leaves it has.
fn balanced(leaves: &[TokenStream]) -> TokenStream {
    match leaves {
        [] => quote!(()),
        [leaf] => leaf.clone(),
        _ => {
            let (first, second) = leaves.split_at(leaves.len() / 2);
            let (first, second) = (balanced(first), balanced(second));
            quote!((#first, #second))
        }
    }
}

/// The value of an operand, marked as a repeat if the compiler finds that it is one.
///
/// Two names that are spelled alike are one binding if they have the same hygiene. That is so just
/// if a variable that is declared with the hygiene of one shadows a variable with that of the other.
fn unless_repeated(value: TokenStream, operands: &[Operand], own: usize) -> TokenStream {
    let probe = |position: usize| match &operands[position].source {
        Source::Plain(tokens, _) | Source::Side(tokens) => Variable::of(tokens)
            .map(|variable| Ident::new("__widint_binding", variable.root.span())),
        _ => None,
    };
    let Operand { first, is_doubtful, reread, .. } = operands[own];
    let (first, is_doubtful) = reread.map_or((first, is_doubtful), |reread| (reread, false));
    let Some((earlier, later)) = (own != first).then(|| probe(first).zip(probe(own))).flatten()
    else {
        return value;
    };
    let method = match operands[first].source {
        Source::Plain(..) if !is_doubtful => quote!(or),
        _ => quote!(and::<#is_doubtful, _>),
    };
    // The brackets keep lints, which take these names for the user's, from seeing a plain `let`.
    quote! {
        ({ let [#earlier] = [__widint::Other]; let [#later] = [__widint::Same]; #earlier }).#method(#value)
    }
}

/// The steps, each with a comma after it.
fn list(
    library: &Library,
    steps: &[Step],
    operands: &[Operand],
    rounding: Option<&Rounding>,
) -> Result<TokenStream> {
    let pair =
        |own: usize, first: usize| format!("({own}, {})", operands[own].reread.unwrap_or(first));
    let (mut tokens, mut text) = (TokenStream::new(), String::new());
    for step in steps {
        let variant = match step {
            Step::Small(value) => format!("Small({value})"),
            Step::Large(limbs, negative) => format!("Large(&{limbs:?}, {negative})"),
            Step::Fraction(limbs, negative, places) => {
                format!("Fraction(&{limbs:?}, {negative}, 10, {places})")
            }
            Step::Ones => "ONES".to_owned(),
            Step::Read { own, first } => format!("Read{}", pair(*own, *first)),
            Step::ReadBits { own, first } => format!("ReadBits{}", pair(*own, *first)),
            Step::Apply(op) => format!("Apply(__widint::Op::{op})"),
            Step::Constant(contents) | Step::Within(contents) => {
                tokens.extend(lex(&std::mem::take(&mut text)));
                let method = if let Step::Within(_) = step { "within" } else { "step" };
                tokens.extend(digits(library, contents, method)?);
                continue;
            }
        };
        text += &format!("__widint::Step::{variant},");
    }
    if let Some(rounding) = rounding {
        let mode = match rounding {
            Rounding::Named(name, _) => format!("Named(__widint::RoundMode::{name})"),
            Rounding::Chosen(operand) => format!("Chosen({operand})"),
        };
        text +=
            &format!("__widint::Step::Small(1), __widint::Step::DivRound(__widint::Mode::{mode}),");
    }
    tokens.extend(lex(&text));
    Ok(tokens)
}

/// The step that this method makes of a constant.
fn digits(library: &Library, contents: &Expr, method: &str) -> Result<TokenStream> {
    let (span, value) = (at(contents.start()), exact::value(library, contents.clone())?);
    let method = Ident::new(method, span);
    Ok(quote_spanned! {span=>
        __widint::Digits::#method(&const { __widint::Reading(#value).to_integer_or_fixed_point_digits() }),
    })
}

/// The first way out that a failed proof gives, or nothing for the usual one.
fn advice(operands: &[Operand]) -> String {
    let plain = || {
        operands.iter().filter_map(|operand| match &operand.source {
            Source::Plain(tokens, _) | Source::Side(tokens) => Some(tokens),
            _ => None,
        })
    };
    let short = |tokens: &TokenStream, other: &str| {
        let text = tokens.to_string().replace(' ', "");
        if text.len() <= 20 { text } else { other.to_owned() }
    };
    if let Some(Method { receiver, name, argument, .. }) = plain().find_map(Method::of) {
        let (receiver, argument) = (short(&receiver, "x"), short(&argument, ".."));
        return format!("write `(+{receiver}).{name}({argument})` to have the method proved too");
    }
    let is_constant = |tokens: &&TokenStream| {
        let path = tokens.to_string();
        let name = path.rsplit("::").next().unwrap_or_default().trim();
        name.starts_with(char::is_uppercase)
            && name.chars().all(|c| c.is_uppercase() || c.is_ascii_digit() || c == '_')
    };
    let constant = plain().find(is_constant).map(|path| short(path, "K"));
    constant.map(|path| format!("write `const {{ {path} }}` to use its value")).unwrap_or_default()
}
