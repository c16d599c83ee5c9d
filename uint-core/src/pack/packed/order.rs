//! The order of the bits in a run.

/// The order in which values fill the bits of each byte.
///
/// ```
/// use widint::packed::{BitOrder, pack};
///
/// let mut byte = [0];
/// pack(&[true, false, false], &mut byte, BitOrder::MsbFirst).unwrap();
/// assert_eq!(byte, [0b1000_0000]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BitOrder {
    /// The first value's lowest bit is the first byte's lowest, as in 24-bit WAV and Mono12p.
    LsbFirst,
    /// The first value's highest bit is the first byte's highest, as in TIFF and AIFF.
    MsbFirst,
}
