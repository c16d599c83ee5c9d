use widint::ty;

type Bad = ty!(if widint::True u8 else i8);

fn main() {}
