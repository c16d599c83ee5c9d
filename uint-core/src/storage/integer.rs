//! The `Integer` struct, and the only code that touches its bytes.
//!
//! **Invariant:** the bits of the storage above N are zeros, or copies of the sign if signed. The
//! raw constructors here trust their callers to keep it, or to call `normalize` next. Memory safety
//! never depends on it.

use core::mem::{ManuallyDrop, transmute_copy};
use core::slice;

use super::narrow::Reinterpret;
use crate::limbs::word::{join, split};
use crate::limbs::{self, Value};
use crate::support::message::Message;
use crate::typelevel::layout::{bytes_of_mut, zeroed};
use crate::typelevel::sign::{Primitive, Sign, Signed, Unsigned};
use crate::typelevel::{Bits, LimbsOf, Width};

#[doc = include_str!("overview.md")]
#[must_use]
#[repr(transparent)]
pub struct Integer<S: Sign, W: Width>(pub(super) ManuallyDrop<Primitive<S, W>>, ());
// `ManuallyDrop` and `()` spare the compiler from working out the storage to learn that there is no
// destructor and that the type is `Sized`. For a bad width, each would be one more error.

// Not derived: rust-analyzer would bound a derived impl by the storage, which it cannot work out,
// and then report each copy as a move.
impl<S: Sign, W: Width> Clone for Integer<S, W> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<S: Sign, W: Width> Copy for Integer<S, W> {}

/// An unsigned integer of `N` bits, from 0 to 2<sup>N</sup> - 1.
///
/// **Its methods are those of [`Integer`]**, whose page has them by topic, with the rules for the
/// operators. `N` runs from 1 to 2048, and then in multiples of 1024 to 65,536; `uint!(N)` names
/// every other width.
///
/// ```
/// use widint::{UInt, uint};
///
/// let a: UInt<8> = uint!(8; 200);
/// let sum: UInt<9> = a + a;
/// assert_eq!(sum, 400);
/// assert_eq!(sum.wrap::<UInt<8>>(), 144);
/// assert_eq!(UInt::<4>::new(16), None);
/// ```
pub type UInt<const N: usize> = Integer<Unsigned, Bits<N>>;

/// A two's complement integer of `N` bits, from -2<sup>N-1</sup> to 2<sup>N-1</sup> - 1.
///
/// **Its methods are those of [`Integer`]**, whose page has them by topic, with the rules for the
/// operators. `N` runs from 1 to 2048, and then in multiples of 1024 to 65,536; `int!(N)` names
/// every other width.
///
/// ```
/// use widint::{Int, int};
///
/// let x: Int<12> = Int::MIN;
/// let square: Int<24> = x * x;
/// assert_eq!(square, 4_194_304);
/// assert_eq!(square.saturate::<Int<12>>(), 2047);
/// ```
pub type Int<const N: usize> = Integer<Signed, Bits<N>>;

/// `K` times the limbs of width `W`, as working space. Unlike storage, it is limbs at every width.
#[repr(transparent)]
pub(crate) struct Buffer<W: Width, const K: usize = 1>([LimbsOf<W>; K]);

impl<W: Width, const K: usize> Buffer<W, K> {
    pub(crate) const LEN: usize = size_of::<Self>() / 8;

    #[inline(always)]
    pub(crate) const fn new() -> Self {
        Self(zeroed())
    }

    #[inline(always)]
    pub(crate) const fn get(&self) -> &[u64] {
        // SAFETY: `Layout::Limbs` consists of `u64`s alone, so `self` is `LEN` aligned and
        // initialised `u64`s, borrowed for as long as the result.
        unsafe { slice::from_raw_parts((&raw const self.0).cast(), Self::LEN) }
    }

    #[inline(always)]
    pub(crate) const fn get_mut(&mut self) -> &mut [u64] {
        // SAFETY: as in `get`; the borrow is exclusive, and any `u64`s are valid limbs.
        unsafe { slice::from_raw_parts_mut((&raw mut self.0).cast(), Self::LEN) }
    }

    /// The space as bytes, to hold text.
    #[inline(always)]
    pub(crate) const fn bytes_mut(&mut self) -> &mut [u8] {
        bytes_of_mut(&mut self.0)
    }
}

/// An integer as limbs: its own storage if that is limbs, and otherwise a copy.
pub(crate) struct View<'a> {
    stored: Option<&'a [u64]>,
    copy: [u64; 2],
    len: usize,
    fill: u64,
}

impl View<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn value(&self) -> Value<'_> {
        let limbs = match self.stored {
            Some(stored) => stored,
            None => self.copy.split_at(self.len).0,
        };
        Value { limbs, fill: self.fill }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn limbs(&self) -> &[u64] {
        self.value().limbs
    }
}

