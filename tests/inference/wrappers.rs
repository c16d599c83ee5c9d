//! `Wrapping` and `Saturating`. Both run the same programs.

macro_rules! programs {
    ($module:ident $Wrapper:ident) => {
        mod $module {
            use widint::{Int, Integer, Operand, Sign, UInt, Width, $Wrapper, fixed, uint};

            use crate::probes::{Q, Q4, X, any_sign, is, three};

            const W: $Wrapper<UInt<8>> = $Wrapper(uint!(8; 20));

            #[test]
            fn the_left_side_takes_its_type_from_the_result() {
                let results: [$Wrapper<UInt<8>>; 2] = [$Wrapper(X.wrap()) + 2, $Wrapper(X.wrap()) - X];
                assert_eq!(results, [102, 0]);
                let sum: $Wrapper<Q4> = $Wrapper(Q.wrap()) + 1;
                assert_eq!(sum.0.to_f64(), 3.5);

                macro_rules! check {
                    ($op:tt $expected:literal) => {
                        let result: $Wrapper<UInt<8>> = $Wrapper(X.wrap()) $op 2u8;
                        assert_eq!(result, $expected);
                    };
                }
                check!(* 200);
                check!(/ 50);
                check!(% 0);
                check!(& 0);
                check!(| 102);
                check!(^ 102);
                check!(>> 25);

                let shifted: $Wrapper<UInt<9>> = $Wrapper(X.wrap()) << 2;
                let negated: $Wrapper<Int<8>> = -$Wrapper(X.wrap());
                let flipped: $Wrapper<UInt<8>> = !$Wrapper(X.wrap());
                assert!(shifted == 400 && negated == -100 && flipped == 155);
            }

            #[test]
            #[allow(clippy::op_ref, reason = "a reference has impls of its own")]
            fn a_result_holds_an_integer_before_the_right_side_is_known() {
                macro_rules! check {
                    ($op:tt $assign:tt $expected:literal) => {
                        assert_eq!(late!(y = 3u8 => (W $op y).0.wrap::<u8>()), $expected);
                        assert_eq!(late!(y = W - 17 => (&W $op y).0.wrap::<u8>()), $expected);
                        assert_eq!((W $op 3).0.wrap::<u8>(), $expected);

                        let mut w = W;
                        late!(y = 3u8 => w $assign y);
                        assert_eq!(w, $expected);
                    };
                }
                check!(+ += 23);
                check!(- -= 17);
                check!(* *= 60);
                check!(/ /= 6);
                check!(% %= 2);
                check!(& &= 0);
                check!(| |= 23);
                check!(^ ^= 23);
                check!(<< <<= 160);
                check!(>> >>= 2);
            }

            #[test]
            fn the_right_side_takes_the_sign_of_the_left() {
                macro_rules! check {
                    ($op:tt $assign:tt $right:expr, $expected:literal) => {
                        let mut w = W;
                        w $assign $right;
                        assert_eq!([w, W $op $right, W $op &$right], [$expected; 3]);
                    };
                }
                check!(+ += any_sign(), 23);
                check!(- -= any_sign(), 17);
                check!(* *= any_sign(), 60);
                check!(/ /= any_sign(), 6);
                check!(% %= any_sign(), 2);
                check!(+ += $Wrapper(any_sign()), 23);
                check!(- -= $Wrapper(any_sign()), 17);
                check!(* *= $Wrapper(any_sign()), 60);
                check!(/ /= $Wrapper(any_sign()), 6);
                check!(% %= $Wrapper(any_sign()), 2);
                check!(& &= $Wrapper(any_sign()), 0);
                check!(| |= $Wrapper(any_sign()), 23);
                check!(^ ^= $Wrapper(any_sign()), 23);
            }

            /// This is why a bare mask cannot take the sign of the left side.
            #[test]
            fn a_bare_mask_may_turn_out_to_have_the_other_sign() {
                let mask = any_sign();
                assert_eq!([W & mask, W | mask, W ^ mask], [0, 23, 23]);
                let _: Int<8> = mask;
            }

            #[test]
            fn negation_leaves_the_width_open() {
                let x = three();
                assert_eq!([(-$Wrapper(x)).0.wrap::<i8>(), (!&$Wrapper(x)).0.wrap()], [-3, -4]);
                let _: Int<4> = x;
            }

            #[test]
            fn generic_code_needs_no_bound() {
                fn mix<S: Sign, V: Width>(x: Integer<S, V>, n: impl Operand) -> $Wrapper<Integer<S, V>> {
                    let mut w = ($Wrapper(x) + x) * $Wrapper(x) / x - 1;
                    w += $Wrapper(x);
                    w ^= x;
                    if w == n || w < x { w << n } else { w >> n }
                }
                assert_eq!(mix(uint!(8; 3), 1), 5);
            }

            #[test]
            fn a_comparison_takes_any_right_side() {
                with_any_three!(y: Operand => [W == y, W > y], [false, true]);
                with_any_three!(y: Operand => [$Wrapper(Q) == y, $Wrapper(Q) < y], [false, true]);
                assert_eq!(W.min($Wrapper(three())), 3);
                assert_eq!($Wrapper(Q).min($Wrapper(fixed!(_; 1))), 1);
            }

            #[test]
            fn sums_and_products_give_their_terms_a_sign() {
                let terms = [any_sign(); 2];
                assert_eq!(terms.iter().sum::<$Wrapper<Int<4>>>(), 6);
                is::<Int<8>>(&terms[0]);
                let factors = [any_sign(); 2];
                assert_eq!(factors.into_iter().product::<$Wrapper<UInt<4>>>(), 9);
                is::<UInt<8>>(&factors[0]);

                assert_eq!([1, 2].into_iter().sum::<$Wrapper<Q4>>(), 3);
                let product = [W].into_iter().product::<$Wrapper<_>>();
                assert!(product.0.is_positive());
                let _: $Wrapper<UInt<8>> = product;
            }

            #[test]
            fn the_value_inside_comes_from_the_context() {
                let values: [$Wrapper<UInt<4>>; 3] =
                    [three().into(), "3".parse().unwrap(), $Wrapper::default() + 3];
                assert_eq!(values, [3; 3]);
                is::<$Wrapper<UInt<8>>>(&$Wrapper::from(X));
                is::<$Wrapper<Q4>>(&$Wrapper::from(Q));

                // This is why `parse` and `+=` cannot take the value inside for an integer.
                let (parsed, mut sum) = ("2.5".parse::<$Wrapper<_>>().unwrap(), $Wrapper::default());
                sum += 1;
                let values: [$Wrapper<Q4>; 2] = [parsed, sum];
                assert_eq!(values.map(|value| value.0.to_f64()), [2.5, 1.0]);
            }

            #[test]
            fn a_sum_holds_fixed_point_before_the_right_side_is_known() {
                assert_eq!(late!(y = Q => ($Wrapper(Q) + y).0.to_f64()), 5.0);
                assert_eq!(($Wrapper(Q) - 1).0.to_f64(), 1.5);
                assert_eq!(($Wrapper(Q) + any_sign()).0.to_f64(), 5.5);
            }
        }
    };
}

programs!(wrapping Wrapping);
programs!(saturating Saturating);
