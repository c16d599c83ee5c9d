//! Widths as types, and arithmetic on them.

/// Gives a trait the error for a number outside the table. Which of these traits the compiler blames
/// depends on whether it was proving a bound or working out an associated type.
macro_rules! blamed_when_unlisted {
    ($definition:item) => {
        #[diagnostic::on_unimplemented(
            message = "`{Self}` is not a number that types can calculate with",
            label = "a const argument must be at most 2048, or a multiple of 1024 up to 65536",
            note = "past that, name a type with `uint!(3000)`, shift with `exact!(x >> 3000)`, and add up with `slice::sum` or `slice::dot`",
            note = "for a const parameter, add `where Bits<N>: Width`, or `Bits<N>: width::Count` to allow 0"
        )]
        $definition
    };
}

pub(crate) mod bounds;
#[macro_use]
pub(crate) mod digit;
pub(crate) mod layout;
pub(crate) mod logic;
mod number;
pub(crate) mod numeral;
pub(crate) mod register;
pub(crate) mod scale;
pub(crate) mod shape;
pub(crate) mod sign;
#[cfg(test)]
mod tests;

use core::fmt::Debug;
use core::hash::Hash;
use core::panic::{RefUnwindSafe, UnwindSafe};

use layout::Layout;
use number::{Added, Equal, Number, NumberOrder, Order};
use numeral::{NoBits, Numeral};

/// The width of `N` bits, as a type.
///
/// `Bits<N>` is a [`Width`] for `N` from 1 to 2048, and for each multiple of 1024 up to 65,536.
/// `uint!` and `int!` name the integers of all other widths.
///
/// ```
/// use widint::{Bits, Integer, UInt, Unsigned};
/// let _: Integer<Unsigned, Bits<12>> = UInt::<12>::MAX;
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Bits<const N: usize>;

/// A number of bits that an [`Integer`](crate::Integer) can have. Sealed.
///
/// Arithmetic on widths is defined for all of them, so this is the only bound that generic code
/// needs in order to use every operator.
///
/// ```
/// use widint::{Bits, UInt, Width, uint};
///
/// fn square<const N: usize>(x: UInt<N>) -> uint!(N + N)
/// where
///     Bits<N>: Width,
/// {
///     x * x
/// }
/// assert_eq!(square(uint!(4; 15)), 225);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a width that `UInt<N>` and `Int<N>` can spell",
    label = "N must be from 1 to 2048, or a multiple of 1024 up to 65536",
    note = "there are no integers of 0 bits; for any other width write `uint!(N)` or `int!(N)`, as in `uint!(3000)`, or `uint!({{ NAME }})` for a constant",
    note = "if N is the length of an array, add it up with `slice::sum` or `slice::dot` instead",
    note = "if N is a const parameter, add `where Bits<N>: Width`"
)]
pub trait Width:
    Numeral + Count<Value = Self> + Arithmetic<Max<Self> = Self, Min<Self> = Self, Cmp<Self> = Equal>
{
    /// The number of bits.
    const BITS: u32;
}

#[diagnostic::do_not_recommend]
impl<W: Numeral> Width for W {
    const BITS: u32 = W::COUNT;
}

blamed_when_unlisted!(
    /// A [`Width`] or `Bits<0>`: the bound for a shift count, a bit position or an array length.
    /// Sealed.
    ///
    /// ```
    /// use widint::{Bits, UInt, uint, width::Count};
    ///
    /// fn scale<const K: usize>(x: UInt<8>) -> uint!(8 + K)
    /// where
    ///     Bits<K>: Count,
    /// {
    ///     x.shift_left::<K>()
    /// }
    /// assert_eq!(scale::<0>(uint!(8; 3)), 3);
    /// ```
    pub trait Count: Sealed {
        /// The count in a form that [`Plus`] and the other aliases accept. For a width, that is the
        /// width itself.
        type Value: Width;
    }
);

pub trait Sealed {}
impl<W: Numeral> Sealed for W {}
impl Sealed for Bits<0> {}

#[diagnostic::do_not_recommend]
impl<W: Numeral> Count for W {
    type Value = W;
}

#[diagnostic::do_not_recommend]
impl Count for Bits<0> {
    type Value = NoBits;
}

/// Tells a generic width, sign or scale from a concrete one during type checking.
///
/// Ask for `W: Probe<P>`, where `P` is the type of an integer literal. For a generic `W` the
/// compiler takes the bound that [`Marker`] states, so `P` is `u8`. For a concrete `W` the impl leaves
/// `P` open, and it falls back to `i32`.
pub trait Probe<P> {}

impl<W, P> Probe<P> for W {}

/// Each operation is one projection that names each operand once, so the types in a long generic
/// expression grow in step with it.
pub trait Arithmetic {
    type Plus<B: Width>: Width;
    type Minus<B: Width>: Width;
    type Times<B: Width>: Width;
    type Max<B: Width>: Width;
    type Min<B: Width>: Width;
    type Cmp<B: Width>: Order;
    type CeilLog2: Width;
}

