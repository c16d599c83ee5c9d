//! The limit on the types that the functions take, and the types that they give.

use crate::ranged::value::Ranged;
use crate::scaled::convert::Format;
use crate::scaled::rules::{LeftWidth, RadixOf, Right, SumPoint};
use crate::scaled::term::{PlacesOf, Point, PointOf, RawSign, RawWidth, Term};
use crate::scaled::value::Scaled;
use crate::storage::integer::Integer;
use crate::typelevel::logic::{Bool, IsTrue};
use crate::typelevel::scale::{Gain, Radix, Scale};
use crate::typelevel::sign::{Rules, Signed, Unsigned};
use crate::typelevel::{AtMost, Bits, CeilLog2, Max, Plus};

/// An integer or a fixed-point value that the elementary functions can take or give. Sealed.
///
/// It has at most 1,024 bits, and at most 1,024 binary places or 308 decimal ones. Generic code states
/// this of each operand and result whose size it does not know.
///
/// ```
/// use widint::math::{Sine, Supported};
/// use widint::scaled::{Base2, Places};
/// use widint::{Bits, Fixed, RoundMode::HalfEven, UInt, fixed, width::Count};
///
/// fn wave<const G: usize>(phase: Fixed<UInt<32>, 32>) -> Sine<Base2, Places<G>>
/// where
///     Bits<G>: Count,
///     Sine<Base2, Places<G>>: Supported,
/// {
///     phase.sin_turns(HalfEven)
/// }
/// assert_eq!(wave::<4>(fixed!(_; 0.125)).to_string(), "0.6875");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a type that the elementary functions take or give",
    label = "expected an integer or fixed point of at most 1,024 bits",
    note = "an operand or a result may have up to 1,024 bits, and up to 1,024 binary places or 308 decimal ones; shorten it with `.round_to::<G>(mode)` and `.narrow()`, or ask for fewer places",
    note = "in generic code, add `where {Self}: math::Supported`"
)]
pub trait Supported: Limited {}
// It does not imply `Term`. Stated of a `Fixed<T, F>`, that would hide its parts from the operators.

pub trait Limited {}

impl<T: Term> Limited for T where AtMost<Size<T>, Bits<1024>>: IsTrue {}

#[diagnostic::do_not_recommend]
#[doc(hidden)]
impl<T: Limited> Supported for T {}

/// A [`Supported`] type that is a [`Scaled`]: what `exp`, `exp2` and `pow` can give. Sealed.
///
/// ```
/// use widint::math::{MathError, Output};
/// use widint::{Decimal, Fixed, UInt, RoundMode::HalfEven, fixed};
///
/// fn e<T: Output>() -> Result<T, MathError> {
///     fixed!(Fixed<UInt<1>, 0>; 1).exp(HalfEven)
/// }
/// assert_eq!(e::<Decimal<UInt<32>, 6>>()?.to_string(), "2.718282");
/// # Ok::<(), MathError>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`exp`, `exp2` and `pow` cannot give `{Self}`",
    label = "expected a `Fixed` or a `Decimal` of at most 1,024 bits",
    note = "it may have up to 1,024 binary places or 308 decimal ones; for a whole number, ask for 0 places and take `.raw()`",
    note = "in generic code, state `math::Output` of a type parameter, or `math::Supported` of a `Fixed` or `Decimal`"
)]
pub trait Output: Format + Supported {}

#[diagnostic::do_not_recommend]
#[doc(hidden)]
impl<T: Format + Supported> Output for T {}

/// The width of a term or the bits of its places, whichever is more.
type Size<T> = Max<RawWidth<T>, Gain<<PointOf<T> as Point>::Radix, PlacesOf<T>>>;
/// `W` whole bits, and those that `G` places take.
type WithPlaces<W, R, G> = Plus<W, Gain<R, <G as Scale>::Count>>;
type SignedWith<W, R, G> = Scaled<Integer<Signed, W>, R, G>;

/// A sine or a cosine with `G` places in the radix `R`. It has 2 bits more than the places take.
///
/// ```
/// use widint::scaled::{Base2, Places};
/// use widint::{Fixed, Int, Ranged, math::Sine};
/// let _: Sine<Base2, Places<15>> = Ranged::<Fixed<Int<17>, 15>, -1, 1>::MAX;
/// ```
pub type Sine<R, G> = Ranged<SignedWith<WithPlaces<Bits<2>, R, G>, R, G>, -1, 1>;

/// An angle in radians with `G` places. It has 3 bits more than the places take, and at least 4.
///
/// ```
/// use widint::scaled::{Base2, Places};
/// use widint::{Fixed, Int, math::Radians};
/// let _: Radians<Base2, Places<13>> = Fixed::<Int<16>, 13>::ZERO;
/// ```
pub type Radians<R, G> = SignedWith<Max<WithPlaces<Bits<3>, R, G>, Bits<4>>, R, G>;

/// An angle in turns with `G` places. It has 1 bit more than the places take, and at least 2.
///
/// ```
/// use widint::scaled::{Base2, Places};
/// use widint::{Fixed, Int, math::Turns};
/// let _: Turns<Base2, Places<15>> = Fixed::<Int<16>, 15>::ZERO;
/// ```
pub type Turns<R, G> = SignedWith<Max<WithPlaces<Bits<1>, R, G>, Bits<2>>, R, G>;

/// A logarithm of a `T`, with `G` places. It is signed, with enough whole bits for the base-2
/// logarithm of both the largest and the smallest positive `T`.
///
/// ```
/// use widint::{Fixed, Int, math::Logarithm, scaled::Places};
/// let _: Logarithm<Fixed<Int<32>, 16>, Places<16>> = Fixed::<Int<23>, 16>::ZERO;
/// ```
pub type Logarithm<T, G> = SignedWith<
    WithPlaces<Plus<CeilLog2<Plus<Size<T>, Bits<1>>>, Bits<1>>, <PointOf<T> as Point>::Radix, G>,
    <PointOf<T> as Point>::Radix,
    G,
>;

/// The length of a vector of an `A` and a `B`, with `G` places. It is unsigned, and has as many
/// whole bits as a signed type that holds both, counting the sign bit.
///
/// ```
/// use widint::{Fixed, Int, UInt, math::Hypotenuse, scaled::Places};
///
/// type Q15 = Fixed<Int<16>, 15>;
/// let _: Hypotenuse<Q15, Q15, Places<15>> = Fixed::<UInt<16>, 15>::ZERO;
/// ```
pub type Hypotenuse<A, B, G> = Scaled<
    Integer<
        Unsigned,
        <RadixOf<A, B> as Radix>::Rescaled<SignedWidth<A, B>, <SumPoint<A, B> as Point>::Scale, G>,
    >,
    RadixOf<A, B>,
    G,
>;

/// The width of a signed type that holds both terms, once their points are aligned.
pub(super) type SignedWidth<A, B> =
    Max<WithSign<RawSign<A>, LeftWidth<A, B>>, WithSign<RawSign<B>, RawWidth<Right<A, B>>>>;
type WithSign<S, W> = <<S as Rules>::IsUnsigned as Bool>::Grow<W>;
