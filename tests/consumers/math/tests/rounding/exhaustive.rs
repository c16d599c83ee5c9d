//! Every input of formats up to 16 bits.

use consumer_math::every_function;
use consumer_math::inputs::exhaustive;
use widint::{Decimal, Fixed, Int, UInt};

macro_rules! formats {
    ($($name:ident: $X:ty, $G:literal, $T:ty;)*) => {$(
        #[test]
        fn $name() {
            every_function!($X, $G, $T).iter().for_each(exhaustive);
        }
    )*};
}

formats! {
    q15: Fixed<Int<16>, 15>, 15, Fixed<UInt<16>, 14>;
    q8: Fixed<Int<16>, 8>, 8, Fixed<Int<16>, 8>;
    three_decimals: Decimal<Int<16>, 3>, 4, Decimal<Int<16>, 3>;
    pairs_of_binary_bytes: Fixed<Int<8>, 3>, 5, Fixed<Int<12>, 5>;
    pairs_of_decimal_bytes: Decimal<Int<8>, 1>, 1, Decimal<Int<14>, 1>;
    no_places: Fixed<UInt<6>, 0>, 0, Decimal<UInt<9>, 0>;
    one_bit: Fixed<Int<1>, 0>, 1, Fixed<Int<1>, 3>;
}
