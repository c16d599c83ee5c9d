//! Arithmetic and bit methods that stay in one type, against `num-bigint`.

use num_bigint::BigInt;
use num_traits::{Euclid, Signed};
use widint::{Int, Integer, Sign, UInt, Width, int, uint};

use crate::common::{Type, big, i, make, panic_of, two_to, typed, u};

/// The checked, wrapping, saturating and overflowing results.
type Family = (Option<BigInt>, BigInt, BigInt, (BigInt, bool));

fn family(ty: Type, exact: &BigInt) -> Family {
    (ty.checked(exact), ty.wrap(exact), ty.clamp(exact), (ty.wrap(exact), !ty.holds(exact)))
}

macro_rules! family {
    ($a:ident $args:tt $checked:ident $wrapping:ident $saturating:ident $overflowing:ident) => {{
        let (value, flag) = $a.$overflowing$args;
        ($a.$checked$args.map(big), big($a.$wrapping$args), big($a.$saturating$args), (big(value), flag))
    }};
}

fn binary<S: Sign, W: Width, T: Sign, V: Width>() {
    let (ty, ys) = (Type::of::<S, W>(), Type::of::<T, V>().values(2));
    for (x, y) in ty.values(2).iter().flat_map(|x| ys.iter().map(move |y| (x, y))) {
        let (a, b) = (make::<S, W>(x), make::<T, V>(y));
        assert_eq!(
            family!(a(b) checked_add wrapping_add saturating_add overflowing_add),
            family(ty, &(x + y))
        );
        assert_eq!(
            family!(a(b) checked_sub wrapping_sub saturating_sub overflowing_sub),
            family(ty, &(x - y))
        );
        assert_eq!(
            family!(a(b) checked_mul wrapping_mul saturating_mul overflowing_mul),
            family(ty, &(x * y))
        );
        assert_eq!(big(a.abs_diff(b)), (x - y).abs());
        if *y == BigInt::ZERO {
            let all = [
                a.checked_div(b),
                a.checked_rem(b),
                a.checked_div_euclid(b),
                a.checked_rem_euclid(b),
            ];
            assert!(all == [None; 4] && a.checked_div_rem(b).is_none());
            continue;
        }
        let min_by_minus_one = ty.signed && *x == ty.min() && *y == BigInt::from(-1);
        assert_eq!(
            family!(a(b) checked_div wrapping_div saturating_div overflowing_div),
            family(ty, &(x / y))
        );
        assert_eq!(a.checked_rem(b).map(big), (!min_by_minus_one).then(|| x % y));
        assert_eq!(a.overflowing_rem(b), (make(&(x % y)), min_by_minus_one));
        let (quotient, remainder) = x.div_rem_euclid(y);
        assert_eq!(
            (big(a.div_euclid(b)), big(a.rem_euclid(b))),
            (quotient.clone(), remainder.clone())
        );
        assert_eq!(a.checked_div_euclid(b).map(big), ty.checked(&quotient));
        let wrapped = make(&ty.wrap(&quotient));
        assert_eq!(a.overflowing_div_euclid(b), (wrapped, !ty.holds(&quotient)));
        assert_eq!(a.wrapping_div_euclid(b), wrapped);
        assert_eq!(
            a.checked_rem_euclid(b).map(big),
            ty.checked(&remainder).filter(|_| !min_by_minus_one)
        );
        assert_eq!(
            big(a.div_ceil(b)),
            quotient + u8::from(y.is_positive() && remainder.is_positive())
        );
    }
}

#[test]
fn with_any_operand() {
    for_pairs!(binary: [1 4 64 127 192] x [1 4 64 129]);
    for_pairs!(binary: [33 2049] x [8 2049]);
    for_pairs!(binary: [2 16 128] x [16 128]);
    for_pairs!(binary: [130 256] x [130 256]);
}

fn powers<S: Sign, W: Width>() {
    let ty = Type::of::<S, W>();
    let tens = [1, 19, 38, 39, 57, 616].map(|k| BigInt::from(10).pow(k));
    let squares = [two_to(ty.bits / 2) - 1u8, two_to(ty.bits / 3) + 5u8].map(|root| &root * &root);
    let small = [2, -2, 3, -3].map(BigInt::from);
    let special = tens.into_iter().chain(squares).flat_map(|x| [&x - 1, x]).chain(small);
    for x in &ty.values(4).into_iter().chain(special).filter(|x| ty.holds(x)).collect::<Vec<_>>() {
        let a = make::<S, W>(x);
        assert_eq!(
            family!(a() checked_neg wrapping_neg saturating_neg overflowing_neg),
            family(ty, &-x)
        );
        assert_eq!(
            family!(a() checked_abs wrapping_abs saturating_abs overflowing_abs),
            family(ty, &x.abs())
        );
        assert_eq!((big(a.signum()), a.is_positive()), (x.signum(), x.is_positive()));
        let long = [ty.bits - 1, ty.bits].into_iter().filter(|_| x.bits() < 3);
        for n in [0, 1, 2, 3, 5].into_iter().chain(long) {
            assert_eq!(
                family!(a(n) checked_pow wrapping_pow saturating_pow overflowing_pow),
                family(ty, &x.pow(n))
            );
        }
        assert_eq!(a.checked_isqrt().map(big), (!x.is_negative()).then(|| x.sqrt()));
        assert_eq!(a.checked_ilog2(), x.is_positive().then(|| x.bits() as u32 - 1));
        assert_eq!(a.checked_ilog10(), x.is_positive().then(|| x.to_string().len() as u32 - 1));
        let next = (0..).map(two_to).find(|power| power >= x).unwrap();
        assert_eq!(a.checked_next_power_of_two().map(big), ty.checked(&next));
        assert_eq!(a.is_power_of_two(), next == *x);
    }
}

