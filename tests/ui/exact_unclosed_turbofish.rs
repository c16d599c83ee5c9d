use widint::exact;

fn main() {
    let _ = exact!(size_of::<u8() + 1);
}
