//! Conditions on an operand that signatures name. Each exists for its error message, and none is
//! for implementing.

pub use crate::collections::progression::End;
pub use crate::collections::progression::Span;
pub use crate::integer::assign::AndInto;
pub use crate::integer::assign::DivideInto;
pub use crate::integer::assign::OrInto;
pub use crate::integer::bits::UnsignedMask;
pub use crate::integer::from::Lossless;
pub use crate::integer::number_theory::UnsignedExponent;
pub use crate::integer::number_theory::UnsignedModulus;
pub use crate::typelevel::digit::Narrower;
