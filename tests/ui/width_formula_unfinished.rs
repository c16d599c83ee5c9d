use widint::uint;

type Bad<const N: usize> = uint!(N +);

fn main() {}
