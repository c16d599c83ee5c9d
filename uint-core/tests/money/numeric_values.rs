//! Good values, to and from a column's bytes. The fixed bytes here are PostgreSQL's own.

use postgres_types::{FromSql, Kind, Type};
use widint::scaled::{Radix, Scale};
use widint::{Decimal, Fixed, Int, Integer, OutOfRange, Ranged, Scaled, Sign, UInt, Width, fixed};

use crate::common::{self, big, make};
use crate::numeric_oracle::{bytes_of, power, read, words, write};

type Wad = Decimal<Int<128>, 18>;

fn both_ways<S: Sign, W: Width, R: Radix, P: Scale>(_: Scaled<Integer<S, W>, R, P>) {
    let ty = common::Type::of::<S, W>();
    let tens = (0..W::BITS / 3).step_by(1 + W::BITS as usize / 256).map(|k| power(10, k));
    let edges = tens.flat_map(|ten| [&ten - 1, &ten + 1, -&ten, ten * 7]);
    for raw in ty.values(40).into_iter().chain(edges).filter(|raw| ty.holds(raw)) {
        let value = Scaled::<Integer<S, W>, R, P>::from_raw(make(&raw));
        let (mut digits, mut scale) = (&raw * power(10 / R::RADIX, P::PLACES), P::PLACES);
        while R::RADIX == 2 && scale > 0 && &digits % 10 == 0.into() {
            (digits, scale) = (digits / 10, scale - 1);
        }
        assert_eq!(write(value, &Type::NUMERIC), Ok(bytes_of(&digits, scale)), "{value}");
        for zeros in [0, 1, 2, 3, 22] {
            let back: Scaled<Integer<S, W>, R, P> =
                read(&bytes_of(&(&digits * power(10, zeros)), scale + zeros)).unwrap();
            assert_eq!(big(back.raw()), raw);
        }
    }
    for outside in [ty.min() - 1, ty.max() + 1] {
        let bytes = bytes_of(&(outside * power(10 / R::RADIX, P::PLACES)), P::PLACES);
        let error = Scaled::<Integer<S, W>, R, P>::from_sql(&Type::NUMERIC, &bytes).unwrap_err();
        assert_eq!(error.downcast_ref::<OutOfRange>().unwrap().bits(), W::BITS);
    }
}

#[test]
fn each_storage_and_each_position_of_the_point() {
    both_ways(Decimal::<Int<1>, 0>::ZERO);
    both_ways(Decimal::<UInt<5>, 1>::ZERO);
    both_ways(Decimal::<Int<64>, 2>::ZERO);
    both_ways(Decimal::<UInt<64>, 21>::ZERO);
    both_ways(Decimal::<UInt<65>, 3>::ZERO);
    both_ways(Decimal::<Int<128>, 18>::ZERO);
    both_ways(Decimal::<Int<129>, 40>::ZERO);
    both_ways(Decimal::<UInt<256>, 0>::ZERO);
    both_ways(Decimal::<Int<1100>, 77>::ZERO);
    both_ways(Fixed::<Int<5>, 9>::ZERO);
    both_ways(Fixed::<Int<16>, 15>::ZERO);
    both_ways(Fixed::<UInt<160>, 96>::ZERO);
}

#[test]
fn pinned_bytes() {
    let cases: [(Wad, &[u16]); 5] = [
        (fixed!(_; 1234), &[1, 0, 0, 18, 1234]),
        (fixed!(_; 10000), &[1, 1, 0, 18, 1]),
        (fixed!(_; 0.0001), &[1, 0xFFFF, 0, 18, 1]),
        (fixed!(_; -12345.678), &[3, 1, 0x4000, 18, 1, 2345, 6780]),
        (Wad::ZERO, &[0, 0, 0, 18]),
    ];
    for (value, bytes) in cases {
        assert_eq!(write(value, &Type::NUMERIC), Ok(words(bytes)));
        assert_eq!(read(&words(bytes)), Ok(value));
    }
    let large = UInt::<107>::new(10u128.pow(32)).unwrap();
    assert_eq!(write(large, &Type::NUMERIC), Ok(words(&[1, 8, 0, 0, 1])));
}

