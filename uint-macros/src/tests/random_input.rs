//! Feeds every macro seeded random token streams. None may panic, and all output must be Rust tokens.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;
use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};

use crate::library::Library;
use crate::{Expander, bitpack, exact, fit, formula, integer, ranged, ty};

const OPERANDS: &str = "N a _ u8 bool true 0 1 64 0xFF 0b1_0 1048576 18446744073709551615 \
    340282366920938463463374607431768211456 1.5 5u8 \"é\" b'x' UInt<8> a::b max(N,1) min(N-1,M)";
const OTHERS: &str = "+ - * / % ! ~ & | ^ < > << >> >>> && || == != <= >= = += , ; . .. :: : ? -> # \
    'a if else match as const unsafe mut dyn min max abs clamp width crate msb_first other";

fn pick(rng: &mut SmallRng, words: &str) -> TokenStream {
    let words: Vec<_> = words.split_whitespace().collect();
    words[rng.random_range(0..words.len())].parse().unwrap()
}

/// Mostly operands and operators in turn, so that many streams get far into the grammar.
fn stream(rng: &mut SmallRng, depth: u32) -> TokenStream {
    let delimiters =
        [Delimiter::Parenthesis, Delimiter::Brace, Delimiter::Bracket, Delimiter::None];
    (0..rng.random_range(0..8))
        .map(|i| match (i % 2 == 0) != rng.random_bool(0.15) {
            true if depth > 0 && rng.random_bool(0.3) => {
                let delimiter = delimiters[rng.random_range(0..4)];
                TokenTree::from(Group::new(delimiter, stream(rng, depth - 1))).into()
            }
            true => pick(rng, OPERANDS),
            false if rng.random_bool(0.5) => pick(rng, "+ - *"),
            false => pick(rng, OTHERS),
        })
        .collect()
}

const EXPANDERS: [Expander; 5] = [
    |library, input| formula::parse(library, input).map(|width| width.tokens),
    |library, input| integer::expand(library, quote!(_; #input), true),
    exact::expand,
    fit::expand,
    ty::expand,
];

#[test]
fn expression_macros_accept_or_refuse() {
    let (mut rng, library) = (SmallRng::seed_from_u64(1), Library(quote!(widint)));
    let mut accepted = [0; 5];
    for _ in 0..10_000 {
        let input = stream(&mut rng, 3);
        // In type position the error is part of the expansion, so these only have to return.
        let _ = integer::expand(&library, input.clone(), false);
        let _ = ranged::expand(&library, quote!(#input..=#input));
        let _ = ranged::expand(&library, quote!(_; #input));
        for (expand, accepted) in EXPANDERS.iter().zip(&mut accepted) {
            match expand(&library, input.clone()) {
                Ok(_) => *accepted += 1,
                Err(error) => assert!(!error.to_string().is_empty()),
            }
        }
    }
    assert!(accepted.iter().all(|count| (200..9000).contains(count)), "{accepted:?}");
}

#[test]
fn the_derive_gives_an_impl_or_an_error() {
    let mut rng = SmallRng::seed_from_u64(2);
    for _ in 0..2000 {
        let (a, b) = (stream(&mut rng, 2), stream(&mut rng, 2));
        for input in [
            quote!(
                #[bitpack(#a)]
                struct S<const N: usize> {
                    x: UInt<N>,
                    y: u8,
                }
            ),
            quote!(
                #[bitpack(width = #a)]
                #[repr(#b)]
                enum E {
                    A,
                    #[bitpack(other)]
                    B(u8),
                }
            ),
            quote!(enum E { #[bitpack(#a)] A = #b }),
            quote!(struct S<T>(#a, T);),
        ] {
            let output = bitpack::expand(input).to_string();
            assert!(output.contains("BitPack for") || output.contains("compile_error"));
        }
    }
}

#[test]
fn extreme_input_is_refused_at_once() {
    let library = Library(quote!(widint));
    let mut nested = quote!(N);
    let mut doubling = quote!(N);
    for level in 0..2000 {
        nested = quote!((#nested));
        if level < 60 {
            doubling = quote!(N - max(#doubling, M - 1));
        }
    }
    let parse = |text: String| text.parse::<TokenStream>().unwrap();
    let cases = [
        (nested, "levels deep"),
        (parse("- ".repeat(50_000) + "N"), "levels deep"),
        (parse("N + ".repeat(50_000) + "N"), "operators"),
        (parse("9".repeat(1_000_000)), "limit of 1048576"),
    ];
    for (input, expected) in cases {
        for expand in EXPANDERS {
            assert!(expand(&library, input.clone()).unwrap_err().to_string().contains(expected));
        }
    }
    assert!(EXPANDERS[0](&library, doubling).unwrap_err().to_string().contains("too complex"));
}
