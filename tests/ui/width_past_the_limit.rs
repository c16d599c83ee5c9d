use widint::uint;

type Huge = uint!(1_048_577);

fn main() {}