#[test]
fn a_lost_place_is_an_error_and_a_zero_is_not() {
    assert_eq!(read::<UInt<3>>(&words(&[1, 0, 0, 2, 5])).unwrap(), 5);
    assert_eq!(read::<UInt<3>>(&words(&[0, 0, 0x4000, 2])).unwrap(), 0);
    assert_eq!(
        read::<UInt<3>>(&bytes_of(&501.into(), 2)).unwrap_err(),
        "the NUMERIC has a fraction, but UInt<3> has only whole numbers"
    );
    let error = read::<Wad>(&bytes_of(&1.into(), 19)).unwrap_err();
    assert!(error.contains("Decimal<Int<128>, 18> has only multiples of 10^-18"), "{error}");
    assert!(read::<Fixed<Int<16>, 8>>(&bytes_of(&1.into(), 1)).unwrap_err().contains("2^-8"));
}

#[test]
fn a_special_value_is_an_error() {
    for (sign, word) in [(0xC000, "NaN"), (0xD000, "infinite"), (0xF000, "infinite")] {
        assert!(read::<Wad>(&words(&[0, 0, sign, 32])).unwrap_err().contains(word));
    }
}

#[test]
fn a_type_may_have_more_places_than_a_numeric() {
    let fine = |raw: u8| Decimal::<UInt<8>, 16384>::from_raw(raw.into());
    let bytes = write(fine(10), &Type::NUMERIC).unwrap();
    assert_eq!(bytes, words(&[1, -4096i16 as u16, 0, 16383, 10]));
    assert_eq!(read::<Decimal<UInt<8>, 16384>>(&bytes).unwrap().raw(), 10);
    assert!(write(fine(11), &Type::NUMERIC).unwrap_err().contains("16383 after"));
}

#[test]
fn an_integer_column_takes_whole_values_in_its_range() {
    for (ty, len) in [(Type::INT2, 2), (Type::INT4, 4), (Type::INT8, 8)] {
        let limit = 1i128 << (8 * len - 1);
        for whole in [-limit, -1, 0, limit - 1] {
            let (value, bytes) =
                (Wad::from_integer(whole).unwrap(), &whole.to_be_bytes()[16 - len..]);
            assert_eq!(write(value, &ty).unwrap(), bytes);
            assert_eq!(Wad::from_sql(&ty, bytes).unwrap(), value);
            assert_eq!(UInt::<64>::from_sql(&ty, bytes).ok(), UInt::new(whole));
            assert!(Wad::from_sql(&ty, &bytes[1..]).is_err());
        }
        let outside = [-limit - 1, limit].map(|whole| Wad::from_integer(whole).unwrap());
        for value in outside.into_iter().chain([Wad::DELTA]) {
            assert!(write(value, &ty).unwrap_err().contains("not a whole number in the range of"));
        }
    }
}

#[test]
fn a_domain_is_its_base_type_and_other_types_are_refused() {
    let domain = |base| Type::new("amount".into(), 16_384, Kind::Domain(base), "public".into());
    assert_eq!(write(Wad::ONE, &domain(domain(Type::INT2))).unwrap(), [0, 1]);
    for ty in [Type::FLOAT8, Type::MONEY, Type::TEXT, domain(Type::FLOAT8)] {
        assert!(write(Wad::ONE, &ty).is_err() && Wad::from_sql(&ty, &[0; 8]).is_err());
    }
}

#[test]
fn a_range_is_checked() {
    type Month = Ranged<UInt<4>, 1, 12>;
    type Percent = Ranged<Decimal<UInt<16>, 2>, 0, 100>;
    assert_eq!(read(&write(Month::MAX, &Type::NUMERIC).unwrap()), Ok(Month::MAX));
    assert_eq!(read(&bytes_of(&100.into(), 0)), Ok(Percent::MAX));
    for whole in [0, 13, 99] {
        assert!(read::<Month>(&bytes_of(&whole.into(), 0)).unwrap_err().ends_with("(1..=12)"));
        assert!(Month::from_sql(&Type::INT2, &[0, whole]).is_err());
    }
    assert!(read::<Percent>(&bytes_of(&10_001.into(), 2)).unwrap_err().ends_with("(0..=100)"));
}
