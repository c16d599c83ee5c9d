use widint::{Decimal, UInt};

type Price = Decimal<UInt<64>, 2>;

pub fn value(liquidity: u128, price: Price) -> Price {
    (liquidity * price).saturate()
}

fn main() {}
