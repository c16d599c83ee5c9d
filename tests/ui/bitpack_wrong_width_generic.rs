use widint::BitPack;

#[derive(BitPack)]
#[bitpack(width = 16)]
struct Tagged<T>(u8, T);

fn send(value: Tagged<bool>) {
    let _ = value.pack();
}

fn main() {}
