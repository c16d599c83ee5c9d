//! Arbitrary, damaged and truncated bytes give the oracle's value or an error, and allocate nothing
//! but the error.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use postgres_types::{FromSql, Type};
use rand::RngExt;
use rand::rngs::SmallRng;
use widint::scaled::{Radix, Scale};
use widint::{Decimal, Fixed, Int, Integer, Scaled, Sign, UInt, Width};

use crate::common::{self, big, rng};
use crate::numeric_oracle::{bytes_of, power, read, value_of, words};

thread_local!(static ALLOCATED: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: each call goes on to `System` unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATED.set(ALLOCATED.get() + layout.size());
        // SAFETY: the caller's promise is the one that this needs.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the memory came from `System`, in `alloc`.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// A word that is often at the edge of what its field allows.
fn word(rng: &mut SmallRng) -> u16 {
    let edges =
        [0, 0, 1, 10, 1000, 5000, 9999, 10_000, 0x3FFF, 0x4000, 0x7FFF, 0x8000, 0xC000, 0xFFFF];
    match rng.random_range(0..4) {
        0 => rng.random(),
        1 => rng.random_range(-8i16..40) as u16,
        _ => edges[rng.random_range(0..edges.len())],
    }
}

/// Noise, or `good` with one kind of damage.
fn damaged(mut good: Vec<u8>, rng: &mut SmallRng) -> Vec<u8> {
    let at = rng.random_range(0..good.len());
    match rng.random_range(0..6) {
        0 => return (0..rng.random_range(0..24)).map(|_| rng.random()).collect(),
        1 => good.truncate(at),
        2 => good[at] ^= 1 << rng.random_range(0..8),
        3 => good[at & !1..][..2].copy_from_slice(&word(rng).to_be_bytes()),
        4 => good.extend(&word(rng).to_be_bytes()[..rng.random_range(1..=2)]),
        _ => {
            good[1] += 1;
            let at = if rng.random() { 8 } else { good.len() };
            good.splice(at..at, word(rng).to_be_bytes());
        }
    }
    good
}

fn agrees<S: Sign, W: Width, R: Radix, P: Scale>(_: Scaled<Integer<S, W>, R, P>) {
    let (ty, mut rng) = (common::Type::of::<S, W>(), rng(u64::from(W::BITS + P::PLACES)));
    let (unit, mut outcomes) = (power(R::RADIX, P::PLACES), [0; 2]);
    for _ in 0..3000 {
        let digits = ty.random(&mut rng) * power(10 / R::RADIX, P::PLACES);
        let bytes = damaged(bytes_of(&digits, P::PLACES), &mut rng);
        let before = ALLOCATED.get();
        let found = Scaled::<Integer<S, W>, R, P>::from_sql(&Type::NUMERIC, &bytes);
        assert!(ALLOCATED.get() - before <= if found.is_ok() { 0 } else { 64 });
        let expected = value_of(&bytes, &unit).filter(|raw| ty.holds(raw));
        assert_eq!(found.ok().map(|value| big(value.raw())), expected, "{bytes:02x?}");
        outcomes[usize::from(expected.is_some())] += 1;
    }
    assert!(outcomes.iter().all(|&count| count > 100), "{outcomes:?}");
}

#[test]
fn damaged_bytes_give_their_value_or_an_error() {
    agrees(Decimal::<UInt<12>, 0>::ZERO);
    agrees(Decimal::<Int<64>, 2>::ZERO);
    agrees(Decimal::<Int<128>, 17>::ZERO);
    agrees(Decimal::<UInt<256>, 39>::ZERO);
    agrees(Fixed::<Int<70>, 6>::ZERO);
}

/// Each of these names a power of ten of over 100,000 digits, or has the most groups there can be.
#[test]
fn the_largest_claims_are_settled_without_their_powers_of_ten() {
    type Wad = Decimal<Int<128>, 18>;
    for (weight, cause) in [(0x7FFF, "out of range"), (0x8000, "too many places")] {
        assert!(read::<Wad>(&words(&[1, weight, 0, 0x3FFF, 1])).unwrap_err().contains(cause));
        assert_eq!(read(&words(&[0, weight, 0, 0x3FFF])), Ok(Wad::ZERO));
    }
    assert!(read::<Wad>(&words(&[0xFFFF, 0, 0, 0, 1])).unwrap_err().contains("well-formed"));

    let mut groups = vec![0; 0xFFFF];
    groups[0x7FFF] = 7;
    let padded = [words(&[0xFFFF, 0x7FFF, 0, 0]), words(&groups)].concat();
    assert_eq!(read::<Wad>(&padded).unwrap(), 7);
    let nines = [words(&[0x8000, 0x7FFF, 0, 0]), words(&[9999; 0x8000])].concat();
    assert!(read::<Wad>(&nines).unwrap_err().contains("out of range"));
}
