//! The forms that a width takes. Each number has exactly one, so equal widths are equal types.
//!
//! | Number | Type |
//! |---|---|
//! | 0, inside a formula | `NoBits` |
//! | 1 to 2048, and multiples of 1024 up to 65,536 | `Bits<N>` |
//! | larger multiples of 1024 | `Times1024<K>` |
//! | all others | `SumOf<multiple of 1024, Bits<rest>>` |

use core::marker::PhantomData;

use super::digit::{D0, D4, D7};
use super::layout::{ByteArray, Chain, Computed, Layout, ManyBytes, Narrow, Plain};
use super::number::{Added, Cons, Nil, Number};
use super::scale::{ManyPlaces, Places, Scale};
use super::{Bits, LimbsOf, Marker};

blamed_when_unlisted!(
    /// A row of the table. It holds as little as it can, since there are over two thousand.
    pub trait Listed {
        type Row: Row;
    }
);

pub trait Row {
    type Digits: Number;
    type Layout: Layout;
}

impl<D: Number, L: Layout> Row for (D, L) {
    type Digits = D;
    type Layout = L;
}

blamed_when_unlisted!(
    /// What each form of width supplies. Arithmetic is derived from it.
    pub trait Numeral: Marker {
        const COUNT: u32;
        type Digits: Number;
        type Layout: Layout;
        /// `COUNT` copies of `T`.
        type Repeat<T: Plain>: Plain;
        /// `COUNT` bytes.
        type ThatManyBytes: ByteArray;
        /// The width `Base + Self`, where `Base` is a multiple of 1024 and `Self` is below 1024.
        type OnTopOf<Base: Numeral>: Numeral;
        /// `COUNT` places.
        type Scale: Scale;
    }
);

/// The number zero inside a width formula. An integer of this width does not build.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NoBits;

/// The width `Base + Rest`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SumOf<Base, Rest>(PhantomData<(Base, Rest)>);

/// The width `1024 * K`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Times1024<K>(PhantomData<K>);

/// `ceil(N / 8)`, as `4 * (N + 7) / 32`.
pub type ByteCount<N> =
    <<<Cons<D4, Nil> as Number>::Times<Added<N, Cons<D7, Nil>>> as Number>::High as Number>::Width;

#[diagnostic::do_not_recommend]
impl Numeral for NoBits {
    const COUNT: u32 = 0;
    type Digits = Nil;
    type Layout = Narrow<1>;
    type Repeat<T: Plain> = [T; 0];
    type ThatManyBytes = [u8; 0];
    type OnTopOf<Base: Numeral> = Base;
    type Scale = Places<0>;
}

#[diagnostic::do_not_recommend]
impl<const N: usize> Numeral for Bits<N>
where
    Self: Listed,
{
    const COUNT: u32 = N as u32;
    type Digits = <<Self as Listed>::Row as Row>::Digits;
    type Layout = <<Self as Listed>::Row as Row>::Layout;
    type Repeat<T: Plain> = [T; N];
    type ThatManyBytes = [u8; N];
    type OnTopOf<Base: Numeral> = SumOf<Base, Self>;
    type Scale = Places<N>;
}

#[diagnostic::do_not_recommend]
impl<B: Numeral, R: Numeral> Numeral for SumOf<B, R> {
    const COUNT: u32 = B::COUNT + R::COUNT;
    type Digits = Added<B::Digits, R::Digits>;
    type Layout = Computed<Chain<LimbsOf<B>, LimbsOf<R>>, ByteCount<Self::Digits>>;
    type Repeat<T: Plain> = Chain<B::Repeat<T>, R::Repeat<T>>;
    type ThatManyBytes = ManyBytes<Self::Repeat<u8>>;
    type OnTopOf<Base: Numeral> = SumOf<Base, Self>;
    type Scale = ManyPlaces<Self>;
}

#[diagnostic::do_not_recommend]
impl<K: Numeral> Numeral for Times1024<K> {
    const COUNT: u32 = 1024 * K::COUNT;
    type Digits = Cons<D0, Cons<D0, K::Digits>>;
    type Layout = Computed<K::Repeat<[u64; 16]>, ByteCount<Self::Digits>>;
    type Repeat<T: Plain> = K::Repeat<[T; 1024]>;
    type ThatManyBytes = ManyBytes<Self::Repeat<u8>>;
    type OnTopOf<Base: Numeral> = SumOf<Base, Self>;
    type Scale = ManyPlaces<Self>;
}
