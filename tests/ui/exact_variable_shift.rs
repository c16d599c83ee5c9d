use widint::exact;

fn main() {
    let n = 3u32;
    let _ = exact!(1 << n);
}
