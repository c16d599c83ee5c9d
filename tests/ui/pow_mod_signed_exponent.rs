use widint::UInt;

fn verify(signature: UInt<2048>, modulus: UInt<2048>) -> UInt<2048> {
    signature.pow_mod(65537, modulus)
}

fn main() {}
