//! Programs whose types the compiler finds late, or only from the result. A second impl of a trait,
//! or a second method of one name, would make each ambiguous.

use widint::width::Plus;
use widint::{Bits, Int, Integer, Operand, Saturating, UInt, Wrapping, array, exact, slice, uint};

#[test]
fn a_wrapper_takes_its_type_from_the_result() {
    let x = uint!(9; 511);
    let sum: Wrapping<UInt<8>> = Wrapping(x.wrap()) + 2;
    let difference: Saturating<UInt<8>> = Saturating(x.wrap()) - sum.0;
    let negated: Wrapping<Int<8>> = -Wrapping(x.wrap());
    assert!(sum == 1 && difference == 254 && negated == 1);

    let add = |y| (sum + y).0.wrap::<u8>();
    assert_eq!(add(x), 0);
}

#[test]
fn exact_gives_an_integer_before_its_operands_are_known() {
    let (add, negate) = (|a, b| exact!(a * b + a).wrap::<u8>(), |a| exact!(-a).wrap::<i8>());
    assert_eq!((add(uint!(4; 3), 5u8), negate(7u8)), (18, -7));
}

#[test]
fn sums_of_operands_are_integers() {
    fn total<T: Operand>(x: &[T]) -> Integer<T::Sign, Plus<T::Width, Bits<64>>> {
        slice::sum(x)
    }
    fn low_byte<A: Operand, B: Operand>(a: &[A], b: &[B]) -> u8 {
        slice::dot(a, b).wrap()
    }
    assert_eq!(total(&[1u8, 2]), low_byte(&[1u8], &[3i64]));
    assert_eq!(slice::dot(&[1, 2], &[3, 4]).wrap::<u8>() + array::sum(&[1, 2]).wrap::<u8>(), 14);
}

#[test]
fn a_wrapper_takes_a_flipped_mask() {
    let (byte, word) = (uint!(8; 0x81), UInt::<32>::MAX);
    assert_eq!(exact!(Wrapping(byte) & !0x80).0, 1);
    assert_eq!(
        (exact!(Saturating(byte) | !0xF0).0, exact!(Saturating(byte) ^ !0x80).0),
        (uint!(8; 0x8F), uint!(8; 0xFE))
    );
    assert_eq!(exact!(Wrapping(word) & !(1 << 3)).0, 0xFFFF_FFF7u32);
}
