//! How one use of `fit!` is proved, and then evaluated.
//!
//! Each use has its own impl of [`Program`], whose `PROOF` calls [`prove`], so that a failure is
//! reported at that use. `cargo check` evaluates a constant that stands in a pattern, and a
//! pattern's generic arguments can be inferred. So the macro matches on `PROOF`. A pattern may not
//! depend on a generic parameter, so generic code gets one that proves nothing. The real proof is
//! also an argument of [`evaluate`], which makes it a constant of the user's function, checked
//! whenever that is instantiated.

use core::marker::PhantomData;

use super::goal::Goal;
use super::message::{self, Destination};
use super::operands::{Operands, Probed, describe};
use super::value::run;
use crate::fit::bounds::analysis::analyse;
use crate::fit::bounds::failure::Failure;
use crate::fit::bounds::need::Need;
use crate::fit::lower::write::{Lowered, is_needed};
use crate::fit::plan::action::Action;
use crate::fit::plan::layout::Plan;
use crate::fit::run::unroll::Planned;
use crate::fit::steps::format::Format;
use crate::fit::steps::step::Step;
use crate::limbs::{part, part_mut};
use crate::typelevel::logic::{And, Bool, Laws, True};
use crate::typelevel::shape::Shape;

/// An expression over the operands `O` and for the target `T`. It has at most `N` steps, once lowered.
pub trait Program<O: Operands, T: Goal, const N: usize>: Sized {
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
/// out that the error gives, unless it is empty. `is_plain` says that the macro saw no mode, no fraction
/// and no `const { }`, which spares a search of the steps.
#[track_caller]
pub const fn prove<P: Program<O, T, N>, O: Operands, T: Goal, const N: usize>(
    advice: &str,
    is_plain: bool,
) -> Proof<P, O, T> {
    if O::COUNT == 0 {
        return Token(PhantomData);
    }
    let (mut room, target) = ([Format::REPEAT; N], T::FORMAT);
    let formats = formats::<O>(&mut room);
    let outcome = match is_plain && O::AreIntegers::VALUE && T::IsInteger::VALUE {
        true => analyse::<N>(P::STEPS, formats, Some(target), &mut []),
        false => lower_and_analyse::<N>(P::STEPS, formats, &Destination(target, T::NAMING)),
    };
    if let Err(failure) = outcome {
        let has_fractions = is_needed(P::STEPS, formats, &target);
        message::failed(failure, &Destination(target, T::NAMING), advice, has_fractions).fail();
    }
    Token(PhantomData)
}

#[allow(clippy::result_large_err, reason = "a `const fn` cannot box an error")]
#[track_caller]
const fn lower_and_analyse<const N: usize>(
    steps: &[Step<'_>],
    formats: &mut [Format],
    target: &Destination,
) -> Result<(), Failure> {
    if !is_needed(steps, formats, &target.0) {
        return analyse::<N>(steps, formats, Some(target.0), &mut []);
    }
    match &Lowered::<N>::new(steps, formats, &target.0) {
        Ok(lowered) => {
            let (steps, len) = lowered.steps();
            analyse::<N>(part(&steps, 0, len), formats, Some(target.0), &mut [])
        }
        Err(refusal) => message::refused(*refusal, target).fail(),
    }
}

const fn formats<O: Operands>(room: &mut [Format]) -> &mut [Format] {
    describe::<O>(room, 0);
    room.split_at_mut(O::COUNT).0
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
    type AreIntegers = True;
}

/// The proof to match against, whose type says what can be checked early.
type Early<P, O, T, W> = Proof<P, <W as Timing>::Operands<O>, <W as Timing>::Target<T>>;

/// `Short` if all the types are integers, and otherwise `Long`.
type Unrolled<O, T, Short, Long> =
    <And<<O as Operands>::AreIntegers, <T as Goal>::IsInteger> as Laws>::__Shape<Short, Long>;

/// The value, and a proof to match against. The steps are unrolled along `Long`, which has room for all
/// that lowering may add, or along `Short` if the types show that it adds none.
#[cfg_attr(not(debug_assertions), inline(always))]
#[track_caller]
pub const fn evaluate<T, Short, Long, P, O, W, const N: usize>(
    operands: O,
    _proof: Proof<P, O, T>,
    _probe: W,
) -> (T, Early<P, O, T, W>)
where
    T: Goal<Probed: Probed<W>>,
    Short: Shape,
    Long: Shape,
    P: Program<O, T, N>,
    O: Operands + Probed<W>,
    W: Timing,
{
    (run::<Site<P, O, T, N>, Unrolled<O, T, Short, Long>, O, T>(&operands), Token(PhantomData))
}

/// What became of an expression's fractions.
enum Lowering<const N: usize> {
    Needless,
    Done(Lowered<'static, N>),
    Refused,
}

struct Site<P, O, T, const N: usize>(PhantomData<(P, O, T)>);

impl<P: Program<O, T, N>, O: Operands, T: Goal, const N: usize> Site<P, O, T, N> {
    const LOWERING: &'static Lowering<N> = &{
        let mut room = [Format::REPEAT; N];
        let formats = formats::<O>(&mut room);
        match is_needed(P::STEPS, formats, &T::FORMAT) {
            false => Lowering::Needless,
            true if let Ok(steps) = Lowered::new(P::STEPS, formats, &T::FORMAT) => {
                Lowering::Done(steps)
            }
            true => Lowering::Refused,
        }
    };

    /// It is empty for an expression that `prove` refuses.
    const PLAN: Plan<'static, N> = match Self::LOWERING {
        Lowering::Done(lowered) => {
            let (steps, len) = lowered.steps();
            Self::plan(part(&steps, 0, len))
        }
        Lowering::Needless => Self::plan(P::STEPS),
        Lowering::Refused => Plan::EMPTY,
    };

    const fn plan(steps: &[Step<'static>]) -> Plan<'static, N> {
        let (mut room, mut needs) = ([Format::REPEAT; N], [Need::NONE; N]);
        let (formats, needs) = (formats::<O>(&mut room), part_mut(&mut needs, 0, steps.len()));
        // The target is checked again, since a manual impl could borrow another's `Proof`.
        match analyse::<N>(steps, formats, Some(T::FORMAT), needs) {
            Ok(()) => Plan::new(steps, formats, needs),
            Err(_) => Plan::EMPTY,
        }
    }
}

impl<P: Program<O, T, N>, O: Operands, T: Goal, const N: usize> Planned for Site<P, O, T, N> {
    const ACTIONS: &'static [Action<'static>] = &Self::PLAN.actions;
    const LEN: usize = Self::PLAN.len;
    const LIMBS: usize = Self::PLAN.limbs;
    const SCRATCH: usize = Self::PLAN.scratch;
}
