use widint::ranged;

const LEN: usize = 0;

type Index = ranged!(0..LEN);

fn main() {
    let _ = Index::new(0);
}
