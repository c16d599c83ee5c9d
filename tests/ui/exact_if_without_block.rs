use widint::exact;

fn main() {
    let _ = exact!(1 + if true);
}
