//! How one use of `fit!` is proved, and then evaluated.
//!
//! `cargo check` evaluates a constant that stands in a pattern, and a pattern's generic arguments
//! can be inferred. So the macro matches on [`Program::PROOF`]. A pattern may not depend on a
//! generic parameter, so in generic code it gets the empty claim `()`. The real proof is also an
//! argument of [`evaluate`], which makes it a constant of the user's function, checked whenever
//! that is instantiated.

use core::marker::PhantomData;

use super::operands::{Operands, Probed, Same, describe};
use super::proof::failure::Destination;
use super::proof::{Need, analyse};
use super::run::plan::{Action, Plan};
use super::run::{Planned, Shape, run};
use super::step::{Format, Step};
use crate::storage::integer::Integer;
use crate::storage::operand::Target;
use crate::typelevel::Width;
use crate::typelevel::sign::Sign;

/// That an expression over some operands fits a target.
pub trait Claim {
    /// The operands' types.
    type Operands: Operands;
    /// The target, unless nothing is claimed.
    const TARGET: Option<Destination>;
}

impl Claim for () {
    type Operands = Same;
    const TARGET: Option<Destination> = None;
}

impl<O: Operands, T: Target> Claim for (O, T) {
    type Operands = O;
    const TARGET: Option<Destination> = Some(Destination {
        format: Format { signed: T::Sign::SIGNED, bits: T::Portable::BITS },
        is_primitive: T::PRIMITIVE,
        is_pointer_sized: T::Portable::BITS != T::Width::BITS,
    });
}

/// An expression of `N` steps. Each use of the macro has its own impl, so that a failed proof is
/// reported there.
pub trait Program<C: Claim, const N: usize>: Sized {
    /// A tree with `N` leaves, along which the steps are unrolled.
    type Shape: Shape;
    /// The expression.
    const STEPS: [Step<'static>; N];
    /// The result of [`prove`].
    const PROOF: Proof<PhantomData<(Self, C)>>;
}

/// What only [`prove`] makes.
#[derive(PartialEq)]
pub struct Proof<T>(T);

/// Panics unless the claim holds, which in a constant is a compile error. `advice` is the first way
/// out that the error gives.
#[track_caller]
pub const fn prove<P: Program<C, N>, C: Claim, const N: usize>(
    advice: &str,
) -> Proof<PhantomData<(P, C)>> {
    if let Some(target) = C::TARGET {
        let mut formats = [Format::REPEAT; N];
        describe::<C::Operands>(&mut formats, 0);
        if let Err(failure) = analyse::<N>(&P::STEPS, &formats, Some(target.format), &mut []) {
            failure.message(target, advice).fail();
        }
    }
    Proof(PhantomData)
}

/// What `cargo check` can prove, by the type that [`Probed`] gives a literal.
pub trait Timing: Copy {
    type Early<C>;
}

impl Timing for u8 {
    type Early<C> = ();
}

impl Timing for i32 {
    type Early<C> = C;
}

/// The value, and a proof to match against, whose type says what can be checked early.
#[cfg_attr(not(debug_assertions), inline(always))]
#[track_caller]
#[allow(clippy::type_complexity, reason = "an alias would hide the two claims")]
pub const fn evaluate<P, O, T, W, const N: usize>(
    operands: O,
    _proof: Proof<PhantomData<(P, (O, T))>>,
    _probe: W,
) -> (T, Proof<PhantomData<(P, W::Early<(O, T)>)>>)
where
    P: Program<(O, T), N>,
    O: Operands + Probed<W>,
    T: Target,
    W: Timing,
    Integer<T::Sign, T::Portable>: Probed<W>,
{
    (run::<Site<P, (O, T), N>, P::Shape, O, T>(&operands), Proof(PhantomData))
}

struct Site<P, C, const N: usize>(PhantomData<(P, C)>);

impl<P: Program<C, N>, C: Claim, const N: usize> Site<P, C, N> {
    const PLAN: Plan<'static, N> = {
        let mut formats = [Format::REPEAT; N];
        describe::<C::Operands>(&mut formats, 0);
        let mut needs = [Need::NONE; N];
        match analyse::<N>(&P::STEPS, &formats, None, &mut needs) {
            Ok(()) => Plan::new(&P::STEPS, &formats, &needs),
            // `prove` reports it.
            Err(_) => Plan::EMPTY,
        }
    };
}

impl<P: Program<C, N>, C: Claim, const N: usize> Planned for Site<P, C, N> {
    const ACTIONS: &'static [Action<'static>] = &Self::PLAN.actions;
    const LIMBS: usize = Self::PLAN.limbs;
}
