//! Common divisors and modular arithmetic, against `num-bigint`.

use num_bigint::BigInt;
use num_integer::Integer as _;
use widint::{Bits, Int, Integer, Sign, Signed, UInt, Unsigned, Width, int, uint};

use crate::common::{Type, big, make, panic_of, rng, two_to, typed, u};

fn inverse(a: &BigInt, m: &BigInt) -> Option<BigInt> {
    let found = a.mod_floor(m).extended_gcd(m);
    (found.gcd == 1.into()).then(|| found.x.mod_floor(m))
}

fn check<S: Sign, W: Width, T: Sign, V: Width, M: Width>() {
    let (left, right) = (Type::of::<S, W>(), Type::of::<T, V>());
    let moduli: Vec<_> = u(M::BITS).values(12).into_iter().skip(1).collect();
    let mut moduli = moduli.iter().cycle();
    for a in left.values(5) {
        for b in right.values(4) {
            let m = moduli.next().unwrap();
            let (x, y) = (make::<S, W>(&a), make::<T, V>(&b));
            let (modulus, case) = (make::<Unsigned, M>(m), format!("{a}, {b} modulo {m}"));
            assert_eq!(typed(x.gcd(y)), (u(W::BITS.max(V::BITS)), a.gcd(&b)), "{case}");
            assert_eq!(typed(x.lcm(y)), (u(W::BITS + V::BITS), a.lcm(&b)), "{case}");

            let exponent = y.cast_unsigned();
            let found: [Integer<Unsigned, M>; 4] = [
                x.add_mod(y, modulus),
                x.sub_mod(y, modulus),
                x.mul_mod(y, modulus),
                x.pow_mod(exponent, modulus),
            ];
            let power = a.mod_floor(m).modpow(&big(exponent), m);
            let expected = [&a + &b, &a - &b, &a * &b, power].map(|x| x.mod_floor(m));
            assert_eq!(found.map(big), expected, "{case}");
            assert_eq!(x.inv_mod(modulus).map(big), inverse(&a, m), "{case}");
        }
    }
}

#[test]
fn across_signs_and_widths() {
    check::<Signed, Bits<1>, Unsigned, Bits<1>, Bits<1>>();
    check::<Signed, Bits<5>, Signed, Bits<4>, Bits<5>>();
    check::<Unsigned, Bits<32>, Unsigned, Bits<32>, Bits<32>>();
    check::<Signed, Bits<33>, Unsigned, Bits<8>, Bits<33>>();
    check::<Unsigned, Bits<64>, Signed, Bits<64>, Bits<64>>();
    check::<Unsigned, Bits<7>, Signed, Bits<65>, Bits<65>>();
    check::<Signed, Bits<128>, Unsigned, Bits<128>, Bits<128>>();
    check::<Signed, Bits<129>, Signed, Bits<100>, Bits<129>>();
    check::<Signed, Bits<190>, Unsigned, Bits<192>, Bits<190>>();
    check::<Unsigned, Bits<256>, Unsigned, Bits<256>, Bits<256>>();
    check::<Signed, Bits<600>, Unsigned, Bits<40>, Bits<12>>();
}

/// Each length of up to 8 limbs has its own code.
#[test]
fn powers_by_short_moduli() {
    fn check<M: Width>() {
        let rng = &mut rng(M::BITS.into());
        for m in u(M::BITS).values(16).into_iter().skip(1) {
            let (a, e) = (u(M::BITS).random(rng) % &m, u(64).random(rng));
            let power = make::<Unsigned, M>(&a)
                .pow_mod(make::<Unsigned, Bits<64>>(&e), make::<Unsigned, M>(&m));
            assert_eq!(big(power), a.modpow(&e, &m), "{a} to {e} modulo {m}");
        }
    }
    check::<Bits<320>>();
    check::<Bits<384>>();
    check::<Bits<448>>();
    check::<Bits<512>>();
}

type Long = UInt<9216>;

#[test]
fn powers_by_moduli_with_every_number_of_twos() {
    let rng = &mut rng(3);
    for twos in (1..200).filter(|k| k % 64 < 8 || k % 64 > 61) {
        for odd in [1.into(), 3.into(), u(200 - twos).random(rng) | BigInt::from(1)] {
            let m = odd << twos;
            let exponents = [twos.into(), (twos - 1).into(), two_to(twos), u(210).random(rng)];
            for (a, e) in [2.into(), 3.into(), u(200).random(rng)]
                .iter()
                .flat_map(|a| exponents.iter().map(move |e| (a, e)))
            {
                let [x, exponent, modulus]: [UInt<210>; 3] = [a, e, &m].map(make);
                assert_eq!(
                    big(x.pow_mod(exponent, modulus)),
                    a.modpow(e, &m),
                    "{a} to {e} modulo {m}"
                );
            }
        }
    }
}

