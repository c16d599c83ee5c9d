//! Looks for a word that none of some variants unpacks.
//!
//! The search decides one bit at a time, and only a bit that some variant asks about. It keeps a
//! trail and does not recurse, since the `const` evaluator allows fewer frames than a word has bits.

use crate::pack::shape::{Kind, Layout, Patterns, Piece, Shape};
use crate::storage::integer::Buffer;
use crate::support::message::Message;
use crate::typelevel::Width;

/// Whether the words that agree with the known bits unpack.
#[derive(Clone, Copy)]
pub(super) enum Verdict {
    Yes,
    No,
    /// A manual impl decides.
    Unsure,
    /// It depends on this bit.
    Depends(u32),
}

use Verdict::{Depends, No, Unsure, Yes};

impl Verdict {
    #[inline]
    const fn and(self, other: Self) -> Self {
        match (self, other) {
            (No, _) | (Depends(_), Yes | Unsure | Depends(_)) | (_, Yes) => self,
            _ => other,
        }
    }

    #[inline]
    const fn or(self, other: Self) -> Self {
        match (self, other) {
            (Yes, _) | (Depends(_), No | Unsure | Depends(_)) | (_, No) => self,
            _ => other,
        }
    }
}

/// Where the bits of a value lie in the word.
#[derive(Clone, Copy)]
enum Place<'a> {
    Word,
    Above(&'a Place<'a>, u32),
    Field(&'a Place<'a>, &'a Layout, usize),
}

impl Place<'_> {
    #[inline]
    const fn of(&self, bit: u32) -> u32 {
        match *self {
            Self::Word => bit,
            Self::Above(outer, offset) => outer.of(offset + bit),
            Self::Field(outer, layout, field) => outer.of(layout.place(field, bit)),
        }
    }
}

/// A word of which some bits are known. The others read as zeros.
pub(super) struct Word<'a> {
    known: &'a mut [u64],
    ones: &'a mut [u64],
}

/// The memory of a [`Word`].
pub(super) struct Space<W: Width>(Buffer<W, 2>);

impl<W: Width> Space<W> {
    #[inline]
    pub(super) const fn new() -> Self {
        Self(Buffer::new())
    }

    #[inline]
    pub(super) const fn word(&mut self) -> Word<'_> {
        let (known, ones) = self.0.get_mut().split_at_mut(Buffer::<W>::LEN);
        Word { known, ones }
    }
}

