//! Values to and from `NUMERIC`.

use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};
use widint::scaled::{Radix, Scale};
use widint::{Decimal, Fixed, Int, Integer, Ranged, Scaled, Sign, UInt, Width, fixed};

use crate::drivers::{Driver, Value};

type Wad = Decimal<Int<128>, 18>;

on_both_drivers!(seeded_values, groups_of_digits, what_a_type_lacks, ranges);

/// The server prints `value` as `text` and finds them equal, and `text` is read as `value`.
async fn is<T: Value>(db: &mut impl Driver, value: T, text: &str) {
    let query = format!("SELECT $1::numeric::text || ' ' || ($1::numeric = '{text}'::numeric)");
    assert_eq!(db.select_with(&query, value.clone()).await, Ok(format!("{text} true")));
    assert_eq!(db.select(&format!("SELECT '{text}'::numeric")).await, Ok(value));
}

async fn both_ways<S: Sign, W: Width, R: Radix, P: Scale>(
    db: &mut impl Driver,
    _: Scaled<Integer<S, W>, R, P>,
) where
    Integer<S, W>: Send + Sync,
    Scaled<Integer<S, W>, R, P>: Send + Sync,
{
    let mut rng = SmallRng::seed_from_u64(W::BITS.into());
    let random = (0..40).map(|_| {
        let raw = rng.random::<Integer<S, W>>() >> rng.random_range(0..W::BITS);
        raw.checked_mul(10u64.pow(rng.random_range(0..20))).unwrap_or(raw)
    });
    for raw in random.chain([Integer::MIN, Integer::ZERO, Integer::MAX]) {
        let value = Scaled::<_, R, P>::from_raw(raw);
        is(db, raw, &raw.to_string()).await;
        is(db, value, &value.to_string()).await;
        // The server's own arithmetic gives the raw integer back.
        let unit = format!("{}::numeric ^ {}", R::RADIX, P::PLACES);
        let query = format!("SELECT $1::numeric * {unit} = '{raw}'::numeric");
        assert_eq!(db.select_with(&query, value).await, Ok(true), "{value}");
    }
}

async fn seeded_values(db: &mut impl Driver) {
    both_ways(db, Decimal::<UInt<7>, 1>::ZERO).await;
    both_ways(db, Decimal::<Int<64>, 2>::ZERO).await;
    both_ways(db, Decimal::<UInt<65>, 27>::ZERO).await;
    both_ways(db, Wad::ZERO).await;
    both_ways(db, Decimal::<Int<129>, 4>::ZERO).await;
    both_ways(db, Decimal::<UInt<256>, 18>::ZERO).await;
    both_ways(db, Decimal::<Int<2048>, 301>::ZERO).await;
    both_ways(db, Fixed::<Int<16>, 15>::ZERO).await;
    both_ways(db, Fixed::<UInt<160>, 96>::ZERO).await;
}

async fn groups_of_digits(db: &mut impl Driver) {
    type Wide = Decimal<Int<320>, 4>;
    for text in ["1234", "10000", "0.0001", "1e32", "0.00", "-99999999.9999", "100000000.01"] {
        let value: Wide = text.parse().unwrap();
        is(db, value, &value.to_string()).await;
        assert_eq!(db.select(&format!("SELECT '{text}'::numeric")).await, Ok(value));
    }
    assert_eq!(db.select("SELECT 2::numeric ^ 256 - 1").await, Ok(UInt::<256>::MAX));
    assert_eq!(db.select("SELECT 1.5::numeric(50, 40)").await, Ok(fixed!(Wad; 1.5)));
    assert_eq!(db.select("SELECT 5.00").await, Ok(UInt::<3>::new(5).unwrap()));
    is(db, fixed!(Decimal<Int<140>, 40>; 1.5), &format!("1.5{:039}", 0)).await;
}

async fn refused<T: Value>(db: &mut impl Driver, text: &str, cause: &str) {
    let error = db.select::<T>(&format!("SELECT '{text}'::numeric")).await.unwrap_err();
    assert!(error.contains(cause), "{text}: {error}");
}

async fn what_a_type_lacks(db: &mut impl Driver) {
    refused::<Wad>(db, "NaN", "is NaN").await;
    refused::<UInt<8>>(db, "NaN", "is NaN").await;
    for text in ["Infinity", "-Infinity"] {
        refused::<Wad>(db, text, "is infinite").await;
    }
    for text in ["1e-19", "1.0000000000000000001", "1e-16383"] {
        refused::<Wad>(db, text, "too many places").await;
    }
    for text in ["170141183460469231731.687303715884105728", "-1e32", "1e131071"] {
        refused::<Wad>(db, text, "out of range for Decimal<Int<128>, 18>").await;
    }
    refused::<UInt<8>>(db, "5.01", "has a fraction").await;
    refused::<UInt<8>>(db, "-1", "out of range for UInt<8>").await;
    refused::<Fixed<Int<16>, 15>>(db, "0.1", "multiples of 2^-15").await;
}

async fn ranges(db: &mut impl Driver) {
    type Month = Ranged<UInt<4>, 1, 12>;
    type Percent = Ranged<Decimal<UInt<16>, 2>, 0, 100>;
    is(db, Month::MIN, "1").await;
    is(db, Percent::MAX, "100.00").await;
    assert_eq!(db.select("SELECT ARRAY[12::smallint]").await, Ok(vec![Month::MAX]));
    refused::<Month>(db, "0", "(1..=12)").await;
    refused::<Month>(db, "99", "(1..=12)").await;
    refused::<Percent>(db, "100.01", "(0..=100)").await;
}
