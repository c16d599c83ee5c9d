//! WAV files of integers or floats, whole or as a program wrote them to a pipe.

use widint::{Fixed, Int, UInt};

pub struct Signal {
    /// The samples of each channel. Full scale is 1.
    pub channels: Vec<Vec<f64>>,
    pub rate: u32,
}

/// A writer that cannot go back to fill in a size leaves 0, or a size near 2 or 4 GiB.
const PLACEHOLDER: usize = 0x7FFF_0000;

pub fn read(file: &[u8]) -> Result<Signal, String> {
    match (file.get(..4), file.get(8..12)) {
        (Some(b"RIFF" | b"RF64"), Some(b"WAVE")) => {}
        (Some(b"RIFX"), _) => return Err("the file is big-endian; save it as plain WAV".into()),
        _ => return Err("this is not a WAV file, which starts with `RIFF` and `WAVE`".into()),
    }
    let (mut rest, mut format, mut long_size) = (&file[12..], None, None);
    loop {
        let (name, size, body) = chunk(rest).ok_or("the file ends before its `data` chunk")?;
        if name == b"data" {
            let format: Format = format.ok_or("there is no `fmt ` chunk before the samples")?;
            return format.decode(data(body, long_size.unwrap_or(size), &format)?);
        }
        let (body, after) = body.split_at_checked(size).ok_or_else(|| {
            format!("the file is cut short in its `{}` chunk", name.escape_ascii())
        })?;
        match name {
            b"fmt " => format = Some(Format::new(body)?),
            b"ds64" => long_size = body.get(8..16).map(number),
            _ => {}
        }
        rest = without_padding(size, after);
    }
}

/// A little-endian field. One that is too large for memory is too large for any file that was read.
fn number(bytes: &[u8]) -> usize {
    UInt::<64>::from_le_slice(bytes).map_or(usize::MAX, |number| number.saturate())
}

/// The name and the size of a chunk, and all that follows them.
fn chunk(bytes: &[u8]) -> Option<(&[u8], usize, &[u8])> {
    let (head, body) = bytes.split_at_checked(8)?;
    Some((&head[..4], number(&head[4..]), body))
}

/// A chunk of odd size has a byte of padding after it, which some writers leave out.
fn without_padding(size: usize, after: &[u8]) -> &[u8] {
    let is_left_out = [b"data", b"fmt ", b"LIST"].iter().any(|name| after.starts_with(*name));
    if size % 2 == 1 && !is_left_out { after.get(1..).unwrap_or(after) } else { after }
}

/// The bytes of the samples, given all that follows the head of the `data` chunk.
fn data<'a>(body: &'a [u8], size: usize, format: &Format) -> Result<&'a [u8], String> {
    let block = format.channels * format.width;
    match body.split_at_checked(size) {
        Some((data, after))
            if is_metadata(without_padding(size, after))
                && (size > 0 || after.first() != Some(&0)) =>
        {
            if size.is_multiple_of(block) {
                return Ok(data);
            }
            Err(format!("the samples take {size} bytes, which is not a multiple of {block}"))
        }
        _ if size == 0 || size >= PLACEHOLDER => {
            // Padding is zero, which as an 8-bit sample would be a click at full scale.
            let may_be_padded = block == 1 && body.len().is_multiple_of(2);
            let body = body.strip_suffix(&[0]).filter(|_| may_be_padded).unwrap_or(body);
            Ok(&body[..body.len() - body.len() % block])
        }
        Some((_, after)) => Err(format!(
            "{} bytes follow the {size} bytes of samples in the header; is the header out of date, or \
             were two files joined?",
            after.len()
        )),
        None => Err(format!(
            "the file is cut short: its header gives {size} bytes of samples, but it has {}",
            body.len()
        )),
    }
}

