//! Writes the files of `src/math/tables/generated`, and checks that they are current.
//!
//! Each value is summed here with `num-bigint`, two limbs past those that are kept, and then cut.
//! So it is below the true value, by less than one unit of its last limb.

use num_bigint::{BigInt, Sign};

const ROW_LIMBS: usize = 17;
const CONSTANT_LIMBS: usize = 87;

/// Fixed-point arithmetic for results of so many fraction limbs.
#[derive(Clone, Copy)]
struct Precision(usize);

impl Precision {
    fn bits(self) -> usize {
        64 * (self.0 + 2)
    }

    fn one(self) -> BigInt {
        BigInt::from(1) << self.bits()
    }

    fn over(self, a: BigInt, b: &BigInt) -> BigInt {
        (a << self.bits()) / b
    }

    /// The arctangent of `n / d`, which is at most a half, or the hyperbolic one.
    fn arctangent(self, n: u128, d: u128, hyperbolic: bool) -> BigInt {
        let above = BigInt::from(n).pow(2) * if hyperbolic { 1 } else { -1 };
        let below = BigInt::from(d).pow(2);
        let (mut power, mut sum, mut k) = (self.one() * n / d, BigInt::ZERO, 1u32);
        while power.sign() != Sign::NoSign {
            sum += &power / k;
            power = power * &above / &below;
            k += 2;
        }
        sum
    }

    /// The logarithm of `n / d`, which is from 1 to 3.
    fn ln(self, n: u128, d: u128) -> BigInt {
        2 * self.arctangent(n - d, n + d, true)
    }

    /// Machin's formula.
    fn quarter_pi(self) -> BigInt {
        4 * self.arctangent(1, 5, false) - self.arctangent(1, 239, false)
    }

    /// The terms x^k / k!, from k = 1.
    fn terms(self, x: BigInt) -> impl Iterator<Item = BigInt> {
        let mut term = self.one();
        let all = (1u32..).map(move |k| {
            term = ((&term * &x) >> self.bits()) / k;
            term.clone()
        });
        all.take_while(|term| term.sign() != Sign::NoSign)
    }

    fn sine(self, x: BigInt) -> BigInt {
        let odd = self.terms(x).step_by(2).enumerate();
        odd.map(|(k, term)| if k % 2 == 0 { term } else { -term }).sum()
    }

    /// The limbs that are kept, lowest first, with `whole` more above the point.
    fn limbs(self, value: &BigInt, whole: usize) -> Vec<String> {
        let (sign, mut limbs) = value.to_u64_digits();
        assert!(sign != Sign::Minus && limbs.len() <= self.0 + 2 + whole);
        limbs.resize(self.0 + 2 + whole, 0);
        // The sums are out by far less than a limb, so only these values could hide a carry.
        assert!(sign == Sign::NoSign || (limbs[1] != 0 && limbs[1] != u64::MAX));
        limbs[2..].iter().map(|limb| format!("{limb:#018x}")).collect()
    }
}

const ROW: Precision = Precision(ROW_LIMBS);

fn table(name: &str, doc: &str, rows: impl Iterator<Item = BigInt>) -> String {
    let rows: Vec<_> = rows.map(|row| format!("[{}],\n", ROW.limbs(&row, 0).join(","))).collect();
    let (len, rows) = (rows.len(), rows.concat());
    format!("\n/// {doc}\npub(crate) static {name}: [[u64; {ROW_LIMBS}]; {len}] = [\n{rows}];\n")
}

fn constants() -> String {
    let p = Precision(CONSTANT_LIMBS);
    let (quarter_pi, ln_2) = (p.quarter_pi(), p.ln(2, 1));
    let ln_10: BigInt = 3 * &ln_2 + p.ln(5, 4);
    let all = [
        ("QUARTER_PI", "π / 4", quarter_pi.clone()),
        ("TURNS_PER_RADIAN", "1 / 2π", p.over(p.one(), &(8 * quarter_pi))),
        ("LN_2", "ln 2", ln_2.clone()),
        ("LN_10", "ln 10", ln_10.clone()),
        ("LOG2_E", "1 / ln 2", p.over(p.one(), &ln_2)),
        ("LOG2_10", "ln 10 / ln 2", p.over(ln_10.clone(), &ln_2)),
        ("LOG10_E", "1 / ln 10", p.over(p.one(), &ln_10)),
    ];
    let constant = |(name, doc, value): (&str, &str, BigInt)| {
        let lines: String = p.limbs(&value, 1).chunks(8).map(|c| c.join(",") + ",\n").collect();
        let len = CONSTANT_LIMBS + 1;
        format!("\n/// {doc}.\npub(crate) const {name}: [u64; {len}] = [\n{lines}];\n")
    };
    all.map(constant).concat()
}

fn powers() -> String {
    let ln_2 = ROW.ln(2, 1);
    let rows = |step: u32| (0..64).map(move |j| (j, step));
    let row = |(j, step): (u32, u32)| ROW.terms(&ln_2 * j / step).sum();
    table("COARSE", "2^(j / 64) - 1.", rows(64).map(row))
        + &table("FINE", "2^(j / 4096) - 1.", rows(4096).map(row))
}

fn logarithms() -> String {
    let rows =
        |step: u128| (0..64).map(move |j| ROW.ln((1 << 64) + (j << 64) / (step - j), 1 << 64));
    table("COARSE", "ln(1 + e), where e is j / (128 - j), cut to 64 bits.", rows(128))
        + &table("FINE", "ln(1 + e), where e is j / (4096 - j), cut to 64 bits.", rows(4096))
}

fn sines() -> String {
    let quarter_pi = ROW.quarter_pi();
    let below_one = ROW.one() - (BigInt::from(1) << 127);
    let rows = (0..128).map(|j| ROW.sine(&quarter_pi * j / 64)).chain([below_one]);
    table("ROWS", "The sine of j / 128 of a right angle. The last is just below 1.", rows)
}

fn arctangents() -> String {
    let quarter_pi = ROW.quarter_pi();
    let row = |j| match j {
        ..=64 => ROW.arctangent(j, 128, false),
        _ => &quarter_pi - ROW.arctangent(128 - j, 128 + j, false),
    };
    table("ROWS", "The arctangent of j / 128, in radians.", (0..128).map(row))
}

#[test]
fn tables_are_current() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/src/math/tables/generated");
    for (name, items) in [
        ("constants", constants()),
        ("powers", powers()),
        ("logarithms", logarithms()),
        ("sines", sines()),
        ("arctangents", arctangents()),
    ] {
        let text = format!("// @generated by tests/generate_math_tables.rs. Do not edit.\n{items}");
        let path = format!("{folder}/{name}.rs");
        if std::env::var_os("WIDINT_BLESS").is_some() {
            std::fs::write(&path, &text).unwrap();
        }
        let stored = std::fs::read_to_string(&path).unwrap();
        assert!(stored.lines().eq(text.lines()), "{path} is stale: run again with WIDINT_BLESS=1");
    }
}
