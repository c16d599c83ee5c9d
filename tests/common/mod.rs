//! The `num-bigint` oracle, and test values.
//!
//! Values cross between the two libraries as raw memory. So the oracle shares no code with what it
//! checks, and every result is also checked for the documented layout and clean spare bits.

#![allow(dead_code, unused_macros, reason = "each test file uses a part")]

pub mod rounding;

use num_bigint::BigInt;
use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};
use widint::{Integer, Sign, Width};

/// An integer type, described at run time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Type {
    pub signed: bool,
    pub bits: u32,
}

pub fn u(bits: u32) -> Type {
    Type { signed: false, bits }
}

pub fn i(bits: u32) -> Type {
    Type { signed: true, bits }
}

pub fn two_to(power: u32) -> BigInt {
    BigInt::from(1) << power
}

pub fn rng(seed: u64) -> SmallRng {
    SmallRng::seed_from_u64(seed)
}

impl Type {
    pub fn of<S: Sign, W: Width>() -> Self {
        Self { signed: S::SIGNED, bits: W::BITS }
    }

    pub fn min(self) -> BigInt {
        if self.signed { -two_to(self.bits - 1) } else { 0.into() }
    }

    pub fn max(self) -> BigInt {
        two_to(self.bits - u32::from(self.signed)) - 1
    }

    pub fn holds(self, x: &BigInt) -> bool {
        self.min() <= *x && *x <= self.max()
    }

    pub fn checked(self, x: &BigInt) -> Option<BigInt> {
        self.holds(x).then(|| x.clone())
    }

    pub fn wrap(self, x: &BigInt) -> BigInt {
        ((x - self.min()) & (two_to(self.bits) - 1)) + self.min()
    }

    pub fn clamp(self, x: &BigInt) -> BigInt {
        x.clone().clamp(self.min(), self.max())
    }

    /// A value of random length, whose limbs are often the ones that upset carries and estimates.
    pub fn random(self, rng: &mut SmallRng) -> BigInt {
        let full = self.bits.div_ceil(64);
        let len = if rng.random() { full } else { rng.random_range(1..=full) };
        let tricky = [0, 1, u64::MAX, u64::MAX - 1, 1 << 63, (1 << 63) - 1];
        let bias = [0.0, 0.5, 1.0][rng.random_range(0..3)];
        let magnitude = (0..len).fold(BigInt::ZERO, |high, _| {
            let limb =
                if rng.random_bool(bias) { tricky[rng.random_range(0..6)] } else { rng.random() };
            (high << 64) + limb
        });
        self.wrap(&if rng.random_bool(0.25) { -magnitude } else { magnitude })
    }

    /// Every value of a type of up to 5 bits; otherwise the extremes and `extra` random ones.
    pub fn values(self, extra: usize) -> Vec<BigInt> {
        if self.bits <= 5 {
            return (0..1 << self.bits).map(|k| self.min() + k).collect();
        }
        let centres = [self.min(), self.max(), 0.into(), two_to(self.bits - 1), two_to(64)];
        let mut all: Vec<_> = centres.iter().flat_map(|c| [c - 1, c.clone(), c + 1]).collect();
        all.retain(|x| self.holds(x));
        let mut rng = rng(u64::from(self.bits) * 2 + u64::from(self.signed));
        all.extend((0..extra).map(|_| self.random(&mut rng)));
        all.sort();
        all.dedup();
        all
    }

    fn size(self) -> usize {
        let bits = self.bits as usize;
        if bits <= 128 { bits.div_ceil(8).next_power_of_two() } else { bits.div_ceil(64) * 8 }
    }

    /// Converts between the host's order and little-endian.
    fn reorder(self, bytes: &mut [u8]) {
        if cfg!(target_endian = "big") {
            bytes.chunks_mut(if self.bits <= 128 { 16 } else { 8 }).for_each(<[u8]>::reverse);
        }
    }

