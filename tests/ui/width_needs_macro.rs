use widint::UInt;

fn take(_: UInt<3000>) {}

fn main() {}
