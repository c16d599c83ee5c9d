//! WAV files of integers or floats, whole or as a program wrote them to a pipe.

use widint::RoundMode::HalfEven;
use widint::{Int, UInt};

use crate::signal::{Channel, Q31, Signal};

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
        let channel = |index: usize| {
            let samples = samples.clone().skip(index).step_by(self.channels);
            if self.is_float {
                floats(samples, index)
            } else {
                Ok(Channel::new(samples.map(integer)))
            }
        };
        let channels = (0..self.channels).map(channel).collect::<Result<_, _>>()?;
        Ok(Signal { channels, rate: self.rate })
    }
}

/// Integers of every width run from -1 to 1, so a narrow one only has fewer places.
fn integer(bytes: &[u8]) -> Q31 {
    let mut word = [0; 4];
    word[4 - bytes.len()..].copy_from_slice(bytes);
    if bytes.len() == 1 {
        // These alone are unsigned, with silence at 128.
        word[3] ^= 0x80;
    }
    Q31::from_raw(Int::from_le_bytes(word))
}

fn floats<'a>(samples: impl Iterator<Item = &'a [u8]>, channel: usize) -> Result<Channel, String> {
    let value = |bytes: &[u8]| match *bytes {
        [a, b, c, d] => f32::from_le_bytes([a, b, c, d]).into(),
        _ => f64::from_le_bytes(std::array::from_fn(|i| bytes[i])),
    };
    let values: Vec<f64> = samples.map(value).collect();
    // A float may pass full scale, but no recording passes it this far.
    match values.iter().position(|value| value.is_nan() || value.abs() > 1e12) {
        Some(i) => Err(format!("sample {} of channel {} is {:e}", i + 1, channel + 1, values[i])),
        None => Ok(scale_floats(&values)),
    }
}

/// Floats may pass full scale, or lie under the last place of a `Q31`. A power of two brings them in.
pub fn scale_floats(values: &[f64]) -> Channel {
    let peak = values.iter().fold(1e-100, |peak, x| x.abs().max(peak));
    let is_in_range = (1.0 / 32768.0..=1.0).contains(&peak);
    let exponent = if is_in_range { 0 } else { peak.log2().ceil() as i16 };
    let scale = f64::from(exponent).exp2();
    let channel =
        Channel::new(values.iter().map(|x| Q31::saturating_from_float(x / scale, HalfEven)));
    Channel { exponent: channel.exponent + exponent, ..channel }
}