    fn encode(self, x: &BigInt, size: usize) -> Vec<u8> {
        assert!(self.holds(x) && size == self.size());
        let mut bytes = x.to_signed_bytes_le();
        bytes.resize(size, if *x < BigInt::ZERO { 0xFF } else { 0 });
        self.reorder(&mut bytes);
        bytes
    }

    fn decode(self, memory: &[u8]) -> BigInt {
        assert_eq!(memory.len(), self.size(), "the size of {self:?}");
        let mut bytes = memory.to_vec();
        self.reorder(&mut bytes);
        bytes.extend((!self.signed).then_some(0));
        let x = BigInt::from_signed_bytes_le(&bytes);
        assert!(self.holds(&x), "{self:?} holds {x}, which is out of range");
        x
    }
}

pub fn make<S: Sign, W: Width>(x: &BigInt) -> Integer<S, W> {
    let bytes = Type::of::<S, W>().encode(x, size_of::<Integer<S, W>>());
    // SAFETY: the bytes have the integer's size, and hold a value in its documented layout.
    unsafe { bytes.as_ptr().cast::<Integer<S, W>>().read_unaligned() }
}

/// The type and the value.
pub fn typed<S: Sign, W: Width>(x: Integer<S, W>) -> (Type, BigInt) {
    // SAFETY: an integer is a primitive or an array of them, so all its bytes are initialised.
    let memory = unsafe { std::slice::from_raw_parts((&raw const x).cast(), size_of_val(&x)) };
    (Type::of::<S, W>(), Type::of::<S, W>().decode(memory))
}

pub fn big<S: Sign, W: Width>(x: Integer<S, W>) -> BigInt {
    typed(x).1
}

/// The message of the panic that `action` must end in.
pub fn panic_of<T>(action: impl FnOnce() -> T + std::panic::UnwindSafe) -> String {
    let Err(payload) = std::panic::catch_unwind(action) else { panic!("expected a panic") };
    let text = payload.downcast_ref::<&str>().map(ToString::to_string);
    text.unwrap_or_else(|| *payload.downcast::<String>().unwrap())
}

/// WebAssembly has no threads. There `.ci/targets` gives the whole program that much.
pub fn with_2_mib_of_stack(work: impl FnOnce() + Send + 'static) {
    if cfg!(target_family = "wasm") {
        return work();
    }
    std::thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap();
}

/// The width of `uint!($n)`.
macro_rules! width {
    ($n:expr) => {
        <widint::uint!($n) as widint::Operand>::Width
    };
}

/// Calls `$check::<S, W>()` for both signs of each width; by default, those around each boundary.
macro_rules! for_types {
    ($check:ident) => {
        for_types!($check: 1 2 3 5 7 8 9 16 17 31 32 33 60 63 64 65 127 128 129 191 192 193 2048 2049)
    };
    ($check:ident: $($n:literal)*) => {{$(
        $check::<widint::Unsigned, width!($n)>();
        $check::<widint::Signed, width!($n)>();
    )*}};
}

/// Calls `$check::<S, W, T, V>()` for all four pairs of signs of each pair of widths.
macro_rules! for_pairs {
    ($check:ident: $left:tt x [$($m:literal)*]) => {{ $(for_pairs!(@row $check $left $m);)* }};
    (@row $check:ident [$($n:literal)*] $m:literal) => {$(
        $check::<widint::Unsigned, width!($n), widint::Unsigned, width!($m)>();
        $check::<widint::Unsigned, width!($n), widint::Signed, width!($m)>();
        $check::<widint::Signed, width!($n), widint::Unsigned, width!($m)>();
        $check::<widint::Signed, width!($n), widint::Signed, width!($m)>();
    )*};
}

/// Asserts that an expression has exactly this type, and equals the value.
macro_rules! assert_is {
    ($e:expr, $t:ty, $value:expr) => {{
        let result = $e;
        let _: &$t = &result;
        assert_eq!(result, $value);
    }};
}
