#![deny(warnings)]

use widint::{UInt, exact};

fn main() {
    let (reg, mask) = (UInt::<32>::MAX, 0x0Fu8);
    println!("{}", exact!(reg & !mask));
}
