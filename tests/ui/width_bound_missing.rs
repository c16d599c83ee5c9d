use widint::UInt;

fn take<const N: usize>(_: UInt<N>) {}

fn main() {}
