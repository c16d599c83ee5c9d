//! Seeded inputs at each precision, in both radices.

use consumer_math::every_function;
use consumer_math::inputs::seeded;
use widint::{Decimal, Fixed, Int, UInt};

macro_rules! formats {
    ($($name:ident, $count:literal: $X:ty, $Y:ty, $G:literal, $T:ty;)*) => {$(
        #[test]
        fn $name() {
            for case in every_function!($X, $Y, $G, $T) {
                seeded(&case, $count);
            }
        }
    )*};
}

// 20, 48, 112, 176 and 304 places are the most that a rung starts with.
formats! {
    half_a_limb, 500: Fixed<Int<32>, 29>, Fixed<UInt<32>, 32>, 20, Fixed<Int<32>, 16>;
    one_limb, 500: Fixed<Int<64>, 60>, Fixed<Int<64>, 32>, 48, Fixed<Int<64>, 32>;
    two_limbs, 300: Fixed<Int<128>, 120>, Fixed<Int<128>, 64>, 112, Fixed<UInt<128>, 64>;
    eighteen_decimals, 300: Decimal<Int<128>, 18>, Decimal<Int<128>, 18>, 18, Decimal<Int<128>, 18>;
    ray, 200: Decimal<UInt<256>, 27>, Decimal<Int<65>, 4>, 27, Decimal<UInt<256>, 27>;
    three_limbs, 100: Fixed<Int<192>, 180>, Fixed<Int<129>, 0>, 176, Decimal<Int<200>, 50>;
    five_limbs, 60: Decimal<Int<320>, 92>, Decimal<Int<320>, 90>, 91, Fixed<Int<320>, 304>;
    nine_limbs, 30: Fixed<Int<600>, 590>, Fixed<Int<600>, 590>, 560, Fixed<Int<800>, 560>;
    most_binary_places, 6: Fixed<Int<1016>, 1008>, Fixed<Int<1016>, 1008>, 1008, Fixed<UInt<1024>, 1020>;
    most_decimal_places, 6: Decimal<Int<1020>, 304>, Decimal<Int<1020>, 304>, 304, Decimal<Int<1024>, 300>;
    long_to_short, 20: Fixed<Int<400>, 390>, Fixed<Int<16>, 8>, 10, Fixed<Int<20>, 10>;
    long_to_short_decimal, 20: Decimal<Int<300>, 88>, Decimal<Int<16>, 2>, 9, Decimal<Int<40>, 9>;
    huge, 10: Fixed<Int<990>, 2>, Fixed<Int<990>, 2>, 30, Fixed<Int<1024>, 0>;
    tiny, 10: Fixed<Int<8>, 1024>, Fixed<Int<8>, 1024>, 40, Fixed<UInt<8>, 1024>;
}
