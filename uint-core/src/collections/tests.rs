//! The paths of a sum that users cannot choose between.

use std::vec::Vec;

use super::accumulate::{total, total_portable};
use crate::storage::integer::{Int, UInt};
use crate::storage::operand::Operand;
use crate::typelevel::Bits;

fn both_paths<A: Operand, B: Operand>(a: A, b: B, product: i128) {
    for len in [0, 1, 31, 32, 255, 256, 257, 1000] {
        let (a, b): (Vec<A>, Vec<B>) = (0..len).map(|_| (a, b)).unzip();
        let terms = (&a[..], &b[..]);
        assert_eq!(total::<_, Bits<127>>(terms), product * len);
        assert_eq!(total_portable::<_, Bits<127>>(terms), product * len);
    }
}

#[test]
fn vector_and_portable_paths_agree_on_full_lanes() {
    both_paths(Int::<12>::MIN, Int::<12>::MIN, 1 << 22);
    both_paths(UInt::<13>::MAX, UInt::<13>::MAX, 8191 * 8191);
    both_paths(Int::<12>::MIN, UInt::<14>::MAX, -2048 * 16383);
    both_paths(UInt::<29>::MAX, UInt::<29>::MAX, ((1 << 29) - 1) * ((1 << 29) - 1));
}
