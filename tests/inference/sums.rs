//! Sums, dot products and views of slices.

use widint::scaled::{Combines, Term, TermResults};
use widint::width::{Count, MachineWidth, Plus};
use widint::{Bits, Fixed, Int, Integer, Operand, Sign, Signed, UInt, array, slice, uint};

use crate::probes::{Q, X, any_sign, is, three};

#[test]
fn sums_of_operands_are_integers() {
    fn total<T: Operand>(x: &[T]) -> Integer<T::Sign, Plus<T::Width, Bits<64>>> {
        slice::sum(x)
    }
    fn low_byte<A: Operand, B: Operand>(a: &[A], b: &[B]) -> u8 {
        slice::dot(a, b).wrap()
    }
    fn of_arrays<A: Operand, B: Operand, const K: usize>(a: &[A; K], b: &[B; K]) -> [u8; 2]
    where
        Bits<K>: Count,
    {
        [array::sum(a).wrap(), array::dot(a, b).wrap()]
    }
    assert_eq!(total(&[1u8, 2]), low_byte(&[1u8], &[3i64]));
    assert_eq!(of_arrays(&[1u8, 2], &[3i64, 4]), [3, 11]);
}

#[test]
fn a_total_is_an_integer_before_its_terms_have_a_width() {
    assert_eq!(slice::dot(&[1, 2], &[3, 4]).wrap::<u8>() + array::sum(&[1, 2]).wrap::<u8>(), 14);
    assert_eq!(array::dot(&[1, 2], &[3, 4]).wrap::<u8>() + slice::sum(&[1, 2]).wrap::<u8>(), 14);

    let terms = [three(); 2];
    assert_eq!([slice::sum(&terms).wrap::<u8>(), array::sum(&terms).wrap()], [6; 2]);
    assert_eq!(
        [slice::dot(&terms, &terms).wrap::<u8>(), array::dot(&terms, &terms).wrap()],
        [18; 2]
    );
    let _: UInt<4> = terms[0];
}

#[test]
fn a_total_of_fixed_point_is_fixed_point() {
    assert_eq!([slice::sum(&[Q; 2]).to_f64(), array::sum(&[Q; 2]).to_f64()], [5.0; 2]);
    assert_eq!([slice::dot(&[Q], &[3]).to_f64(), array::dot(&[3], &[Q]).to_f64()], [7.5; 2]);
    assert_eq!(late!(y = 3u8 => slice::dot(&[Q], &[y]).to_f64()), 7.5);
    assert_eq!(late!(y = Q => array::dot(&[Q], &[y]).to_f64()), 6.25);
}

#[test]
fn generic_code_names_a_total() {
    fn total<T: Term>(x: &[T]) -> <T as TermResults>::Total<Bits<64>> {
        slice::sum::<T>(x)
    }
    fn dot<A: Term, B: Combines<A>>(a: &[A], b: &[B]) -> <A as TermResults>::Dot<B, Bits<64>> {
        slice::dot::<A, B>(a, b)
    }
    fn pair<T: Operand>(x: [T; 2]) -> (array::Sum<T, 2>, array::Dot<T, T, 2>) {
        (array::sum::<T, 2>(&x), array::dot::<T, T, 2>(&x, &x))
    }
    assert_eq!(total(&[Q; 2]), dot(&[Q], &[2]));
    assert_eq!(pair([X; 2]), (uint!(9; 200), uint!(17; 20_000)));
}

#[test]
fn an_array_takes_its_length_from_the_other() {
    assert_eq!(array::dot(&[X; 3], &std::array::from_fn(|i| i)), 300);
}

#[test]
fn the_sum_of_an_iterator_finds_its_width() {
    is::<UInt<72>>(&[X].iter().sum::<UInt<_>>());
    is::<UInt<72>>(&[X].into_iter().sum::<Integer<_, _>>());
    is::<Fixed<Int<80>, 4>>(&[Q].iter().sum::<Fixed<Int<_>, _>>());
    is::<Fixed<Int<80>, 4>>(&[Q].into_iter().sum::<widint::Scaled<_, _, _>>());

    let total: Int<72> = [any_sign(), any_sign()].into_iter().sum();
    assert_eq!(total, 6);
}

#[test]
fn a_view_takes_a_sign_or_width_from_its_result() {
    let (mut unsigned, mut signed) = ([three::<widint::Unsigned, _>()], [three::<Signed, _>()]);
    let _: &[Int<8>] = slice::cast_signed(&unsigned);
    let _: &[UInt<16>] = slice::cast_unsigned(&signed);
    slice::cast_signed_mut(&mut unsigned)[0] = Integer::MIN;
    slice::cast_unsigned_mut(&mut signed)[0] = Integer::MAX;
    assert!(unsigned[0] == 128 && signed[0] == -1);

    slice::as_primitives_mut(&mut signed)[0] = 7;
    assert_eq!(slice::as_primitives(&signed)[0].count_ones(), 3);
}

#[test]
fn a_view_holds_integers_before_the_primitive_is_known() {
    let mut values = [3];
    slice::from_primitives_mut(&mut values)[0] = Integer::MAX;
    assert_eq!(slice::from_primitives(&values)[0].count_ones(), 16);
    let _: [u16; 1] = values;

    fn is_negative<S: Sign, W: MachineWidth>(values: &[Integer<S, W>]) -> bool {
        slice::cast_signed(slice::cast_unsigned(values))[0].is_negative()
    }
    assert!(is_negative(&[UInt::<8>::MAX]));
}
