use widint::{Integer, UInt, Unsigned, Width, uint};

fn byte<W: Width>(x: Integer<Unsigned, W>) -> UInt<8> {
    x.fit()
}

fn main() {
    let _ = byte(uint!(9; 1));
}
