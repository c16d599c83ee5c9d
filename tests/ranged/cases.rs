//! The ranges that the tests run over, and the values to try on them.

use num_bigint::BigInt;

use crate::common::Type;

/// Calls `$check::<S, W, MIN, MAX>()` for ranges on both sides of each storage boundary. Some leave
/// out zero, have one value, fill their type, or count a power of two.
macro_rules! for_ranges {
    ($check:ident) => {
        for_ranges!($check:
            Unsigned 1 [0, 0], Unsigned 4 [1, 12], Signed 4 [-5, 5], Signed 4 [-7, -4],
            Unsigned 8 [0, 255], Signed 9 [-129, 200], Unsigned 16 [1000, 65_535],
            Signed 17 [3, 40_000], Signed 32 [-(1 << 31), (1 << 31) - 2], Unsigned 33 [5, 1 << 32],
            Unsigned 64 [1, (1 << 64) - 1], Signed 65 [-(1 << 64), (1 << 63) + 1],
            Signed 128 [i128::MIN, i128::MAX], Signed 128 [i128::MIN + 1, i128::MAX],
            Unsigned 129 [(1 << 100) + 1, i128::MAX], Signed 200 [-1000, 999]
        )
    };
    ($check:ident: $($S:ident $bits:literal [$min:expr, $max:expr]),*) => {{
        $($check::<widint::$S, widint::Bits<$bits>, { $min }, { $max }>();)*
    }};
}

/// Values of the type: its own extremes, those around each end, and some random ones.
pub fn values(of: Type, min: i128, max: i128) -> Vec<BigInt> {
    let ends = [min, max].map(BigInt::from);
    let mut all = of.values(12);
    all.extend(ends.iter().flat_map(|end| [end - 1, end.clone(), end + 1]));
    all.retain(|x| of.holds(x));
    all
}

/// The value, if it is in range.
pub fn checked(x: &BigInt, min: i128, max: i128) -> Option<BigInt> {
    (BigInt::from(min)..=BigInt::from(max)).contains(x).then(|| x.clone())
}

/// The value of a result. An error must give the range.
pub fn refused_with_range<T>(result: Result<T, impl ToString>, min: i128, max: i128) -> Option<T> {
    let check = |error: String| assert!(error.contains(&format!(", {min}, {max}>")), "{error}");
    result.map_err(|error| check(error.to_string())).ok()
}
