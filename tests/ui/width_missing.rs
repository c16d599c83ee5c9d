use widint::uint;

type Bad = uint!();

fn main() {}
