//! Natural numbers as lists of base-32 digits, lowest first and without leading zeros.
//!
//! Each operation is an associated type bounded by its own trait, so it is defined for all inputs
//! and never asks the caller for a `where` clause. A projection evaluates all its arguments, so a
//! choice that must skip work is made by dispatching on a type, not by an `If`.

use core::marker::PhantomData;

use super::Width;
use super::digit::{Above, D0, D1, D5, Digit, DigitOrder, Line0, Lookup, Sums};
use super::logic::{Bool, False, True};
use super::numeral::{NoBits, Numeral, Times1024};
use super::scale::Scale;

/// Zero.
pub struct Nil;
/// `Low + 32 * High`.
pub struct Cons<Low, High>(PhantomData<(Low, High)>);

/// Apart from [`Number`] so that `Number` can state that a number equals itself.
pub trait NumberOrder {
    type Cmp<R: Number>: Order;
}

pub trait Number: Sized + NumberOrder<Cmp<Self> = Equal> {
    type Low: Digit;
    type High: Number;
    /// How zero compares with this number.
    type ZeroAgainst: Order;
    /// `32 * Self + D`.
    type Push<D: Digit>: Number;
    type Next: Number;
    type Add<R: Number>: Number;
    type AddCarrying<R: Number>: Number;
    /// `Self - R`, which must not be negative.
    type Sub<R: Number>: Number;
    type SubBorrowing<R: Number>: Number;
    type Times<R: Number>: Number;
    /// The number of bits.
    type Length: Number;
    /// The number of bits in `32 * Self + D`.
    type LengthWith<D: Digit>: Number;

    /// The one width type for this number. `WidthN` is the same with N lower digits attached.
    type Width: Numeral;
    type Width1<L: Digit>: Numeral;
    type Width2<H: Digit, L: Digit>: Numeral;
    type Width3<K: Digit, H: Digit, L: Digit>: Numeral;
    /// The width that is 1024 times `Width2`.
    type Kibis<H: Digit, L: Digit>: Numeral;
}

pub type Added<A, B> = <A as Number>::Add<B>;
pub type Twice<A> = Added<A, A>;
type Pushed<N, D> = <N as Number>::Push<D>;
type WithCarry<C> = <C as Column>::Next;

impl NumberOrder for Nil {
    type Cmp<R: Number> = R::ZeroAgainst;
}

impl Number for Nil {
    type Low = D0;
    type High = Nil;
    type ZeroAgainst = Equal;
    type Push<D: Digit> = D::Alone;
    type Next = Cons<D1, Nil>;
    type Add<R: Number> = R;
    type AddCarrying<R: Number> = R::Next;
    type Sub<R: Number> = Nil;
    type SubBorrowing<R: Number> = Nil;
    type Times<R: Number> = Nil;
    type Length = Nil;
    type LengthWith<D: Digit> = D::Length;
    type Width = NoBits;
    type Width1<L: Digit> = Lookup<Line0, L>;
    type Width2<H: Digit, L: Digit> = Lookup<H::Line, L>;
    type Width3<K: Digit, H: Digit, L: Digit> = K::Join<H, L>;
    type Kibis<H: Digit, L: Digit> = H::Kibis<L>;
}

impl<X: Digit, T: Number> NumberOrder for Cons<X, T> {
    type Cmp<R: Number> =
        <<T as NumberOrder>::Cmp<R::High> as Order>::Then<<X as DigitOrder>::Cmp<R::Low>>;
}

impl<X: Digit, T: Number> Number for Cons<X, T> {
    type Low = X;
    type High = T;
    type ZeroAgainst = Less;
    type Push<D: Digit> = Cons<D, Self>;
    type Next = <<X as Sums>::Plus1 as Column>::Sum<T, Nil>;
    type Add<R: Number> = <X::Add<R::Low> as Column>::Sum<T, R::High>;
    type AddCarrying<R: Number> = <WithCarry<X::Add<R::Low>> as Column>::Sum<T, R::High>;
    type Sub<R: Number> =
        <WithCarry<X::Add<<R::Low as Digit>::Flipped>> as Column>::Difference<T, R::High>;
    type SubBorrowing<R: Number> =
        <X::Add<<R::Low as Digit>::Flipped> as Column>::Difference<T, R::High>;
    type Times<R: Number> = Added<X::Times<R>, Pushed<T::Times<R>, D0>>;
    type Length = T::LengthWith<X>;
    type LengthWith<D: Digit> = Added<T::LengthWith<X>, Cons<D5, Nil>>;
    type Width = T::Width1<X>;
    type Width1<L: Digit> = T::Width2<X, L>;
    type Width2<H: Digit, L: Digit> = T::Width3<X, H, L>;
    type Width3<K: Digit, H: Digit, L: Digit> = Above<T::Kibis<X, K>, H, L>;
    type Kibis<H: Digit, L: Digit> = Times1024<T::Width3<X, H, L>>;
}

/// A column sum of `D`.
pub struct Stay<D>(PhantomData<D>);
/// A column sum of `32 + D`.
pub struct Carry<D>(PhantomData<D>);

/// The sum of two digits. Subtracting a digit is adding its `Flipped` and one.
pub trait Column {
    type Next: Column;
    /// How `a` compares with `b`, if this is the sum of `a` and `b` flipped.
    type Order: Order;
    /// The whole sum, given the operands' higher digits.
    type Sum<A: Number, B: Number>: Number;
    /// The whole difference, given the operands' higher digits.
    type Difference<A: Number, B: Number>: Number;
}

impl<D: Digit> Column for Stay<D> {
    type Next = <D as Sums>::Plus1;
    type Order = D::Against31;
    type Sum<A: Number, B: Number> = Cons<D, A::Add<B>>;
    type Difference<A: Number, B: Number> = Pushed<A::SubBorrowing<B>, D>;
}

impl<D: Digit> Column for Carry<D> {
    type Next = Carry<D::Next>;
    type Order = Greater;
    type Sum<A: Number, B: Number> = Cons<D, A::AddCarrying<B>>;
    type Difference<A: Number, B: Number> = Pushed<A::Sub<B>, D>;
}

pub struct Less;
pub struct Equal;
pub struct Greater;

/// How `A` compares with `B`.
pub trait Order {
    type Then<Tie: Order>: Order;
    type Below: Bool;
    type AtMost: Bool;
    type Same: Bool;
    type Larger<A: Width, B: Width>: Width;
    type Finer<A: Scale, B: Scale>: Scale;
    /// `A - B`, or zero if that is negative.
    type Excess<A: Number, B: Number>: Number;
}

impl Order for Less {
    type Then<Tie: Order> = Less;
    type Below = True;
    type AtMost = True;
    type Same = False;
    type Larger<A: Width, B: Width> = B;
    type Finer<A: Scale, B: Scale> = B;
    type Excess<A: Number, B: Number> = Nil;
}

impl Order for Equal {
    type Then<Tie: Order> = Tie;
    type Below = False;
    type AtMost = True;
    type Same = True;
    type Larger<A: Width, B: Width> = A;
    type Finer<A: Scale, B: Scale> = A;
    type Excess<A: Number, B: Number> = Nil;
}

impl Order for Greater {
    type Then<Tie: Order> = Greater;
    type Below = False;
    type AtMost = False;
    type Same = False;
    type Larger<A: Width, B: Width> = A;
    type Finer<A: Scale, B: Scale> = A;
    type Excess<A: Number, B: Number> = A::Sub<B>;
}
