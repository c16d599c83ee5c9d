//! When two operands are one value, and when they only look it.

use std::cell::Cell;
use std::ops::Deref;

use widint::fit;

#[test]
fn fields_and_dereferences_are_variables() {
    struct Layer {
        alpha: (u8, (u8, u8)),
        pixels: [u8; 2],
    }
    impl Layer {
        fn blend(&self, below: impl Fn() -> u8) -> u8 {
            fit!(
                (self.alpha.1.0 * self.pixels[1].min(250) + below() * (255 - self.alpha.1.0)) / 255
            )
        }
    }
    assert_eq!(Layer { alpha: (0, (51, 0)), pixels: [0, 200] }.blend(|| 100), 120);

    let alpha = &mut 51u8;
    assert_eq!(fit!(u8; (200 * *alpha + 100 * (255 - *alpha)) / 255), 120);
}

#[test]
fn calls_are_independent() {
    let mut values = [0u8, 255].into_iter();
    let mut next = || values.next().unwrap();
    assert_eq!(fit!(i16; next() - next()), -255);
}

#[test]
fn a_variable_that_changes_is_read_again() {
    fn set(x: &mut u8, to: u8) -> bool {
        *x = to;
        false
    }
    let mut x = 0u8;
    macro_rules! unseen {
        () => {
            set(&mut x, 4)
        };
    }
    assert_eq!(fit!(i16; x + { x = 1; false } - x), -1);
    assert_eq!(fit!(i16; x + set(&mut r#x, 3) - x), -2);
    assert_eq!(fit!(i16; x + unseen!() - x), -1);
    assert_eq!(fit!(i16; x + (set(&mut x, 9) || x > 9) - x), -5);
    assert_eq!(fit!(i16; x + if x > 0 { set(&mut x, 10) } else { 0 } - x), -1);
}

#[test]
fn a_field_that_changes_is_read_again() {
    struct Counter {
        count: (u8,),
    }
    impl Counter {
        fn tick<const BY: u8>(&mut self) -> bool {
            self.count.0 += BY;
            false
        }
    }
    let (counter, pass) = (&mut Counter { count: (0,) }, Counter::tick::<2>);
    assert_eq!(fit!(i16; counter.count.0 + counter.tick::<1>() - counter.count.0), -1);
    assert_eq!(fit!(i16; counter.count.0 + pass(counter) - counter.count.0), -2);
    assert_eq!(
        fit!(i16; counter.count.0 - std::mem::take(&mut counter.count).0 + counter.count.0),
        0
    );
}

#[test]
fn a_static_that_changes_is_read_again() {
    static mut COUNT: u8 = 0;
    fn tick() -> bool {
        // SAFETY: only this test uses the static.
        unsafe { COUNT += 1 };
        false
    }
    // SAFETY: as above.
    assert_eq!(unsafe { fit!(i16; COUNT + tick() - COUNT) }, -1);
}

#[test]
fn a_reading_in_a_branch_stays_there() {
    let (x, no) = (7u8, false);
    assert_eq!(fit!(i16; if no { x } else { x + 1 } - x), 1);
    assert_eq!(fit!(u8; x - if no { x } else { x }), 0);
}

#[test]
fn equal_spelling_is_not_one_binding() {
    macro_rules! less_own {
        ($a:expr) => {{
            let x = 255u8;
            (fit!(i16; $a - x), fit!(i32; $a * x), fit!(u8; $a - $a + x))
        }};
    }
    let x = -1i8;
    assert_eq!(less_own!(x), (-256, -255, 255));
}

#[test]
fn a_field_that_wavers_cannot_break_the_proof() {
    struct Wavering {
        was_read: Cell<bool>,
    }
    impl Deref for Wavering {
        type Target = (u8,);
        fn deref(&self) -> &(u8,) {
            if self.was_read.replace(true) { &(255,) } else { &(0,) }
        }
    }
    let x = Wavering { was_read: Cell::new(false) };
    assert_eq!(fit!(widint::UInt<1>; x.0 - x.0), 0);
}

/// `n` is a field of `inner`, which no spelling shows.
struct Outer {
    inner: Inner,
}

struct Inner {
    n: u8,
}

impl Deref for Outer {
    type Target = Inner;
    fn deref(&self) -> &Inner {
        &self.inner
    }
}

impl Inner {
    fn add(&mut self, by: u8) -> bool {
        self.n += by;
        false
    }
}

#[test]
fn a_field_behind_deref_is_read_again() {
    let mut s = Outer { inner: Inner { n: 1 } };
    assert_eq!(fit!(u16; s.n + s.inner.add(10) + s.n), 1 + 11);
    assert_eq!(fit!(u16; if s.n < 20 { s.inner.add(100) + s.n } else { 0 }), 111);
    // This fits only if the two readings are one value, and here they are.
    assert_eq!(fit!(u8; s.n + s.inner.add(0) - s.n), 0);
}

#[test]
#[should_panic(expected = "changed a field that the proof takes as one value")]
fn a_proof_that_needs_such_a_field_to_stay_checks_that() {
    let mut s = Outer { inner: Inner { n: 1 } };
    let _: u8 = fit!(s.n + s.inner.add(10) - s.n);
}

#[test]
fn readings_after_the_call_are_one_value() {
    let mut s = Outer { inner: Inner { n: 1 } };
    assert_eq!(fit!(u8; if s.n < 5 && !s.inner.add(199) { s.n + s.n - s.n } else { 0 }), 200);
    assert_eq!(fit!(u16; s.n + s.inner.add(0) - s.n + s.inner.add(0) + s.n - s.n + s.n), 200);
    assert_eq!(fit!(u8; s.n + s.n + s.inner.add(0) - s.n - s.n), 0);
}

#[test]
fn a_variable_that_changes_unseen_after_its_test_is_read_again() {
    let mut x = 1u8;
    let pointer = &raw mut x;
    // SAFETY: `x` is live, and nothing borrows it during the call.
    let poke = || unsafe { pointer.replace(77) == 1 };
    assert_eq!(fit!(u8; if x < 5 && poke() { x } else { 0 }), 77);
}
