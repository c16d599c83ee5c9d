//! `sqlx`: its traits, for PostgreSQL. They come from the two crates that `sqlx` re-exports them
//! from, since `sqlx` itself would also build and link its migrations and serde_json.

use std::format;

use sqlx_core::decode::Decode;
use sqlx_core::encode::{Encode, IsNull};
use sqlx_core::types::Type;
use sqlx_core::value::ValueRef;
use sqlx_postgres::types::Oid;
use sqlx_postgres::{
    PgArgumentBuffer, PgHasArrayType, PgTypeInfo, PgValueFormat, PgValueRef, Postgres,
};

use super::numeric::error::BoxedError;
use super::numeric::value::{Column, Value, for_values, read, read_text, write_numeric};
use crate::ranged::value::Ranged;
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

/// These numbers are fixed in PostgreSQL's catalogue. sqlx keeps its own constants private.
const NUMERIC: PgTypeInfo = PgTypeInfo::with_oid(Oid(1700));
const NUMERIC_ARRAY: PgTypeInfo = PgTypeInfo::with_oid(Oid(1231));

/// sqlx's equality counts a domain as its base type.
fn column(ty: &PgTypeInfo) -> Option<Column> {
    if *ty == NUMERIC {
        Some(Column::Numeric)
    } else if <i64 as Type<Postgres>>::compatible(ty) {
        Some(Column::BigInt)
    } else if <i32 as Type<Postgres>>::compatible(ty) {
        Some(Column::Integer)
    } else {
        <i16 as Type<Postgres>>::compatible(ty).then_some(Column::SmallInt)
    }
}

fn is_array_of_numbers(ty: &PgTypeInfo) -> bool {
    *ty == NUMERIC_ARRAY
        || i64::array_compatible(ty)
        || i32::array_compatible(ty)
        || i16::array_compatible(ty)
}

fn decode<T: Value>(value: PgValueRef<'_>) -> Result<T, BoxedError> {
    let ty = value.type_info();
    match (value.format(), column(&ty)) {
        (PgValueFormat::Text, _) => read_text(value.as_str()?),
        (PgValueFormat::Binary, Some(column)) => read(value.as_bytes()?, column),
        (PgValueFormat::Binary, None) => {
            Err(format!("the column has the type {ty}, and not NUMERIC or an integer type").into())
        }
    }
}

macro_rules! implement {
    ([$($generics:tt)*] $Value:ty) => {
        /// With the `sqlx` feature: it is written as a `NUMERIC`, and read from an integer column too.
        impl<$($generics)*> Type<Postgres> for $Value {
            fn type_info() -> PgTypeInfo {
                NUMERIC
            }

            fn compatible(ty: &PgTypeInfo) -> bool {
                column(ty).is_some()
            }
        }

        /// With the `sqlx` feature.
        impl<$($generics)*> PgHasArrayType for $Value {
            fn array_type_info() -> PgTypeInfo {
                NUMERIC_ARRAY
            }

            fn array_compatible(ty: &PgTypeInfo) -> bool {
                is_array_of_numbers(ty)
            }
        }

        /// With the `sqlx` feature: the exact value, as a `NUMERIC`. The server then rounds it to the
        /// places of its column, which for an integer column are none.
        impl<$($generics)*> Encode<'_, Postgres> for $Value {
            #[inline]
            fn encode_by_ref(&self, out: &mut PgArgumentBuffer) -> Result<IsNull, BoxedError> {
                write_numeric(*self, |bytes| out.extend_from_slice(bytes))?;
                Ok(IsNull::No)
            }
        }

        /// With the `sqlx` feature: the exact value of a `NUMERIC` or an integer column. NaN, an
        /// infinity, a place that would be lost and a value out of range are errors.
        impl<$($generics)*> Decode<'_, Postgres> for $Value {
            fn decode(value: PgValueRef<'_>) -> Result<Self, BoxedError> {
                decode(value)
            }
        }
    };
}
for_values!(implement);
