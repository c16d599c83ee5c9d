use widint::uint;

const LESS: i32 = -1;
type Bad = uint!({ LESS });
fn take(_: Bad) {}

fn main() {}
