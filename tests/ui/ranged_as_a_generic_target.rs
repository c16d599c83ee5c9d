use widint::{Target, ranged, uint};

fn thirteen<T: Target>() -> T {
    uint!(4; 13).fit()
}

fn main() {
    let _: ranged!(1..=12) = thirteen();
}
