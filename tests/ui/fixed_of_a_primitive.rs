use widint::Fixed;

fn main() {
    println!("{}", size_of::<Fixed<i16, 15>>());
}
