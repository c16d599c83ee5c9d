use rand::RngExt;
use rand::distr::Uniform;
use widint::{Int, Integer, Sign, UInt, Width, int};

use crate::common::{Type, big, rng};

#[test]
fn ranges_are_uniform() {
    let (mut rng, mut counts) = (rng(1), [0; 5]);
    for _ in 0..10_000 {
        counts[(rng.random_range(int!(200; -2)..int!(200; 3)) + 2).narrow::<usize>().unwrap()] += 1;
    }
    assert!(counts.iter().all(|count| (1850..2150).contains(count)), "{counts:?}");
    assert_eq!(rng.random_range(UInt::<4>::MAX..=UInt::MAX), 15);
    assert!(
        Uniform::new(Int::<4>::MIN, Int::MIN).is_err()
            && Uniform::new_inclusive(Int::<4>::MAX, Int::MIN).is_err()
    );
}

#[test]
fn every_bit_is_random_and_no_other() {
    fn check<S: Sign, W: Width>() {
        let (mut rng, mut ones, mut zeros) = (rng(2), Integer::<S, W>::ZERO, Integer::<S, W>::ZERO);
        for _ in 0..40 {
            let x: Integer<S, W> = rng.random();
            assert!(Type::of::<S, W>().holds(&big(x)));
            ones |= x;
            zeros |= !rng.random_range(Integer::<S, W>::MIN..=Integer::MAX);
        }
        assert_eq!([ones.count_ones(), zeros.count_ones()], [W::BITS; 2]);
    }
    for_types!(check: 1 7 32 33 64 65 129 2049);
}
