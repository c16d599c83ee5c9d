#[derive(widint::BitPack)]
struct Names {
    count: u8,
    names: [String; 4],
}

fn main() {}
