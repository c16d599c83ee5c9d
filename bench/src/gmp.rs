//! GMP as a rival. Its operands and results are allocated before the timing starts.

use std::ffi::{CStr, CString, c_char, c_int};
use std::hint::black_box;
use std::mem::MaybeUninit;

use num_bigint::BigUint;

use crate::harness::Contender;

/// An `mpz_t`. Each one that safe code can reach is initialised.
#[repr(C)]
pub struct Mpz {
    allocated: c_int,
    size: c_int,
    limbs: *mut u64,
}

macro_rules! functions {
    ($($(#[$doc:meta])* $vis:vis $safety:ident fn $name:ident($($args:tt)*) $(-> $out:ty)?;)*) => {
        #[link(name = "gmp")]
        unsafe extern "C" {
            $(
                $(#[$doc])*
                #[link_name = concat!("__gmpz_", stringify!($name))]
                $vis $safety fn $name($($args)*) $(-> $out)?;
            )*
        }
    };
}

// Given initialised values, the safe ones can do no worse than abort on a zero divisor.
functions! {
    safe fn init(x: &mut MaybeUninit<Mpz>);
    unsafe fn clear(x: &mut Mpz);
    safe fn sizeinbase(x: &Mpz, radix: c_int) -> usize;
    unsafe fn set_str(out: &mut Mpz, text: *const c_char, radix: c_int) -> c_int;
    unsafe fn get_str(text: *mut c_char, radix: c_int, x: &Mpz) -> *mut c_char;
    pub safe fn mul(out: &mut Mpz, a: &Mpz, b: &Mpz);
    pub safe fn tdiv_q(out: &mut Mpz, a: &Mpz, b: &Mpz);
    pub safe fn tdiv_r(out: &mut Mpz, a: &Mpz, b: &Mpz);
    pub safe fn sqrt(out: &mut Mpz, a: &Mpz);
    pub safe fn gcd(out: &mut Mpz, a: &Mpz, b: &Mpz);
    pub safe fn invert(out: &mut Mpz, a: &Mpz, m: &Mpz) -> c_int;
    pub safe fn powm(out: &mut Mpz, a: &Mpz, exponent: &Mpz, m: &Mpz);
}

impl Mpz {
    pub fn new(x: &BigUint) -> Self {
        let mut value = MaybeUninit::uninit();
        init(&mut value);
        // SAFETY: `init` has set every field.
        let mut value = unsafe { value.assume_init() };
        value.parse(&CString::new(x.to_string()).unwrap());
        value
    }

    fn parse(&mut self, text: &CStr) {
        // SAFETY: the text ends with a zero byte.
        assert_eq!(unsafe { set_str(self, text.as_ptr(), 10) }, 0);
    }

    fn print(&self, text: &mut Vec<u8>) {
        let needed = sizeinbase(self, 10) + 2;
        if text.len() < needed {
            text.resize(needed, 0);
        }
        // SAFETY: that is the space which GMP's manual asks for.
        unsafe { get_str(text.as_mut_ptr().cast(), 10, self) };
    }

    fn decimal(&self) -> String {
        let mut text = Vec::new();
        self.print(&mut text);
        CStr::from_bytes_until_nul(&text).unwrap().to_str().unwrap().to_owned()
    }
}

impl Drop for Mpz {
    fn drop(&mut self) {
        // SAFETY: the value is initialised, and is not used again.
        unsafe { clear(self) }
    }
}

fn into_one_result<I: 'static>(
    inputs: Vec<I>,
    mut work: impl FnMut(&mut Mpz, &I) + 'static,
) -> Contender<'static> {
    let mut out = Mpz::new(&BigUint::ZERO);
    let mut answers = Vec::new();
    for input in &inputs {
        work(&mut out, input);
        answers.push(out.decimal());
    }
    Contender::batch("GMP", answers, inputs.len(), move || {
        inputs.iter().for_each(|input| work(&mut out, black_box(input)));
    })
}

/// `work` writes its result to its first argument.
pub fn arithmetic(
    inputs: &[[BigUint; 3]],
    work: impl FnMut(&mut Mpz, &[Mpz; 3]) + 'static,
) -> Contender<'static> {
    into_one_result(inputs.iter().map(|triple| triple.each_ref().map(Mpz::new)).collect(), work)
}

pub fn parsing(inputs: &[[BigUint; 3]]) -> Contender<'static> {
    let texts = inputs.iter().map(|[a, ..]| CString::new(a.to_string()).unwrap()).collect();
    into_one_result(texts, |out, text: &CString| out.parse(text))
}

pub fn printing(inputs: &[[BigUint; 3]]) -> Contender<'static> {
    let values: Vec<Mpz> = inputs.iter().map(|[a, ..]| Mpz::new(a)).collect();
    let (answers, mut text) = (values.iter().map(Mpz::decimal).collect(), Vec::new());
    Contender::batch("GMP", answers, values.len(), move || {
        values.iter().for_each(|value| black_box(value).print(&mut text));
    })
}
