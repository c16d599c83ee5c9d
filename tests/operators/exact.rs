//! Every operator against `num-bigint`: values and result types, for all pairs of signs.

use std::cmp::Ordering;
use std::hash::{BuildHasher, Hash, Hasher, RandomState};

use num_bigint::BigInt;
use widint::{Int, Integer, Sign, UInt, Width, int, uint};

use crate::common::{Type, big, i, make, panic_of, rng, two_to, typed, u};

#[derive(Debug, PartialEq)]
struct Results {
    /// `+ - * & | ^`, then `/ %` unless the divisor is zero.
    values: Vec<(Type, BigInt)>,
    order: Option<Ordering>,
    /// `== < <= > >=`.
    tests: [bool; 5],
}

fn apply<S: Sign, W: Width, T: Sign, V: Width>(x: &BigInt, y: &BigInt) -> Results {
    let (a, b) = (make::<S, W>(x), make::<T, V>(y));
    let mut values =
        vec![typed(a + b), typed(a - b), typed(a * b), typed(a & b), typed(a | b), typed(a ^ b)];
    if *y != BigInt::ZERO {
        values.extend([typed(a / b), typed(a % b)]);
    }
    Results { values, order: a.partial_cmp(&b), tests: [a == b, a < b, a <= b, a > b, a >= b] }
}

/// The documented table, in the order of `Results::values`.
fn result_types(left: Type, right: Type) -> [Type; 8] {
    let (n, m) = (left.bits, right.bits);
    let (sum, product, and, or, quotient, remainder) = match (left.signed, right.signed) {
        (false, false) => (u(n.max(m) + 1), u(n + m), u(n.min(m)), u(n.max(m)), u(n), u(n.min(m))),
        (false, true) => {
            let common = (n + 1).max(m);
            (i(common + 1), i(n + m), u(n), i(common), i(n + 1), u(n.min(m - 1).max(1)))
        }
        (true, false) => {
            (i(n.max(m + 1) + 1), i(n + m), u(m), i(n.max(m + 1)), i(n), i(n.min(m + 1)))
        }
        (true, true) => {
            (i(n.max(m) + 1), i(n + m), i(n.max(m)), i(n.max(m)), i(n + 1), i(n.min(m)))
        }
    };
    [sum, i(sum.bits), product, and, or, or, quotient, remainder]
}

type Apply = fn(&BigInt, &BigInt) -> Results;

fn verify(left: Type, right: Type, apply: Apply, x: &BigInt, y: &BigInt) {
    let mut values = vec![x + y, x - y, x * y, x & y, x | y, x ^ y];
    if *y != BigInt::ZERO {
        values.extend([x / y, x % y]);
    }
    let expected = Results {
        values: result_types(left, right).into_iter().zip(values).collect(),
        order: x.partial_cmp(y),
        tests: [x == y, x < y, x <= y, x > y, x >= y],
    };
    assert_eq!(apply(x, y), expected, "{left:?} {x} with {right:?} {y}");
}

fn verify_all(left: Type, right: Type, apply: Apply) {
    let ys = right.values(4);
    for x in &left.values(4) {
        ys.iter().for_each(|y| verify(left, right, apply, x, y));
    }
}

fn check<S: Sign, W: Width, T: Sign, V: Width>() {
    verify_all(Type::of::<S, W>(), Type::of::<T, V>(), apply::<S, W, T, V>);
}

#[test]
fn every_value_up_to_five_bits() {
    for_pairs!(check: [1 2 3 4 5] x [1 2 3 4 5]);
}

#[test]
fn across_the_primitive_boundaries() {
    for_pairs!(check: [7 8 9] x [7 8 9]);
    for_pairs!(check: [15 16 17] x [15 16 17]);
    for_pairs!(check: [31 32 33] x [31 32 33]);
    for_pairs!(check: [63 64 65] x [63 64 65]);
    for_pairs!(check: [127 128 129] x [127 128 129]);
}

#[test]
fn across_the_limb_and_table_boundaries() {
    for_pairs!(check: [191 192 193] x [191 192 193]);
    for_pairs!(check: [2047 2048 2049] x [2048 2049]);
}

#[test]
fn unlike_storage() {
    for_pairs!(check: [1 8 33] x [16 64 128 192 2049]);
    for_pairs!(check: [16 64 128 192 2049] x [1 8 33]);
    for_pairs!(check: [64 2048] x [128 193]);
    for_pairs!(check: [128 193] x [64 2048]);
}

