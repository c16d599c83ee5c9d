use widint::{UInt, uint};

fn main() {
    let (first, second) = (uint!(12; 1500), uint!(12; 1601));
    let sum: UInt<12> = first + second;
}
