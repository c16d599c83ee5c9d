use widint::uint;

type Bad<const N: usize> = uint!(max(N, 2, 3));

fn main() {}
