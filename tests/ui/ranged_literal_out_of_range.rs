use widint::ranged;

type Month = ranged!(1..=12);

fn main() {
    let _: [Month; 3] = ranged!(_; [11, 12, 13]);
}
