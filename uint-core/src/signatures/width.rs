//! Width arithmetic without macros, and the bounds that generic code needs for some methods.
//!
//! `uint!(max(N, M) + 1)` is `Integer<Unsigned, Plus<Max<Bits<N>, Bits<M>>, Bits<1>>>`. The aliases
//! also take a type parameter `W: Width`, which the macros' formulas do not.
//!
//! ```
//! use widint::width::Plus;
//! use widint::{Integer, Signed, Width, int};
//!
//! fn square<W: Width>(x: Integer<Signed, W>) -> Integer<Signed, Plus<W, W>> {
//!     x * x
//! }
//! assert_eq!(square(int!(4; -8)), 64);
//! ```

pub use crate::integer::results::Results;
pub use crate::typelevel::bounds::{HasBits, HasPrimitive, MachineWidth, WholeBytes};
pub use crate::typelevel::sign::Primitive;
pub use crate::typelevel::{Bytes, CeilLog2, Count, Max, Min, Minus, Plus, Times};
