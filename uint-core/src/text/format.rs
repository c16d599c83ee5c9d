//! Writing text. The digits go to a buffer on the stack, and `pad_integral` applies the flags.

use core::fmt::{self, Binary, Debug, Display, Formatter, LowerHex, Octal, UpperHex};

use crate::limbs::significant;
use crate::limbs::text::{print, recursive};
use crate::storage::integer::{Buffer, Integer};
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

fn pad(f: &mut Formatter<'_>, negative: bool, prefix: &str, digits: &[u8]) -> fmt::Result {
    f.pad_integral(!negative, prefix, str::from_utf8(digits).map_err(|_| fmt::Error)?)
}

impl<S: Sign, W: Width> Display for Integer<S, W> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let x = self.low();
        if const { W::BITS > 64 } && self.fits_limbs(1) && !self.is_negative() {
            Display::fmt(&(x as u64), f)
        } else if const { !Self::WIDE } {
            on_primitive!(W::BITS, |U, I| {
                if S::SIGNED { Display::fmt(&(x as I), f) } else { Display::fmt(&(x as U), f) }
            })
        } else {
            self.write_digits::<3>(f, 10)
        }
    }
}

impl<S: Sign, W: Width> Integer<S, W> {
    /// Writes the sign and the magnitude, of which a byte takes at most `K` digits.
    #[inline(never)]
    fn write_digits<const K: usize>(&self, f: &mut Formatter<'_>, radix: u32) -> fmt::Result {
        let (mut text, mut x) = (Buffer::<W, K>::new(), self.magnitude());
        let (text, x) = (text.bytes_mut(), x.get_mut());
        let start = if const { Self::LIMBS >= recursive::PRINT_THRESHOLD }
            && significant(x) >= recursive::PRINT_THRESHOLD
            && !radix.is_power_of_two()
        {
            recursive::print(text, x, radix, Buffer::<W, { recursive::SCRATCH }>::new().get_mut())
        } else {
            print::in_radix(text, x, radix)
        };
        pad(f, self.is_negative(), "", &text[start..])
    }

    /// Writes the N bits, `STEP` to a digit, so that a byte takes at most `K` digits.
    #[inline(never)]
    fn write_pattern<const K: usize, const STEP: u32, const UPPER: bool>(
        &self,
        f: &mut Formatter<'_>,
        prefix: &str,
    ) -> fmt::Result {
        let mut text = Buffer::<W, K>::new();
        let text = text.bytes_mut();
        let start = print::power_of_two(text, self.cast_unsigned().view().limbs(), STEP);
        if UPPER {
            text[start..].make_ascii_uppercase();
        }
        pad(f, false, prefix, &text[start..])
    }
}

/// The same as `Display`, or as hex under `{:x?}` and `{:X?}`.
impl<S: Sign, W: Width> Debug for Integer<S, W> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        #[allow(deprecated, reason = "nothing else on stable reveals `{:x?}`")]
        match f.flags() >> 4 & 0b11 {
            0 => Display::fmt(self, f),
            1 => LowerHex::fmt(self, f),
            _ => UpperHex::fmt(self, f),
        }
    }
}

macro_rules! bit_pattern {
    ($($Trait:ident $prefix:literal $step:literal $upper:literal;)*) => {$(
        /// Shows the N bits, so a negative value appears in two's complement.
        impl<S: Sign, W: Width> $Trait for Integer<S, W> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                if const { W::BITS <= 64 } {
                    on_primitive!(W::BITS, |U| $Trait::fmt(&(self.cast_unsigned().low() as U), f))
                } else if self.fits_limbs(1) && !self.is_negative() {
                    $Trait::fmt(&(self.low() as u64), f)
                } else {
                    self.write_pattern::<{ 8usize.div_ceil($step) }, $step, $upper>(f, $prefix)
                }
            }
        }
    )*};
}

bit_pattern! {
    Binary "0b" 1 false;
    Octal "0o" 3 false;
    LowerHex "0x" 4 false;
    UpperHex "0x" 4 true;
}

/// An integer that displays in a chosen radix. [`Integer::display_radix`] makes it.
///
/// ```
/// assert_eq!(format!("{:>5}", widint::int!(8; -35).display_radix(36)), "   -z");
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct DisplayRadix<S: Sign, W: Width> {
    value: Integer<S, W>,
    radix: u32,
}

/// # Printing
///
/// `Display`, `Debug`, `Binary`, `Octal`, `LowerHex`, `UpperHex`, `LowerExp` and `UpperExp` work as
/// for primitives, with every flag and without allocating.
impl<S: Sign, W: Width> Integer<S, W> {
    /// Displays the sign and the magnitude in `radix`, with lower-case letters: the inverse of
    /// [`from_str_radix`](Self::from_str_radix).
    ///
    /// # Panics
    ///
    /// If `radix` is not from 2 to 36.
    ///
    /// ```
    /// let x = widint::int!(8; -1);
    /// assert_eq!(x.display_radix(16).to_string(), "-1");
    /// assert_eq!(format!("{x:x}"), "ff");
    /// ```
    #[track_caller]
    pub const fn display_radix(self, radix: u32) -> DisplayRadix<S, W> {
        assert!(radix >= 2 && radix <= 36, "the radix must be from 2 to 36");
        DisplayRadix { value: self, radix }
    }
}

impl<S: Sign, W: Width> Display for DisplayRadix<S, W> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.value.write_digits::<8>(f, self.radix)
    }
}
