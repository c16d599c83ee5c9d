use widint::BitPack;

#[derive(BitPack)]
enum Code<T> {
    #[bitpack(other)]
    Any(T),
}

fn main() {}