impl Word<'_> {
    #[inline]
    const fn get(&self, bit: u32) -> Option<bool> {
        let (limb, mask) = ((bit / 64) as usize, 1 << (bit % 64));
        if self.known[limb] & mask == 0 { None } else { Some(self.ones[limb] & mask != 0) }
    }

    #[inline]
    const fn set(&mut self, bit: u32, value: Option<bool>) {
        let (limb, shift) = ((bit / 64) as usize, bit % 64);
        let (known, one) = if let Some(one) = value { (1, one as u64) } else { (0, 0) };
        self.known[limb] = self.known[limb] & !(1 << shift) | known << shift;
        self.ones[limb] = self.ones[limb] & !(1 << shift) | one << shift;
    }

    /// Sets the fixed bits of a layout.
    #[inline]
    pub(super) const fn assume(&mut self, layout: &Layout) {
        let mut offset = 0;
        each!(for i in (0..layout.pieces.len()).rev() {
            if let Piece::Fixed(len, value) = layout.pieces[i] {
                each!(for bit in 0..len as usize {
                    self.set(offset + bit as u32, Some(value >> bit & 1 == 1));
                });
            }
            offset += layout.len_of(layout.pieces[i]);
        });
    }

    /// Whether a layout's fixed bits can match.
    #[inline]
    pub(super) const fn admits(&self, layout: &Layout) -> bool {
        !matches!(self.fixed(layout, &Place::Word), No)
    }

    /// Appends the word in hex, from its highest digits.
    #[inline]
    pub(super) const fn show(&self, message: Message, bits: u32) -> Message {
        let (mut message, digits) = (message.text("0x"), bits.div_ceil(4) as usize);
        each!(for i in 0..crate::limbs::min(digits, 64) {
            let place = digits - 1 - i;
            let digit = (self.ones[place / 16] >> (place % 16 * 4) & 0xF) as usize;
            message = message.text("0123456789abcdef".split_at(digit).1.split_at(1).0);
        });
        message.text(if digits > 64 { "..." } else { "" })
    }

    /// Whether `len` bits from `offset` hold `value`.
    #[inline]
    const fn holds(&self, place: &Place<'_>, offset: u32, len: u32, value: u128) -> Verdict {
        let mut verdict = Yes;
        each!(for i in 0..len as usize {
            let bit = place.of(offset + i as u32);
            match self.get(bit) {
                None => verdict = Depends(bit),
                Some(one) if one != (value >> i & 1 == 1) => return No,
                Some(_) => {}
            }
        });
        verdict
    }

    /// Whether `len` bits hold a number between two ends. Each bit overrules those below it.
    #[inline]
    const fn between(
        &self,
        place: &Place<'_>,
        len: u32,
        (low, high): (u128, u128),
        signed: bool,
    ) -> Verdict {
        let (mut at_least, mut at_most) = (Yes, Yes);
        each!(for i in 0..len as usize {
            // The digit of the larger number, which for a sign is 0.
            let larger = !(signed && i as u32 + 1 == len) as u128;
            let (is_larger, is_smaller) = (
                self.holds(place, i as u32, 1, larger),
                self.holds(place, i as u32, 1, larger ^ 1),
            );
            at_least = if low >> i & 1 == larger {
                is_larger.and(at_least)
            } else {
                is_larger.or(at_least)
            };
            at_most = if high >> i & 1 == larger {
                is_smaller.or(at_most)
            } else {
                is_smaller.and(at_most)
            };
        });
        at_least.and(at_most)
    }

    #[inline]
    const fn fixed(&self, layout: &Layout, place: &Place<'_>) -> Verdict {
        let (mut verdict, mut offset) = (Yes, 0);
        each!(for i in (0..layout.pieces.len()).rev() {
            if let Piece::Fixed(len, value) = layout.pieces[i] {
                match self.holds(place, offset, len, value as u128) {
                    No => return No,
                    run => verdict = verdict.and(run),
                }
            }
            offset += layout.len_of(layout.pieces[i]);
        });
        verdict
    }

    #[inline]
    const fn layout(&self, layout: &Layout, place: &Place<'_>) -> Verdict {
        let mut verdict = self.fixed(layout, place);
        if let Yes = verdict {
            each!(for i in 0..layout.fields.len() {
                let field = self.value(layout.fields[i].shape, &Place::Field(place, layout, i));
                verdict = verdict.and(field);
            });
        }
        verdict
    }

    #[inline]
    const fn record(
        &self,
        fields: &[(&str, &Shape)],
        msb_first: bool,
        place: &Place<'_>,
    ) -> Verdict {
        let (mut verdict, mut offset) = (Yes, 0);
        each!(for i in 0..fields.len() {
            let shape = fields[if msb_first { fields.len() - 1 - i } else { i }].1;
            verdict = verdict.and(self.value(shape, &Place::Above(place, offset)));
            offset += shape.bits;
        });
        verdict
    }

    #[inline]
    const fn value(&self, shape: &Shape, place: &Place<'_>) -> Verdict {
        match shape.kind {
            Kind::Opaque(_) | Kind::Scalar { patterns: Patterns::Some, .. } => Unsure,
            Kind::Scalar { patterns: Patterns::Between(ends, signed), .. } => {
                self.between(place, shape.bits, *ends, signed)
            }
            Kind::Scalar { .. } | Kind::Codes(_, _, Some(_)) | Kind::Variants(_, _, _, Some(_)) => {
                Yes
            }
            Kind::Array(Shape { kind: Kind::Scalar { patterns: Patterns::All, .. }, .. }, _) => Yes,
            Kind::Codes(_, codes, None)
                if shape.bits < 32 && codes.len() as u64 == 1 << shape.bits =>
            {
                Yes
            }
            Kind::Wrapped(array) => self.value(array, place),
            Kind::Record(_, fields, msb_first) => self.record(fields, msb_first, place),
            Kind::Layout(layout) => self.layout(layout, place),
            Kind::Array(element, len) => {
                let mut verdict = Yes;
                each!(for i in 0..len {
                    let place = Place::Above(place, i as u32 * element.bits);
                    verdict = verdict.and(self.value(element, &place));
                });
                verdict
            }
            Kind::Codes(_, codes, None) => {
                let mut verdict = No;
                each!(for i in 0..codes.len() {
                    verdict = verdict.or(self.holds(place, 0, shape.bits, codes[i].1));
                });
                verdict
            }
            Kind::Variants(_, variants, _, None) => {
                let mut verdict = No;
                each!(for i in 0..variants.len() {
                    verdict = verdict.or(self.layout(&variants[i], place));
                });
                verdict
            }
        }
    }

    /// Completes the word so that `goal` may unpack it and the `rivals` may not, if that can be
    /// done. Each rival is an index into `variants`, and whether its fields are known never to fail.
    pub(super) const fn escape<W: Width, const N: usize>(
        &mut self,
        variants: &[Layout],
        rivals: &[(usize, bool); N],
        goal: Option<&Layout>,
    ) -> bool {
        // The bits that have been decided, and how many of them it took to rule out each rival.
        let (mut trail, mut depth) = (Buffer::<W, 64>::new(), 0);
        let (trail, mut out_at) = (trail.get_mut(), [usize::MAX; N]);
        loop {
            let mut taken = No;
            each!(for i in 0..N {
                if out_at[i] >= depth {
                    let verdict = match rivals[i] {
                        (index, true) => self.fixed(&variants[index], &Place::Word),
                        (index, false) => self.layout(&variants[index], &Place::Word),
                    };
                    out_at[i] = if let No = verdict { depth } else { usize::MAX };
                    taken = taken.or(verdict);
                }
            });
            let wanted = if let Some(goal) = goal { self.layout(goal, &Place::Word) } else { Yes };
            match (taken, wanted) {
                (Yes, _) | (_, No) => loop {
                    if depth == 0 {
                        return false;
                    }
                    let bit = trail[depth - 1] as u32;
                    if let Some(false) = self.get(bit) {
                        self.set(bit, Some(true));
                        break;
                    }
                    self.set(bit, None);
                    depth -= 1;
                },
                (Depends(bit), _) | (_, Depends(bit)) => {
                    self.set(bit, Some(false));
                    trail[depth] = bit as u64;
                    depth += 1;
                }
                _ => return true,
            }
        }
    }
}
