//! Logic, shifts, bit counts and bit fields.

use bnum::cast::As;
use widint::UInt;
use widint_bench::methods;
use widint_bench::methods::{Absent, Input};

/// A copy, changed in place.
fn changed<T>(mut x: T, change: impl FnOnce(&mut T)) -> T {
    change(&mut x);
    x
}

methods!(
    Input { a, b, n, .. },
    T,
    ("&", unsigned, Any, a & b),
    ("or", unsigned, Any, a | b),
    ("^", unsigned, Any, a ^ b),
    ("!", both, Any, !a),
    ("complement", signed, Any, a.complement(), bnum = !a),
    ("and_not", unsigned, Any, a.and_not(b), peers = a & !b),
    (">>", both, Any, a >> n, ruint = a >> n as usize),
    ("unsigned_shr", signed, Any, a.unsigned_shr(n), bnum = (a.cast_unsigned() >> n).cast_signed()),
    ("unbounded_shl", both, Any, a.unbounded_shl(n), ruint = a.wrapping_shl(n as usize)),
    (
        "checked_shl",
        unsigned,
        Any,
        a.checked_shl(n),
        ruint = (n < T::BITS as u32).then(|| a << n as usize)
    ),
    (
        "checked_shr",
        both,
        Any,
        a.checked_shr(n),
        ruint = (n < T::BITS as u32).then(|| a >> n as usize)
    ),
    ("wrapping_shl", unsigned, Any, a.wrapping_shl(n), ruint = a << (n as usize % T::BITS)),
    ("wrapping_shr", both, Any, a.wrapping_shr(n), ruint = a >> (n as usize % T::BITS)),
    ("overflowing_shl", unsigned, Any, a.overflowing_shl(n), ruint = Absent),
    ("overflowing_shr", unsigned, Any, a.overflowing_shr(n), ruint = Absent),
    ("rotate_left", both, Any, a.rotate_left(n), ruint = a.rotate_left(n as usize)),
    ("rotate_right", unsigned, Any, a.rotate_right(n), ruint = a.rotate_right(n as usize)),
    ("count_ones", both, Any, a.count_ones()),
    ("count_zeros", unsigned, Any, a.count_zeros()),
    ("leading_zeros", both, Any, a.leading_zeros()),
    ("leading_ones", both, Any, a.leading_ones()),
    ("trailing_zeros", both, Any, a.trailing_zeros()),
    ("trailing_ones", both, Any, a.trailing_ones()),
    ("reverse_bits", both, Any, a.reverse_bits()),
    ("is_power_of_two", unsigned, Any, a.is_power_of_two()),
    ("bit", unsigned, Any, a.bit(n), ruint = a.bit(n as usize)),
    (
        "with_bit",
        both,
        Any,
        a.with_bit(n, n & 2 == 0),
        bnum = changed(a, |a| a.set_bit(n, n & 2 == 0)),
        ruint = changed(a, |a| a.set_bit(n as usize, n & 2 == 0))
    ),
    (
        "bits",
        unsigned,
        Any,
        a.bits::<11, 5>(),
        bnum = (a >> 5u32).as_::<u8>() & 127,
        ruint = (a >> 5usize).wrapping_to::<u8>() & 127
    ),
    (
        "with_bits",
        unsigned,
        Any,
        a.with_bits::<11, 5>(UInt::wrapping_from(n)),
        bnum = a & !(127u32 << 5).as_::<T>() | ((n & 127) << 5).as_::<T>(),
        ruint = a & !T::from(127u32 << 5) | T::from((n & 127) << 5)
    ),
    (
        "low_bits",
        unsigned,
        Any,
        a.low_bits(n),
        bnum = a & !T::MAX.unbounded_shl(n),
        ruint = a & !(T::MAX << n as usize)
    ),
    ("sign_extend", signed, Any, a.sign_extend(n), bnum = a << (T::BITS - n) >> (T::BITS - n)),
);
