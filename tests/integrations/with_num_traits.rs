use num_traits::{AsPrimitive, Bounded, FromPrimitive, NumAssign, NumCast, Signed, ToPrimitive};
use widint::{Int, Integer, Saturating, Sign, UInt, Width, Wrapping, int, uint};

#[test]
fn bounds_and_casts() {
    assert_eq!(
        (Int::<4>::min_value(), Saturating::<UInt<4>>::max_value().0),
        (int!(4; -8), uint!(4; 15))
    );
    assert_eq!(
        (int!(200; -1).to_u64(), int!(200; -1).to_i8(), UInt::<129>::MAX.to_u128()),
        (None, Some(-1), None)
    );
    assert_eq!(
        (UInt::<4>::from_u8(16), UInt::<4>::from_i64(-1), UInt::<4>::from_f64(f64::NAN)),
        (None, None, None)
    );
    assert_eq!(
        (UInt::<4>::from_f32(15.9), UInt::<4>::from_f64(-0.9)),
        (Some(UInt::MAX), Some(UInt::ZERO))
    );
    assert_eq!(UInt::<200>::from_f64(2f64.powi(199)), Some(uint!(200; 1).unbounded_shl(199)));
    assert_eq!(<UInt<129> as NumCast>::from(u128::MAX).unwrap(), u128::MAX);
    assert_eq!(
        (<Int<4> as NumCast>::from(8), <UInt<300> as NumCast>::from(UInt::<200>::MAX)),
        (None, None)
    );
    let cast: (u8, UInt<4>, Int<4>, Int<3>, f32) =
        (int!(12; -1).as_(), 18u8.as_(), 99.0.as_(), uint!(4; 7).as_(), uint!(4; 7).as_());
    assert_eq!(cast, (255, uint!(4; 2), int!(4; 7), int!(3; -1), 7.0));
}

#[test]
fn wrapping_is_a_number_at_every_width() {
    fn horner<T: NumAssign + Copy>(x: T, digits: &str) -> T {
        digits.split(' ').fold(T::zero(), |mut sum, digit| {
            sum *= x;
            sum + T::from_str_radix(digit, 10).ok().unwrap() * T::one()
        })
    }
    fn generic<S: Sign, W: Width>(x: Integer<S, W>) -> Integer<S, W> {
        horner(Wrapping(x), "1 2 3").0
    }
    assert_eq!((generic(uint!(5; 10)), generic(int!(200; -10))), (uint!(5; 27), int!(200; 83)));
    let min = Wrapping(Int::<4>::MIN);
    assert_eq!(
        [min.abs(), min.signum(), min.abs_sub(&(min + 1)), (min + 3).abs_sub(&min)],
        [-8, -1, 0, 3]
    );
}

#[test]
fn a_float_is_cast_at_any_size_and_nothing_else_is_rounded() {
    use num_traits::cast;

    let exact = uint!(200; 10000000000000000303786028427003666890752);
    assert_eq!(cast::<f64, UInt<200>>(1e40), Some(exact));
    assert_eq!(cast::<f64, Wrapping<Int<201>>>(-1e40), Some(Wrapping(-exact)));
    assert_eq!(cast(std::num::Wrapping(1e40f64)), Some(exact));
    assert_eq!(cast::<f32, Int<129>>(f32::MIN).map(Int::to_f32), Some(f32::MIN));
    assert_eq!(cast::<f64, Int<200>>(-2f64.powi(199)), Some(Int::MIN));
    for outside in [2f64.powi(200), -1e40, -1.0, f64::INFINITY, f64::NAN] {
        assert_eq!(cast::<f64, UInt<200>>(outside), None);
    }
    assert_eq!(<UInt<200> as NumCast>::from(crate::common::two_to(150) + 1u8), None);
}
