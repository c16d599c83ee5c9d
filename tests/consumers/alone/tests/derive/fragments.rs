//! Items that `macro_rules!` puts together, whose fragments keep their grouping.

use widint::{BitPack, UInt, uint};

use crate::pins;

const ONE: usize = 1;

#[test]
fn an_expression_in_a_type_keeps_its_grouping() {
    macro_rules! register {
        ($(#[$meta:meta])* $vis:vis $name:ident, $n:expr, $block:block, $ty:ty) => {
            #[derive(BitPack)]
            $(#[$meta])*
            $vis struct $name($vis [bool; $n * 2], UInt<{ 2 * $n }>, UInt<{ $n }>, UInt<$block>, $ty);
        };
    }
    register!(#[bitpack(const)] pub(crate) Sum, ONE + ONE, { let n = 1; n + 1 }, UInt<{ if true { 1 } else { 2 } }>);
    register!(
        Choice,
        if ONE > 0 { 2 } else { 3 },
        { ONE + 1 },
        [bool; match ONE {
            1 => 1,
            _ => 2,
        }]
    );

    let (flags, nine, two) = ([true, false, false, false], uint!(4; 9), uint!(2; 2));
    pins(&Sum(flags, nine, two, two, uint!(1; 1)), 13, 0x1A91);
    pins(&Choice(flags, nine, two, two, [true]), 13, 0x1A91);
}

#[test]
fn an_expression_in_a_discriminant_keeps_its_grouping() {
    const A: i8 = 1;
    macro_rules! codes {
        ($sum:expr, $negative:expr, $ty:ty) => {
            #[derive(BitPack)]
            #[repr(i8)]
            enum Units {
                Twice = $sum * 2,
                Size = $negative.abs(),
                Top = <$ty>::MAX.get() as i8,
            }
            #[derive(BitPack)]
            #[repr(i8)]
            enum Open {
                Twice = $sum * 2,
                Next,
                #[bitpack(other)]
                Other(UInt<3>),
            }
        };
    }
    codes!(A + A, -2i8, UInt<3>);

    pins(&Units::Twice, 3, Units::Twice as u128);
    pins(&Units::Size, 3, Units::Size as u128);
    pins(&Units::Top, 3, 7);
    pins(&Open::Twice, 3, 4);
    pins(&Open::Next, 3, 5);
}

#[test]
fn a_width_keeps_its_grouping() {
    macro_rules! claimed {
        ($n:expr) => {
            #[derive(BitPack)]
            #[bitpack(width = $n * 4)]
            struct Byte(u8);
        };
    }
    claimed!(1 + 1);

    pins(&Byte(7), 8, 7);
}
