//! Regular expressions for the numerals up to a limit, since `maximum` does not apply to a string.
//!
//! A limit's digits are halved at each level, so a pattern for n digits has about n log n
//! characters and log n levels of brackets. They use only the syntax that JSON Schema recommends.

use super::alloc::format;
use super::alloc::string::{String, ToString};
use super::alloc::vec::Vec;
use super::boxes;

/// Any one of the lowest `count` digits, in lower case.
fn digit(count: u32) -> String {
    let last = char::from_digit(count - 1, 16).expect("the radix is at most 16");
    match count {
        1 => "0".to_string(),
        ..=10 => format!("[0-{last}]"),
        _ => format!("[0-9a-{last}]"),
    }
}

/// Any of the choices that exist.
fn either<const N: usize>(choices: [Option<String>; N]) -> Option<String> {
    let mut choices: Vec<String> = choices.into_iter().flatten().collect();
    if choices.len() > 1 { Some(format!("({})", choices.join("|"))) } else { choices.pop() }
}

/// The numerals as long as `limit` that are less than it, if there are any.
fn below(limit: &str, radix: u32) -> Option<String> {
    if limit.len() == 1 {
        return u32::from_str_radix(limit, radix).ok().filter(|&count| count > 0).map(digit);
    }
    let (high, low) = limit.split_at(limit.len() / 2);
    either([
        below(high, radix).map(|high| format!("{high}{}{{{}}}", digit(radix), low.len())),
        below(low, radix).map(|low| format!("{high}{low}")),
    ])
}

/// The numerals no longer than `limit` that are less than it, if there are any.
fn less_than(limit: &str, radix: u32) -> Option<String> {
    let shorter = (limit.len() > 1).then(|| format!("{}{{1,{}}}", digit(radix), limit.len() - 1));
    either([shorter, below(limit, radix)])
}

/// The numerals from 0 to `limit`.
pub fn whole(limit: &str, radix: u32) -> String {
    less_than(limit, radix).map_or_else(|| limit.to_string(), |less| format!("({less}|{limit})"))
}

/// The digits after a point, no more of them than `limit` has, that do not come to more than it.
fn fraction(limit: &str) -> String {
    if let &[only] = limit.as_bytes() {
        return digit(u32::from(only - b'0') + 1);
    }
    let (high, low) = limit.split_at(limit.len() / 2);
    let less = below(high, 10).map(|high| format!("{high}[0-9]{{1,{}}}|", low.len()));
    format!("({}|{}{high}{})", fraction(high), less.unwrap_or_default(), fraction(low))
}

/// The decimal numerals from 0 to `limit` that have at most so many places.
pub fn with_places(limit: &str, places: usize) -> String {
    if places == 0 {
        return whole(limit, 10);
    }
    let (units, rest) = limit.split_once('.').unwrap_or((limit, ""));
    let rest = fraction(&format!("{rest}{}", "0".repeat(places - rest.len())));
    let less = less_than(units, 10).map(|less| format!(r"{less}(\.[0-9]{{1,{places}}})?|"));
    format!(r"({}{units}(\.{rest})?)", less.unwrap_or_default())
}

/// The numerals from `low` to `high`, without leading zeros.
pub fn between(low: &str, high: &str, radix: u32) -> String {
    let digits = |numeral: &str| {
        Vec::from_iter(numeral.chars().filter_map(|c| Some(c.to_digit(radix)? as u8)))
    };
    let (top, mut choices) = (radix as u8 - 1, Vec::new());
    for len in low.len()..=high.len() {
        let first = if len == low.len() { digits(low) } else { digits(&format!("{:0<len$}", 1)) };
        let last = if len == high.len() { digits(high) } else { [top].repeat(len) };
        for places in boxes::between(&first, &last, top) {
            let mut choice: String = places.iter().map(|&(from, to)| class(from, to)).collect();
            if places.len() < len {
                choice += &format!("{}{{{}}}", digit(radix), len - places.len());
            }
            choices.push(choice);
        }
    }
    format!("({})", choices.join("|"))
}

/// Any one digit from `from` to `to`, in lower case.
fn class(from: u8, to: u8) -> String {
    match (from, to) {
        _ if from == to => format!("{from:x}"),
        (..10, 10..) => format!("[{from}-9a-{to:x}]"),
        _ => format!("[{from:x}-{to:x}]"),
    }
}

/// A whole string that matches `positive`, or a minus sign and then `negative`.
pub fn signed(positive: &str, negative: Option<&str>) -> String {
    match negative {
        Some(negative) => format!("^({positive}|-{negative})$"),
        None => format!("^{positive}$"),
    }
}
