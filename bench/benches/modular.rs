//! Number theory, against ruint, crypto-bigint's variable-time calls, num-bigint and GMP.
//!
//! Each call gets a new modulus, so any set-up for it is timed too.

use crypto_bigint::modular::{FixedMontyForm, FixedMontyParams};
use crypto_bigint::{NonZero, Odd};
use num_bigint::BigUint;
use num_integer::Integer as _;
use widint::UInt;
#[cfg(feature = "gmp")]
use widint_bench::gmp;
use widint_bench::harness::{Contender, Table, random, rng};
use widint_bench::numbers::{Crypto, Ruint, three};

/// Two values below an odd modulus of `bits` bits, of which the first has an inverse.
///
/// The steps of a gcd branch on the data, so there are too many for the processor to learn.
fn inputs(bits: usize, count: usize) -> Vec<[BigUint; 3]> {
    let mut rng = rng();
    let triples = std::iter::repeat_with(|| {
        let m = random(&mut rng, bits) | (BigUint::from(1u8) << (bits - 1)) | BigUint::from(1u8);
        [random(&mut rng, bits) % &m, random(&mut rng, bits) % &m, m]
    });
    triples.filter(|[a, _, m]| a.gcd(m) == 1u8.into()).take(count).collect()
}

fn at_width<const N: usize, const LIMBS: usize>(table: &Table, bits: usize)
where
    widint::Bits<N>: widint::Width,
{
    let label = |work: &str| match bits == N {
        true => format!("{work}, {N} bits"),
        false => format!("{work}, {N} bits, small"),
    };
    let (many, few) = (inputs(bits, 50_000 / N), inputs(bits, (2048 / N).max(1)));
    macro_rules! row {
        ($work:literal, $target:expr, $inputs:ident, |$a:ident, $b:pat_param, $m:pat_param| $ours:expr,
         $ruint:expr, $crypto:expr, $big:expr $(, |$out:ident| $gmp:expr)?) => {
            let contenders: Vec<Contender<'_>> = vec![
                three("widint", &$inputs, |&$a: &UInt<N>, &$b, &$m: &UInt<N>| $ours),
                three("ruint", &$inputs, |&$a: &Ruint<N, LIMBS>, &$b, &$m: &Ruint<N, LIMBS>| $ruint),
                three("crypto-bigint", &$inputs, move |$a: &Crypto<LIMBS>, $b, $m: &NonZero<Crypto<LIMBS>>| $crypto),
                three("num-bigint", &$inputs, |$a: &BigUint, $b, $m: &BigUint| $big),
                $(#[cfg(feature = "gmp")]
                gmp::arithmetic(&$inputs, |$out, [$a, $b, $m]| _ = $gmp).shown_only(),)?
            ];
            table.row(&label($work), Some(if bits == N && matches!(N, 256 | 2048) { $target } else { 1.1 }), contenders);
        };
    }
    let odd = |m: &NonZero<Crypto<LIMBS>>| Odd::new(m.get()).unwrap();
    row!(
        "`add_mod`",
        1.1,
        many,
        |a, b, m| a.add_mod(b, m),
        a.add_mod(b, m),
        a.add_mod(b, m),
        (a + b) % m
    );
    row!(
        "`sub_mod`",
        1.1,
        many,
        |a, b, m| a.sub_mod(b, m),
        a.add_mod(m - b, m),
        a.sub_mod(b, m),
        (a + m - b) % m
    );
    row!(
        "`mul_mod`",
        1.0,
        many,
        |a, b, m| a.mul_mod(b, m),
        a.mul_mod(b, m),
        a.mul_mod_vartime(b, m),
        a * b % m
    );
    row!("`gcd`", 1.0, many, |a, b, _| a.gcd(b), a.gcd(b), a.gcd_vartime(b), a.gcd(b), |out| {
        gmp::gcd(out, a, b)
    });
    row!(
        "`inv_mod`",
        1.0,
        many,
        |a, _, m| a.inv_mod(m).unwrap(),
        a.inv_mod(m).unwrap(),
        a.invert_odd_mod_vartime(&odd(m)).unwrap(),
        a.modinv(m).unwrap(),
        |out| gmp::invert(out, a, m)
    );
    row!(
        "`pow_mod`",
        0.8,
        few,
        |a, e, m| a.pow_mod(e, m),
        a.pow_mod(e, m),
        FixedMontyForm::new(a, &FixedMontyParams::new_vartime(odd(m))).pow_vartime(e).retrieve(),
        a.modpow(e, m)
    );
    #[cfg(feature = "gmp")]
    if bits == N {
        let even: Vec<_> = few.iter().map(|[a, e, m]| [a.clone(), e.clone(), m - 1u8]).collect();
        for (work, target, inputs) in [
            ("GMP: `pow_mod`", Some(1.3), few),
            ("GMP: `pow_mod` by an even modulus", Some(1.3), even),
        ] {
            let ours = three("widint", &inputs, |a: &UInt<N>, e, m: &UInt<N>| a.pow_mod(e, m));
            let theirs = gmp::arithmetic(&inputs, |out, [a, e, m]| gmp::powm(out, a, e, m));
            table.row(&label(work), target, vec![ours, theirs]);
        }
    }
}

fn main() {
    let table = &Table::start().brisk();
    at_width::<64, 1>(table, 64);
    at_width::<128, 2>(table, 128);
    at_width::<256, 4>(table, 256);
    at_width::<256, 4>(table, 60);
    at_width::<1024, 16>(table, 1024);
    at_width::<2048, 32>(table, 2048);
}
