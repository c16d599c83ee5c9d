use widint::exact;

fn main() {
    let pair = (1u8, 2u8);
    let _ = exact!(pair. + 1);
}
