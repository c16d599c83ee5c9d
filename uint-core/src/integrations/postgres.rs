//! `postgres`: the traits of `postgres-types`, which `postgres` and `tokio-postgres` use.

use std::boxed::Box;
use std::format;

use bytes::BytesMut;
use postgres_types::{FromSql, IsNull, Kind, ToSql, Type, to_sql_checked};

use super::numeric::error::BoxedError;
use super::numeric::value::{Column, for_values, read, write};
use crate::ranged::value::Ranged;
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::Width;
use crate::typelevel::scale::{Radix, Scale};
use crate::typelevel::sign::Sign;

/// A domain counts as its base type.
#[inline]
fn column(ty: &Type) -> Option<Column> {
    match *ty {
        Type::NUMERIC => Some(Column::Numeric),
        Type::INT2 => Some(Column::SmallInt),
        Type::INT4 => Some(Column::Integer),
        Type::INT8 => Some(Column::BigInt),
        _ => base_column(ty),
    }
}

#[cold]
fn base_column(ty: &Type) -> Option<Column> {
    if let Kind::Domain(base) = ty.kind() { column(base) } else { None }
}

/// For a caller that has not asked `accepts` first.
#[cold]
fn wrong_type(ty: &Type) -> BoxedError {
    format!("the column has the type {ty}, and not NUMERIC or an integer type").into()
}

macro_rules! implement {
    ([$($generics:tt)*] $Value:ty) => {
        /// With the `postgres` feature: the value, to a `NUMERIC` or an integer column. One that an
        /// integer column lacks is an error. The server rounds to the places of a `NUMERIC(p, s)`.
        impl<$($generics)*> ToSql for $Value {
            #[inline]
            fn to_sql(&self, ty: &Type, out: &mut BytesMut) -> Result<IsNull, BoxedError> {
                let column = column(ty).ok_or_else(|| wrong_type(ty))?;
                write(*self, column, |bytes| out.extend_from_slice(bytes))?;
                Ok(IsNull::No)
            }

            fn accepts(ty: &Type) -> bool {
                column(ty).is_some()
            }

            to_sql_checked!();
        }

        /// With the `postgres` feature: the exact value of a `NUMERIC` or an integer column. NaN, an
        /// infinity, a place that would be lost and a value out of range are errors.
        impl<$($generics)*> FromSql<'_> for $Value {
            #[inline]
            fn from_sql(ty: &Type, bytes: &[u8]) -> Result<Self, BoxedError> {
                read(bytes, column(ty).ok_or_else(|| wrong_type(ty))?)
            }

            fn accepts(ty: &Type) -> bool {
                column(ty).is_some()
            }
        }
    };
}
for_values!(implement);
