use widint::exact;

fn main() {
    let _ = exact!(~"text");
}
