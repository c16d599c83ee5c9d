use widint::{BitPack, UInt};

#[derive(BitPack)]
#[bitpack(width = 8)]
enum Op<A, B> {
    #[bitpack(layout = [_0, 0b1, _1])]
    First(A, B),
    #[bitpack(layout = [0xFF])]
    Idle,
}

fn main() {
    let _ = Op::<bool, UInt<6>>::Idle.pack();
}
