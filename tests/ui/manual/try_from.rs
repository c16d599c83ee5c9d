use widint::UInt;

pub fn byte(x: UInt<12>) -> Option<u8> {
    u8::try_from(x).ok()
}

fn main() {}
