//! Searches 2^30 arguments of each function for the hardest to round, which `tests/rounding/hardest.rs`
//! and the benchmark then pin. Run it with `--release`; it takes a few minutes.

use widint::RoundMode::Floor;
use widint::{Fixed, UInt};

type X = Fixed<UInt<32>, 28>;
type Phase = Fixed<UInt<32>, 32>;

/// Prints the three raw arguments whose results are closest to a multiple of 2^-(places + 1), and how many
/// bits past the last place it takes to tell. `coarse` gives a raw result with 44 places, and `fine` 100.
fn search(name: &str, places: u32, coarse: impl Fn(u32) -> u64, fine: impl Fn(u32) -> u128) {
    let mut found = Vec::new();
    // The smallest arguments are close by their series, and are tested apart.
    for raw in 1 << 22..1 << 30 {
        if coarse(raw).wrapping_add(1) << (21 + places) >> (21 + places) < 2 {
            let rest = (fine(raw) << (29 + places)).cast_signed();
            if rest != 0 {
                found.push((rest.unsigned_abs().leading_zeros() + 1, raw));
            }
        }
    }
    found.sort_unstable_by(|a, b| b.cmp(a));
    println!("{name}, to {places} places: (bits, raw) {:?}", &found[..3]);
}

macro_rules! search {
    ($X:ty, $places:literal, $name:ident $(.$then:ident())?) => {
        search(
            stringify!($name),
            $places,
            |raw| <$X>::from_raw(raw.into()).$name::<44>(Floor)$(.$then())?.raw().wrap(),
            |raw| <$X>::from_raw(raw.into()).$name::<100>(Floor)$(.$then())?.raw().wrap(),
        )
    };
    (@power $places:literal, $name:ident $(, $y:expr)?) => {
        search(
            stringify!($name),
            $places,
            |raw| X::from_raw(raw.into()).$name::<Fixed<UInt<50>, 44>>($($y,)? Floor).unwrap().raw().get(),
            |raw| X::from_raw(raw.into()).$name::<Fixed<UInt<106>, 100>>($($y,)? Floor).unwrap().raw().get(),
        )
    };
}

/// The same for `atan2` of 31-bit sides, to 29 places. The slopes that come closest to a boundary's are the
/// convergents of its continued fraction, and this tries a sample of the boundaries.
fn search_points() {
    let mut found = Vec::new();
    for boundary in (1 << 20..3 << 28).step_by(1009) {
        let (sin, cos) =
            Fixed::<UInt<32>, 30>::from_raw(UInt::wrapping_from(boundary)).sin_cos::<120>(Floor);
        let (mut above, mut below) = (sin.value().raw().get(), cos.value().raw().get());
        let (mut last, mut point) = ([0, 1], [1, 0]);
        while let next = [0, 1].map(|i| last[i] + above / below * point[i])
            && next[1] < 1 << 31
        {
            (last, point, above, below) = (point, next, below, above % below);
        }
        let angle =
            Fixed::<UInt<31>, 0>::from_integer(point[0]).unwrap().atan2::<120>(point[1], Floor);
        found.push(((angle.raw().get() << 38).unsigned_abs().leading_zeros() + 1, point));
    }
    found.sort_unstable_by(|a, b| b.cmp(a));
    println!("atan2, to 29 places: (bits, [y, x]) {:?}", &found[..3]);
}

fn main() {
    search_points();
    search!(X, 30, sin.value());
    search!(X, 30, cos.value());
    search!(Phase, 30, sin_turns.value());
    search!(X, 25, ln.unwrap());
    search!(X, 25, log2.unwrap());
    search!(X, 25, log10.unwrap());
    search!(@power 26, exp);
    search!(@power 26, exp2);
    search!(@power 26, pow, X::from_raw(590_558_003u32.into()));
}