#[test]
fn every_length_of_a_partial_block() {
    for_pairs!(check: [40 100 130 256 300 384 400 512 513] x [1030]);
}

#[test]
fn long_operands() {
    for_pairs!(check: [4096] x [4096 2500]);
    for_pairs!(check: [5003] x [7 5003]);
    for_pairs!(check: [2200] x [11000]);
}

fn random_pairs<S: Sign, W: Width, T: Sign, V: Width>() {
    let (left, right, mut rng) = (Type::of::<S, W>(), Type::of::<T, V>(), rng(7));
    for _ in 0..600_000 / (left.bits + right.bits) {
        verify(left, right, apply::<S, W, T, V>, &left.random(&mut rng), &right.random(&mut rng));
    }
}

#[test]
fn random_limb_patterns() {
    for_pairs!(random_pairs: [256 512] x [192 256]);
    for_pairs!(random_pairs: [1024 1500] x [700 1024]);
    for_pairs!(random_pairs: [8192] x [4096]);
}

#[test]
fn long_division_corrections() {
    let check = |x: BigInt, y: BigInt| {
        verify(
            u(2048),
            u(1024),
            apply::<widint::Unsigned, width!(2048), widint::Unsigned, width!(1024)>,
            &x,
            &y,
        );
    };
    check(two_to(128) + 1, two_to(64) + 1);
    for limbs in 2..=16 {
        let bits = 64 * limbs;
        for divisor in [
            two_to(bits - 1) + 1u8,
            two_to(bits) - 1,
            two_to(bits - 1) + two_to(bits - 65) - 1,
            two_to(bits - 7) + 5,
        ] {
            // The remainder's top limbs equal the divisor's, so the estimate would need 65 bits.
            check((&divisor << 64) - 1, divisor.clone());
            check((&divisor << 192) - 1, divisor.clone());
            // Only the limbs that the estimate ignores make it too large, so the divisor goes back.
            for quotient in [BigInt::from(2), two_to(63), two_to(64) - 1, two_to(130) + 3] {
                check(&quotient * &divisor - 1, divisor.clone());
                check(&quotient * &divisor, divisor.clone());
            }
        }
    }
}

fn unary<S: Sign, W: Width>() {
    let ty = Type::of::<S, W>();
    let (n, same_sign) = (ty.bits, |bits| Type { bits, ..ty });
    assert_eq!(
        [Integer::<S, W>::MIN, Integer::MAX, Integer::default()].map(big),
        [ty.min(), ty.max(), 0.into()]
    );
    for x in &ty.values(6) {
        let a = make::<S, W>(x);
        assert_eq!(typed(-a), (i(n + 1), -x));
        assert_eq!(typed(!a), (ty, ty.wrap(&!x)));
        assert_eq!(typed(a.complement()), (i(n + u32::from(!ty.signed)), !x));
        assert_eq!(typed(a.abs()), (u(n), x.magnitude().clone().into()));
        assert_eq!(typed(a.shift_left::<0>()), (ty, x.clone()));
        assert_eq!(typed(a.shift_left::<67>()), (same_sign(n + 67), x << 67));
        assert_eq!(typed(a.shift_right::<3>()), (same_sign(n.saturating_sub(3).max(1)), x >> 3));
        assert_eq!(
            typed(a.shift_right::<130>()),
            (same_sign(n.saturating_sub(130).max(1)), x >> 130)
        );
        assert_eq!(typed(a.concat(int!(3; -2))), (u(n + 3), (u(n).wrap(x) << 3) + 6));
        assert_eq!(typed(int!(3; -2).concat(a)), (u(n + 3), two_to(n) * 6 + u(n).wrap(x)));
        for count in [0, 1, 63, 64, 65, n - 1, n, n + 1, 5000] {
            assert_eq!(typed(a >> count), (ty, x >> count));
        }
        assert_eq!(big(a >> (1u64 << 32)), x >> 5000);
        assert_eq!(big(a >> UInt::<300>::MAX), x >> 5000);
    }
}

#[test]
fn one_operand() {
    for_types!(unary);
}

