//! Text files, as editors and spreadsheets save them.

#[path = "input.rs"]
mod input;

/// The text of a file, or of standard input for `-`.
pub fn read(path: &str) -> Result<String, String> {
    decode(&input::read(path)?)
}

/// The start of a piece of the file, in quotes, for an error message.
pub fn quote(text: &str) -> String {
    match text.char_indices().nth(32) {
        Some((end, _)) => format!("{:?}...", &text[..end]),
        None => format!("{text:?}"),
    }
}

/// UTF-8, or UTF-16 with a byte-order mark. Each line of the result ends in `\n` alone.
///
/// Other bytes become U+FFFD. That is an error inside a number, and harmless in a name beside it.
pub fn decode(bytes: &[u8]) -> Result<String, String> {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let (pairs, odd) = bytes.as_chunks();
        let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
        String::from_utf16_lossy(&units) + if odd.is_empty() { "" } else { "\u{fffd}" }
    };
    let text = match bytes {
        [0xFF, 0xFE, ..] => utf16(u16::from_le_bytes),
        [0xFE, 0xFF, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into_owned(),
    };
    // DOS programs end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\x1a');
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    match text.lines().position(|line| line.contains('\0')) {
        None => Ok(text),
        Some(index) => Err(format!(
            "line {} has a NUL byte; save the file as UTF-8, or as UTF-16 with a byte-order mark",
            index + 1
        )),
    }
}
