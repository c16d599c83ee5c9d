use widint::uint;

type Bad = uint!(1.5);

fn main() {}
