use widint::{UInt, fit};

const FEE: u16 = 997;

pub fn after_fee(amount: UInt<256>) -> UInt<256> {
    fit!(amount * FEE / 1000)
}

fn main() {}
