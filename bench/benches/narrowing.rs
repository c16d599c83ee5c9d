//! `fit!` and rounding, against hand-written primitives.

fn main() {}
