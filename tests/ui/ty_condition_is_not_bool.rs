use widint::ty;

fn take(_: ty!(if u8 { u8 } else { i8 })) {}

fn main() {}
