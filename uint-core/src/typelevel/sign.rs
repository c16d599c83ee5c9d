//! Signs as types, and the width rules that depend on them.

use crate::typelevel::layout::{Layout, Plain};
use crate::typelevel::logic::{And, Bool, False, True};
use crate::typelevel::numeral::Numeral;
use crate::typelevel::{AtMost, Bits, Marker, Max, Min, Minus, Plus, Shortened, Width};

/// Marks an integer whose values run from 0 to 2<sup>N</sup> - 1.
///
/// ```
/// use widint::{Bits, Integer, Unsigned};
/// assert_eq!(Integer::<Unsigned, Bits<4>>::MAX, 15);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Unsigned;

/// Marks a two's complement integer, from -2<sup>N-1</sup> to 2<sup>N-1</sup> - 1.
///
/// ```
/// use widint::{Bits, Integer, Signed};
/// assert_eq!(Integer::<Signed, Bits<4>>::MIN, -8);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Signed;

/// [`Unsigned`] or [`Signed`]. Sealed.
///
/// ```
/// use widint::{Integer, Sign, Width, int, uint};
///
/// fn is_odd<S: Sign, W: Width>(x: Integer<S, W>) -> bool {
///     x % 2 != 0
/// }
/// assert!(is_odd(int!(4; -3)) && !is_odd(uint!(200; 8)));
/// ```
pub trait Sign:
    Marker + Rules<Either<Self> = Self, Both<Self> = Self, NeedsSignBit<Self> = False>
{
    /// Whether this is [`Signed`].
    const SIGNED: bool;
}

/// In these rules `Self` and `W` describe the left operand, `T` and `V` the right one. A rule that
/// depends on both signs hands over to a `...Of` type of `T`.
pub trait Rules {
    type IsUnsigned: Bool;
    type IsSigned: Bool;
    /// Signed if either is.
    type Either<T: Sign>: Sign;
    /// Signed if both are.
    type Both<T: Sign>: Sign;
    /// Whether `Self` is unsigned and `T` signed.
    type NeedsSignBit<T: Sign>: Bool;
    type Storage<U: Plain, I: Plain>: Plain;

    type RemWidth<W: Width, T: Sign, V: Width>: Width;
    type RemOfUnsigned<W: Width, V: Width>: Width;
    type RemOfSigned<W: Width, V: Width>: Width;

    type EuclidWidth<W: Width, T: Sign, V: Width>: Width;
    type EuclidOfSigned<V: Width>: Width;

    type AndWidth<W: Width, T: Sign, V: Width>: Width;
    type AndOfUnsigned<W: Width, V: Width>: Width;
    type AndOfSigned<W: Width, V: Width>: Width;
}

impl Marker for Unsigned {}
impl Marker for Signed {}

impl Sign for Unsigned {
    const SIGNED: bool = false;
}

impl Sign for Signed {
    const SIGNED: bool = true;
}

impl Rules for Unsigned {
    type IsUnsigned = True;
    type IsSigned = False;
    type Either<T: Sign> = T;
    type Both<T: Sign> = Unsigned;
    type NeedsSignBit<T: Sign> = T::IsSigned;
    type Storage<U: Plain, I: Plain> = U;

    type RemWidth<W: Width, T: Sign, V: Width> = T::RemOfUnsigned<W, V>;
    type RemOfUnsigned<W: Width, V: Width> = Min<W, V>;
    type RemOfSigned<W: Width, V: Width> = Min<W, Plus<V, Bits<1>>>;

    type EuclidWidth<W: Width, T: Sign, V: Width> = T::RemOfUnsigned<W, V>;
    type EuclidOfSigned<V: Width> = V;

    type AndWidth<W: Width, T: Sign, V: Width> = T::AndOfUnsigned<W, V>;
    type AndOfUnsigned<W: Width, V: Width> = Min<W, V>;
    type AndOfSigned<W: Width, V: Width> = V;
}

impl Rules for Signed {
    type IsUnsigned = False;
    type IsSigned = True;
    type Either<T: Sign> = Signed;
    type Both<T: Sign> = T;
    type NeedsSignBit<T: Sign> = False;
    type Storage<U: Plain, I: Plain> = I;

    type RemWidth<W: Width, T: Sign, V: Width> = T::RemOfSigned<W, V>;
    type RemOfUnsigned<W: Width, V: Width> = Max<Min<W, Minus<V, Bits<1>>>, Bits<1>>;
    type RemOfSigned<W: Width, V: Width> = Min<W, V>;

    type EuclidWidth<W: Width, T: Sign, V: Width> = T::EuclidOfSigned<V>;
    type EuclidOfSigned<V: Width> = Shortened<V, Bits<1>>;

    type AndWidth<W: Width, T: Sign, V: Width> = T::AndOfSigned<W, V>;
    type AndOfUnsigned<W: Width, V: Width> = W;
    type AndOfSigned<W: Width, V: Width> = Max<W, V>;
}

type LayoutOf<W> = <W as Numeral>::Layout;

/// The primitive that stores an `Integer<S, W>` of up to 128 bits: the smallest with that sign.
///
/// ```
/// use widint::{Bits, Signed, width::Primitive};
/// let _: Primitive<Signed, Bits<24>> = 0i32;
/// ```
pub type Primitive<S, W> =
    <S as Rules>::Storage<<LayoutOf<W> as Layout>::Unsigned, <LayoutOf<W> as Layout>::Signed>;

pub(crate) type Either<S, T> = <S as Rules>::Either<T>;
/// The bits that the values of `(S, W)` take next to those of sign `T`.
type Beside<S, W, T> = <<S as Rules>::NeedsSignBit<T> as Bool>::Grow<W>;
/// The width of the smallest type that holds both `(S, W)` and `(T, V)`.
pub(crate) type Common<S, W, T, V> = Max<Beside<S, W, T>, Beside<T, V, S>>;
/// Whether `(T, V)` holds every value of `(S, W)`.
pub(crate) type Contained<S, W, T, V> =
    And<<<T as Rules>::NeedsSignBit<S> as core::ops::Not>::Output, AtMost<Beside<S, W, T>, V>>;
