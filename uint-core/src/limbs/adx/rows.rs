//! The assembly: straight-line rows of a fixed length.

use core::arch::asm;

use super::Adx;

/// `sum + a * x + addend`, where `sum` has `K` limbs. Returns the lowest limb and leaves the rest in
/// `sum`. The result always fits those `K + 1` limbs.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn row<const K: usize>(
    _: Adx,
    sum: &mut [u64; K],
    a: &[u64; K],
    x: u64,
    addend: u64,
) -> u64 {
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

/// `acc -= a * x + borrow`, for `K` of 1, 2, 4 or 8. Returns the borrow.
///
/// One chain joins the halves of the products. The other adds their complement to `acc`, starting
/// from a carry of one, and so ends with a carry exactly if nothing was borrowed.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn sub_block<const K: usize>(
    _: Adx,
    acc: &mut [u64; K],
    a: &[u64; K],
    x: u64,
    mut borrow: u64,
) -> u64 {
    macro_rules! with_limbs {
        ($($i:literal)*) => {
            // SAFETY: an `Adx` exists only if the processor has the instructions. The code reads the
            // `K` limbs at `a`, reads and writes the `K` at `acc`, and touches no other memory.
            // Every register that it writes is an output.
            unsafe {
                asm!(
                    "xor {low:e}, {low:e}", // Clears both flags.
                    "stc",
                    $(
                        concat!("mulx {high}, {low}, qword ptr [{a} + 8 * ", $i, "]"),
                        "adox {low}, {borrow}",
                        "mov {borrow}, {high}",
                        "not {low}",
                        concat!("adcx {low}, qword ptr [{acc} + 8 * ", $i, "]"),
                        concat!("mov qword ptr [{acc} + 8 * ", $i, "], {low}"),
                    )*
                    "mov {low:e}, 0",
                    "adox {borrow}, {low}",
                    "sbb {borrow}, -1",
                    acc = in(reg) acc.as_mut_ptr(),
                    a = in(reg) a.as_ptr(),
                    borrow = inout(reg) borrow,
                    high = out(reg) _,
                    low = out(reg) _,
                    in("rdx") x,
                    options(nostack),
                )
            }
        };
    }
    match K {
        1 => with_limbs!(0),
        2 => with_limbs!(0 1),
        4 => with_limbs!(0 1 2 3),
        8 => with_limbs!(0 1 2 3 4 5 6 7),
        _ => unreachable!("a block has 1, 2, 4 or 8 limbs"),
    }
    borrow
}
