//! `at!`.

use std::cell::RefCell;

use widint::bounds::Bounded;
use widint::{Bits, Fixed, Ranged, UInt, at, fit, fixed, ranged};

type Month = ranged!(1..=12);
const DAYS_BEFORE: [ranged!(0..=334); 12] =
    ranged!(_; [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334]);

#[test]
fn an_element_keeps_its_range() {
    const fn first_day(month: Month) -> ranged!(1..=335) {
        fit!(at!(DAYS_BEFORE[month - 1]) + 1)
    }
    const DECEMBER: ranged!(1..=335) = first_day(Month::MAX);
    assert!(DECEMBER == 335 && first_day(Month::MIN) == 1);
}

#[test]
fn it_is_a_place() {
    struct Delay {
        line: [String; 3],
    }
    impl Delay {
        fn push(&mut self, i: u8, text: &str) -> &str {
            at!(self.line[i % 3]).push_str(text);
            &at!(self.line[i % 3])
        }
    }
    let mut delay = Delay { line: Default::default() };
    assert_eq!(delay.push(5, "a"), "a");
    at!(delay.line[0]) = "b".into();
    assert_eq!(delay.line, ["b", "", "a"]);

    let (mut grid, x, y) = ([[0u8; 3]; 2], 255u8, true);
    at!(grid[y][min(x, 2)]) += 7;
    *(&mut at!(grid[!y][x / 100])) = 1;
    assert_eq!(grid, [[0, 0, 1], [0, 0, 7]]);
}

#[test]
fn the_array_may_be_behind_anything() {
    let (i, cell, mut boxed) = (UInt::<2>::MAX, RefCell::new([0u8; 4]), Box::new([1u8; 4]));
    let mut guard = cell.borrow_mut();
    at!(guard[i]) = 3;
    at!(boxed[i]) += at!(guard[i]);
    let (twice, once) = (&&*boxed, vec![9u8]);
    let make = move || [once[0], 1, 2, 8].map(|byte| (byte, once.clone()));
    assert_eq!(
        [at!(twice[i]), at!(make()[i].0), at!([5, 6][i & 1]), at!(b"abcd"[i])],
        [4, 8, 6, b'd']
    );
}

#[test]
fn an_index_has_the_syntax_of_fit() {
    let (names, day, n) = (["a", "b", "c", "d", "e", "f", "g"], -1i64, 48u32);
    assert_eq!(at!(names[day.rem_euclid(7)]), "g");
    assert_eq!(at!(names[if n < 49 { n.isqrt() } else { 0 }]), "g");
    let phase = fixed!(Fixed<UInt<8>, 8>; 0.5);
    assert_eq!(at!(names[phase * 7, Floor]), "d");
    assert_eq!(at!(names[at!([2u8, 3][n & 1]) % 7]), "c");
}

#[test]
fn generic_lengths_and_elements() {
    const fn pick<T: Copy, const N: usize>(table: &[T; N], i: ranged!(0..=2)) -> T
    where
        Bits<N>: Bounded,
    {
        let fixed = [at!(table[0]), at!(table[i])];
        at!(fixed[1])
    }
    assert_eq!(pick(&[1, 2, 3], Ranged::MAX), 3);
    assert_eq!(pick(&['x'; 5000], Ranged::MIN), 'x');
}
