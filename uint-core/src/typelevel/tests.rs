//! What each row of the table asserts about itself when the tests are built.

use core::marker::PhantomData;

use super::layout::Layout;
use super::numeral::Numeral;
use super::{Bits, Minus, Plus, Width};

/// Checks a row's storage, and its digits against its neighbours'. The row then states that the
/// return type, which has been through the arithmetic and back, is its own.
pub const fn check_row<W: Width>() -> PhantomData<Minus<Plus<W, Bits<1>>, Bits<1>>> {
    let bits = W::BITS as usize;
    assert!(Plus::<W, Bits<1>>::BITS == W::BITS + 1);
    assert!(Plus::<W, W>::BITS == 2 * W::BITS);
    assert!(
        size_of::<<<Plus<W, W> as Numeral>::Layout as Layout>::Limbs>() == bits.div_ceil(32) * 8
    );

    let limbs = bits.div_ceil(64) * 8;
    let storage = if bits <= 128 { bits.div_ceil(8).next_power_of_two() } else { limbs };
    assert!(size_of::<<W::Layout as Layout>::Unsigned>() == storage);
    assert!(size_of::<<W::Layout as Layout>::Signed>() == storage);
    assert!(size_of::<<W::Layout as Layout>::Limbs>() == limbs);
    assert!(size_of::<<W::Layout as Layout>::Bytes>() == bits.div_ceil(8));
    PhantomData
}
