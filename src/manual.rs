//! The manual, a topic a page.
//!
//! | Page | Topic |
//! |---|---|
//! | [Tutorial](tutorial) | One small job, from raw bytes to a stored result. Start here. |
//! | [Width rules](widths) | The result type of each operator, and how sums grow. |
//! | [Narrowing and rounding](narrowing) | `fit!`, `strict` and the rounding modes. |
//! | [My `fit!` was refused](refusals) | Reading the error, and what to do about it. |
//! | [Conversions and overflow](conversions) | Changing type, staying in one type, floats and text. |
//! | [First mistakes](first_mistakes) | What the compiler says, and the cure. |
//! | [Fixed point](fixed_point) | `Fixed` and `Decimal`. |
//! | [Elementary functions](math) | Correctly rounded sines, logarithms and powers, and `Complex`. |
//! | [Ranges](ranges) | `Ranged`, which keeps a value's range in its type. |
//! | [Masks](masks) | Setting and clearing bits, and `!` against `~`. |
//! | [Formulas with fractions](formulas) | `fit!` with fixed point, rounded once. |
//! | [Bit packing](bit_packing) | `#[derive(BitPack)]` on structs and codes. |
//! | [Layouts](layouts) | Registers, instruction sets and packed samples. |
//! | [Number theory](number_theory) | `gcd`, and arithmetic modulo a number. |
//! | [Generic code](generic_code) | Functions and structs over any width. |
//! | [Macros and prefix types](macros) | `uint!`, `int!`, `exact!` and `ty!`. |
//! | [Stored formats](stored_formats) | Bytes, serde forms and packed layouts. |
//! | [Working with other crates](other_crates) | PostgreSQL, alloy, JSON, rust_decimal and more. |
//! | [Compatibility](compatibility) | What a release promises, and the cure for each known difference. |
//! | [From other languages](other_languages) | TypeScript's `int<N>` proposal, Kotlin, Scala, Dart and HLS `ap_int`. |
//! | [Performance](performance) | The benchmark. |
//! | [Architecture](architecture) | The layers, and why they are as they are. |

macro_rules! pages {
    ($($(#[$only:meta])* $name:ident $file:literal)*) => {$(
        $(#[$only])*
        #[doc = uint_macros::manual_page!($file)]
        pub mod $name {}
    )*};
}

// Each snippet in a page is also a test.
pages! {
    architecture "architecture.md"
    bit_packing "bit-packing.md"
    compatibility "compatibility.md"
    conversions "conversions.md"
    first_mistakes "first-mistakes.md"
    fixed_point "fixed-point.md"
    formulas "formulas.md"
    generic_code "generic-code.md"
    layouts "layouts.md"
    macros "macros.md"
    masks "masks.md"
    #[cfg(any(feature = "math", not(doctest)))]
    math "math.md"
    narrowing "narrowing.md"
    number_theory "number-theory.md"
    // `tests/consumers/neighbours` has the crates and the server for this one.
    #[cfg(not(doctest))]
    other_crates "other-crates.md"
    other_languages "other-languages.md"
    performance "performance.md"
    ranges "ranges.md"
    #[cfg(any(feature = "serde", not(doctest)))]
    stored_formats "stored-formats.md"
    refusals "refusals.md"
    tutorial "tutorial.md"
    widths "widths.md"
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
