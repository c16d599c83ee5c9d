//! Multiplication with x86-64's `mulx`, `adcx` and `adox`.
//!
//! A row adds each product's low half to both the previous high half and the accumulator. These
//! instructions run the two carry chains side by side, in separate flags. Compilers do not do so.

use core::arch::asm;

use super::{min, part_mut};

/// The fewest limb products that repay the test for the instructions.
pub(crate) const WORTHWHILE: usize = 25;

/// Whether the processor has the instructions. Without `std`, the build must promise so.
#[inline(always)]
pub(crate) fn is_available() -> bool {
    #[cfg(feature = "std")]
    return std::is_x86_feature_detected!("bmi2") && std::is_x86_feature_detected!("adx");
    #[cfg(not(feature = "std"))]
    return cfg!(all(target_feature = "bmi2", target_feature = "adx"));
}

/// `acc += a * x + carry`. Returns the carry.
#[inline]
#[target_feature(enable = "bmi2,adx")]
fn add_block<const K: usize>(acc: &mut [u64; K], a: &[u64; K], x: u64, mut carry: u64) -> u64 {
    // SAFETY: the function's features cover the instructions. The code reads `K` limbs at `a`, reads
    // and writes `K` limbs at `acc`, and touches no other memory. All registers written are outputs.
    unsafe {
        asm!(
            "xor {zero:e}, {zero:e}", // Clears both flags too.
            ".irp i, 0, 1, 2, 3, 4, 5, 6, 7",
            ".if \\i < {k}",
            "mulx {high}, {low}, qword ptr [{a} + 8 * \\i]",
            "adcx {low}, {carry}",
            "adox {low}, qword ptr [{acc} + 8 * \\i]",
            "mov qword ptr [{acc} + 8 * \\i], {low}",
            "mov {carry}, {high}",
            ".endif",
            ".endr",
            // The whole sum fits K + 1 limbs, so neither of these carries out.
            "adcx {carry}, {zero}",
            "adox {carry}, {zero}",
            k = const { assert!(K <= 8); K },
            a = in(reg) a.as_ptr(),
            acc = in(reg) acc.as_mut_ptr(),
            in("rdx") x,
            carry = inout(reg) carry,
            low = out(reg) _,
            high = out(reg) _,
            zero = out(reg) _,
            options(nostack),
        );
    }
    carry
}

/// The same as `mul::schoolbook`.
#[inline]
#[target_feature(enable = "bmi2,adx")]
pub(crate) fn schoolbook(out: &mut [u64], a: &[u64], b: &[u64]) {
    rows!(add_block, out, a, b)
}

karatsuba!(#[inline] #[target_feature(enable = "bmi2,adx")] pub(crate) [] fn karatsuba over schoolbook);
