use widint::BitPack;

#[derive(BitPack)]
enum Step {
    Back = -1,
}

fn code() -> u8 {
    Step::Back.into()
}

fn main() {}
