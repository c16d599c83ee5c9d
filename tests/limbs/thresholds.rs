//! Division, roots and text at every length around each change of method.
//!
//! The methods are chosen by the operands' lengths at run time, so one wide type reaches them all.
//! The operators take the processor's fastest kernels, and the `const fn`s the portable ones.

use num_bigint::BigInt;
use rand::RngExt;
use rand::rngs::SmallRng;
use widint::{Bits, Int, ParseReason, Sign, Signed, UInt, Unsigned, Width, exact};

use crate::common::{Type, big, make, rng, two_to, u};

type Long = UInt<20480>;

/// Limb counts on both sides of each threshold, and of its double.
const LENGTHS: [u32; 30] = [
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 15, 16, 17, 31, 32, 33, 39, 40, 63, 64, 65, 79, 80,
    81, 127, 129, 150,
];

/// A value of exactly this many limbs, which are often the ones that upset estimates.
fn of_length(limbs: u32, rng: &mut SmallRng) -> BigInt {
    let bits = 64 * limbs - [0, 0, 1, 63, rng.random_range(0..64)][rng.random_range(0..5)];
    let x = u(bits).random(rng);
    if rng.random() { x | two_to(bits - 1) } else { (two_to(bits) - 1 - x) | two_to(bits - 1) }
}

fn check_division(q: &BigInt, v: &BigInt, r: &BigInt) {
    let (x, y): (Long, Long) = (make(&(q * v + r)), make(v));
    let (quotient, remainder) = x.div_rem(y);
    assert_eq!((&big(quotient), &big(remainder)), (q, r), "{x:x} by {y:x}");
    assert_eq!((x / y, x % y), (quotient, remainder), "{x:x} by {y:x}");
}

#[test]
fn division() {
    let rng = &mut rng(1);
    for n in LENGTHS {
        for k in [1, 2, 15, 16, 17, 79, 80, 81, 165, n.max(2) - 1, n, n + 1] {
            let (q, v) = (of_length(k, rng), of_length(n, rng));
            let any = of_length(n, rng) % &v;
            for r in [any, BigInt::ZERO, &v - 1] {
                check_division(&q, &v, &r);
            }
            // The top of the remainder then equals the divisor's, from some step on.
            let ones = two_to(64 * rng.random_range(1..=k)) - 1;
            check_division(&(q | ones), &v, &(&v - 1));
        }
    }
}

/// These reach each correction of a guess, and the guess that would not fit a limb.
#[test]
fn up_to_four_limbs_by_two() {
    let limbs = [0, 1, 0x1234_5678, (1 << 63) - 1, 1 << 63, (1 << 63) + 1, u64::MAX - 1, u64::MAX];
    let numbers = |len: u32| {
        let limb =
            move |choice: usize, i: u32| BigInt::from(limbs[choice >> (3 * i) & 7]) << (64 * i);
        (0..8usize.pow(len)).map(move |choice| (0..len).map(|i| limb(choice, i)).sum::<BigInt>())
    };
    for v in numbers(2).skip(1) {
        for u in numbers(3).chain(numbers(4).step_by(11)) {
            let (q, r) = make::<Unsigned, Bits<256>>(&u).div_rem(make::<Unsigned, Bits<128>>(&v));
            assert_eq!((big(q), big(r)), (&u / &v, &u % &v), "{u:x} by {v:x}");
        }
    }
}

#[test]
fn signed_division() {
    let rng = &mut rng(2);
    let mut values = vec![-two_to(4095), -two_to(256), two_to(256), -two_to(128), -two_to(64)];
    for limbs in [1, 2, 4, 5, 30, 63] {
        values.extend([of_length(limbs, rng), -of_length(limbs, rng)]);
    }
    for a in &values {
        for b in &values {
            let (x, y): (Int<4096>, Int<4096>) = (make(a), make(b));
            assert_eq!((big(x / y), big(x % y)), (a / b, a % b));
            assert_eq!(x.div_rem(y), (x / y, x % y));
        }
    }
}

#[test]
fn products() {
    let rng = &mut rng(3);
    for m in LENGTHS {
        for n in [1, 2, 8, 31, 32, 33, 39, 40, m / 2 + 1, m, 320 - m, 321 - m, 322 - m] {
            let (a, b) = (of_length(m, rng), of_length(n.min(320), rng));
            let (x, y, product): (Long, Long, _) = (make(&a), make(&b), a * b);
            assert_eq!(big(x * y), product);
            assert_eq!(big(exact!(x * y)), product);
            assert_eq!(x.checked_mul(y).map(big), u(20480).checked(&product));
            assert_eq!(big(x.wrapping_mul(y)), u(20480).wrap(&product));
        }
    }
}

/// Factors that fill their types take the method that the types choose.
#[test]
fn products_of_full_types() {
    fn check<S: Sign, W: Width>() {
        let (ty, rng) = (Type::of::<S, W>(), &mut rng(7));
        let full = [ty.min(), ty.max(), ty.wrap(&of_length(ty.bits / 64, rng))];
        for (a, b) in full.iter().flat_map(|a| full.iter().map(move |b| (a, b))) {
            let (x, y) = (make::<S, W>(a), make::<S, W>(b));
            assert_eq!((big(x * y), big(exact!(x * y))), (a * b, a * b));
        }
    }
    for_types!(check: 2496 2560);
}

