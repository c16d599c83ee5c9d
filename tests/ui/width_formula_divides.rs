use widint::uint;

type Half<const N: usize> = uint!(N / 2);

fn main() {}
