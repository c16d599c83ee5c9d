//! Wide values in each library's type, and contenders that work on them.

use std::fmt::{Display, Write};

use crypto_bigint::NonZero;
use num_bigint::BigUint;

use crate::harness::{Contender, random, rng};

pub type Ruint<const BITS: usize, const LIMBS: usize> = ruint::Uint<BITS, LIMBS>;
pub type Bnum<const BYTES: usize> = bnum::Uint<BYTES>;
pub type Crypto<const LIMBS: usize> = crypto_bigint::Uint<LIMBS>;

/// Any library's integer, to and from the common form.
pub trait Number: Sized + 'static {
    fn read(x: &BigUint) -> Self;
    fn big(self) -> BigUint;
}

macro_rules! through_text {
    ($([$($generics:tt)*] $t:ty;)*) => {$(
        impl<$($generics)*> Number for $t {
            fn read(x: &BigUint) -> Self {
                x.to_string().parse().unwrap()
            }
            fn big(self) -> BigUint {
                self.to_string().parse().unwrap()
            }
        }
    )*};
}

through_text! {
    [W: widint::Width] widint::Integer<widint::Unsigned, W>;
    [const BITS: usize, const LIMBS: usize] Ruint<BITS, LIMBS>;
    [const BYTES: usize] Bnum<BYTES>;
    [] u64;
    [] BigUint;
}

impl<const LIMBS: usize> Number for Crypto<LIMBS> {
    fn read(x: &BigUint) -> Self {
        Self::from_str_radix_vartime(&x.to_string(), 10).unwrap()
    }
    fn big(self) -> BigUint {
        self.to_string_radix_vartime(10).parse().unwrap()
    }
}

impl<const LIMBS: usize> Number for NonZero<Crypto<LIMBS>> {
    fn read(x: &BigUint) -> Self {
        NonZero::new(Crypto::read(x)).unwrap()
    }
    fn big(self) -> BigUint {
        self.get().big()
    }
}

/// Uniform values of these widths, few enough to stay in the first-level cache.
pub fn inputs(widths: [usize; 3]) -> Vec<[BigUint; 3]> {
    let (mut rng, count) = (rng(), (128_000 / widths.iter().sum::<usize>()).clamp(2, 200));
    (0..count).map(|_| widths.map(|bits| random(&mut rng, bits))).collect()
}

pub fn one<A: Number, O, R: ToString>(
    name: &'static str,
    inputs: &[[BigUint; 3]],
    work: impl FnMut(&A) -> O + 'static,
    answer: impl Fn(O) -> R,
) -> Contender<'static> {
    Contender::each(name, inputs.iter().map(|[a, ..]| A::read(a)).collect(), work, answer)
}

pub fn two<A: Number, B: Number, O>(
    name: &'static str,
    inputs: &[[BigUint; 3]],
    work: impl Fn(&A, &B) -> O + 'static,
    answer: impl Fn(O) -> BigUint,
) -> Contender<'static> {
    let inputs = inputs.iter().map(|[a, b, _]| (A::read(a), B::read(b))).collect();
    Contender::each(name, inputs, move |(a, b)| work(a, b), answer)
}

pub fn three<A: Number, C: Number, O: Number>(
    name: &'static str,
    inputs: &[[BigUint; 3]],
    work: impl Fn(&A, &A, &C) -> O + 'static,
) -> Contender<'static> {
    let inputs = inputs.iter().map(|[a, b, c]| (A::read(a), A::read(b), C::read(c))).collect();
    Contender::each(name, inputs, move |(a, b, c)| work(a, b, c), O::big)
}

/// Prints into one string, so that the allocator is not timed.
pub fn printing<A: Number + Display>(
    name: &'static str,
    inputs: &[[BigUint; 3]],
) -> Contender<'static> {
    let values: Vec<A> = inputs.iter().map(|[a, ..]| A::read(a)).collect();
    let (answers, mut text) = (values.iter().map(A::to_string).collect(), String::new());
    Contender::batch(name, answers, values.len(), move || {
        for value in &values {
            text.clear();
            write!(text, "{}", std::hint::black_box(value)).unwrap();
            std::hint::black_box(&text);
        }
    })
}

pub fn parsing<A: Number>(
    name: &'static str,
    inputs: &[[BigUint; 3]],
    parse: impl Fn(&str) -> A + 'static,
) -> Contender<'static> {
    Contender::each(
        name,
        inputs.iter().map(|[a, ..]| a.to_string()).collect(),
        move |text| parse(text),
        A::big,
    )
}
