//! Values cross as text to the oracle, so a limb in the wrong place shows.

use ruint::Uint;
use ruint::aliases::{U64, U256};
use widint::{Bits, Ranged, UInt, Width, uint};

use crate::common::{big, make, u};

fn both_ways<const N: usize, const LIMBS: usize>()
where
    Bits<N>: Width,
{
    for x in u(N as u32).values(20) {
        let (ours, theirs): (UInt<N>, Uint<N, LIMBS>) = (make(&x), x.to_string().parse().unwrap());
        assert_eq!([big(UInt::<N>::from(theirs)), big(theirs.to::<UInt<N>>())], [x.clone(), x]);
        assert_eq!([ours.into(), Uint::from(ours)], [theirs; 2]);
    }
}

#[test]
fn every_storage_converts_both_ways() {
    both_ways::<1, 1>();
    both_ways::<24, 1>();
    both_ways::<64, 1>();
    both_ways::<65, 2>();
    both_ways::<128, 2>();
    both_ways::<129, 3>();
    both_ways::<160, 3>();
    both_ways::<256, 4>();
    both_ways::<4096, 64>();
}

#[test]
fn the_width_is_inferred_from_the_other_side() {
    let product = UInt::from(U256::MAX) * UInt::from(U256::MAX);
    assert_eq!(product.ilog2(), 511);
    let back: U256 = (product >> 256u32).narrow::<UInt<256>>().unwrap().into();
    assert_eq!(back, U256::MAX - U256::from(1));
    assert_eq!(U256::from(uint!(256; 7)), U256::from(7));
}

#[test]
fn a_range_is_checked() {
    type Fee = Ranged<UInt<64>, 1, 10_000>;
    assert_eq!(U64::from(Fee::try_from(U64::from(10_000)).unwrap()), U64::from(10_000));
    assert_eq!(Into::<U64>::into(Fee::MIN), U64::from(1));
    for outside in [0, 10_001] {
        assert!(
            Fee::try_from(U64::from(outside)).unwrap_err().to_string().ends_with("(1..=10000)")
        );
    }
}
