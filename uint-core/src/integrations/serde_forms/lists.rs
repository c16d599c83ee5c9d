//! Every form for an array and a `Vec`, which serde stores as it does any other: a tuple, and a
//! sequence.

use core::marker::PhantomData;
use core::{array, fmt};
#[cfg(feature = "std")]
use std::vec::Vec;

use serde::de::{Error, SeqAccess, Visitor};
use serde::ser::SerializeTuple;
use serde::{Deserializer, Serializer};

use super::field::{Field, InForm};

/// The visitor for a list `L` in the form `F`.
struct Elements<F, L>(PhantomData<(F, L)>);

#[diagnostic::do_not_recommend]
impl<F, T: Field<F>, const N: usize> Field<F> for [T; N] {
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        let mut tuple = serializer.serialize_tuple(N)?;
        for value in self {
            tuple.serialize_element(&InForm::<F, _>(value, PhantomData))?;
        }
        tuple.end()
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_tuple(N, Elements::<F, Self>(PhantomData))
    }
}

impl<'de, F, T: Field<F>, const N: usize> Visitor<'de> for Elements<F, [T; N]> {
    type Value = [T; N];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "an array of length {N}")
    }

    /// The format checks that nothing follows. In CSV, what follows is the next field.
    fn visit_seq<A: SeqAccess<'de>>(self, mut seq: A) -> Result<[T; N], A::Error> {
        let mut values: [Option<T>; N] = array::from_fn(|_| None);
        for (len, value) in values.iter_mut().enumerate() {
            let next = seq.next_element::<InForm<F, T>>()?;
            *value = Some(next.ok_or_else(|| A::Error::invalid_length(len, &self))?.0);
        }
        Ok(values.map(|value| value.expect("the loop has read each one")))
    }
}

#[cfg(feature = "std")]
#[diagnostic::do_not_recommend]
impl<F, T: Field<F>> Field<F> for Vec<T> {
    fn write<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        serializer.collect_seq(self.iter().map(|value| InForm::<F, _>(value, PhantomData)))
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Elements::<F, Self>(PhantomData))
    }
}

#[cfg(feature = "std")]
impl<'de, F, T: Field<F>> Visitor<'de> for Elements<F, Vec<T>> {
    type Value = Vec<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence")
    }

    /// The length that the data claims reserves nothing, since it may be false.
    fn visit_seq<A: SeqAccess<'de>>(self, mut seq: A) -> Result<Vec<T>, A::Error> {
        let mut values = Vec::new();
        while let Some(InForm(value, _)) = seq.next_element::<InForm<F, T>>()? {
            values.push(value);
        }
        Ok(values)
    }
}
