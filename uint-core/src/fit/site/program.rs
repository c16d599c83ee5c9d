//! How one use of `fit!` is proved, and then evaluated.
//!
//! Each use has its own impl of [`Program`], whose `PROOF` calls [`prove`], so that a failure is
//! reported at that use. `cargo check` evaluates a constant that stands in a pattern, and a
//! pattern's generic arguments can be inferred. So the macro matches on `PROOF`. A pattern may not
//! depend on a generic parameter, so generic code gets one that proves nothing. The real proof is
//! also an argument of [`evaluate`], which makes it a constant of the user's function, checked
//! whenever that is instantiated.

use core::marker::PhantomData;

use super::operands::{Operands, Probed, describe};
use super::value::run;
use crate::fit::bounds::failure::Destination;
use crate::fit::bounds::need::Need;
use crate::fit::bounds::solve::analyse;
use crate::fit::plan::layout::{Action, Plan};
use crate::fit::run::unroll::{Planned, Shape};
use crate::fit::steps::step::{Format, Step};
use crate::storage::operand::{Native, Target};
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

/// An expression of `N` steps, over the operands `O` and for the target `T`.
pub trait Program<O: Operands, T: Target, const N: usize>: Sized {
    /// The expression.
    const STEPS: &'static [Step<'static>];
    /// The result of [`prove`].
    const PROOF: Proof<Self, O, T>;
}

/// That the program `P` over the operands `O` fits `T`. Only [`prove`] makes one.
pub type Proof<P, O, T> = Token<PhantomData<(P, O, T)>>;

/// The derive lets a constant of this type be a pattern.
#[derive(PartialEq)]
pub struct Token<T>(T);

/// Panics unless the value fits, which in a constant is a compile error. `advice` is the first way
/// out that the error gives.
#[track_caller]
pub const fn prove<P: Program<O, T, N>, O: Operands, T: Target, const N: usize>(
    advice: &str,
) -> Proof<P, O, T> {
    if O::COUNT > 0 {
        let format = format_of::<T>();
        let mut formats = [Format::REPEAT; N];
        describe::<O>(&mut formats, 0);
        if let Err(failure) = analyse::<N>(P::STEPS, &formats, Some(format), &mut []) {
            let is_pointer_sized = format.bits != T::Width::BITS;
            let target = Destination { format, is_primitive: T::PRIMITIVE, is_pointer_sized };
            failure.message(target, advice).fail();
        }
    }
    Token(PhantomData)
}

/// What a target holds on every platform.
const fn format_of<T: Target>() -> Format {
    Format { signed: T::Sign::SIGNED, bits: T::Portable::BITS }
}

/// What `cargo check` can prove, by the type that [`Probed`] gives a literal.
pub trait Timing: Copy {
    type Operands<O>;
    type Target<T>;
}

impl Timing for u8 {
    type Operands<O> = Deferred;
    type Target<T> = u8;
}

impl Timing for i32 {
    type Operands<O> = O;
    type Target<T> = T;
}

/// The operands of a proof that must wait. It is not [`Probed`], so nothing is evaluated by it.
#[derive(Clone, Copy)]
pub struct Deferred;

// SAFETY: `COUNT` and `LIMBS` are 0.
unsafe impl Operands for Deferred {
    const COUNT: usize = 0;
    type First = Self;
    type Second = Self;
    type Leaf = bool;
}

/// The proof to match against, whose type says what can be checked early.
type Early<P, O, T, W> = Proof<P, <W as Timing>::Operands<O>, <W as Timing>::Target<T>>;

/// The value, and a proof to match against. The steps are unrolled along `S`.
#[cfg_attr(not(debug_assertions), inline(always))]
#[track_caller]
pub const fn evaluate<T, S, P, O, W, const N: usize>(
    operands: O,
    _proof: Proof<P, O, T>,
    _probe: W,
) -> (T, Early<P, O, T, W>)
where
    T: Target,
    S: Shape,
    P: Program<O, T, N>,
    O: Operands + Probed<W>,
    W: Timing,
    Native<T>: Probed<W>,
{
    (run::<Site<P, O, T, N>, S, O, T>(&operands), Token(PhantomData))
}

struct Site<P, O, T, const N: usize>(PhantomData<(P, O, T)>);

impl<P: Program<O, T, N>, O: Operands, T: Target, const N: usize> Site<P, O, T, N> {
    const PLAN: Plan<'static, N> = {
        let mut formats = [Format::REPEAT; N];
        describe::<O>(&mut formats, 0);
        let mut needs = [Need::NONE; N];
        assert!(P::STEPS.len() == N);
        // The target is checked again, since a manual impl could borrow another's `Proof`.
        match analyse::<N>(P::STEPS, &formats, Some(format_of::<T>()), &mut needs) {
            Ok(()) => Plan::new(P::STEPS, &formats, &needs),
            // `prove` reports it.
            Err(_) => Plan::EMPTY,
        }
    };
}

impl<P: Program<O, T, N>, O: Operands, T: Target, const N: usize> Planned for Site<P, O, T, N> {
    const ACTIONS: &'static [Action<'static>] = &Self::PLAN.actions;
    const LIMBS: usize = Self::PLAN.limbs;
    const SCRATCH: usize = Self::PLAN.scratch;
}