#[test]
fn roots() {
    let rng = &mut rng(4);
    for limbs in LENGTHS.into_iter().chain([1; 30]).chain([2; 60]).chain([3, 4, 5].repeat(20)) {
        let low_ones = two_to(32 * limbs) - 1;
        for root in
            [of_length(limbs, rng), of_length(limbs, rng) | low_ones, two_to(64 * limbs) - 1]
        {
            let any = of_length(limbs, rng) % &root;
            for rest in [BigInt::ZERO, any, &root * 2] {
                let x: Long = make(&(&root * &root + rest));
                assert_eq!(big(x.isqrt()), root, "{x:x}");
            }
        }
    }
}

#[test]
fn text() {
    let rng = &mut rng(5);
    for limbs in [1, 2, 23, 47, 48, 49, 95, 97, 125, 126, 127, 128, 129, 193, 320] {
        for radix in [10, 10, 3, 8, 16, 36] {
            let x = of_length(limbs, rng);
            // Runs of zeros and of the highest digit, across the cuts.
            let power = BigInt::from(radix).pow(x.to_str_radix(radix).len() as u32 - 1);
            for x in [x, &power - 1, &power + 1] {
                let (value, text): (Long, _) = (make(&x), x.to_str_radix(radix));
                assert_eq!(value.display_radix(radix).to_string(), text);
                assert_eq!(Long::from_str_radix(&text, radix), Ok(value));
                if radix == 10 {
                    assert_eq!((value.to_string(), text.parse()), (text, Ok(value)));
                }
            }
        }
    }
}

#[test]
fn long_text_with_separators_and_faults() {
    let text = u(20480).max().to_string();
    let grouped: Vec<_> = text.as_bytes().chunks(7).map(|g| str::from_utf8(g).unwrap()).collect();
    assert_eq!(format!("{}{}_", "0_".repeat(9000), grouped.join("_")).parse(), Ok(Long::MAX));

    let fault = |text: String| {
        let error = text.parse::<Long>().unwrap_err();
        (error.reason(), error.position())
    };
    assert_eq!(fault(two_to(20480).to_string()), (ParseReason::TooLarge, 0));
    assert_eq!(fault(text.repeat(2)), (ParseReason::TooLarge, 0));
    assert_eq!(fault(format!("{text}0x")), (ParseReason::TooLarge, 0));
    assert_eq!(fault(format!("{text}.5")), (ParseReason::DecimalPoint, text.len()));
    assert_eq!(fault(format!("{} 1", &text[..5000])), (ParseReason::Space, 5000));
    assert!(Long::from_str_radix(&grouped.join("_"), 10).is_err());
}

#[test]
fn the_widest_listed_type_fits_a_small_stack() {
    let work = || {
        let (x, y) = (UInt::<65536>::MAX, UInt::<65536>::MAX.shift_right::<31744>());
        let (a, b) = (big(x), big(y));
        assert_eq!((big(x / y), big(x % y)), (&a / &b, &a % &b));
        assert_eq!(big(x.isqrt()), two_to(32768) - 1);
        assert_eq!(x.to_string().parse(), Ok(x));
        assert_eq!(big(x.gcd(y)), two_to(1024) - 1);
        assert_eq!(big(y.pow_mod(2u8, x)), &b * &b % &a);
        assert_eq!(big(y.pow_mod(2u8, x.wrapping_sub(1))), &b * &b % (&a - 1));
        assert_eq!(big(y.mul_mod(y, x)), &b * &b % &a);
        assert_eq!(big(UInt::<2>::MAX.wrapping_sub(1).inv_mod(x).unwrap()), two_to(65535));
    };
    crate::common::with_2_mib_of_stack(work);
}

/// A product that stays in one type is cut short within a strip, and skips a factor's unused limbs.
#[test]
fn products_in_one_type() {
    fn check<S: Sign, W: Width, T: Sign, V: Width>() {
        let rng = &mut rng(6);
        let mut values = |ty: Type| {
            let mut all = vec![ty.min(), ty.max(), BigInt::ZERO, two_to(128) - 1, two_to(128)];
            for limbs in 1..=ty.bits.div_ceil(64) {
                all.extend([of_length(limbs, rng), -of_length(limbs, rng), -two_to(64 * limbs)]);
            }
            all.retain(|x| ty.holds(x));
            all
        };
        let ty = Type::of::<S, W>();
        let (left, right) = (values(ty), values(Type::of::<T, V>()));
        for (a, b) in left.iter().flat_map(|a| right.iter().map(move |b| (a, b))) {
            let (x, y, product) = (make::<S, W>(a), make::<T, V>(b), a * b);
            assert_eq!((&big(x * y), &big(exact!(x * y))), (&product, &product));
            let wrapped = make::<S, W>(&ty.wrap(&product));
            assert_eq!(x.wrapping_mul(y), wrapped);
            assert_eq!(x.overflowing_mul(y), (wrapped, !ty.holds(&product)));
            assert_eq!(big(x.saturating_mul(y)), ty.clamp(&product));
        }
    }
    check::<Unsigned, Bits<320>, Signed, Bits<448>>();
    check::<Signed, Bits<384>, Signed, Bits<384>>();
    check::<Unsigned, Bits<512>, Unsigned, Bits<190>>();
    check::<Signed, Bits<700>, Unsigned, Bits<1100>>();
    check::<Unsigned, Bits<1024>, Signed, Bits<1024>>();
}
