//! `ruint`: its `Uint<N, _>` has the values of a `UInt<N>`. alloy's `U256` is one.

use ruint::{FromUintError, ToUintError, Uint, UintTryFrom, UintTryTo};

use crate::ranged::value::Ranged;
use crate::storage::integer::{Buffer, Integer, UInt};
use crate::storage::range_error::OutOfRange;
use crate::typelevel::{Bits, Width};

/// With the `ruint` feature. To change the width or the sign too, convert first, and then use
/// [`widen`](Integer::widen) or [`narrow`](Integer::narrow).
///
/// ```
/// use ruint::aliases::U256;
/// use widint::UInt;
///
/// let balance = UInt::<256>::from(U256::MAX);
/// assert_eq!(U256::from(balance / 3u8), U256::MAX / U256::from(3));
/// ```
impl<const N: usize, const LIMBS: usize> From<Uint<N, LIMBS>> for UInt<N>
where
    Bits<N>: Width,
{
    #[inline]
    fn from(value: Uint<N, LIMBS>) -> Self {
        let mut limbs = Buffer::new();
        limbs.get_mut().copy_from_slice(value.as_limbs());
        // A `Uint` keeps its spare bits clear too, but our invariant must not rest on that.
        Integer::from_buffer(&limbs).normalize()
    }
}

/// With the `ruint` feature.
impl<const N: usize, const LIMBS: usize> From<UInt<N>> for Uint<N, LIMBS>
where
    Bits<N>: Width,
{
    #[inline]
    fn from(value: UInt<N>) -> Self {
        let mut limbs = [0; LIMBS];
        limbs.copy_from_slice(value.view().limbs());
        Self::from_limbs(limbs)
    }
}

/// With the `ruint` feature. `Uint` has a `from` of its own, which asks for this and not for `From`.
impl<const N: usize, const LIMBS: usize> UintTryFrom<UInt<N>> for Uint<N, LIMBS>
where
    Bits<N>: Width,
{
    #[inline]
    fn uint_try_from(value: UInt<N>) -> Result<Self, ToUintError<Self>> {
        Ok(value.into())
    }
}

/// With the `ruint` feature, for `Uint::to`.
impl<const N: usize, const LIMBS: usize> UintTryTo<UInt<N>> for Uint<N, LIMBS>
where
    Bits<N>: Width,
{
    #[inline]
    fn uint_try_to(&self) -> Result<UInt<N>, FromUintError<UInt<N>>> {
        Ok((*self).into())
    }
}

/// With the `ruint` feature. A value outside the range is an error.
impl<const N: usize, const LIMBS: usize, const MIN: i128, const MAX: i128> TryFrom<Uint<N, LIMBS>>
    for Ranged<UInt<N>, MIN, MAX>
where
    Bits<N>: Width,
{
    type Error = OutOfRange;

    #[inline]
    fn try_from(value: Uint<N, LIMBS>) -> Result<Self, OutOfRange> {
        Self::checked(value.into()).ok_or(Self::OUT_OF_RANGE)
    }
}

/// With the `ruint` feature.
impl<const N: usize, const LIMBS: usize, const MIN: i128, const MAX: i128>
    From<Ranged<UInt<N>, MIN, MAX>> for Uint<N, LIMBS>
where
    Bits<N>: Width,
{
    #[inline]
    fn from(value: Ranged<UInt<N>, MIN, MAX>) -> Self {
        value.value().into()
    }
}

/// With the `ruint` feature, for `Uint::from`.
impl<const N: usize, const LIMBS: usize, const MIN: i128, const MAX: i128>
    UintTryFrom<Ranged<UInt<N>, MIN, MAX>> for Uint<N, LIMBS>
where
    Bits<N>: Width,
{
    #[inline]
    fn uint_try_from(value: Ranged<UInt<N>, MIN, MAX>) -> Result<Self, ToUintError<Self>> {
        Ok(value.into())
    }
}
