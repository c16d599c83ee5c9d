//! `#[derive(BitPack)]`. The fixed bit patterns here pin the layouts, which are stored formats.

use std::fmt::Debug;
use std::marker::PhantomData;

use widint::{BitPack, Bits, Int, UInt, Width, Wrapping, int, uint};

use crate::common::{make, rng, u};

#[derive(BitPack, Clone, Copy, Debug, PartialEq)]
enum Kind {
    Read,
    Write,
    Error,
}

#[derive(BitPack, Debug, PartialEq)]
#[bitpack(width = 24)]
struct Low {
    flag: bool,
    kind: Kind,
    r#type: Int<5>,
    lanes: [[UInt<2>; 2]; 2],
    byte: i8,
}

type Lanes = [UInt<2>; 2];

#[derive(BitPack, Debug, PartialEq)]
#[bitpack(msb_first, width = 3 * 8)]
struct High(bool, Kind, Int<5>, [Lanes; 2], i8);

#[derive(BitPack, Debug, PartialEq)]
#[bitpack(msb_first)]
struct Wide {
    low: Low,
    middle: Int<130>,
    high: [High; 2],
}

type OneMore<const N: usize> = uint!(N + 1);

#[derive(BitPack, Debug, PartialEq)]
struct Generic<T, Unit, const N: usize>
where
    Bits<N>: Width,
{
    tag: T,
    unit: PhantomData<Unit>,
    values: [Int<N>; 3],
    spare: OneMore<N>,
    last: bool,
}

#[derive(BitPack, Clone, Copy, Debug, PartialEq)]
#[repr(u8)]
enum Protocol {
    Icmp = 1,
    Igmp,
    #[bitpack(other)]
    Unknown(UInt<4>),
    Tcp = 2 * 3,
}

const FAR: isize = -5;

#[derive(BitPack, Clone, Copy, Debug, PartialEq)]
enum Step {
    Back = FAR,
    Less,
    Forward = 3,
}

fn low() -> Low {
    Low {
        flag: true,
        kind: Kind::Error,
        r#type: int!(5; -2),
        lanes: [uint!(2; [0, 1]), uint!(2; [2, 3])],
        byte: -128,
    }
}

