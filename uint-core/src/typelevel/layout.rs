//! Which plain data holds a value of each width.

use core::fmt::{self, Debug};
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use core::ops::{Deref, DerefMut};
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::numeral::Numeral;
use super::register::Register;

/// Data that is nothing but its bytes.
///
/// # Safety
///
/// The type has no padding, and every bit pattern is a value of it.
pub unsafe trait Plain:
    Register + Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static
{
}

macro_rules! plain {
    ($($t:ty)*) => {$(
        // SAFETY: a primitive integer has no padding and no invalid values.
        unsafe impl Plain for $t {}
    )*};
}
plain!(u8 u16 u32 u64 u128 i8 i16 i32 i64 i128);

// SAFETY: an array puts nothing between its elements.
unsafe impl<T: Plain, const N: usize> Plain for [T; N] {}

/// Two arrays of one element type, end to end: an array whose length no constant names.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Chain<A, B>(A, B);

// SAFETY: `Chain` is only ever formed from (nested) arrays of a single element type, so both halves
// have one alignment, their sizes are multiples of it, and `repr(C)` adds no padding.
unsafe impl<A: Plain, B: Plain> Plain for Chain<A, B> {}

impl<A, B> Register for Chain<A, B> {}

/// What generic code may do with the bytes of an integer.
pub trait ByteArray: Plain + AsRef<[u8]> + AsMut<[u8]> + Debug + Eq + Hash {}

impl<const N: usize> ByteArray for [u8; N] {}

/// The storage for N bits.
pub trait Layout {
    /// The smallest primitive that has N bits, or `Limbs` above 128.
    type Unsigned: Plain;
    /// The same size and alignment as `Unsigned`.
    type Signed: Plain;
    /// Exactly `ceil(N / 64)` `u64`s.
    type Limbs: Plain;
    /// Exactly `ceil(N / 8)` `u8`s.
    type Bytes: ByteArray;
}

pub struct Narrow<const BYTES: usize>;

macro_rules! narrow {
    ($($unsigned:ty, $signed:ty, $limbs:literal: $($bytes:literal)*;)*) => {$($(
        impl Layout for Narrow<$bytes> {
            type Unsigned = $unsigned;
            type Signed = $signed;
            type Limbs = [u64; $limbs];
            type Bytes = [u8; $bytes];
        }
    )*)*};
}

narrow! {
    u8, i8, 1: 1;
    u16, i16, 1: 2;
    u32, i32, 1: 3 4;
    u64, i64, 1: 5 6 7 8;
    u128, i128, 2: 9 10 11 12 13 14 15 16;
}

pub struct Wide<const LIMBS: usize, const BYTES: usize>;

impl<const LIMBS: usize, const BYTES: usize> Layout for Wide<LIMBS, BYTES> {
    type Unsigned = [u64; LIMBS];
    type Signed = [u64; LIMBS];
    type Limbs = [u64; LIMBS];
    type Bytes = [u8; BYTES];
}

/// The layout of a width outside the table.
pub struct Computed<Limbs, ByteCount>(PhantomData<(Limbs, ByteCount)>);

impl<Limbs: Plain, ByteCount: Numeral> Layout for Computed<Limbs, ByteCount> {
    type Unsigned = Limbs;
    type Signed = Limbs;
    type Limbs = Limbs;
    type Bytes = <ByteCount as Numeral>::ThatManyBytes;
}

/// Bytes whose count no constant names. Use them as a `[u8]`.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct ManyBytes<T>(T);

// SAFETY: `repr(transparent)` over a `Plain` type.
unsafe impl<T: Plain> Plain for ManyBytes<T> {}

impl<T> Register for ManyBytes<T> {}

impl<T: Plain> ByteArray for ManyBytes<T> {}

/// Plain data with every byte zero.
#[inline(always)]
pub const fn zeroed<T: Plain>() -> T {
    // SAFETY: every bit pattern is a `T`.
    unsafe { core::mem::zeroed() }
}

/// Views plain data as its bytes.
#[inline]
pub const fn bytes_of<T: Plain>(data: &T) -> &[u8] {
    // SAFETY: `T` has no padding, so all its bytes are initialised; the borrow carries over.
    unsafe { core::slice::from_raw_parts((&raw const *data).cast(), size_of::<T>()) }
}

/// Views plain data as its bytes, for writing.
#[inline]
pub const fn bytes_of_mut<T: Plain>(data: &mut T) -> &mut [u8] {
    // SAFETY: as in `bytes_of`, and whatever is written leaves a valid `T`.
    unsafe { core::slice::from_raw_parts_mut((&raw mut *data).cast(), size_of::<T>()) }
}

impl<T: Plain> Deref for ManyBytes<T> {
    type Target = [u8];
    fn deref(&self) -> &[u8] {
        bytes_of(&self.0)
    }
}

impl<T: Plain> DerefMut for ManyBytes<T> {
    fn deref_mut(&mut self) -> &mut [u8] {
        bytes_of_mut(&mut self.0)
    }
}

impl<T: Plain> AsRef<[u8]> for ManyBytes<T> {
    fn as_ref(&self) -> &[u8] {
        self
    }
}

impl<T: Plain> AsMut<[u8]> for ManyBytes<T> {
    fn as_mut(&mut self) -> &mut [u8] {
        self
    }
}

impl<T: Plain> PartialEq for ManyBytes<T> {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl<T: Plain> Eq for ManyBytes<T> {}

impl<T: Plain> Hash for ManyBytes<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (**self).hash(state);
    }
}

impl<T: Plain> Debug for ManyBytes<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (**self).fmt(f)
    }
}
