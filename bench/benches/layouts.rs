//! Instruction decoders, registers and packed samples.

fn main() {}