#[test]
fn powers_by_long_moduli_and_every_window() {
    let rng = &mut rng(1);
    let check = |a: &BigInt, e: &BigInt, m: &BigInt| {
        let (x, exponent, modulus): (Long, Long, Long) = (make(a), make(e), make(m));
        assert_eq!(big(x.pow_mod(exponent, modulus)), a.modpow(e, m), "{a} to {e} modulo {m}");
    };
    for limbs in (1..=18).chain([23, 24, 25, 31, 32, 33, 63, 64, 65, 129]) {
        let top = two_to(64 * limbs);
        let any = u(64 * limbs).random(rng) | (&top >> 3u8);
        for m in [&any | BigInt::from(1), &any >> 1u8 << 1u8, &top - 1] {
            check(&u(64 * limbs).random(rng), &BigInt::from(0b1011_0001), &m);
            check(&(&m - 1), &BigInt::from(3), &m);
        }
    }
    let (a, m) = (u(200).random(rng), two_to(190) - 11);
    for ones in [1, 5, 6, 11, 12, 39, 40, 159, 160] {
        let spread = (0..ones).fold(BigInt::ZERO, |e, i: u32| (e << (1 + i * i % 7)) + 1);
        check(&a, &(&spread << (ones % 4 * 23)), &m);
        check(&a, &(two_to(ones) - 1), &m);
    }
    // A power that is a multiple of the modulus must end as 0, and not as the modulus.
    check(&BigInt::from(3), &BigInt::from(100), &BigInt::from(3).pow(100));
}

/// Builds operands from the end of Euclid's algorithm, so that its quotients are chosen.
#[test]
fn every_size_of_quotient() {
    let rng = &mut rng(2);
    let patterns: [&[u32]; 8] = [
        &[0],
        &[1, 2, 3],
        &[30, 1],
        &[31, 32, 33],
        &[1, 1, 63, 64],
        &[65, 2],
        &[200, 1],
        &[1700, 3],
    ];
    for pattern in patterns {
        for (bits, common) in
            [(70, 0), (130, 0), (256, 0), (256, 70), (700, 300), (1100, 0), (4000, 1)]
        {
            let mut pair: (BigInt, BigInt) = (u(common + 1).random(rng) / 2 + 1, BigInt::ZERO);
            for &size in pattern.iter().cycle() {
                if pair.0.bits() > bits {
                    break;
                }
                pair = (&pair.0 * (two_to(size) + u(size + 1).random(rng) / 2) + pair.1, pair.0);
            }
            let (a, b) = &pair;
            let (x, y): (Long, Long) = (make(a), make(b));
            assert_eq!([x.gcd(y), y.gcd(x)].map(big), [a.gcd(b), a.gcd(b)], "{a}, {b}");
            assert_eq!(y.inv_mod(x).map(big), inverse(b, a), "{b} modulo {a}");
            assert_eq!(x.inv_mod(y).map(big), inverse(a, b), "{a} modulo {b}");
        }
    }
}

#[test]
fn a_modulus_of_zero_panics() {
    let (x, message) = (int!(8; -3), "attempt to calculate with a modulus of zero");
    assert_eq!(panic_of(|| x.add_mod(3, 0u8)), message);
    assert_eq!(panic_of(|| x.sub_mod(x, 0u8)), message);
    assert_eq!(panic_of(|| x.mul_mod(0, 0u8)), message);
    assert_eq!(panic_of(|| x.pow_mod(0u8, 0u8)), message);
    assert_eq!(panic_of(|| x.inv_mod(0u8)), message);
}

#[test]
fn generic_code_needs_only_the_width() {
    fn divide<const N: usize>(a: UInt<N>, b: Int<N>, p: UInt<N>) -> Option<UInt<N>>
    where
        Bits<N>: Width,
    {
        let (_, _): (UInt<N>, uint!(N + N)) = (a.gcd(b), a.lcm(b));
        let (inverse, one): (UInt<N>, UInt<N>) = (b.inv_mod(p)?, UInt::<N>::ONE.and_not(0u8));
        Some(a.mul_mod(inverse, p).pow_mod(one, p).add_mod(b, p).sub_mod(b, p))
    }
    assert_eq!(divide(uint!(5; 3), int!(5; -2), uint!(5; 7)), Some(uint!(5; 2)));
}

#[test]
fn in_const() {
    const P: UInt<256> = UInt::<255>::MAX.widen::<UInt<256>>().wrapping_sub(18);
    const X: UInt<256> = uint!(256; 3).wrapping_pow(150);
    const INVERSE: UInt<256> = X.inv_mod(P).unwrap();
    assert_eq!(Some(big(INVERSE)), inverse(&big(X), &big(P)));
    assert_eq!(const { X.mul_mod(INVERSE, P).add_mod(-3, P).sub_mod(P, P) }, P - 2);
    assert_eq!(const { X.gcd(P) }, 1);
    assert_eq!(const { X.lcm(6u8) }, X * 2);
}

#[test]
fn and_not_keeps_the_bits_above_the_mask() {
    fn check<S: Sign, W: Width, V: Width>() {
        let ty = Type::of::<S, W>();
        for a in ty.values(3) {
            for mask in u(V::BITS).values(3) {
                let cleared = make::<S, W>(&a).and_not(make::<Unsigned, V>(&mask));
                assert_eq!(typed(cleared), (ty, ty.wrap(&(&a & !&mask))));
            }
        }
    }
    check::<Unsigned, Bits<40>, Bits<32>>();
    check::<Unsigned, Bits<5>, Bits<200>>();
    check::<Unsigned, Bits<200>, Bits<64>>();
    check::<Signed, Bits<5>, Bits<5>>();
    check::<Signed, Bits<12>, Bits<70>>();
    check::<Signed, Bits<130>, Bits<3>>();
    check::<Signed, Bits<130>, Bits<130>>();
}

#[test]
fn one() {
    assert_eq!(
        [big(UInt::<1>::ONE), big(Int::<2>::ONE), big(Int::<129>::ONE)],
        [1, 1, 1].map(BigInt::from)
    );
}
