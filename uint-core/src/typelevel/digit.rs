//! Base-32 digits as types, and the macros that the generated table is written in.
//!
//! A table lookup is two projections: the first operand picks an associated type by name, and the
//! second supplies it. Unlike an impl per pair, that is defined for any two `Digit`s.

use super::layout::{Narrow, Wide};
use super::logic::IsTrue;
use super::number::{Added, Carry, Column, Cons, Equal, Less, Nil, Number, Order, Stay, Twice};
use super::numeral::{Listed, NoBits, Numeral, Times1024};
use super::{Below, Bits, Width};

/// Calls a macro with the names of the 32 columns of both tables.
macro_rules! with_columns {
    ($call:ident $($args:tt)*) => {
        $call! {
            [Plus0 Plus1 Plus2 Plus3 Plus4 Plus5 Plus6 Plus7 Plus8 Plus9 Plus10 Plus11 Plus12
             Plus13 Plus14 Plus15 Plus16 Plus17 Plus18 Plus19 Plus20 Plus21 Plus22 Plus23 Plus24
             Plus25 Plus26 Plus27 Plus28 Plus29 Plus30 Plus31]
            [At0 At1 At2 At3 At4 At5 At6 At7 At8 At9 At10 At11 At12 At13 At14 At15 At16 At17 At18
             At19 At20 At21 At22 At23 At24 At25 At26 At27 At28 At29 At30 At31]
            $($args)*
        }
    };
}

macro_rules! declare_tables {
    ([$($plus:ident)*] [$($at:ident)*]) => {
        /// One digit's row of the addition table.
        pub trait Sums {
            $(type $plus: Column;)*
        }

        /// The 32 widths that differ only in their lowest digit. Every `Numeral` is a `Width`, and
        /// the weaker bound saves the compiler from proving `Width`'s laws for each entry.
        pub trait Line {
            $(type $at: Numeral;)*
        }
    };
}
with_columns!(declare_tables);

/// Apart from [`Digit`] so that `Digit` can state that a digit equals itself.
pub trait DigitOrder {
    type Cmp<R: Digit>: Order;
}

pub trait Digit: Sized + Sums + DigitOrder<Cmp<Self> = Equal> {
    type Add<R: Digit>: Column;
    type Times<R: Number>: Number;
    /// 31 minus the digit.
    type Flipped: Digit;
    /// The digit plus one, modulo 32.
    type Next: Digit;
    /// How the digit compares with 31.
    type Against31: Order;
    /// The digit as a whole number.
    type Alone: Number;
    /// The number of bits in the digit.
    type Length: Number;
    /// The digit's entry in `T`.
    type In<T: Line>: Numeral;
    /// The widths from `32 * Self`.
    type Line: Line;
    /// The widths from `1024 + 32 * Self`.
    type LineAbove1024: Line;
    /// The width `1024 * Self + 32 * H + L`.
    type Join<H: Digit, L: Digit>: Numeral;
    /// The width `1024 * (32 * Self + L)`.
    type Kibis<L: Digit>: Numeral;
}

pub type Lookup<T, D> = <D as Digit>::In<T>;
/// The width `Base + 32 * H + L`, where `Base` is a multiple of 1024 from 2048 up.
pub type Above<Base, H, L> = <Lookup<<H as Digit>::Line, L> as Numeral>::OnTopOf<Base>;
type DigitTimes<D, R> = <D as Digit>::Times<R>;

/// The width `Self` is less than `W`, and at most 256.
///
/// A `From` between widths must not overlap `impl<T> From<T> for T`. This trait has one impl for
/// each source width, which lets the compiler see that no width is narrower than itself.
///
/// ```
/// assert_eq!(widint::UInt::<13>::from(widint::uint!(12; 300)), 300);
/// ```
#[diagnostic::on_unimplemented(
    message = "no `From` conversion from `{Self}` to `{W}`",
    label = "`From` needs a wider target, and a source of at most 256 bits",
    note = "`.widen()` is lossless at every width; `try_from` and `try_into` are spelled `.narrow()`, and `.wrap()` or `.saturate()` lose bits"
)]
pub trait Narrower<W> {}

/// The comparison behind [`Narrower`], stated once so that the rows are quick to check.
pub trait Exceeds<A> {}

impl<A: Width, W: Width> Exceeds<A> for W where Below<A, W>: IsTrue {}

macro_rules! digit {
    ($name:ident $plus:ident $at:ident $flipped:ident $next:ident $order:ident $line:ident
     $above:ident; $alone:ty; $length:ty; $times:ty; $join:ty; $kibis:ty; $($sum:ty,)*) => {
        pub struct $name;

        impl DigitOrder for $name {
            type Cmp<R: Digit> = <<R::Flipped as Sums>::$plus as Column>::Order;
        }

        impl Digit for $name {
            type Add<R: Digit> = <R as Sums>::$plus;
            type Times<R: Number> = $times;
            type Flipped = $flipped;
            type Next = $next;
            type Against31 = $order;
            type Alone = $alone;
            type Length = $length;
            type In<T: Line> = T::$at;
            type Line = $line;
            type LineAbove1024 = $above;
            type Join<H: Digit, L: Digit> = $join;
            type Kibis<L: Digit> = $kibis;
        }

        with_columns!(sums_impl $name $($sum,)*);
    };
}

macro_rules! sums_impl {
    ([$($plus:ident)*] $at:tt $name:ident $($sum:ty,)*) => {
        impl Sums for $name {
            $(type $plus = $sum;)*
        }
    };
}

macro_rules! line {
    ($name:ident; $($width:ty,)*) => {
        pub struct $name;
        with_columns!(line_impl $name $($width,)*);
    };
}

macro_rules! line_impl {
    ($plus:tt [$($at:ident)*] $name:ident $($width:ty,)*) => {
        impl Line for $name {
            $(type $at = $width;)*
        }
    };
}

macro_rules! rows {
    ($high:ty; $($name:ident $n:literal $low:ident $layout:ident,)*) => {$(
        pub type $name = Bits<$n>;

        impl Listed for $name {
            type Row = (Cons<$low, $high>, $layout);
        }

        #[cfg(test)]
        const _: core::marker::PhantomData<$name> = super::tests::check_row::<$name>();
    )*};
}

macro_rules! narrower {
    ($($source:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        #[doc(hidden)]
        impl<W: Exceeds<Self>> Narrower<W> for $source {}
    )*};
}

include!("table.rs");
