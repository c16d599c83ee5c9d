//! Integers as indices.

use widint::{Integer, UInt, Unsigned, Width, exact, uint};

use crate::probes::{any_sign, is, three};

const TABLE: [u8; 5] = [1, 3, 7, 15, 31];

#[test]
fn an_index_is_unsigned() {
    let mut array = TABLE;
    array[any_sign()] += 1;
    array.as_mut_slice()[any_sign()] += 1;
    assert_eq!([array[any_sign()], TABLE[..][any_sign()]], [17, 15]);

    let i = any_sign();
    assert_eq!(TABLE[i], 15);
    is::<UInt<8>>(&i);
}

#[test]
fn an_index_is_unsigned_before_its_width_is_known() {
    // The width of this remainder depends on the sign.
    let i = any_sign();
    assert_eq!(TABLE[i % 2u8], 3);
    is::<UInt<8>>(&i);
}

#[test]
fn an_element_has_its_type_before_the_index_has_a_width() {
    let i = three();
    assert_eq!(TABLE[i].count_ones(), 4);
    let _: UInt<2> = i;
}

#[cfg(feature = "std")]
#[test]
fn a_vector_is_indexed_like_a_slice() {
    let (i, mut vector) = (three(), TABLE.to_vec());
    vector[any_sign()] += 1;
    assert_eq!(vector[i].count_ones(), 1);
    let _: Integer<_, widint::Bits<2>> = i;
}

#[test]
fn an_index_may_be_calculated_or_generic() {
    fn at<W: Width>(i: Integer<Unsigned, W>) -> u8 {
        TABLE[i]
    }
    let i = uint!(2; 3);
    assert_eq!([TABLE[i + 1u8], TABLE[exact!(i + 1)], TABLE[i & 1], at(i)], [31, 31, 3, 15]);
    assert_eq!(TABLE.get(i.widen::<usize>()), TABLE.get(i.saturate::<usize>()));
}