#[test]
fn powers_roots_and_logarithms() {
    for_types!(powers);
    for_types!(powers: 512 513 1024);
    let huge = UInt::<200>::MAX;
    assert_eq!(
        (int!(8; -1).checked_pow(huge), uint!(8; 2).checked_pow(huge)),
        (Some(int!(8; -1)), None)
    );
    assert_eq!(
        big(uint!(130; 3).wrapping_pow(huge)),
        BigInt::from(3).modpow(&big(huge), &two_to(130))
    );
    assert_eq!(uint!(8; 1).checked_pow(-1), None);
}

fn bits<S: Sign, W: Width>() {
    let ty = Type::of::<S, W>();
    let n = ty.bits;
    for x in &ty.values(4) {
        let (a, pattern) = (make::<S, W>(x), u(n).wrap(x));
        let text = format!("{pattern:0width$b}", width = n as usize);
        let from_text = |text: &str| ty.wrap(&BigInt::parse_bytes(text.as_bytes(), 2).unwrap());
        let gone = |rest: &str| n - rest.len() as u32;
        assert_eq!(
            [a.count_ones(), a.count_zeros()],
            ['1', '0'].map(|c| text.matches(c).count() as u32)
        );
        assert_eq!(
            [a.leading_ones(), a.leading_zeros()],
            ['1', '0'].map(|c| gone(text.trim_start_matches(c)))
        );
        assert_eq!(
            [a.trailing_ones(), a.trailing_zeros()],
            ['1', '0'].map(|c| gone(text.trim_end_matches(c)))
        );
        assert_eq!(big(a.reverse_bits()), from_text(&text.chars().rev().collect::<String>()));

        for k in [0, 1, 63, 64, 65, 130, 192, n / 2, n - 1, n, n + 1, 3 * n + 2] {
            let (reduced, within) = (k % n, k < n);
            assert_eq!(big(a.unbounded_shl(k)), ty.wrap(&(x << k)));
            assert_eq!(big(a.unsigned_shr(k)), ty.wrap(&(&pattern >> k)));
            assert_eq!(a.checked_shl(k).map(big), within.then(|| ty.wrap(&(x << k))));
            assert_eq!(a.checked_shr(k).map(big), within.then(|| x >> k));
            assert_eq!(a.overflowing_shl(k), (make(&ty.wrap(&(x << reduced))), !within));
            assert_eq!(a.overflowing_shr(k), (make(&(x >> reduced)), !within));
            let (high, low) = text.split_at(reduced as usize);
            assert_eq!(big(a.rotate_left(k)), from_text(&[low, high].concat()));
            assert_eq!(a.rotate_right(-i64::from(k)), a.rotate_left(k));
            if within {
                assert_eq!(a.bit(k), pattern.bit(k.into()));
                assert_eq!(big(a.with_bit(k, !a.bit(k))), ty.wrap(&(x ^ two_to(k))));
            }
            if k <= n {
                assert_eq!(typed(a.low_bits(k)), (u(n), x & (two_to(k) - 1)));
            }
            if (1..=n).contains(&k) {
                assert_eq!(typed(a.sign_extend(k)), (i(n), i(k).wrap(x)));
            }
        }
        let (far, far_mod_n) =
            (uint!(65; 0x1_0000_0000_0000_0001), ((1u128 << 64) + 1) % u128::from(n));
        assert_eq!((a.checked_shl(far), a.checked_shr(-1)), (None, None));
        assert_eq!(
            (a.wrapping_shl(far), a.unbounded_shl(far)),
            (a.wrapping_shl(far_mod_n), Integer::ZERO)
        );
    }
}

#[test]
fn bit_counts_shifts_and_rotations() {
    for_types!(bits);
    for_types!(bits: 256 257 320 512 513);
}

#[test]
fn bit_ranges() {
    macro_rules! check {
        ($($t:ty: $hi:literal $lo:literal;)*) => {$({
            let ty = Type { signed: <$t>::SIGNED, bits: <$t>::BITS };
            let field = u($hi - $lo + 1);
            for x in &ty.values(8) {
                let a: $t = make(x);
                assert_eq!(typed(a.bits::<$hi, $lo>()), (field, field.wrap(&(x >> $lo))));
                let flipped = a.with_bits::<$hi, $lo>(!a.bits::<$hi, $lo>());
                assert_eq!(big(flipped), ty.wrap(&(x ^ (field.max() << $lo))));
            }
        })*};
    }
    check! {
        UInt<1>: 0 0; Int<5>: 4 2; Int<12>: 11 0; UInt<64>: 63 63; Int<65>: 64 31; Int<128>: 127 1;
        UInt<129>: 128 60; Int<200>: 199 3; Int<256>: 130 126; uint!(3000): 2048 1000;
    }
}

#[test]
fn arguments_outside_their_domain_panic() {
    let x = int!(200; -4);
    type Action = fn(Int<200>) -> Int<200>;
    let cases: [(Action, &str); 9] = [
        (|x| x.wrapping_div(0), "divide by zero"),
        (|x| x.wrapping_rem_euclid(0), "divide by zero"),
        (|x| x.wrapping_pow(-1), "negative power"),
        (|x| x.isqrt(), "cannot be negative"),
        (|x| x.ilog10().into(), "must be positive"),
        (|x| x.unbounded_shl(-1), "negative count"),
        (|x| x.bit(200).into(), "not below the width"),
        (|x| x.low_bits(201).wrap(), "above the width"),
        (|x| x.sign_extend(0), "is zero"),
    ];
    for (action, expected) in cases {
        assert!(panic_of(move || action(x)).contains(expected), "{expected}");
    }
}
