//! Items of the user's that are named like something in the expansion.

#![allow(dead_code, unused_macros, non_camel_case_types, non_snake_case, non_upper_case_globals)]
#![allow(clippy::builtin_type_shadow, clippy::upper_case_acronyms, clippy::wrong_self_convention)]

/// An item for each path through the derives, and a test of them.
macro_rules! derived {
    () => {
        #[derive(::widint::BitPack, ::widint::FromBits)]
        #[bitpack(const)]
        enum Listed {
            A,
            B,
        }
        #[derive(::widint::BitPack)]
        #[bitpack(width = 3)]
        enum Calculated {
            A = 1 + 1,
            B,
        }
        #[derive(::widint::BitPack, ::widint::FromBits)]
        enum Open {
            A,
            #[bitpack(other)]
            B(::widint::UInt<2>),
        }
        #[derive(::widint::BitPack, ::widint::FromBits)]
        #[bitpack(const)]
        struct Record(Listed, [Listed; 2]);
        #[derive(::widint::BitPack, ::widint::FromBits)]
        #[bitpack(width = 5)]
        struct Generic<T>(T, [Listed; 2], ::core::marker::PhantomData<T>);
        #[derive(::widint::BitPack)]
        #[repr(C, packed)]
        struct Tight(::widint::UInt<9>);
        #[derive(::widint::BitPack)]
        #[bitpack(width = 6)]
        enum Placed {
            #[bitpack(layout = [0b1, _0, [_; 2]], before = B)]
            A(Calculated),
            #[bitpack(layout = [0b1, _0[1:0], _0[4:2]])]
            B(Generic<Record>),
        }
        #[derive(::widint::BitPack, ::widint::FromBits)]
        #[bitpack(const, width = 2)]
        enum Covered<T> {
            #[bitpack(layout = [0b1, _0], before = B)]
            A(T),
            #[bitpack(layout = [_0[0], _0[1]])]
            B(::widint::UInt<2>),
        }

        #[test]
        fn the_derives_work() {
            let record = Record(Listed::A, [Listed::A, Listed::B]);
            let generic = Generic(record, [Listed::B, Listed::A], ::core::marker::PhantomData);
            crate::pins(&Placed::B(generic), 6, 0b100011);
            crate::pins(&Placed::A(Calculated::B), 6, 0b101100);
            crate::pins(&Covered::A(Listed::A), 2, 2);
            crate::pins(&Open::A, 2, 0);
            crate::pins(&Tight(::widint::UInt::MAX), 9, 511);
        }
    };
}

/// Gives each name to each kind of item.
macro_rules! decoys {
    ($($name:ident)*) => {
        mod structs { $(struct $name {})* derived!(); }
        mod unit_structs { $(struct $name;)* derived!(); }
        mod constants { $(const $name: () = ();)* derived!(); }
        mod statics { $(static $name: () = ();)* derived!(); }
        mod functions { $(fn $name() {})* derived!(); }
        mod modules { $(mod $name {})* derived!(); }
        mod macros { $(macro_rules! $name { () => {} })* derived!(); }
        mod traits { $(trait $name {})* derived!(); }
        mod methods_by_value {
            trait Everywhere: Sized { $(fn $name(self) {})* }
            impl<T> Everywhere for T {}
            derived!();
        }
        mod methods_by_reference {
            trait Everywhere { $(fn $name(&self) {})* }
            impl<T> Everywhere for T {}
            derived!();
        }

        const COUNT: u32 = [$(stringify!($name)),*].len() as u32;

        #[test]
        fn fields_and_variants() {
            #[derive(::widint::BitPack, ::widint::FromBits)]
            struct Fields { $($name: bool),* }
            #[derive(::widint::BitPack, ::widint::FromBits)]
            #[bitpack(const, width = { COUNT }, layout = [$($name),*])]
            struct Placed { $($name: bool),* }
            #[derive(::widint::BitPack)]
            enum Variants { $($name),* }

            crate::pins(&Fields { $($name: true),* }, COUNT, u128::MAX >> (128 - COUNT));
            crate::pins(&Placed { $($name: true),* }, COUNT, u128::MAX >> (128 - COUNT));
            crate::pins(&Variants::Width, 7, Variants::Width as u128);
        }

        /// The item itself, a type parameter and a constant parameter.
        mod own {$(
            mod $name {
                #[derive(::widint::BitPack)]
                enum $name { A = 1 + 1 }
                #[derive(::widint::BitPack, ::widint::FromBits)]
                struct OfType<$name>($name);
                #[derive(::widint::BitPack)]
                #[bitpack(width = 2, layout = [0b1, _0])]
                struct OfConstant<const $name: ::core::primitive::bool>(::core::primitive::bool);
            }
        )*}
    };
}

decoys! {
    widint core std __private primitive width
    BitPack FromBits Integer Unsigned Signed Bits Width Sign Operand UnpackError BITS
    Result Ok Err Option Some None From Copy PhantomData Plus Total Split Constant
    Writer Reader Slots Parts PARTS Codec Element ConstPack Scalar Scalars Ask Lacking
    Kind Shape Layout Field Piece Codes Flag HAS_FROM_BITS
    u8 u32 u64 u128 usize isize i128
    pack unpack from_bits from put take skip fixed copy back at peek start push finish locate
    is_open is_single is_bytes check smallest_type wrapping_add
    inline doc allow automatically_derived unreachable enum_conversions
    bits value cursor code it out
    __bits __cursor __out __it __code __value __left __first __rest __slots __shape __layouts
    __missed __passed __field0 __part0 __S __W
}

#[test]
fn a_type_of_the_users_may_be_called_phantom_data() {
    #[derive(::widint::BitPack)]
    struct PhantomData(u8);
    #[derive(::widint::BitPack)]
    struct Outer(PhantomData, bool);

    crate::pins(&Outer(PhantomData(7), true), 9, 0x107);
}