/// Whether these bytes are only chunks, a tag or padding, and so hide no samples.
fn is_metadata(mut rest: &[u8]) -> bool {
    while let Some((name, size, body)) = chunk(rest) {
        let is_name = name.iter().all(|byte| (b' '..=b'~').contains(byte));
        match body.get(size..) {
            Some(after) if is_name && name != b"RIFF" && name != b"data" => {
                rest = without_padding(size, after);
            }
            _ => {
                let is_tag = name.starts_with(b"ID3") || name.starts_with(b"TAG");
                return is_tag || rest.iter().all(|&byte| byte == 0);
            }
        }
    }
    true
}

struct Format {
    channels: usize,
    rate: u32,
    /// The bytes that a sample takes.
    width: usize,
    /// How many of the lowest of them are unused.
    unused: usize,
    is_float: bool,
}

impl Format {
    /// Reads a `fmt ` chunk.
    fn new(body: &[u8]) -> Result<Self, String> {
        const EXTENSIBLE: usize = 0xFFFE;
        let field = |at: usize, size: usize| {
            body.get(at..at + size).map(number).ok_or("the `fmt ` chunk is too short")
        };
        let (channels, rate, block, bits) =
            (field(2, 2)?, field(4, 4)?, field(12, 2)?, field(14, 2)?);
        let (code, valid) = match field(0, 2)? {
            EXTENSIBLE => (field(24, 4)?, field(18, 2)?),
            code => (code, bits),
        };
        let width = bits.div_ceil(8);
        if !matches!((code, width), (1, 1..=4) | (3, 4 | 8)) {
            return Err(format!(
                "the samples have {bits} bits in format {code:#06x}; save them as PCM of up to 32 bits, \
                 or as floats"
            ));
        }
        if rate == 0 || block == 0 || block != channels * width || valid > bits {
            return Err(format!(
                "the header does not add up: {channels} channels at {rate} Hz, with {valid} of {bits} \
                 bits in use, in blocks of {block} bytes"
            ));
        }
        let unused = if valid == 0 || code == 3 { 0 } else { width - valid.div_ceil(8) };
        Ok(Self { channels, rate: rate as u32, width, unused, is_float: code == 3 })
    }

    fn decode(&self, data: &[u8]) -> Result<Signal, String> {
        let samples = data.chunks_exact(self.width);
        let uses_low = |sample: &[u8]| sample[..self.unused].iter().any(|&byte| byte != 0);
        let spares_high = |sample: &[u8]| matches!(sample.last(), Some(0 | 0xFF));
        if samples.clone().any(uses_low) && samples.clone().all(spares_high) {
            return Err(
                "the samples seem to lie in the low bytes of their containers, but WAV has \
                them in the high bytes; save the file with no unused bits"
                    .into(),
            );
        }
        let mut channels = vec![Vec::new(); self.channels];
        for (i, value) in samples.map(|bytes| self.value(bytes)).enumerate() {
            let (time, channel) = (i / self.channels, i % self.channels);
            // A float may pass full scale, but no recording passes it this far.
            if value.is_nan() || value.abs() > 1e12 {
                return Err(format!("sample {} of channel {} is {value:e}", time + 1, channel + 1));
            }
            channels[channel].push(value);
        }
        Ok(Signal { channels, rate: self.rate })
    }

    fn value(&self, bytes: &[u8]) -> f64 {
        // Integers of every width run from -1 to 1, so a narrow one only has fewer places.
        let integer = |bytes| Fixed::<_, 31>::from_raw(Int::<32>::from_le_bytes(bytes)).to_f64();
        match *bytes {
            // These alone are unsigned, with silence at 128.
            [a] => integer([0, 0, 0, a ^ 0x80]),
            [a, b] => integer([0, 0, a, b]),
            [a, b, c] => integer([0, a, b, c]),
            [a, b, c, d] if !self.is_float => integer([a, b, c, d]),
            [a, b, c, d] => f32::from_le_bytes([a, b, c, d]).into(),
            _ => f64::from_le_bytes(std::array::from_fn(|i| bytes[i])),
        }
    }
}
