//! Packing in a `const fn`, which cannot call a trait's method.
//!
//! It can call an inherent function of a type that a trait names. So each field's type names a
//! codec, with `const fn pack` and `unpack`: a derived type is its own. A generic loop could not
//! reach those functions, so an array names the codec of its innermost elements, and the derive
//! writes the loop over them.

use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::slice;

use super::cursor::{Reader, Writer};
use super::dense::{Dense, Wrapper};
use super::error::{DEPTH, UnpackError};
use super::traits::BitPack;
use crate::typelevel::Width;

/// A field of a `#[bitpack(const)]` type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be packed in a `const fn`",
    label = "a field of a `#[bitpack(const)]` type",
    note = "add `#[bitpack(const)]` to the field's type too, or to that of its elements; a manual impl of `BitPack` cannot be `const`"
)]
pub trait ConstPack: Sized {
    /// The type itself, or what its arrays and wrappers hold.
    type Element;
    /// Where the `const fn`s for an `Element` are.
    type Codec;

    /// How the elements make up the type.
    const PARTS: Parts<Self, Self::Element>;
}

/// Proof that a `T` has the layout and the values of `count` `E`s in a row.
pub struct Parts<T, E> {
    count: usize,
    /// The lengths of the arrays, innermost first and then zeros, for the path of an error.
    lengths: [usize; DEPTH + 1],
    dense: Dense<T>,
    of: PhantomData<fn(E) -> E>,
}

impl<T: BitPack> Parts<T, T> {
    /// The type is its one element.
    pub const WHOLE: Self = Self::new(1, [0; DEPTH + 1], T::__DENSE);
}

impl<T> Parts<T, u8> {
    /// No elements, of a type that needs no alignment.
    ///
    /// # Safety
    ///
    /// `T` has no bytes, and one value.
    pub(super) const unsafe fn none() -> Self {
        Self::new(0, [0; DEPTH + 1], Dense::NO)
    }
}

impl<T, E> Parts<T, E> {
    const fn new(count: usize, lengths: [usize; DEPTH + 1], dense: Dense<T>) -> Self {
        Self { count, lengths, dense, of: PhantomData }
    }

    /// A wrapper has the layout and the values of what it holds.
    pub(super) const fn wrapped<U: Wrapper<T>>(self) -> Parts<U, E> {
        Parts::new(self.count, self.lengths, self.dense.wrapped())
    }

    const fn repeated<const K: usize>(mut self) -> Parts<[T; K], E> {
        let mut depth = 0;
        while depth < DEPTH && self.lengths[depth] > 0 {
            depth += 1;
        }
        self.lengths[depth] = K;
        Parts::new(self.count.strict_mul(K), self.lengths, self.dense.repeated())
    }

    /// Whether there is one element. A loop that ends on this is no loop even in a build for size.
    #[inline(always)]
    pub const fn is_single(self) -> bool {
        self.count == 1
    }

    /// Packs what needs no codec, and returns the elements that are left.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn put<'a, W: Width, const MSB_FIRST: bool>(
        self,
        value: &'a T,
        writer: &mut Writer<'_, W, MSB_FIRST>,
    ) -> &'a [E] {
        if self.dense.suits::<MSB_FIRST>() {
            self.dense.put(value, writer);
            return &[];
        }
        // SAFETY: this is what `self` proves.
        unsafe { slice::from_raw_parts((&raw const *value).cast(), self.count) }
    }

    /// Unpacks what needs no codec, and leaves slots for the other elements.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn take<W: Width, const MSB_FIRST: bool>(
        self,
        reader: &mut Reader<'_, W, MSB_FIRST>,
    ) -> Slots<T, E> {
        let mut slots = Slots { value: MaybeUninit::uninit(), filled: 0, parts: self };
        if slots.parts.dense.suits::<MSB_FIRST>() {
            slots.parts.dense.take(&mut slots.value, reader);
            slots.filled = slots.parts.count;
        }
        slots
    }
}

/// A `T` whose first elements have been unpacked.
pub struct Slots<T, E> {
    value: MaybeUninit<T>,
    filled: usize,
    parts: Parts<T, E>,
}

impl<T, E> Slots<T, E> {
    /// Whether an element is missing.
    #[inline(always)]
    pub const fn is_open(&self) -> bool {
        self.filled < self.parts.count
    }

    /// Adds the next element.
    #[inline(always)]
    pub const fn push(&mut self, element: E) {
        assert!(self.is_open());
        // SAFETY: by `Parts`, the value has room for `count` elements.
        unsafe { self.value.as_mut_ptr().cast::<E>().add(self.filled).write(element) };
        self.filled += 1;
    }

    /// Adds the indices of the next element to the path of its error.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn locate(&self, mut error: UnpackError) -> UnpackError {
        let (mut index, mut depth) = (self.filled, 0);
        while depth <= DEPTH && self.parts.lengths[depth] > 0 {
            error = error.at_index(index % self.parts.lengths[depth]);
            index /= self.parts.lengths[depth];
            depth += 1;
        }
        error
    }

    /// The whole value.
    #[inline(always)]
    pub const fn finish(self) -> T {
        assert!(!self.is_open());
        // SAFETY: by `Parts`, the `count` elements that have been written are a `T`.
        unsafe { self.value.assume_init() }
    }
}

#[diagnostic::do_not_recommend]
impl<T: ConstPack, const K: usize> ConstPack for [T; K] {
    type Element = T::Element;
    type Codec = T::Codec;

    const PARTS: Parts<Self, T::Element> = T::PARTS.repeated();
}
