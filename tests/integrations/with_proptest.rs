use proptest::prelude::{Strategy, any};
use proptest::prop_assert;
use proptest::strategy::ValueTree;
use proptest::test_runner::{Config, RngAlgorithm, TestError, TestRng, TestRunner};
use widint::{Int, UInt, Wrapping};

use crate::common::big;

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