#[diagnostic::do_not_recommend]
impl<A: Numeral> Arithmetic for A {
    type Plus<B: Width> = WidthOf<Added<A::Digits, B::Digits>>;
    type Minus<B: Width> = WidthOf<Excess<A, B>>;
    type Times<B: Width> = WidthOf<<B::Digits as Number>::Times<A::Digits>>;
    type Max<B: Width> = <Compared<A, B> as Order>::Larger<A, B>;
    type Min<B: Width> = <Compared<A, B> as Order>::Larger<B, A>;
    type Cmp<B: Width> = Compared<A, B>;
    type CeilLog2 = WidthOf<<Excess<A, Bits<1>> as Number>::Length>;
}

type Digits<W> = <W as Numeral>::Digits;
type WidthOf<N> = <N as Number>::Width;
type Compared<A, B> = <Digits<A> as NumberOrder>::Cmp<Digits<B>>;
type Excess<A, B> = <Compared<A, B> as Order>::Excess<Digits<A>, Digits<B>>;

/// The width `A + B`.
///
/// ```
/// use widint::{Bits, width::Plus};
/// let _: Plus<Bits<12>, Bits<4>> = Bits::<16>;
/// ```
pub type Plus<A, B> = <A as Arithmetic>::Plus<B>;

/// The width `A - B`, or zero if `B` is larger. An integer of zero bits is an error in
/// `cargo build`.
///
/// ```
/// use widint::{Bits, width::Minus};
/// let _: Minus<Bits<12>, Bits<4>> = Bits::<8>;
/// ```
pub type Minus<A, B> = <A as Arithmetic>::Minus<B>;

/// The width `A * B`.
///
/// ```
/// use widint::{Bits, width::Times};
/// let _: Times<Bits<12>, Bits<4>> = Bits::<48>;
/// ```
pub type Times<A, B> = <A as Arithmetic>::Times<B>;

/// The width `max(A, B)`.
///
/// ```
/// use widint::{Bits, width::Max};
/// let _: Max<Bits<12>, Bits<4>> = Bits::<12>;
/// ```
pub type Max<A, B> = <A as Arithmetic>::Max<B>;

/// The width `min(A, B)`.
///
/// ```
/// use widint::{Bits, width::Min};
/// let _: Min<Bits<12>, Bits<4>> = Bits::<4>;
/// ```
pub type Min<A, B> = <A as Arithmetic>::Min<B>;

/// The count `ceil(log2 K)`: the bits gained by adding up `K` values. `K` is any [`Count`].
///
/// ```
/// use widint::{Bits, width::CeilLog2};
/// let _: CeilLog2<Bits<5>> = Bits::<3>;
/// ```
pub type CeilLog2<K> = <<K as Count>::Value as Arithmetic>::CeilLog2;

/// The bytes of an integer of width `W`: `[u8; ceil(N / 8)]`.
///
/// Above 16,384 bits, for a width that only `uint!` can name, this may be an opaque type that
/// dereferences to `[u8]`. In generic code, `as_ref` and `as_mut` work on both.
///
/// ```
/// use widint::{Bits, UInt, width::Bytes};
/// let bytes: Bytes<Bits<12>> = UInt::<12>::MAX.to_le_bytes();
/// assert_eq!(bytes, [0xFF, 0x0F]);
/// ```
pub type Bytes<W> = <<W as Numeral>::Layout as Layout>::Bytes;

/// The constant `K`, which may be zero, as an operand of width arithmetic.
pub type Constant<const K: usize> = <Bits<K> as Count>::Value;
/// The number `1024 * K + R`.
pub type Split<const K: usize, const R: usize> = Plus<Times<Bits<1024>, Constant<K>>, Constant<R>>;

pub(crate) type Below<A, B> = <<A as Arithmetic>::Cmp<B> as Order>::Below;
pub(crate) type AtMost<A, B> = <<A as Arithmetic>::Cmp<B> as Order>::AtMost;
pub(crate) type Same<A, B> = <<A as Arithmetic>::Cmp<B> as Order>::Same;
pub(crate) type LimbsOf<W> = <<W as Numeral>::Layout as Layout>::Limbs;
/// The width `max(W - K, 1)`.
pub(crate) type Shortened<W, K> = Max<Minus<W, K>, Bits<1>>;

/// What a marker type implements, so that `#[derive]` works on users' generic structs.
pub trait Marker:
    Copy
    + Debug
    + Default
    + Ord
    + Hash
    + Send
    + Sync
    + Unpin
    + UnwindSafe
    + RefUnwindSafe
    + Probe<u8>
    + 'static
{
}

impl<const N: usize> Marker for Bits<N> {}
impl Marker for NoBits {}
impl<B: Marker, R: Marker> Marker for numeral::SumOf<B, R> {}
impl<K: Marker> Marker for numeral::Times1024<K> {}
impl Marker for logic::True {}
impl Marker for logic::False {}
