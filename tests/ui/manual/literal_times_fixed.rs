use widint::{Decimal, UInt};

pub fn double(price: Decimal<UInt<64>, 2>) {
    let _ = 2 * price;
}

fn main() {}
