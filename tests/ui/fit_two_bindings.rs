use widint::fit;

macro_rules! above_floor {
    ($value:expr) => {{
        let x = 16u8;
        fit!(u8; $value - x)
    }};
}

fn main() {
    let x = 0u8;
    println!("{}", above_floor!(x));
}
