//! `Self` wherever a macro takes a type or a constant.

use widint::{Fixed, Int, UInt, exact, fit, fixed, int, ty, uint};

trait Format {
    type Raw;
    type Gain;
    fn all(x: u8) -> (Self::Raw, Self::Gain, ty!(UInt<4> * UInt<4>));
}

struct Codec;

impl Codec {
    const BITS: usize = 12;
    const LEN: usize = 2;
    const ZEROS: [uint!(Self::BITS); Self::LEN] = uint!(Self::BITS; [0; Self::LEN]);
    const LOW: int!({ Self::BITS * 2 } + 1) = int!(2 * Self::BITS + 1; -5);
}

impl Format for Codec {
    type Raw = UInt<12>;
    type Gain = Fixed<Int<8>, 4>;

    fn all(x: u8) -> (Self::Raw, Self::Gain, ty!(UInt<4> * UInt<4>)) {
        let sum: ty!(Self::Raw + Self::Raw) = exact!(Self::ZEROS[0] + Self::Raw::MAX);
        let gains = fixed!(Self::Gain; [1.5; Self::LEN]);
        (fit!(Self::Raw; min(sum, x) + Self::LEN % 4), gains[1], fit!(x))
    }
}

#[test]
fn self_may_stand_for_a_type_or_name_a_constant() {
    let (raw, gain, byte) = Codec::all(7);
    assert!(raw == 9 && gain.raw() == 24 && byte == 7 && Codec::LOW == -5);
}