#[test]
#[allow(clippy::op_ref, reason = "references are under test")]
fn primitives_and_references_are_operands() {
    let x = uint!(8; 200);
    assert_is!(x + 100u8, UInt<9>, 300);
    assert_is!(100u8 - x, Int<9>, -100);
    assert_is!(x + 1, Int<33>, 201);
    assert_is!(x * usize::MAX, UInt<72>, 200 * usize::MAX as u128);
    assert_is!(-1isize * x, Int<72>, -200);
    assert_is!(x + true, UInt<9>, 201);
    assert_is!(&x * &x, UInt<16>, 40000);
    assert_is!(&7u16 % &x, UInt<8>, 7);
    assert_is!(x / &&-2i8, Int<9>, -100);
    assert_is!(256u16 >> uint!(2; 3), UInt<16>, 32);
    assert_is!(-&x, Int<9>, -200);
    assert!(x == 200u128 && x > -1i8 && x != true && int!(8; -1) < u128::MAX);
    let y: UInt<8> = (x + 1).wrap();
    assert_eq!(y, 201);
}

#[test]
fn assignments_that_always_fit() {
    let mut x = uint!(8; 0b1111_0110);
    x &= -4;
    x |= uint!(1; 1);
    x ^= 0x80u8;
    assert_eq!(x, 0b0111_0101);
    x /= UInt::<200>::new(2).unwrap();
    x %= -50;
    x >>= 1;
    assert_eq!(x, 4);

    let mut y = int!(200; -100);
    y /= 3u8;
    y |= uint!(199; 32);
    y &= int!(4; -2);
    assert_eq!(y, -2);
}

#[test]
fn equal_values_hash_alike_and_others_do_not() {
    let state = RandomState::new();
    let mut seen = std::collections::HashSet::new();
    for x in
        i(200).values(50).iter().chain(&[-two_to(63), two_to(63), -two_to(64), two_to(128) - 1])
    {
        let hash = state.hash_one(make::<widint::Signed, width!(200)>(x));
        assert_eq!(hash, state.hash_one(make::<widint::Signed, width!(3000)>(x)));
        if u(128).holds(x) {
            assert_eq!(hash, state.hash_one(make::<widint::Unsigned, width!(128)>(x)));
        }
        if i(64).holds(x) {
            assert_eq!(hash, state.hash_one(make::<widint::Signed, width!(64)>(x)));
        }
        seen.insert((hash, x.clone()));
    }
    let hashes: std::collections::HashSet<_> = seen.iter().map(|(hash, _)| hash).collect();
    assert_eq!(hashes.len(), seen.len());
}

/// A hasher may tell words from bytes. The order of a user's map then rests on these calls.
#[test]
fn a_hasher_is_given_one_word_at_a_time() {
    struct Words(Vec<u64>);
    impl Hasher for Words {
        fn write(&mut self, _: &[u8]) {
            panic!("bytes were hashed");
        }
        fn write_u64(&mut self, word: u64) {
            self.0.push(word);
        }
        fn finish(&self) -> u64 {
            0
        }
    }
    let mut words = Words(Vec::new());
    (uint!(200; 5), uint!(200; 0x3_0000_0000_0000_0004)).hash(&mut words);
    assert_eq!(words.0, [5, 1 << 63, 2, 4, 3]);
}

#[test]
fn an_unsigned_integer_indexes() {
    let mut table = [10, 20, 30];
    table[uint!(2; 1)] += 1;
    assert_eq!((table[uint!(300; 1)], table[1..][uint!(1; 1)]), (21, 30));
    #[cfg(feature = "std")]
    assert_eq!(table.to_vec()[uint!(4; 2)], 30);
    assert!(panic_of(move || table[uint!(65; 0x1_0000_0000_0000_0000)]).contains("out of bounds"));
}

#[test]
fn the_only_panics() {
    assert!(panic_of(|| uint!(8; 1) / 0u8).contains("divide by zero"));
    assert!(panic_of(|| int!(300; 1) % UInt::<200>::ZERO).contains("divide by zero"));
    assert!(panic_of(|| uint!(8; 1) >> -1).contains("negative count"));
}

#[test]
fn the_widest_listed_width_fits_a_default_thread_stack() {
    let work = || {
        let (ty, mut rng) = (u(65_536), rng(3));
        let (x, y) = (ty.max() - ty.random(&mut rng) / 3, ty.random(&mut rng) + 1);
        verify(
            ty,
            ty,
            apply::<widint::Unsigned, width!(65_536), widint::Unsigned, width!(65_536)>,
            &x,
            &y,
        );
        let a: UInt<65_536> = make(&x);
        assert_eq!((a * a + a) / a - 1, a);
        assert_eq!(a.to_string(), x.to_string());
        assert_eq!(format!("{a:#b}").parse(), Ok(a));
        assert_eq!(big(a.isqrt()), x.sqrt());
    };
    crate::common::with_2_mib_of_stack(work);
}
