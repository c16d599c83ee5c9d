//! Arithmetic in one type, signs and comparisons.

use widint_bench::methods;
use widint_bench::methods::Input;

methods!(
    Input { a, b, .. },
    T,
    ("checked_add", both, Any, a.checked_add(b)),
    ("wrapping_add", both, Any, a.wrapping_add(b)),
    ("saturating_add", both, Any, a.saturating_add(b)),
    ("overflowing_add", both, Any, a.overflowing_add(b)),
    ("checked_sub", both, Any, a.checked_sub(b)),
    ("wrapping_sub", both, Any, a.wrapping_sub(b)),
    ("saturating_sub", both, Any, a.saturating_sub(b)),
    ("overflowing_sub", both, Any, a.overflowing_sub(b)),
    ("checked_mul", both, Factors, a.checked_mul(b)),
    ("wrapping_mul", both, Factors, a.wrapping_mul(b)),
    ("saturating_mul", both, Factors, a.saturating_mul(b)),
    ("overflowing_mul", both, Factors, a.overflowing_mul(b)),
    ("checked_neg", signed, Any, a.checked_neg()),
    ("wrapping_neg", both, Any, a.wrapping_neg()),
    ("saturating_neg", signed, Any, a.saturating_neg()),
    ("overflowing_neg", both, Any, a.overflowing_neg()),
    ("abs", signed, Any, a.abs(), bnum = a.unsigned_abs()),
    ("checked_abs", signed, Any, a.checked_abs()),
    ("wrapping_abs", signed, Any, a.wrapping_abs()),
    ("saturating_abs", signed, Any, a.saturating_abs()),
    ("overflowing_abs", signed, Any, a.overflowing_abs()),
    ("abs_diff", both, Any, a.abs_diff(b)),
    ("signum", signed, Any, a.signum()),
    ("is_zero", unsigned, Any, a.is_zero()),
    ("is_negative", signed, Any, a.is_negative()),
    ("is_positive", signed, Any, a.is_positive()),
    ("==", unsigned, Any, a == b),
    ("<", both, Any, a < b),
    ("cmp", both, Any, a.cmp(&b)),
    ("max", both, Any, a.max(b)),
);
