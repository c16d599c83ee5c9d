use widint::BitPack;

#[derive(BitPack)]
#[bitpack(width = 8)]
enum Op<T> {
    #[bitpack(layout = [0b0, _0])]
    Data(T),
    #[bitpack(layout = [0xFF])]
    Idle,
}

fn main() {
    let _ = <Op<u8> as BitPack>::BITS;
}
