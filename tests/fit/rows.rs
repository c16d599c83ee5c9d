//! Tables of expressions that must compile, with the values that they give.

/// Each row is evaluated by a `const fn` at run time and at compile time, and alone in a `const`.
macro_rules! rows {
    ($([$($name:ident: $type:ty = $value:expr),*] $target:ty = [$($e:tt)*] is $expected:expr;)*) => {$({
        const fn row($($name: $type),*) -> $target {
            widint::fit!($($e)*)
        }
        const CALLED: $target = row($($value),*);
        const ALONE: $target = {
            $(let $name: $type = $value;)*
            widint::fit!($($e)*)
        };
        let late = row($(std::hint::black_box($value)),*);
        let found = [late, CALLED, ALONE].map(|value| value.to_string());
        assert_eq!(found, [stringify!($expected); 3], "{}", stringify!($($e)*));
    })*};
}
