//! The program of the fresh crates that `.ci/install` makes.

use widint::{BitPack, Int, UInt, exact, int, ty, uint};

#[derive(BitPack)]
#[bitpack(width = 8)]
struct Pair<T>(UInt<4>, T);

fn main() {
    let product: ty!(UInt<8> * Int<4> + 1) = exact!(uint!(8; 200) * int!(4; -3) + 1);
    println!("{product} {:#x}", Pair(uint!(4; 1), int!(4; -1)).pack());
}
