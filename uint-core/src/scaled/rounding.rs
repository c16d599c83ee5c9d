//! Results that are rounded, once, to a chosen number of places.

use super::rescale::{lower_by, raise, raise_by, rescale};
use super::results::{Dividend, TermResults};
use super::term::{Combines, raw_of};
use super::value::Scaled;
use crate::integer::rounding::mode::{Dropped, RoundMode};
use crate::storage::integer::Integer;
use crate::storage::operand::lift;
use crate::typelevel::scale::{Base2, Base10, CountOf, Moved, Places, Radix, Scale};
use crate::typelevel::sign::{Sign, Unsigned};
use crate::typelevel::{Bits, Minus, Plus, Width};

/// # Rounding
///
/// Each of these rounds the exact result once, to a number of *places*: fraction bits, or decimal
/// places. The result type is wide enough for any value, so follow the call with
/// [`narrow`](Self::narrow), [`saturate`](Self::saturate) or the like to get a stored type.
impl<S: Sign, W: Width, R: Radix, P: Scale> Scaled<Integer<S, W>, R, P> {
    /// Rounds to the places of the type that receives the result, so into the same type 19.99 stays
    /// 19.99; for a whole number, use [`to_integer`](Self::to_integer) or `round_to::<0>`.
    ///
    /// If there is no type to infer the places from, name them with [`round_to`](Self::round_to).
    ///
    /// ```
    /// use widint::{Decimal, RoundMode::HalfExpand, UInt, fixed};
    ///
    /// type Cents = Decimal<UInt<32>, 2>;
    ///
    /// let (net, rate) = (fixed!(Cents; 19.99), fixed!(Decimal<UInt<10>, 4>; 0.0825));
    /// let tax: Cents = (net * rate).round(HalfExpand).narrow()?;
    /// assert_eq!(tax.to_string(), "1.65");
    ///
    /// let same: Cents = net.round(HalfExpand).narrow()?;
    /// assert!(same == net && net.to_integer(HalfExpand) == 20);
    /// # Ok::<(), widint::OutOfRange>(())
    /// ```
    #[inline]
    pub const fn round<G: Scale>(
        self,
        mode: RoundMode,
    ) -> Scaled<Integer<S, R::Rescaled<W, P, G>>, R, G> {
        Scaled::from_raw(rescale::<R, P::Count, G::Count, S, W, _>(self.raw(), mode))
    }

    /// Rounds to `G` places. If the value has no more than that, nothing is lost.
    ///
    /// ```
    /// use widint::{Fixed, RoundMode::Ceil, UInt};
    ///
    /// let whole: Fixed<UInt<5>, 0> = Fixed::<UInt<8>, 4>::MAX.round_to::<0>(Ceil);
    /// assert_eq!(whole, 16);
    /// ```
    #[inline]
    pub const fn round_to<const G: usize>(
        self,
        mode: RoundMode,
    ) -> Scaled<Integer<S, R::Rescaled<W, P, Places<G>>>, R, Places<G>>
    where
        Places<G>: Scale,
    {
        self.round(mode)
    }

    /// Rounds to a whole number, and returns it as an integer.
    ///
    /// ```
    /// use widint::{Fixed, Int, RoundMode::Floor, fixed};
    /// assert_eq!(fixed!(Fixed<Int<8>, 4>; -1.25).to_integer(Floor), -2);
    /// ```
    #[inline]
    pub const fn to_integer(self, mode: RoundMode) -> Integer<S, R::Rescaled<W, P, Places<0>>> {
        self.round_to::<0>(mode).raw()
    }

    /// `self / rhs`, rounded to `G` places. `G` is inferred from the type that receives the result,
    /// or can be named. `rhs` has the same radix, or is an integer.
    ///
    /// # Panics
    ///
    /// If `rhs` is zero.
    ///
    /// ```
    /// use widint::{Decimal, RoundMode::HalfEven, UInt, fixed};
    ///
    /// let bill = fixed!(Decimal<UInt<32>, 2>; 100);
    /// let share: Decimal<UInt<32>, 2> = bill.div_round(7u8, HalfEven).narrow()?;
    /// assert_eq!(share.to_string(), "14.29");
    /// assert_eq!(bill.div_round::<3, _>(7u8, HalfEven).to_string(), "14.286");
    /// # Ok::<(), widint::OutOfRange>(())
    /// ```
    #[inline]
    #[track_caller]
    pub const fn div_round<const G: usize, B: Combines<Self>>(
        self,
        rhs: B,
        mode: RoundMode,
    ) -> <Self as TermResults>::Quotient<B, Places<G>>
    where
        Places<G>: Scale,
    {
        let dividend = raise::<R, P::Count, CountOf<Dividend<B, Places<G>>>, S, W>(self.raw());
        let divisor = raise::<R, CountOf<Dividend<B, Places<G>>>, P::Count, _, _>(raw_of(rhs));
        Scaled::from_raw(dividend.raw_div_round(&divisor, mode))
    }

