//! The four words before a `NUMERIC`'s digits.

pub const POSITIVE: u16 = 0;
pub const NEGATIVE: u16 = 0x4000;
pub const NAN: u16 = 0xC000;
pub const INFINITY: u16 = 0xD000;
pub const NEG_INFINITY: u16 = 0xF000;

/// The most places that a `NUMERIC` has.
pub const MAX_SCALE: u32 = 0x3FFF;

/// The base of a group of digits.
pub const BASE: u64 = 10_000;

pub struct Header {
    pub groups: u16,
    pub weight: i16,
    pub sign: u16,
    pub scale: u16,
}

impl Header {
    #[inline(always)]
    pub fn from_bytes(bytes: [u8; 8]) -> Self {
        let all = u64::from_be_bytes(bytes);
        let word = |i: u32| (all >> (48 - 16 * i)) as u16;
        Self { groups: word(0), weight: word(1) as i16, sign: word(2), scale: word(3) }
    }

    #[inline(always)]
    pub fn to_bytes(&self) -> [u8; 8] {
        let words = [self.groups, self.weight as u16, self.sign, self.scale];
        words.iter().fold(0, |all, &word| all << 16 | u64::from(word)).to_be_bytes()
    }
}
