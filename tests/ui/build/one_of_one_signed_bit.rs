use widint::Int;

fn main() {
    let step = Int::<1>::ONE;
    println!("{step}");
}
