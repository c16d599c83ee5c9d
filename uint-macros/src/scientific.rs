//! Decimal literals with a point or an exponent, as exact numbers.

use proc_macro2::TokenTree;
use syn::{Error, Result};

use crate::expr::{Expr, Prefix, lone_token};
use crate::library::MAX_WIDTH;
use crate::literal::Literal;

/// Ten to a larger power has more bits than any literal may.
const MAX_EXPONENT: i64 = MAX_WIDTH as i64 * 3 / 10;

/// `digits / 10^places`.
pub struct Scientific {
    pub digits: Literal,
    /// It is `None` for a whole number with an exponent, such as `1.5e3`, which counts as an integer.
    pub places: Option<u32>,
}

/// The number, if this is such a literal without a suffix, perhaps after a minus sign.
pub fn read(expr: &Expr) -> Result<Option<Scientific>> {
    let (tokens, minus) = match expr.bare() {
        Expr::Operand(tokens, _) => (tokens, None),
        Expr::Prefix(Prefix::Neg, minus, inner) if let Expr::Operand(tokens, _) = &**inner => {
            (tokens, Some(*minus))
        }
        _ => return Ok(None),
    };
    let Some(TokenTree::Literal(token)) = lone_token(tokens) else { return Ok(None) };
    let (written, span) = (token.to_string(), token.span());
    let text = written.replace('_', "");
    // Of all that a token can be, the floats' grammar takes just the numbers without a suffix.
    if text.parse::<f64>().is_err() || minus.is_some() && text.starts_with('-') {
        return Ok(None);
    }
    let (mantissa, exponent) = match text.split_once(['e', 'E']) {
        Some((mantissa, exponent)) => (mantissa, Some(exponent)),
        None => (&*text, None),
    };
    let power =
        exponent.unwrap_or("0").parse::<i64>().ok().filter(|power| power.abs() <= MAX_EXPONENT);
    let Some(power) = power else {
        let message = format!("an exponent must be from -{MAX_EXPONENT} to {MAX_EXPONENT}");
        return Err(Error::new(span, message));
    };
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (mut digits, mut places) = (format!("{whole}{fraction}"), fraction.len() as i64 - power);
    while places > 0 && digits.trim_start_matches('-').len() > 1 && digits.ends_with('0') {
        digits.pop();
        places -= 1;
    }
    digits += &"0".repeat(-places.min(0) as usize);
    let Some(digits) = Literal::from_text(&digits, span)? else { return Ok(None) };
    let digits = digits.shown_as(written.trim_start_matches('-'));
    let digits = if let Some(minus) = minus { digits.with_minus(minus) } else { digits };
    let is_integer = exponent.is_some() && (places <= 0 || digits.limbs().is_empty());
    Ok(Some(Scientific { digits, places: (!is_integer).then_some(places.max(0) as u32) }))
}
