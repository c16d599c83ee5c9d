use defmt::Format;
use widint::{UInt, Wrapping, int, uint};

/// What goes on the wire after the index of the format string.
pub fn payload(value: impl Format) -> Vec<u8> {
    value.format(defmt::export::make_formatter());
    defmt::export::fetch_bytes().split_off(2)
}

#[test]
fn narrow_values_log_as_primitives_and_wide_ones_as_text() {
    assert_eq!(payload(uint!(4; 9)), [9]);
    assert_eq!(payload(Wrapping(int!(12; -2))), [0xFE, 0xFF]);
    assert_eq!(payload(UInt::<128>::MAX), [0xFF; 16]);
    assert_eq!(payload(int!(129; -42)), b"-42\xFF");
}
