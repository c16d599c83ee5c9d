//! Measures each kernel's error against its bound. The true value is a plain series with more limbs,
//! which reads none of the tables.

use std::println;

use super::method::{SERIES, TABLES};
use super::{arctangent, logarithm, power, root, short, sine};
use crate::math::real::fraction::Fraction;
use crate::math::real::mixed::Mixed;
use crate::math::real::samples::Samples;

/// The same value in more limbs.
fn longer<const N: usize, const M: usize>(x: &Fraction<N>) -> Fraction<M> {
    let mut out = Fraction::ZERO;
    out.0[M - N..].copy_from_slice(&x.0);
    out
}

/// The largest error so far, in ulps of `N` limbs.
struct Worst<const N: usize>(f64);

impl<const N: usize> Worst<N> {
    fn see<const M: usize>(&mut self, value: Mixed<N>, truth: Mixed<M>) {
        let error = Mixed::new(value.whole, longer(&value.fraction)).sub(&truth);
        let error = error.negate_if(error.is_negative());
        let ulp = 64 * (M - N) as i32;
        assert!(error.length() <= ulp as u32 + 52, "{N} limbs are far out");
        self.0 = self.0.max(error.window(ulp - 8) as f64 / 256.0);
    }

    /// An error of less than a quarter of an ulp would mean that nothing was measured.
    fn check(self, bound: f64, name: &str) {
        println!("{name} in {N} limbs: {:.1} ulps, of {bound}", self.0);
        assert!(0.25 < self.0 && self.0 < bound, "{name} in {N} limbs: {} ulps", self.0);
    }
}

fn mixed<const N: usize>(x: Fraction<N>) -> Mixed<N> {
    Mixed::new(0, x)
}

fn at_least_half<const N: usize>(mut x: Fraction<N>) -> Fraction<N> {
    x.0[N - 1] |= 1 << 63;
    x
}

fn measure<const N: usize, const M: usize, const METHOD: u8>(count: usize) {
    let mut samples = Samples(N as u64);
    let [mut powers, mut logarithms, mut sines, mut angles] = [0.0; 4].map(Worst::<N>);
    for _ in 0..count {
        let (f, m) = (Fraction::<N>(samples.limbs()), at_least_half(Fraction(samples.limbs())));
        let (long_f, long_m) = (longer::<N, M>(&f), longer::<N, M>(&m));
        powers.see(
            mixed(power::exp2_minus_one::<N, METHOD>(&f)),
            mixed(power::exp2_minus_one::<M, SERIES>(&long_f)),
        );
        logarithms.see(
            mixed(logarithm::negated_ln::<N, METHOD>(&m)),
            mixed(logarithm::negated_ln::<M, SERIES>(&long_m)),
        );
        let both = sine::sin_cos::<N, METHOD>(&f).into_iter();
        both.zip(sine::sin_cos::<M, SERIES>(&long_f)).for_each(|(a, b)| sines.see(a, b));
        let (rise, run) = if m.borrowing_sub(&f).1 { (m, f) } else { (f, m) };
        angles.see(
            mixed(arctangent::atan::<N, METHOD>(&rise, &run)),
            mixed(arctangent::atan::<M, SERIES>(&longer(&rise), &longer(&run))),
        );
    }
    powers.check(power::error(N, METHOD) as f64, "exp2");
    logarithms.check(logarithm::error(N, METHOD) as f64, "ln");
    sines.check(sine::error(N, METHOD) as f64, "sin_cos");
    angles.check(arctangent::error(N, METHOD) as f64, "atan");
}

#[test]
fn tables_err_within_their_bounds() {
    measure::<1, 2, TABLES>(4000);
    measure::<2, 3, TABLES>(1500);
    measure::<3, 4, TABLES>(500);
    measure::<4, 5, TABLES>(250);
    measure::<5, 7, TABLES>(100);
    measure::<7, 9, TABLES>(60);
    measure::<9, 10, TABLES>(40);
    measure::<13, 18, TABLES>(20);
    measure::<17, 18, TABLES>(30);
}

#[test]
fn series_err_within_their_bounds() {
    measure::<4, 5, SERIES>(100);
    measure::<9, 10, SERIES>(20);
    measure::<18, 34, SERIES>(3);
    measure::<34, 68, SERIES>(1);
}

/// A root that is out by ε has a square that is out by 2 ε times the root, which is at least ε.
fn measure_root<const N: usize, const M: usize>() {
    let (mut samples, mut worst) = (Samples(N as u64), Worst::<N>(0.0));
    for _ in 0..5000 {
        let mut m = Fraction::<N>(samples.limbs());
        m.0[N - 1] |= u64::from(m.top() >> 62 == 0) << 62;
        let root = root::sqrt(&m);
        let root = longer::<N, M>(&root.fraction).complement_if(root.whole == 1);
        worst.see(mixed(m), mixed(root.mul(&root)));
    }
    worst.check(2f64.powi(root::noise(N) as i32), "sqrt");
}

#[test]
fn roots_err_within_their_bounds() {
    measure_root::<1, 2>();
    measure_root::<2, 3>();
    measure_root::<3, 4>();
    measure_root::<4, 5>();
    measure_root::<5, 7>();
}

/// `f64` has 20 bits more than these. Each argument is anywhere within the unit that it may be out by.
#[test]
fn short_kernels_err_within_their_bounds() {
    let (mut samples, mut sines, mut angles) = (Samples(0), 0f64, 0f64);
    for _ in 0..300_000 {
        let [a, b] = [0; 2].map(|_| samples.limbs::<1>()[0]);
        let (sin, cos) = (a as f64 / 2f64.powi(64) * core::f64::consts::TAU).sin_cos();
        for (value, truth) in short::sin_cos((a >> 32) as u32).into_iter().zip([sin, cos]) {
            sines = sines.max((value as f64 - truth * 2f64.powi(30)).abs());
        }
        let (rise, run) = (a.min(b | 1 << 63), a.max(b | 1 << 63));
        let truth = (rise as f64).atan2(run as f64) * 2f64.powi(32);
        let value = short::atan((rise >> 32) as u32, (run >> 32) as u32);
        angles = angles.max((f64::from(value) - truth).abs());
    }
    println!("short: {sines:.1} and {angles:.1} units");
    assert!(sines < short::SINE_ERROR.into(), "{sines}");
    assert!(angles < short::ARCTANGENT_ERROR.into(), "{angles}");
}
