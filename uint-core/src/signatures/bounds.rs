//! Bounds that appear in the signatures of methods and operators. They exist to give clear error
//! messages, and are not for you to implement.

pub use crate::collections::ends::{End, Span};
pub use crate::fit::Bounded;
pub use crate::integer::bits::UnsignedMask;
pub use crate::integer::convert::destination::Destination;
pub use crate::integer::convert::from::Lossless;
pub use crate::integer::number_theory::{UnsignedExponent, UnsignedModulus};
pub use crate::integer::operators::assign::{AndInto, DivideInto, OrInto};
pub use crate::ranged::inside::MadeFrom;
pub use crate::ranged::inside::Rangeable;
pub use crate::scaled::convert::ScaledDestination;
pub use crate::typelevel::digit::Narrower;
