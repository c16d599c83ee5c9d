//! The assembly: straight-line rows of a fixed length.

use core::arch::asm;

use super::Adx;

impl Adx {
    /// `sum + a * x + addend`, where `sum` has `K` limbs. Returns the lowest limb and leaves the
    /// rest in `sum`. The result always fits those `K + 1` limbs.
    ///
    /// Each high half goes to the register whose limb was just used up, so the sum moves down a
    /// place without a move.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(in crate::limbs) fn row<const K: usize>(
        self,
        sum: &mut [u64; K],
        a: &[u64; K],
        x: u64,
        addend: u64,
    ) -> u64 {
        // Register `{0}` has the addend, and `{i + 1}` has limb `i` of the sum.
        let (mut lowest, sum) = (addend, sum.as_mut_slice());
        macro_rules! with_limbs {
            ($($i:literal $next:literal),*; $top:literal) => {
                // SAFETY: an `Adx` exists only if the processor has the instructions. The code reads
                // the `K` limbs at `a` and no other memory. Every register that it writes is an
                // output.
                unsafe {
                    asm!(
                        "xor {low:e}, {low:e}", // Clears both flags.
                        $(
                            concat!("adcx {", $i, "}, {", $next, "}"),
                            concat!("mulx {", $next, "}, {low}, qword ptr [{a} + 8 * ", $i, "]"),
                            concat!("adox {", $i, "}, {low}"),
                        )*
                        "mov {low:e}, 0",
                        concat!("adcx {", $top, "}, {low}"),
                        concat!("adox {", $top, "}, {low}"),
                        inout(reg) lowest,
                        $(inout(reg) sum[$i],)*
                        a = in(reg) a.as_ptr(),
                        low = out(reg) _,
                        in("rdx") x,
                        options(pure, readonly, nostack),
                    )
                }
            };
        }
        match K {
            1 => with_limbs!(0 1; 1),
            2 => with_limbs!(0 1, 1 2; 2),
            3 => with_limbs!(0 1, 1 2, 2 3; 3),
            4 => with_limbs!(0 1, 1 2, 2 3, 3 4; 4),
            5 => with_limbs!(0 1, 1 2, 2 3, 3 4, 4 5; 5),
            6 => with_limbs!(0 1, 1 2, 2 3, 3 4, 4 5, 5 6; 6),
            7 => with_limbs!(0 1, 1 2, 2 3, 3 4, 4 5, 5 6, 6 7; 7),
            8 => with_limbs!(0 1, 1 2, 2 3, 3 4, 4 5, 5 6, 6 7, 7 8; 8),
            _ => unreachable!("a strip has from 1 to 8 limbs"),
        }
        lowest
    }

    /// `acc -= a * x` over the length of `acc`. Returns the borrow.
    ///
    /// One chain joins the halves of the products. The other adds their complement to `acc`,
    /// starting from a carry of one, and so ends with a carry exactly if nothing was borrowed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub(in crate::limbs) fn sub_row(self, acc: &mut [u64], a: &[u64], x: u64) -> u64 {
        let (a_blocks, a_rest) = a[..acc.len()].as_chunks::<8>();
        let (blocks, rest) = acc.as_chunks_mut::<8>();
        let mut borrow = 0;
        // The high halves take turns in registers `{0}` and `{1}`. `$end` names the last one.
        macro_rules! block {
            ($acc:ident, $a:ident, $($i:literal $last:literal $high:literal),*; $end:literal) => {{
                let mut highs = [borrow, 0];
                // SAFETY: an `Adx` exists only if the processor has the instructions. Each use of
                // this macro lists as many limbs as both slices have. The code reads those of `a`,
                // reads and writes those of `acc`, and touches no other memory. Every register that
                // it writes is an output.
                unsafe {
                    asm!(
                        "xor {low:e}, {low:e}", // Clears both flags.
                        "stc",
                        $(
                            concat!("mulx {", $high, "}, {low}, qword ptr [{a} + 8 * ", $i, "]"),
                            concat!("adox {low}, {", $last, "}"),
                            "not {low}",
                            concat!("adcx {low}, qword ptr [{acc} + 8 * ", $i, "]"),
                            concat!("mov qword ptr [{acc} + 8 * ", $i, "], {low}"),
                        )*
                        "mov {low:e}, 0",
                        concat!("adox {", $end, "}, {low}"),
                        concat!("sbb {", $end, "}, -1"),
                        inout(reg) highs[0],
                        out(reg) highs[1],
                        acc = in(reg) $acc.as_mut_ptr(),
                        a = in(reg) $a.as_ptr(),
                        low = out(reg) _,
                        in("rdx") x,
                        options(nostack),
                    );
                }
                highs[$end]
            }};
        }
        for (acc, a) in blocks.iter_mut().zip(a_blocks) {
            borrow = block!(acc, a, 0 0 1, 1 1 0, 2 0 1, 3 1 0, 4 0 1, 5 1 0, 6 0 1, 7 1 0; 0);
        }
        match rest.len() {
            1 => block!(rest, a_rest, 0 0 1; 1),
            2 => block!(rest, a_rest, 0 0 1, 1 1 0; 0),
            3 => block!(rest, a_rest, 0 0 1, 1 1 0, 2 0 1; 1),
            4 => block!(rest, a_rest, 0 0 1, 1 1 0, 2 0 1, 3 1 0; 0),
            5 => block!(rest, a_rest, 0 0 1, 1 1 0, 2 0 1, 3 1 0, 4 0 1; 1),
            6 => block!(rest, a_rest, 0 0 1, 1 1 0, 2 0 1, 3 1 0, 4 0 1, 5 1 0; 0),
            7 => block!(rest, a_rest, 0 0 1, 1 1 0, 2 0 1, 3 1 0, 4 0 1, 5 1 0, 6 0 1; 1),
            _ => borrow,
        }
    }
}
