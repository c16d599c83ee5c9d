//! A table of methods, each timed at six widths, in both signs, on full and on small values.
//!
//! ```text
//! methods!(
//!     Input { a, b, n, .. },
//!     T,
//!     ("abs_diff", both, Any, a.abs_diff(b)),
//!     ("isqrt", unsigned, Positive, a.isqrt(), ruint = a.root(2)),
//! );
//! ```
//!
//! A line has a label, the signs, the [`Values`] and the call. `peers`, `bnum` or `ruint` give a
//! library's own spelling, or [`Absent`]. The rivals are [`by_hand`] up to 128 bits, bnum from 128, and
//! ruint for unsigned values of 24 bits and from 128. At 16 and 64 bits those two only wrap a primitive.
//!
//! A table takes a while to compile. With `METHODS=mul,div` in the environment, only the lines whose
//! label has one of those words are.

pub mod by_hand;
mod input;

use std::fmt::Debug;
use std::str::FromStr;

pub use input::{Input, Sample, Values};

use crate::harness::{Contender, Table};

/// The answer of a library that has no such method.
#[derive(Debug)]
pub struct Absent;

/// Whether `METHODS` leaves this label in.
pub const fn is_compiled(label: &str, words: Option<&str>) -> bool {
    let Some(words) = words else { return true };
    let (label, words) = (label.as_bytes(), words.as_bytes());
    let mut pair = 0;
    while pair < words.len() * label.len() {
        let (mut w, mut l) = (pair / label.len(), pair % label.len());
        let starts_word = w == 0 || words[w - 1] == b',';
        while w < words.len() && l < label.len() && words[w] == label[l] {
            (w, l) = (w + 1, l + 1);
        }
        if starts_word && (w == words.len() || words[w] == b',') {
            return true;
        }
        pair += 1;
    }
    false
}

/// A contender, unless its answer is [`Absent`].
#[inline(never)]
pub fn contender<T: FromStr<Err: Debug> + 'static, O: Debug>(
    name: &'static str,
    samples: &[Sample],
    work: impl Fn(&Input<T>) -> O + 'static,
) -> Option<Contender<'static>> {
    if std::any::type_name::<O>() == std::any::type_name::<Absent>() {
        return None;
    }
    Some(Contender::each(name, Input::all(samples), work, |answer| format!("{answer:?}")))
}

pub type Entry = fn(&[Sample]) -> Option<Contender<'static>>;

/// The rows of one method for one type.
pub fn rows(
    table: &Table,
    label: &str,
    (signed, bits): (bool, usize),
    values: Values,
    entries: &[Entry],
) {
    for (size, samples) in values.samples(signed, bits) {
        let label = format!("`{label}`, {}{bits}, {size}", if signed { 'i' } else { 'u' });
        if table.wants(&label) {
            let contenders: Vec<_> = entries.iter().filter_map(|entry| entry(&samples)).collect();
            if contenders.len() > 1 {
                table.row(&label, Some(1.1), contenders);
            }
        }
    }
}

/// Defines `main`, which times a table.
#[macro_export]
macro_rules! methods {
    ($input:pat_param, $T:ident, $(($label:literal, $signs:ident, $values:ident, $ours:expr
        $(, peers = $peers:expr)? $(, bnum = $bnum:expr)? $(, ruint = $ruint:expr)? $(,)?),)*) => {
        #[allow(unused_variables, dead_code, reason = "a call uses only a part of its input")]
        #[allow(clippy::unnecessary_fallible_conversions, reason = "at some widths they can fail")]
        fn main() {
            let table = &$crate::harness::Table::start().brisk();
            $(if const { $crate::methods::is_compiled($label, option_env!("METHODS")) } {
                $crate::methods!(@$signs (table $label $values [$input] $T)
                    [$ours] [$($bnum,)? $($peers,)? $ours] [$($ruint,)? $($peers,)? $ours]);
            })*
        }
    };
    (@both $($line:tt)*) => {
        $crate::methods!(@unsigned $($line)*);
        $crate::methods!(@signed $($line)*);
    };
    (@unsigned $line:tt $ours:tt $bnum:tt $ruint:tt) => {
        use $crate::methods::by_hand::{U16, U24, U64, U128};
        $crate::methods!(@type $line false 16 $ours: "primitives" U16, $ours);
        $crate::methods!(@type $line false 24 $ours: "primitives" U24, $ours "ruint" ruint::Uint<24, 1>, $ruint);
        $crate::methods!(@type $line false 64 $ours: "primitives" U64, $ours);
        $crate::methods!(@type $line false 128 $ours: "primitives" U128, $ours
            "ruint" ruint::Uint<128, 2>, $ruint "bnum" bnum::Uint<16>, $bnum);
        $crate::methods!(@type $line false 256 $ours: "ruint" ruint::Uint<256, 4>, $ruint "bnum" bnum::Uint<32>, $bnum);
        $crate::methods!(@type $line false 1024 $ours: "ruint" ruint::Uint<1024, 16>, $ruint "bnum" bnum::Uint<128>, $bnum);
    };
    (@signed $line:tt $ours:tt $bnum:tt $ruint:tt) => {
        use $crate::methods::by_hand::{I16, I24, I64, I128};
        $crate::methods!(@type $line true 16 $ours: "primitives" I16, $ours);
        $crate::methods!(@type $line true 24 $ours: "primitives" I24, $ours);
        $crate::methods!(@type $line true 64 $ours: "primitives" I64, $ours);
        $crate::methods!(@type $line true 128 $ours: "primitives" I128, $ours "bnum" bnum::Int<16>, $bnum);
        $crate::methods!(@type $line true 256 $ours: "bnum" bnum::Int<32>, $bnum);
        $crate::methods!(@type $line true 1024 $ours: "bnum" bnum::Int<128>, $bnum);
    };
    (@type ($table:ident $label:literal $values:ident $input:tt $T:ident) $signed:tt $bits:literal
        $ours:tt: $($name:literal $Rival:ty, $call:tt)*) => {
        $crate::methods::rows($table, $label, ($signed, $bits), $crate::methods::Values::$values, &[
            $crate::methods!(@entry "widint" $input $T = $crate::methods!(@ours $signed $bits), $ours),
            $($crate::methods!(@entry $name $input $T = $Rival, $call),)*
        ]);
    };
    (@ours false $bits:literal) => { widint::UInt<$bits> };
    (@ours true $bits:literal) => { widint::Int<$bits> };
    (@entry $name:literal [$input:pat_param] $T:ident = $Type:ty, [$call:expr $(, $_general:expr)*]) => {
        |samples| {
            type $T = $Type;
            $crate::methods::contender($name, samples, #[inline(always)] |&$input: &$crate::methods::Input<$T>| $call)
        }
    };
}
