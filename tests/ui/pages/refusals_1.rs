pub fn reduce(channel: u8) -> widint::UInt<5> {
    widint::fit!((channel * 32 + 127) / 255)
}

fn main() {}
