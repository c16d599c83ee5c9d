use widint::uint;

type Bad<const N: usize> = uint!(max(N));

fn main() {}
