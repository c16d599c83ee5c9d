//! `NUMERIC`'s binary form, by way of `num-bigint`.

use bytes::BytesMut;
use num_bigint::{BigInt, Sign};
use postgres_types::{FromSqlOwned, ToSql, Type};

pub fn words(words: &[u16]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_be_bytes()).collect()
}

pub fn write(value: impl ToSql, ty: &Type) -> Result<Vec<u8>, String> {
    let mut out = BytesMut::new();
    value.to_sql_checked(ty, &mut out).map_err(|error| error.to_string())?;
    Ok(out.to_vec())
}

pub fn read<T: FromSqlOwned>(bytes: &[u8]) -> Result<T, String> {
    T::from_sql(&Type::NUMERIC, bytes).map_err(|error| error.to_string())
}

pub fn power(base: u32, exponent: u32) -> BigInt {
    BigInt::from(base).pow(exponent)
}

/// The bytes that the server has for `digits / 10^scale`.
pub fn bytes_of(digits: &BigInt, scale: u32) -> Vec<u8> {
    let after_point = scale.div_ceil(4);
    let text = (digits * power(10, 4 * after_point - scale)).magnitude().to_string();
    let groups = text.as_bytes().rchunks(4).rev();
    let mut groups: Vec<u16> =
        groups.map(|g| str::from_utf8(g).unwrap().parse().unwrap()).collect();
    let weight = groups.len() as i32 - 1 - after_point as i32;
    while groups.pop_if(|group| *group == 0).is_some() {}
    let weight = if groups.is_empty() { 0 } else { weight as u16 };
    let sign = if digits.sign() == Sign::Minus { 0x4000 } else { 0 };
    [words(&[groups.len() as u16, weight, sign, scale as u16]), words(&groups)].concat()
}

/// The value times `unit`, if the bytes are well formed and finite, and that is whole. A value
/// further than 10^±2000 from 1 counts as having none, since no type in these tests holds it.
pub fn value_of(bytes: &[u8], unit: &BigInt) -> Option<BigInt> {
    let (pairs, []) = bytes.as_chunks() else { return None };
    let all: Vec<u16> = pairs.iter().map(|pair| u16::from_be_bytes(*pair)).collect();
    let &[len, weight, sign @ (0 | 0x4000), scale @ ..0x4000, ref groups @ ..] = &all[..] else {
        return None;
    };
    if groups.len() != usize::from(len) || groups.iter().any(|&group| group > 9999) {
        return None;
    }
    let digits = groups.iter().fold(BigInt::ZERO, |high, &group| high * 10_000 + group);
    let exponent = 4 * (i32::from(weight as i16) + 1 - i32::from(len));
    if digits == BigInt::ZERO || exponent.abs() > 2000 {
        return (digits == BigInt::ZERO).then_some(digits);
    }
    let times = |factor: &BigInt| {
        let top = &digits * factor * power(10, exponent.max(0) as u32);
        let bottom = power(10, (-exponent).max(0) as u32);
        (&top % &bottom == BigInt::ZERO).then(|| top / bottom)
    };
    times(&power(10, u32::from(scale).min(2000)))?;
    times(unit).map(|raw| if sign == 0 { raw } else { -raw })
}