    /// [`div_round`](Self::div_round), or `None` if `rhs` is zero.
    ///
    /// ```
    /// use widint::{Decimal, RoundMode::Floor, UInt};
    ///
    /// type Shares = Decimal<UInt<64>, 6>;
    /// assert_eq!(Shares::ONE.checked_div_round::<6, _>(Shares::ZERO, Floor), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_div_round<const G: usize, B: Combines<Self>>(
        self,
        rhs: B,
        mode: RoundMode,
    ) -> Option<<Self as TermResults>::Quotient<B, Places<G>>>
    where
        Places<G>: Scale,
    {
        if raw_of(rhs).is_zero() { None } else { Some(self.div_round::<G, B>(rhs, mode)) }
    }

    /// The square root, rounded to `G` places. It is unsigned.
    ///
    /// # Panics
    ///
    /// If the value is negative.
    ///
    /// ```
    /// use widint::{Decimal, RoundMode::HalfEven, UInt, fixed};
    /// assert_eq!(fixed!(Decimal<UInt<8>, 0>; 2).sqrt::<6>(HalfEven).to_string(), "1.414214");
    /// ```
    #[inline]
    #[track_caller]
    pub const fn sqrt<const G: usize>(
        self,
        mode: RoundMode,
    ) -> Scaled<Integer<Unsigned, R::Root<W, P, Places<G>>>, R, Places<G>>
    where
        Places<G>: Scale,
    {
        self.checked_sqrt::<G>(mode).expect("argument of square root cannot be negative")
    }

    /// [`sqrt`](Self::sqrt), or `None` if the value is negative.
    ///
    /// ```
    /// use widint::{Fixed, Int, RoundMode::Floor};
    /// assert_eq!(Fixed::<Int<8>, 4>::MIN.checked_sqrt::<4>(Floor), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_sqrt<const G: usize>(
        self,
        mode: RoundMode,
    ) -> Option<Scaled<Integer<Unsigned, R::Root<W, P, Places<G>>>, R, Places<G>>>
    where
        Places<G>: Scale,
    {
        if self.is_negative() {
            return None;
        }
        Some(Scaled::from_raw(root::<R, P::Count, CountOf<Places<G>>, W, _>(
            self.raw().abs(),
            mode,
        )))
    }

    /// Converts to a `Decimal`, rounded to `G` decimal places. A `Fixed` with at most `G` fraction
    /// bits converts exactly.
    ///
    /// ```
    /// use widint::{Fixed, Int, RoundMode::HalfEven};
    /// assert_eq!(Fixed::<Int<16>, 15>::MAX.to_decimal::<5>(HalfEven).to_string(), "0.99997");
    /// ```
    #[inline]
    pub const fn to_decimal<const G: usize>(
        self,
        mode: RoundMode,
    ) -> <Self as TermResults>::Converted<Base10, Places<G>>
    where
        Places<G>: Scale,
    {
        self.converted(mode)
    }

    /// Converts to a `Fixed`, rounded to `G` fraction bits.
    ///
    /// ```
    /// use widint::{Decimal, RoundMode::HalfEven, UInt, fixed};
    /// assert_eq!(fixed!(Decimal<UInt<8>, 1>; 0.1).to_fixed::<8>(HalfEven).raw(), 26);
    /// ```
    #[inline]
    pub const fn to_fixed<const G: usize>(
        self,
        mode: RoundMode,
    ) -> <Self as TermResults>::Converted<Base2, Places<G>>
    where
        Places<G>: Scale,
    {
        self.converted(mode)
    }

    #[inline]
    const fn converted<X: Width, To: Radix, G: Scale>(
        self,
        mode: RoundMode,
    ) -> Scaled<Integer<S, X>, To, G> {
        let raised = raise_by::<To, G::Count, S, W>(self.raw());
        Scaled::from_raw(lower_by::<R, P::Count, S, _, X>(raised, mode))
    }
}

/// The root, with `G` places, of `x`, which has `P`.
#[inline]
pub(crate) const fn root<R: Radix, P: Width, G: Width, W: Width, X: Width>(
    x: Integer<Unsigned, W>,
    mode: RoundMode,
) -> Integer<Unsigned, X> {
    type Square<R, P, G, W> = Integer<Unsigned, Moved<R, Plus<W, Bits<2>>, P, Plus<G, G>>>;

    // Two more bits in the square give the root one, which tells whether it has reached a half.
    let raised = raise::<R, P, Plus<G, G>, _, _>(x.shift_left::<2>());
    let floor: Square<R, P, G, W> =
        lower_by::<R, Minus<P, Plus<G, G>>, _, _, _>(raised, RoundMode::Floor);
    let ceiling: Square<R, P, G, W> =
        lower_by::<R, Minus<P, Plus<G, G>>, _, _, _>(raised, RoundMode::Ceil);
    let twice = floor.isqrt();
    // The lowest limb of the square nearly always shows that the root is not exact.
    let may_be_exact = (twice.low() as u64).wrapping_pow(2) == ceiling.low() as u64;
    let exact = may_be_exact && twice.wrapping_mul(twice).equals(&ceiling);
    let dropped = Dropped { half: twice.is_odd(), sticky: !exact };
    let root: Integer<Unsigned, X> = twice.raw_shr(1);
    root.raw_add(&lift(mode.steps(mode.leans_up(false, root.is_odd()), dropped)))
}
