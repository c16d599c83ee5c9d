//! Multiplication with x86-64's `mulx`, `adcx` and `adox`.
//!
//! A row adds the low and the high halves of its products to the running sum. These instructions keep
//! the two carry chains in separate flags, side by side, which compilers do not do. One operand goes
//! in strips of up to eight limbs, so that the running sum stays in registers.

use core::arch::asm;

use super::{copy, min, unsigned};

/// The fewest limb products that repay the test for the instructions.
pub(crate) const WORTHWHILE: usize = 16;

/// Proof that the processor has the instructions. Unlike `#[target_feature]`, it lets the kernels be
/// inlined where the lengths are constants.
#[derive(Clone, Copy)]
pub(crate) struct Adx(());

impl Adx {
    /// Without `std`, the build must promise the features.
    #[inline(always)]
    pub(crate) fn detect() -> Option<Self> {
        let found = cfg!(all(target_feature = "bmi2", target_feature = "adx"));
        #[cfg(feature = "std")]
        let found = found || found_at_run_time();
        found.then_some(Self(()))
    }
}

/// `std` caches its answers too, but reading two of them takes longer than a row.
#[cfg(feature = "std")]
#[inline(always)]
fn found_at_run_time() -> bool {
    use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

    static FOUND: AtomicBool = AtomicBool::new(false);

    #[cold]
    fn ask() -> bool {
        let found = std::is_x86_feature_detected!("bmi2") && std::is_x86_feature_detected!("adx");
        if found {
            FOUND.store(true, Relaxed);
        }
        found
    }
    FOUND.load(Relaxed) || ask()
}

/// `sum + a * x + addend`, where `sum` has `K` limbs. Returns the lowest limb and leaves the rest in
/// `sum`. The result always fits those `K + 1` limbs.
#[cfg_attr(not(debug_assertions), inline(always))]
fn row<const K: usize>(_: Adx, sum: &mut [u64; K], a: &[u64; K], x: u64, addend: u64) -> u64 {
    let (mut s, mut high) = ([0; 8], addend);
    s[..K].copy_from_slice(sum);
    macro_rules! with_limbs {
        ($($i:literal)*) => {
            // SAFETY: an `Adx` exists only if the processor has the instructions. The code reads the
            // `K` limbs at `a` and no other memory. Every register that it writes is an output.
            unsafe {
                asm!(
                    "xor {low:e}, {low:e}", // Clears both flags.
                    $(
                        concat!("adcx {", $i, "}, {high}"),
                        concat!("mulx {high}, {low}, qword ptr [{a} + 8 * ", $i, "]"),
                        concat!("adox {", $i, "}, {low}"),
                    )*
                    "mov {low:e}, 0",
                    "adcx {high}, {low}",
                    "adox {high}, {low}",
                    $(inout(reg) s[$i],)*
                    a = in(reg) a.as_ptr(),
                    high = inout(reg) high,
                    low = out(reg) _,
                    in("rdx") x,
                    options(pure, readonly, nostack),
                )
            }
        };
    }
    match K {
        1 => with_limbs!(0),
        2 => with_limbs!(0 1),
        3 => with_limbs!(0 1 2),
        4 => with_limbs!(0 1 2 3),
        5 => with_limbs!(0 1 2 3 4),
        6 => with_limbs!(0 1 2 3 4 5),
        7 => with_limbs!(0 1 2 3 4 5 6),
        8 => with_limbs!(0 1 2 3 4 5 6 7),
        _ => unreachable!("a strip has from 1 to 8 limbs"),
    }
    sum[..K - 1].copy_from_slice(&s[1..K]);
    sum[K - 1] = high;
    s[0]
}

/// `out += a * b`, where only the first `b.len()` limbs of `out` can be other than zero.
#[cfg_attr(not(debug_assertions), inline(always))]
fn strip<const K: usize>(cpu: Adx, out: &mut [u64], a: &[u64; K], b: &[u64]) {
    let (low, high) = out.split_at_mut(b.len());
    let mut sum = [0; K];
    for (limb, &x) in low.iter_mut().zip(b) {
        *limb = row(cpu, &mut sum, a, x, *limb);
    }
    let kept = min(K, high.len());
    copy(&mut high[..kept], unsigned(&sum));
}

/// `out = a * b`. `out` must start as zero, and may lack only the top limb of the product.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn schoolbook(cpu: Adx, out: &mut [u64], a: &[u64], b: &[u64]) {
    let (strips, rest) = a.as_chunks::<8>();
    for (index, a) in strips.iter().enumerate() {
        strip(cpu, &mut out[8 * index..], a, b);
    }
    let out = &mut out[a.len() - rest.len()..];
    macro_rules! last_strip {
        ($($k:literal)*) => {$(
            if let Ok(a) = <&[u64; $k]>::try_from(rest) {
                strip(cpu, out, a, b);
            }
        )*};
    }
    last_strip!(1 2 3 4 5 6 7);
}

karatsuba!(pub(crate) [] fn karatsuba(cpu: Adx) over schoolbook);
