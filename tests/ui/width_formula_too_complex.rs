use widint::uint;

macro_rules! nested {
    ([] $n:ident $($e:tt)*) => { uint!($($e)*) };
    ([$_:tt $($rest:tt)*] $n:ident $($e:tt)*) => { nested!([$($rest)*] $n $n - max($($e)*, $n - 1)) };
}

type Bad<const N: usize> = nested!([1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18] N N);

fn main() {}
