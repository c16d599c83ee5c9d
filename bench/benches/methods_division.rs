//! Division, powers, roots and logarithms.

use widint_bench::methods;
use widint_bench::methods::{Absent, Input};

methods! {
    Input { a, b, n, .. }, as T;
    "/" both Divisor: a / b;
    "%" both Divisor: a % b;
    "div_rem" both Divisor: a.div_rem(b), bnum: (a / b, a % b);
    "checked_div_rem" unsigned Divisor: a.checked_div_rem(b), peers: Absent;
    "checked_div" both Divisor: a.checked_div(b);
    "wrapping_div" both Divisor: a.wrapping_div(b);
    "saturating_div" signed Divisor: a.saturating_div(b);
    "overflowing_div" signed Divisor: a.overflowing_div(b);
    "checked_rem" both Divisor: a.checked_rem(b);
    "wrapping_rem" both Divisor: a.wrapping_rem(b);
    "overflowing_rem" signed Divisor: a.overflowing_rem(b);
    "div_euclid" signed Divisor: a.div_euclid(b);
    "checked_div_euclid" signed Divisor: a.checked_div_euclid(b);
    "wrapping_div_euclid" signed Divisor: a.wrapping_div_euclid(b);
    "overflowing_div_euclid" signed Divisor: a.overflowing_div_euclid(b);
    "rem_euclid" signed Divisor: a.rem_euclid(b);
    "checked_rem_euclid" signed Divisor: a.checked_rem_euclid(b);
    "wrapping_rem_euclid" signed Divisor: a.wrapping_rem_euclid(b);
    "overflowing_rem_euclid" signed Divisor: a.overflowing_rem_euclid(b);
    "div_ceil" unsigned Divisor: a.div_ceil(b);
    "is_multiple_of" unsigned Divisor: a.is_multiple_of(b), peers: (a % b).is_zero();
    "checked_pow" both Power: a.checked_pow(n), ruint: a.checked_pow(T::from(n));
    "wrapping_pow" both Power: a.wrapping_pow(n), ruint: a.wrapping_pow(T::from(n));
    "saturating_pow" both Power: a.saturating_pow(n), ruint: a.saturating_pow(T::from(n));
    "overflowing_pow" both Power: a.overflowing_pow(n), ruint: a.overflowing_pow(T::from(n));
    "isqrt" unsigned Positive: a.isqrt(), ruint: a.root(2);
    "checked_isqrt" signed Positive: a.checked_isqrt(), bnum: Absent;
    "ilog2" unsigned Positive: a.ilog2(), ruint: a.log2();
    "checked_ilog2" both Positive: a.checked_ilog2(), ruint: a.checked_log2();
    "ilog10" unsigned Positive: a.ilog10(), ruint: a.log10();
    "checked_ilog10" both Positive: a.checked_ilog10(), ruint: a.checked_log10();
    "checked_next_power_of_two" unsigned Positive: a.checked_next_power_of_two();
}
