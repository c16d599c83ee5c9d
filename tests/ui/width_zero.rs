use widint::UInt;

fn take(_: UInt<0>) {}

fn main() {}
