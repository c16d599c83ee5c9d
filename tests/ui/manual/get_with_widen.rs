use widint::UInt;

pub fn find(t: &[u8], m: UInt<4>) -> Option<&u8> {
    t.get(m.widen())
}

fn main() {}
