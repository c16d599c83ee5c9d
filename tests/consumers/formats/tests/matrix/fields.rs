//! An integer in each form, and values to try.

use std::fmt::Debug;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use widint::scaled::{Base2, Base10, Places, Radix, Scale};
use widint::width::HasPrimitive;
use widint::{Integer, Scaled, Sign, Width};

pub trait Field: Serialize + DeserializeOwned + Ord + Debug {
    fn samples() -> Vec<Self>;
}

impl<S: Sign, W: Width> Field for Integer<S, W> {
    /// The ends, zero, and values on either side of each limit that a format has.
    fn samples() -> Vec<Self> {
        let sizes = [0, 1, 300, 1 << 53, 1 << 63, 1 << 64].into_iter();
        let near = sizes.flat_map(|size: i128| [size - 1, size, -size - 1, -size]);
        near.filter_map(Self::new)
            .chain([Self::MIN, Self::MAX, Self::MAX.wrapping_div(3u8)])
            .collect()
    }
}

impl<S: Sign, W: Width, R: Radix, P: Scale> Field for Scaled<Integer<S, W>, R, P> {
    fn samples() -> Vec<Self> {
        Field::samples().into_iter().map(Self::from_raw).collect()
    }
}

impl<T: Field> Field for Option<T> {
    fn samples() -> Vec<Self> {
        T::samples().into_iter().map(Some).chain([None]).collect()
    }
}

macro_rules! adapted {
    ($($Plain:ident $Optional:ident $path:literal $Bound:ident;)*) => {$(
        #[derive(Serialize, Deserialize, Debug, PartialEq, Eq, PartialOrd, Ord)]
        #[serde(transparent, bound = "")]
        pub struct $Plain<S: Sign, W: $Bound>(#[serde(with = $path)] Integer<S, W>);

        impl<S: Sign, W: $Bound> Field for $Plain<S, W> {
            fn samples() -> Vec<Self> {
                Field::samples().into_iter().map(Self).collect()
            }
        }

        #[derive(Serialize, Deserialize, Debug, PartialEq, Eq, PartialOrd, Ord)]
        #[serde(transparent, bound = "")]
        pub struct $Optional<S: Sign, W: $Bound>(#[serde(with = $path)] Option<Integer<S, W>>);

        impl<S: Sign, W: $Bound> Field for $Optional<S, W> {
            fn samples() -> Vec<Self> {
                Field::samples().into_iter().map(Self).collect()
            }
        }
    )*};
}

adapted! {
    Primitive OptionalPrimitive "widint::serde_forms::primitive" HasPrimitive;
    Text OptionalText "widint::serde_forms::text" Width;
    Hex OptionalHex "widint::serde_forms::hex" Width;
    BeBytes OptionalBeBytes "widint::serde_forms::be_bytes" Width;
}

pub type OptionalInteger<S, W> = Option<Integer<S, W>>;
pub type Binary<S, W> = Scaled<Integer<S, W>, Base2, Places<4>>;
pub type OptionalBinary<S, W> = Option<Binary<S, W>>;
pub type Money<S, W> = Scaled<Integer<S, W>, Base10, Places<6>>;
pub type OptionalMoney<S, W> = Option<Money<S, W>>;
