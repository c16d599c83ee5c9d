use widint::{UInt, ty};

struct Plain;

fn take(_: ty!(Plain * UInt<8>)) {}

fn main() {}
