//! The benchmark's WebAssembly part, against ruint and `rust_decimal`. `bench/wasm/run` runs it.

#![no_std]

mod harness;

use core::array::from_fn;
use core::fmt::Debug;
use core::str::FromStr;

use ruint::aliases::{U256, U512};
use rust_decimal::MathematicalOps;
use widint::RoundMode::{HalfEven, HalfExpand};
use widint::{Decimal, Int, UInt};

use harness::{Each, INPUTS, Text, each, row};

/// Seeded random numbers, by SplitMix64.
struct Random(u64);

impl Random {
    fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let x = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let x = (x ^ x >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        x ^ x >> 31
    }

    /// For each input, uniform values of up to these numbers of bits.
    fn inputs<const N: usize>(&mut self, bits: [usize; N]) -> [[U256; N]; INPUTS] {
        from_fn(|_| bits.map(|bits| U256::from_limbs(from_fn(|_| self.word())) >> (256 - bits)))
    }
}

fn parsed<T: FromStr<Err: Debug>>(value: impl core::fmt::Display) -> T {
    Text::of(value).as_str().parse().unwrap()
}

/// The same inputs in widint's type.
fn ours<const N: usize>(inputs: &[[U256; N]; INPUTS]) -> [[UInt<256>; N]; INPUTS] {
    inputs.map(|input| input.map(parsed))
}

/// A row against ruint.
macro_rules! versus {
    ($label:expr, $target:expr, $inputs:expr, |$input:pat_param| ($ours:expr, $theirs:expr $(,)?)) => {{
        let inputs = $inputs;
        let same = ours(&inputs);
        let mut ours = each(&same, |&$input| $ours);
        row($label, $target, "ruint", [&mut ours, &mut each(&inputs, |&$input| $theirs)]);
    }};
}

fn integers(random: &mut Random) {
    versus!("wasm: full multiply, 256 bits", 0.45, random.inputs([256; 2]), |[a, b]| (
        a * b,
        a.widening_mul::<256, 4, 512, 8>(b)
    ));
    for (label, bits) in [
        ("wasm: divide, 256 by 64 bits", 64),
        ("wasm: divide, 256 by 120 bits", 120),
        ("wasm: divide, 256 by 180 bits", 180),
    ] {
        versus!(label, 0.9, random.inputs([256, bits]), |[a, b]| (a / b, a / b));
    }
    versus!("wasm: `isqrt`, 256 bits", 0.6, random.inputs([256]), |[a]| (a.isqrt(), root(a)));
    let odd = random.inputs([256; 3]).map(|[a, b, m]| [a, b, m | U256::ONE]);
    versus!("wasm: `pow_mod`, 256 bits", 0.6, odd, |[a, b, m]| (a.pow_mod(b, m), a.pow_mod(b, m)));
}

/// Newton's method from above. ruint's own `root` needs `std`, for a first guess in floats.
fn root(x: U256) -> U256 {
    let shift = x.bit_len().saturating_sub(63) & !1;
    let mut root = U256::from((x >> shift).to::<u64>().isqrt() + 1) << (shift / 2);
    loop {
        let next = (root + x / root) >> 1;
        if next >= root {
            return root;
        }
        root = next;
    }
}

fn text(random: &mut Random) {
    let values = random.inputs([256]);
    row(
        "wasm: print decimal, 256 bits",
        0.6,
        "ruint",
        [
            &mut Each(&ours(&values), |[x]: &[UInt<256>; 1], to: &mut Text| to.set(x), Text::EMPTY),
            &mut Each(&values, |[x]: &[U256; 1], to: &mut Text| to.set(x), Text::EMPTY),
        ],
    );
    let texts = values.map(|[x]| Text::of(x));
    row(
        "wasm: parse decimal, 256 bits",
        0.6,
        "ruint",
        [
            &mut each(&texts, |text| text.as_str().parse::<UInt<256>>().unwrap()),
            &mut each(&texts, |text| U256::from_str_radix(text.as_str(), 10).unwrap()),
        ],
    );
}

/// Each rounds a tie away from zero.
fn decimals(random: &mut Random) {
    type Wad = Decimal<UInt<256>, 18>;
    const ONE: U256 = U256::from_limbs([10u64.pow(18), 0, 0, 0]);
    const WIDE_ONE: U512 = U512::from_limbs([10u64.pow(18), 0, 0, 0, 0, 0, 0, 0]);
    let (wad, full) = (Wad::from_raw, U256::widening_mul::<256, 4, 512, 8>);
    for (label, bits) in [
        ("wasm: 18-place multiply and round, 256 bits, large values", 156),
        ("wasm: 18-place multiply and round, 256 bits, small values", 80),
    ] {
        versus!(label, 0.7, random.inputs([bits; 2]), |[a, b]| (
            (wad(a) * wad(b)).round(HalfExpand).narrow::<Wad>().unwrap().raw(),
            U256::from((full(a, b) + const { WIDE_ONE.wrapping_shr(1) }) / WIDE_ONE)
        ));
    }
    for (label, bits) in [
        ("wasm: 18-place divide, 256 bits, large values", 156),
        ("wasm: 18-place divide, 256 bits, small values", 80),
    ] {
        versus!(label, 0.7, random.inputs([bits; 2]), |[a, b]| (
            wad(a).div_round::<18, _>(wad(b), HalfExpand).narrow::<Wad>().unwrap().raw(),
            U256::from((full(a, ONE) + U512::from(b >> 1)) / U512::from(b))
        ));
    }
}

fn functions(random: &mut Random) {
    type Ours = Decimal<Int<128>, 18>;
    type Theirs = rust_decimal::Decimal;
    let places = |x: Theirs| {
        let mut rounded = x.round_dp(18);
        rounded.rescale(18);
        rounded
    };
    // From 0 to about 9.
    let ours: [Ours; INPUTS] = from_fn(|_| Ours::from_raw(parsed(random.word() >> 1)));
    let theirs: [Theirs; INPUTS] = ours.map(parsed);
    row(
        "wasm: 18-place `exp`, 128 bits",
        0.25,
        "rust_decimal",
        [
            &mut each(&ours, |x| x.exp::<Ours>(HalfEven).unwrap()),
            &mut each(&theirs, |x| places(x.exp())),
        ],
    );
    row(
        "wasm: 18-place `ln`, 128 bits",
        0.25,
        "rust_decimal",
        [
            &mut each(&ours, |x| x.ln::<18>(HalfEven).unwrap()),
            &mut each(&theirs, |x| places(x.ln())),
        ],
    );
}

#[unsafe(no_mangle)]
extern "C" fn run() {
    let random = &mut Random(1);
    integers(random);
    text(random);
    decimals(random);
    functions(random);
}
