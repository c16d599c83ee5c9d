//! The mode of `fixed!`.

use widint::{Fixed, Int, RoundMode, fixed};

type Q = Fixed<Int<8>, 4>;

#[test]
fn a_bare_name_always_means_that_mode() {
    #![allow(dead_code, non_upper_case_globals)]
    use RoundMode::HalfExpand as HalfCeil;
    struct Floor;
    const Ceil: u8 = 0;
    enum Trunc {}
    assert_eq!(fixed!(Fixed<Int<8>, 0>; -2.5, HalfCeil), -2);
    assert_eq!(
        [fixed!(Q; 0.1, Floor), fixed!(Q; 0.1, Ceil), fixed!(Q; 0.1, Trunc)].map(Q::raw),
        [1, 2, 1]
    );
}

#[test]
fn an_import_of_the_name_counts_as_used() {
    use RoundMode::Expand;
    assert_eq!(fixed!(Q; 0.1, Expand).raw(), 2);
}

#[test]
fn a_mode_may_depend_on_self_or_a_parameter() {
    trait Policy {
        const MODE: RoundMode;
        fn tenth() -> [Q; 2] {
            fixed!(_; [0.1; 2], Self::MODE)
        }
    }
    struct Up;
    impl Policy for Up {
        const MODE: RoundMode = RoundMode::Ceil;
    }
    const fn fifth<P: Policy>() -> Q {
        fixed!(Q; 0.2, P::MODE)
    }
    assert_eq!((Up::tenth()[1].raw().get(), fifth::<Up>().raw().get()), (2, 4));
}
