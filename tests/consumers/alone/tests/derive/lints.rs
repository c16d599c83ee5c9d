//! The expansion neither trips a lint nor allows one that is forbidden.

#[forbid(deprecated)]
mod forbidden {
    use widint::{BitPack, FromBits, UInt, uint};

    use crate::pins;

    #[test]
    fn deprecated_may_be_a_name() {
        #[derive(BitPack, FromBits)]
        #[bitpack(width = 2, layout = [deprecated, allow])]
        struct Flags {
            /// Set if deprecated.
            deprecated: bool,
            allow: bool,
        }

        pins(&Flags { deprecated: true, allow: false }, 2, 2);
    }

    #[test]
    fn parts_may_be_deprecated() {
        #[derive(BitPack, FromBits)]
        #[bitpack(const)]
        enum Code {
            New = 1 - 1,
            #[deprecated]
            Old,
        }
        #[derive(BitPack, FromBits)]
        struct Named {
            #[deprecated(note = "unused")]
            old: Code,
        }
        #[derive(BitPack, FromBits)]
        struct Tuple(#[deprecated] [bool; 1], #[deprecated] UInt<2>);
        #[derive(BitPack, FromBits)]
        #[bitpack(width = 2, layout = [_0])]
        #[deprecated]
        #[allow(dead_code)]
        struct Whole([bool; 2]);

        pins(&Named::from_bits(uint!(1; 1)), 1, 1);
        pins(&Tuple::from_bits(uint!(3; 6)), 3, 6);
    }
}

#[deny(warnings)]
mod denied {
    use widint::{BitPack, FromBits, UInt, uint};

    use crate::pins;

    #[deprecated]
    type Old = UInt<2>;

    #[test]
    fn what_the_item_allows_its_copies_may_do() {
        #[derive(BitPack, FromBits)]
        #[allow(deprecated)]
        struct OnItem(Old);
        #[derive(BitPack, FromBits)]
        struct OnField(#[expect(deprecated)] Old, #[allow(unused_parens)] [bool; (1)]);

        pins(&OnItem(uint!(2; 1)), 2, 1);
        pins(&OnField(uint!(2; 1), [true]), 3, 5);
    }

    #[test]
    #[allow(deprecated)]
    fn a_macro_in_a_deprecated_item_gives_the_same_value() {
        #[derive(BitPack)]
        #[bitpack(width = 8)]
        #[repr(u32)]
        enum Lines {
            #[deprecated]
            Here = line!(),
            #[bitpack(other)]
            Other(u8),
        }

        pins(&Lines::Here, 8, u128::from(line!()) - 5);
    }
}
