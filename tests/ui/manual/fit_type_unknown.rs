use widint::fit;

fn main() {
    let x = 7u8;
    let next = fit!(x + 1);
    println!("{next}");
}
