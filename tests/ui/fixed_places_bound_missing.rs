use widint::{Fixed, Int};

fn square<const F: usize>(_: Fixed<Int<16>, F>) {}

fn main() {
    square::<4>(Fixed::MAX);
}
