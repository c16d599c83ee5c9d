use widint::ty;

struct Plain;

fn take(_: ty!(+Plain)) {}

fn main() {}
