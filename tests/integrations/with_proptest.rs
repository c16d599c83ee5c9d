use proptest::prelude::{Strategy, any};
use proptest::prop_assert;
use proptest::strategy::{ValueTree, check_strategy_sanity};
use proptest::test_runner::{Config, RngAlgorithm, TestError, TestRng, TestRunner};
use widint::{Int, UInt, Wrapping, uint};

use crate::common::{big, panic_of, two_to};

fn runner() -> TestRunner {
    let config = Config { failure_persistence: None, ..Config::default() };
    TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha))
}

fn samples<S: Strategy>(strategy: S) -> Vec<S::Value> {
    let mut runner = runner();
    (0..300).map(|_| strategy.new_tree(&mut runner).unwrap().current()).collect()
}

#[test]
fn edges_come_up_and_bounds_hold() {
    let all = samples(any::<Int<200>>());
    assert!([Int::MIN, Int::MAX, Int::ZERO, !Int::ZERO].iter().all(|edge| all.contains(edge)));
    assert!(all.iter().filter(|x| big(**x).bits() > 190).count() > 100);
    let some = samples(Int::<70>::strategy(-1000..=-10));
    assert_eq!(
        [some.iter().min().unwrap(), some.iter().max().unwrap()].map(|x| big(*x)),
        [-1000, -10].map(Into::into)
    );
    assert!(samples(any::<Wrapping<UInt<3>>>()).iter().all(|x| big(x.0) < 8.into()));
}

#[test]
fn failures_shrink_to_the_smallest_case() {
    let smallest = |strategy, limit: i32| {
        let result = runner().run(&strategy, |x: Int<200>| {
            prop_assert!(x.abs() < limit);
            Ok(())
        });
        let Err(TestError::Fail(_, x)) = result else { panic!("expected a failure") };
        x
    };
    assert_eq!(smallest(Int::<200>::strategy(..=0).boxed(), 1234), -1234);
    assert_eq!(smallest(Int::<200>::strategy(50..).boxed(), 1), 50);
}

/// The case that proptest reports, within its default number of steps.
pub fn shrunk<S: Strategy>(strategy: S, fails: impl Fn(S::Value) -> bool) -> S::Value {
    let result = runner().run(&strategy, |x| {
        prop_assert!(!fails(x));
        Ok(())
    });
    let Err(TestError::Fail(_, x)) = result else { panic!("expected a failure") };
    x
}

#[test]
fn wide_values_shrink_all_the_way() {
    let power = two_to(1500);
    let dense = num_bigint::BigInt::from(3).pow(500);
    for limit in [0.into(), 1000.into(), dense, &power - 1000, &power + 1000, power] {
        assert_eq!(big(shrunk(any::<UInt<2048>>(), |x| big(x) >= limit)), limit);
    }
    assert_eq!(shrunk(Int::<2048>::strategy(..-5), |x| x <= -1000), -1000);
    assert_eq!(shrunk(any::<UInt<2048>>(), |x| x % 2u8 == 1), 1);
    assert_eq!(shrunk(any::<uint!(8192)>(), |x| x >= 1000), 1000);
    assert_eq!(shrunk(any::<[UInt<2048>; 4]>(), |all| all.iter().all(|x| *x >= 1000)), [1000; 4]);
}

#[test]
fn every_limit_is_found() {
    for limit in 0..=250 {
        assert_eq!(shrunk(any::<UInt<8>>(), |x| x >= limit), limit);
    }
}

#[test]
fn strategies_keep_proptest_s_contract() {
    check_strategy_sanity(Int::<12>::strategy(-1000..=300), None);
    check_strategy_sanity(any::<UInt<1>>(), None);
}

#[test]
fn a_range_that_is_empty_or_past_the_type_panics() {
    assert!(panic_of(|| UInt::<4>::strategy(3..3)).contains("empty"));
    assert!(panic_of(|| UInt::<4>::strategy(0..=16)).contains("lacks"));
}
