#![deny(warnings)]

use widint::{exact, uint};

fn main() {
    let x = uint!(8; 0x30);
    println!("{}", exact!(x | !0xF0));
}
