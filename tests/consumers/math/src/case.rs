//! One function at one choice of types.

use num_bigint::BigInt;
use widint::RoundMode;
use widint::math::MathError;

use crate::format::{Erased, Format};
pub use crate::oracle::Function;
use crate::oracle::quarters;
use crate::rounding::{MODES, rounded};

type Outcome = Result<BigInt, MathError>;
type Run = dyn Fn(&BigInt, &BigInt, RoundMode) -> Outcome;

pub struct Case {
    pub function: Function,
    /// The receiver, and the second operand if there is one.
    pub x: Format,
    pub y: Option<Format>,
    pub out: Format,
    run: Box<Run>,
}

impl Case {
    pub fn unary<X: Erased + 'static, O: Erased + 'static>(
        function: Function,
        f: fn(X, RoundMode) -> Result<O, MathError>,
    ) -> Self {
        let run = move |x: &BigInt, _: &BigInt, mode| f(X::from_big(x), mode).map(O::to_big);
        Self { function, x: X::FORMAT, y: None, out: O::FORMAT, run: Box::new(run) }
    }

    pub fn binary<X: Erased + 'static, Y: Erased + 'static, O: Erased + 'static>(
        function: Function,
        f: fn(X, Y, RoundMode) -> Result<O, MathError>,
    ) -> Self {
        let run = move |x: &BigInt, y: &BigInt, mode| {
            f(X::from_big(x), Y::from_big(y), mode).map(O::to_big)
        };
        Self { function, x: X::FORMAT, y: Some(Y::FORMAT), out: O::FORMAT, run: Box::new(run) }
    }

    /// What widint gives for two raw operands. A function of one ignores `y`.
    pub fn run(&self, x: &BigInt, y: &BigInt, mode: RoundMode) -> Outcome {
        (self.run)(x, y, mode)
    }

    /// Compares widint with the oracle, in every mode.
    pub fn check(&self, x: &BigInt, y: &BigInt) {
        let Self { function, out, .. } = *self;
        let second = self.y.map_or((BigInt::ZERO, 1.into()), |format| (y.clone(), format.unit()));
        let size = self.x.size() + self.y.map_or(0, Format::size) + out.size();
        let truth = quarters(function, [&(x.clone(), self.x.unit()), &second], out, size);
        let can_overflow = matches!(function, Function::Exp | Function::Exp2 | Function::Pow);
        let (four, range) = (BigInt::from(4), out.min()..=out.max());
        for mode in MODES {
            let expected = match truth.as_ref().map(|truth| rounded(truth, &four, mode)) {
                Ok(raw) if can_overflow && !range.contains(&raw) => Err(MathError::Overflow),
                other => other.map_err(|error| *error),
            };
            let (of, and) = (self.x, self.y);
            let context = format_args!("{function:?} of {x} in {of:?} and {y} in {and:?}");
            assert_eq!(self.run(x, y, mode), expected, "{context}, to {out:?}, {mode:?}");
        }
    }
}

/// Every function of `$X`s, with `$G` places. The powers go into a `$T`.
#[macro_export]
macro_rules! every_function {
    ($X:ty, $G:literal, $T:ty) => {
        $crate::every_function!($X, $X, $G, $T)
    };
    ($X:ty, $Y:ty, $G:literal, $T:ty) => {{
        use $crate::case::{Case, Function::*};
        [
            Case::unary(Sin, |x: $X, mode| Ok(x.sin::<$G>(mode))),
            Case::unary(Cos, |x: $X, mode| Ok(x.cos::<$G>(mode))),
            Case::unary(SinTurns, |x: $X, mode| Ok(x.sin_cos_turns::<$G>(mode).0)),
            Case::unary(CosTurns, |x: $X, mode| Ok(x.sin_cos_turns::<$G>(mode).1)),
            Case::unary(Ln, |x: $X, mode| x.ln::<$G>(mode)),
            Case::unary(Log2, |x: $X, mode| x.log2::<$G>(mode)),
            Case::unary(Log10, |x: $X, mode| x.log10::<$G>(mode)),
            Case::unary(Exp, |x: $X, mode| x.exp::<$T>(mode)),
            Case::unary(Exp2, |x: $X, mode| x.exp2::<$T>(mode)),
            Case::binary(Atan2, |y: $X, x: $Y, mode| Ok(y.atan2::<$G>(x, mode))),
            Case::binary(Atan2Turns, |y: $X, x: $Y, mode| Ok(y.atan2_turns::<$G>(x, mode))),
            Case::binary(Hypot, |x: $X, y: $Y, mode| Ok(x.hypot::<$G, _>(y, mode))),
            Case::binary(Pow, |x: $X, y: $Y, mode| x.pow::<$T>(y, mode)),
        ]
    }};
}
