use widint::{ranged, uint};

type Month = ranged!(1..=12);

fn main() {
    let _: Month = uint!(4; 13).widen();
}