fn high() -> High {
    let Low { flag, kind, r#type, lanes, byte } = low();
    High(flag, kind, r#type, lanes, byte)
}

fn pins<T: BitPack + Debug + PartialEq>(
    value: T,
    bits: widint::Integer<widint::Unsigned, T::Width>,
) {
    assert_eq!(value.pack(), bits);
    assert_eq!(T::unpack(bits), Ok(value));
}

#[test]
fn struct_layouts() {
    pins(low(), uint!(24; 0b10000000_11_10_01_00_11110_10_1));
    pins(high(), uint!(24; 0b1_10_11110_00_01_10_11_10000000));
    let wide = Wide {
        low: low(),
        middle: int!(130; -2),
        high: [high(), High(false, Kind::Read, Int::ZERO, [[UInt::ZERO; 2]; 2], 1)],
    };
    let middle = uint!(130; 0x3_FFFFFFFF_FFFFFFFF_FFFFFFFF_FFFFFFFE);
    pins(wide, uint!(24; 0x80E4F5).concat(middle).concat(uint!(48; 0xDE1B80_000001)));

    let generic = Generic::<Kind, String, 4> {
        tag: Kind::Write,
        unit: PhantomData,
        values: int!(4; [-1, 0, 7]),
        spare: UInt::ZERO,
        last: true,
    };
    pins(generic, uint!(20; 0b1_00000_0111_0000_1111_01));
    assert_eq!([Low::BITS, Wide::BITS, Generic::<u64, (), 1000>::BITS], [24, 202, 4066]);
}

#[test]
fn other_field_types() {
    #[derive(BitPack, Clone, Copy, Debug, PartialEq)]
    #[repr(C, packed)]
    struct Mixed(u8, isize, f32, Wrapping<UInt<4>>);
    pins(Mixed(1, -2, 1.0, Wrapping(UInt::MAX)), uint!(108; 0xF_3F800000_FFFFFFFFFFFFFFFE_01));

    #[derive(BitPack, Debug, PartialEq)]
    #[bitpack(msb_first, width = 8)]
    struct Claimed<T>(T, UInt<4>);
    pins(Claimed([true, false, false, false], uint!(4; 1)), uint!(8; 0x81));
}

#[test]
fn enum_layouts() {
    #[derive(BitPack, Debug, PartialEq)]
    enum Only {
        One,
    }
    #[derive(BitPack, Debug, PartialEq)]
    #[bitpack(width = 8)]
    enum Padded {
        Minus = -1,
        Plus = 1,
    }
    #[derive(BitPack, Debug, PartialEq)]
    #[repr(u128)]
    enum Huge {
        Top = u128::MAX,
    }
    #[derive(BitPack, Debug, PartialEq)]
    #[bitpack(width = 8)]
    #[repr(i8)]
    enum Status {
        Failed = -1,
        #[bitpack(other)]
        Code(i8),
    }
    pins(Only::One, uint!(1; 0));
    pins(Kind::Error, uint!(2; 2));
    pins(Step::Back, uint!(4; 0b1011));
    pins(Step::Less, uint!(4; 0b1100));
    pins(Padded::Minus, uint!(8; 0xFF));
    pins(Huge::Top, UInt::<128>::MAX);
    pins(Protocol::Igmp, uint!(4; 2));
    pins(Protocol::Tcp, uint!(4; 6));
    pins(Protocol::Unknown(uint!(4; 3)), uint!(4; 3));
    pins(Status::Failed, uint!(8; 0xFF));
    pins(Status::Code(-2), uint!(8; 0xFE));

    assert_eq!(
        (UInt::<2>::from(Kind::Error), Int::<3>::from(Kind::Error)),
        (uint!(2; 2), int!(3; 2))
    );
    assert_eq!(
        (usize::from(Kind::Write), i8::from(Step::Back), i16::from(Status::Code(-2))),
        (1, -5, -2)
    );
    assert_eq!(
        (Int::<2>::from(Padded::Minus), Int::<200>::from(Padded::Plus)),
        (int!(2; -1), int!(200; 1))
    );
    assert_eq!((u8::from(Protocol::Unknown(UInt::MAX)), u128::from(Huge::Top)), (15, u128::MAX));
}

#[test]
fn literal_and_computed_discriminants_agree() {
    macro_rules! both {
        ($repr:ident $bits:literal $Into:ty: $($name:ident = $value:literal),*) => {{
            #[derive(BitPack, Clone, Copy, Debug, PartialEq)]
            #[repr($repr)]
            enum Literal { $($name = $value,)* Next }
            #[derive(BitPack, Clone, Copy, Debug, PartialEq)]
            #[repr($repr)]
            enum Computed { $($name = { $value },)* Next }
            for (a, b) in [$((Literal::$name, Computed::$name),)* (Literal::Next, Computed::Next)] {
                let bits = UInt::<$bits>::wrapping_from(a as $repr);
                pins(a, bits);
                pins(b, bits);
                assert_eq!([<$Into>::from(a), b.into()], [a as $Into; 2]);
                assert!(Int::<130>::from(a) == a as $repr && Int::<130>::from(b) == a as $repr);
            }
        }};
    }
    both!(u8 7 i8: A = b'a', B = 126);
    both!(i16 8 isize: A = 127, B = -128);
    both!(i16 9 i16: A = -1, B = 127);
    both!(u32 16 usize: A = 0xFFFE);
    both!(i128 128 i128: A = -0x8000_0000_0000_0000_0000_0000_0000_0000);
    both!(u128 128 u128: A = 0x7FFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF);

    #[derive(BitPack, Debug, PartialEq)]
    #[repr(i8)]
    #[allow(overflowing_literals)]
    enum Wrapped {
        Minus = 0xFF,
    }
    pins(Wrapped::Minus, uint!(1; 1));
}

#[test]
fn own_conversions() {
    #[derive(BitPack, Debug, PartialEq)]
    #[bitpack(no_from)]
    enum Mode {
        Off,
        On,
    }
    impl From<Mode> for u8 {
        fn from(mode: Mode) -> Self {
            if mode == Mode::On { b'y' } else { b'n' }
        }
    }
    pins(Mode::On, uint!(1; 1));
    assert_eq!(u8::from(Mode::Off), b'n');

    fn generic<T: From<Kind>>() -> T {
        Kind::Error.into()
    }
    assert_eq!((generic::<i64>(), generic::<UInt<9>>()), (2, uint!(9; 2)));
}

#[test]
#[deny(deprecated)]
fn deprecated_variants_and_self_in_discriminants() {
    #[derive(BitPack, Debug, PartialEq)]
    #[repr(u8)]
    enum Code {
        New = 2 * (Self::BASE + 1),
        #[deprecated]
        Old,
        #[bitpack(other)]
        Unknown(UInt<4>),
    }
    impl Code {
        const BASE: u8 = 4;
    }
    pins(Code::New, uint!(4; 10));
}

#[test]
fn pack_and_unpack_are_inverses() {
    fn check<T: BitPack + Debug + PartialEq>(can_fail: bool) {
        let (mut rng, mut valid) = (rng(4), 0);
        for _ in 0..500 {
            let bits = make(&u(T::BITS).random(&mut rng));
            if let Ok(value) = T::unpack(bits) {
                pins(value, bits);
                valid += 1;
            }
        }
        assert!(valid > 10 && (valid < 500) == can_fail, "{valid}");
    }
    check::<Low>(true);
    check::<High>(true);
    check::<Wide>(true);
    check::<Step>(true);
    check::<Protocol>(false);
    check::<Generic<[Protocol; 40], (), 700>>(false);
}

#[test]
fn an_invalid_code_names_its_field() {
    let error = Wide::unpack(uint!(202; 0x600000)).unwrap_err();
    assert_eq!(error.to_string(), "field `high[1].1` holds 3, which is not a valid `Kind`");
    assert_eq!((error.field(), error.value(), error.type_name()), (Some("1"), 3, "Kind"));
    assert_eq!(Step::unpack(uint!(4; 15)).unwrap_err().to_string(), "15 is not a valid `Step`");

    #[derive(BitPack, Debug)]
    struct Nest<T> {
        r#in: T,
    }
    let error = Nest::<Nest<Nest<Nest<Nest<[Kind; 2]>>>>>::unpack(UInt::MAX).unwrap_err();
    assert_eq!(error.to_string(), "field `...in.in.in.in[0]` holds 3, which is not a valid `Kind`");
}

/// A public type may have private fields of private types.
pub mod visibility {
    #[derive(widint::BitPack)]
    enum Hidden {
        A,
        B,
    }

    /// A register.
    #[derive(widint::BitPack)]
    pub struct Shown(Hidden, u8);

    /// A code.
    #[derive(widint::BitPack)]
    pub enum Code {
        /// The only one.
        A = 5,
    }
}

#[test]
fn private_fields() {
    assert_eq!(visibility::Shown::unpack(uint!(9; 0x1FF)).unwrap().pack(), 0x1FF);
    assert_eq!(u8::from(visibility::Code::A), 5);
}
