use widint::exact;

macro_rules! doubled {
    ([] $($e:tt)*) => { exact!($($e)*) };
    ([$_:tt $($rest:tt)*] $($e:tt)*) => { doubled!([$($rest)*] $($e)* + $($e)*) };
}

fn main() {
    let _ = doubled!([1 2 3 4 5 6 7 8 9 10] 1);
}
