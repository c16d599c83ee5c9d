//! PostgreSQL's `NUMERIC`, to and from its binary form, against `rust_decimal`.

use std::fmt::{Debug, Display};
use std::hint::black_box;
use std::str::FromStr;

use bytes::BytesMut;
use postgres_types::{FromSqlOwned, ToSql, Type};
use rand::RngExt;
use widint::{Decimal, Int, UInt};
use widint_bench::harness::{Contender, Table, rng};

type Floating = rust_decimal::Decimal;

trait Number: FromStr<Err: Debug> + Display + ToSql + FromSqlOwned + 'static {}
impl<T: FromStr<Err: Debug> + Display + ToSql + FromSqlOwned + 'static> Number for T {}

/// Amounts with from 1 to `digits` digits before the point, and all their places.
fn texts(digits: u32, places: usize, signed: bool) -> Vec<String> {
    let mut rng = rng();
    let mut text = || {
        let sign = if signed && rng.random_bool(0.25) { "-" } else { "" };
        let limit = 10u64.pow(rng.random_range(1..=digits));
        let (whole, fraction) =
            (rng.random_range(1..limit), rng.random_range(1..10u64.pow(places as u32)));
        format!("{sign}{whole}.{fraction:0places$}")
    };
    (0..200).map(|_| text()).collect()
}

fn bytes_of(value: &impl ToSql) -> Vec<u8> {
    let mut out = BytesMut::new();
    value.to_sql(&Type::NUMERIC, &mut out).unwrap();
    out.to_vec()
}

/// Writes into one buffer, as a driver does. The answer is what `rust_decimal` reads back.
fn encoding<T: Number>(name: &'static str, texts: &[String]) -> Contender<'static> {
    let values: Vec<T> = texts.iter().map(|text| text.parse().unwrap()).collect();
    let answers = values.iter().map(|value| read::<Floating>(&bytes_of(value)).to_string());
    let (answers, mut out) = (answers.collect(), BytesMut::with_capacity(64));
    Contender::batch(name, answers, values.len(), move || {
        for value in &values {
            out.clear();
            black_box(value).to_sql(black_box(&Type::NUMERIC), &mut out).unwrap();
            black_box(&out);
        }
    })
}

fn read<T: FromSqlOwned>(bytes: &[u8]) -> T {
    T::from_sql(black_box(&Type::NUMERIC), bytes).unwrap()
}

fn decoding<T: Number>(name: &'static str, inputs: Vec<Vec<u8>>) -> Contender<'static> {
    Contender::each(name, inputs, |bytes| read::<T>(bytes), |value| value)
}

fn rows<T: Number>(table: &Table, name: &str, texts: &[String]) {
    let contenders =
        vec![encoding::<T>("widint", texts), encoding::<Floating>("rust_decimal", texts)];
    table.row(&format!("encode `{name}`"), Some(0.5), contenders);

    let inputs: Vec<_> = texts.iter().map(|text| bytes_of(&text.parse::<T>().unwrap())).collect();
    let contenders =
        vec![decoding::<T>("widint", inputs.clone()), decoding::<Floating>("rust_decimal", inputs)];
    table.row(&format!("decode `{name}`"), Some(0.5), contenders);
}

fn main() {
    let table = Table::start();
    rows::<Decimal<Int<64>, 2>>(&table, "Decimal<Int<64>, 2>", &texts(9, 2, true));
    rows::<Decimal<Int<64>, 8>>(&table, "Decimal<Int<64>, 8>", &texts(9, 8, true));
    // Ten digits and 18 places are all that `rust_decimal` always holds.
    rows::<Decimal<Int<128>, 18>>(&table, "Decimal<Int<128>, 18>", &texts(10, 18, true));
    rows::<Decimal<UInt<256>, 18>>(&table, "Decimal<UInt<256>, 18>", &texts(10, 18, false));
}
