use widint::ty;

type Bad = ty!(u8 + { 1 });

fn main() {}
