//! Work that maps slices to a slice, which the compiler may vectorise.

use std::fmt::Debug;
use std::hint::black_box;

use rand::RngExt;
use rand::distr::{Distribution, StandardUniform};

use crate::harness::{Contender, rng};

const LEN: usize = 1024;

/// Every contender's slices lie alike within their pages, so the caches treat them alike.
#[repr(C, align(4096))]
struct Slices<T, O> {
    inputs: [[T; LEN]; 3],
    output: [O; LEN],
}

/// Maps three slices of random values, the same for each contender, to a fourth.
pub fn slices<R, T: Copy + 'static, O: Debug + 'static>(
    name: &'static str,
    from: impl Fn(R) -> T,
    work: impl Fn(T, T, T) -> O + Copy + 'static,
) -> Contender<'static>
where
    StandardUniform: Distribution<R>,
{
    #[inline(never)]
    fn map<T: Copy, O>(out: &mut [O], [a, b, c]: [&[T]; 3], work: impl Fn(T, T, T) -> O) {
        for (out, ((&a, &b), &c)) in out.iter_mut().zip(a.iter().zip(b).zip(c)) {
            *out = work(a, b, c);
        }
    }
    let mut rng = rng();
    let inputs = [(); 3].map(|()| [(); LEN].map(|()| from(rng.random())));
    let output: [O; LEN] = std::array::from_fn(|i| work(inputs[0][i], inputs[1][i], inputs[2][i]));
    let answers = output.iter().map(|answer| format!("{answer:?}")).collect();
    let mut data = Box::new(Slices { inputs, output });
    Contender::batch(name, answers, LEN, move || {
        let Slices { inputs, output } = &mut *data;
        map(black_box(output), black_box(inputs.each_ref().map(|all| &all[..])), work);
    })
}

/// The same, over bytes.
pub fn bytes<O: Debug + 'static>(
    name: &'static str,
    work: impl Fn(u8, u8, u8) -> O + Copy + 'static,
) -> Contender<'static> {
    slices(name, |byte: u8| byte, work)
}
