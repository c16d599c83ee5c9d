//! The types that a form serves. Each form has the impl for its number, and these add the rest.

use core::marker::PhantomData;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::wrappers::{Saturating, Wrapping};

pub enum Primitive {}
pub enum Text {}
pub enum Hex {}
pub enum BeBytes {}
pub enum Raw {}
pub enum RawHex {}
pub enum Number {}

/// A type that has the form `F`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not have this form of `serde_forms`",
    label = "`primitive` stops at 128 bits. It, `hex` and `be_bytes` are for integers, and `raw`, `raw_hex` and `number` for fixed point",
    note = "the value may be alone, or in a `Wrapping`, a `Saturating`, an `Option`, an array or a `Vec`",
    note = "for a map or another collection, put the attribute on the field of a newtype"
)]
pub trait Field<F>: Sized {
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error>;
    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>;
}

/// A value that serde takes in the form `F`.
pub(super) struct InForm<F, T>(pub T, pub PhantomData<F>);

impl<F, T: Field<F>> Serialize for InForm<F, &T> {
    fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        self.0.write(serializer)
    }
}

impl<'de, F, T: Field<F>> Deserialize<'de> for InForm<F, T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::read(deserializer).map(|value| Self(value, PhantomData))
    }
}

#[diagnostic::do_not_recommend]
impl<F, T: Field<F>> Field<F> for Option<T> {
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        self.as_ref().map(|value| InForm::<F, _>(value, PhantomData)).serialize(serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Option::<InForm<F, T>>::deserialize(deserializer)?.map(|value| value.0))
    }
}

macro_rules! wrappers {
    ($($Wrapper:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<F, T: Field<F>> Field<F> for $Wrapper<T> {
            fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
                self.0.write(serializer)
            }

            fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                T::read(deserializer).map(Self)
            }
        }
    )*};
}
wrappers!(Wrapping Saturating);
