//! Binary and decimal fixed point.

fn main() {}
