use widint::ty;

type Bad = ty!(if widint::True { u8 });

const ONE: Bad = 1;

fn main() {}
