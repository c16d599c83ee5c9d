use widint::uint;

type Huge = uint!(0x1_0000_0000_0000_0000);

fn main() {}
