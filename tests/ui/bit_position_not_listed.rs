use widint::UInt;

fn main() {
    let _ = UInt::<4096>::MAX.bits::<4095, 0>();
}