impl<S: Sign, W: Width> Integer<S, W> {
    /// Whether the storage is limbs. Every access asks, so this is also where a width of zero is
    /// stopped, and where the layout that the `unsafe` code relies on is checked.
    pub(crate) const WIDE: bool = {
        if W::BITS == 0 {
            Message::new("a width formula came to zero or less, but an integer needs 1 bit").fail();
        }
        let (size, align) = match W::BITS {
            ..=128 => on_primitive!(W::BITS, |U| (size_of::<U>(), align_of::<U>())),
            _ => (8 * Self::LIMBS, align_of::<u64>()),
        };
        let limbs = W::BITS.div_ceil(64) as usize;
        if Self::LIMBS != limbs || size_of::<Self>() != size || align_of::<Self>() != align {
            Message::new("this width was not made by `Bits`, `uint!` or width arithmetic").fail();
        }
        W::BITS > 128
    };
    pub(crate) const LIMBS: usize = Buffer::<W>::LEN;
    /// The bits of the storage above N.
    pub(crate) const SPARE: u32 = 8 * size_of::<Self>() as u32 - W::BITS;

    #[inline(always)]
    pub(crate) const fn storage(self) -> Primitive<S, W> {
        ManuallyDrop::into_inner(self.0)
    }

    #[inline(always)]
    pub(crate) const fn from_storage(storage: Primitive<S, W>) -> Self {
        Self(ManuallyDrop::new(storage), ())
    }

    /// The storage as limbs. Only for wide integers.
    #[inline(always)]
    const fn stored(&self) -> &[u64] {
        assert!(Self::WIDE);
        // SAFETY: above 128 bits the storage is `Layout::Limbs`, which is `LIMBS` `u64`s.
        unsafe { slice::from_raw_parts((&raw const self.0).cast(), Self::LIMBS) }
    }

    /// The lowest limb, which has no spare bits. Only for wide integers.
    #[inline(always)]
    pub(crate) const fn lowest_limb_mut(&mut self) -> &mut u64 {
        assert!(Self::WIDE);
        // SAFETY: as in `stored`; the borrow is exclusive, and any `u64` is a valid limb.
        unsafe { &mut *(&raw mut self.0).cast() }
    }

    /// The value modulo 2^128.
    #[inline(always)]
    pub(crate) const fn low(&self) -> u128 {
        if Self::WIDE {
            self.low_limbs()
        } else {
            // SAFETY: up to 128 bits the storage is the primitive that `on_primitive!` picks, or its
            // twin of the other sign, which has the same layout and validity.
            unsafe {
                on_primitive!(W::BITS, |U, I| if S::SIGNED {
                    *Reinterpret::<_, &I> { from: self }.to as u128
                } else {
                    *Reinterpret::<_, &U> { from: self }.to as u128
                })
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn low_limbs(&self) -> u128 {
        join(self.stored()[1], self.stored()[0])
    }

    /// Cuts `low` to the storage. Only for narrow integers.
    #[inline(always)]
    pub(crate) const fn from_low(low: u128) -> Self {
        if Self::WIDE { unreachable!() } else { narrow_from!(Self, |U, I| low as U) }
    }

    #[inline]
    pub(crate) const fn from_buffer(buffer: &Buffer<W>) -> Self {
        if Self::WIDE {
            // SAFETY: above 128 bits the storage and the buffer are both `Layout::Limbs`.
            Self(unsafe { transmute_copy(buffer) }, ())
        } else {
            let limbs = limbs::unsigned(buffer.get());
            Self::from_low(join(limbs.at(1), limbs.at(0)))
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn view(&self) -> View<'_> {
        let (low, high) = split(self.low());
        let (stored, top) = if Self::WIDE {
            (Some(self.stored()), self.stored()[Self::LIMBS - 1])
        } else {
            (None, high)
        };
        let fill = if S::SIGNED { (top as i64 >> 63) as u64 } else { 0 };
        View { stored, copy: [low, high], len: Self::LIMBS, fill }
    }

    /// The value, cut or extended to the limbs of width `V`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn buffered<V: Width>(&self) -> Buffer<V> {
        let mut buffer = Buffer::new();
        limbs::copy(buffer.get_mut(), self.view().value());
        buffer
    }

    /// The value, cut or extended to another storage. It is right if the value is in range there.
    #[inline]
    pub(crate) const fn resize<T: Sign, V: Width>(&self) -> Integer<T, V> {
        if Integer::<T, V>::WIDE {
            Integer::from_buffer(&self.buffered())
        } else {
            Integer::from_low(self.low())
        }
    }

    /// Restores the invariant, which reduces the value modulo 2^N.
    #[inline]
    pub(crate) const fn normalize(self) -> Self {
        if Self::WIDE {
            if const { Self::SPARE == 0 } {
                return self;
            }
            let spare = Self::SPARE;
            let mut buffer = self.buffered::<W>();
            let top = &mut buffer.get_mut()[Self::LIMBS - 1];
            let raised = *top << spare;
            *top = if S::SIGNED { (raised as i64 >> spare) as u64 } else { raised >> spare };
            Self::from_buffer(&buffer)
        } else {
            let x = self.low();
            narrow_from!(Self, |U, I| normalized!(Self, U, I, x as U))
        }
    }
}
