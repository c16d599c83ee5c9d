//! The strings of digits between two limits, as alternatives that constrain each digit by itself.

use super::alloc::vec::Vec;

/// The lowest and the highest digit at each of the first places. Any digits may follow.
pub type DigitBox = Vec<(u8, u8)>;

/// Boxes that hold just the strings from `low` to `high`, which have one length. `top` is the
/// highest digit.
pub fn between(low: &[u8], high: &[u8], top: u8) -> Vec<DigitBox> {
    let fixed = |digits: &[u8]| DigitBox::from_iter(digits.iter().map(|&digit| (digit, digit)));
    let shared = low.iter().zip(high).take_while(|(a, b)| a == b).count();
    if shared == low.len() {
        return Vec::from([fixed(low)]);
    }
    let mut boxes = Vec::new();
    let mut add = |limit: &[u8], place: usize, from: i32, to: i32| {
        if from <= to {
            let mut digits = fixed(&limit[..place]);
            digits.push((from as u8, to as u8));
            boxes.push(digits);
        }
    };
    // The box at a limit's last digit that rules anything out holds the limit itself too.
    let last = |limit: &[u8], free| limit.iter().rposition(|&d| d != free).unwrap_or(0).max(shared);
    let (low_end, high_end) = (last(low, 0), last(high, top));
    let from = |place: usize| i32::from(low[place]) + i32::from(place < low_end);
    let to = |place: usize| i32::from(high[place]) - i32::from(place < high_end);
    (shared + 1..=low_end).rev().for_each(|place| add(low, place, from(place), top.into()));
    add(low, shared, from(shared), to(shared));
    (shared + 1..=high_end).for_each(|place| add(high, place, 0, to(place)));
    boxes
}
