use widint::{Bits, Integer, Unsigned, Width};

// Reaches past the sealed traits for a 65-bit width that is laid out as limbs.
fn forge<A: Width, B: Width>() -> bool {
    Integer::<Unsigned, B::OnTopOf<A>>::default().is_zero()
}

fn main() {
    forge::<Bits<64>, Bits<1>>();
}
