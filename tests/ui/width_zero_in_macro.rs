use widint::{Integer, uint};

fn nothing() -> uint!(4 - 4) {
    Integer::ZERO
}

fn main() {}
