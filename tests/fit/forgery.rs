//! What the macro expands to is safe to write by hand: it still gives no value out of range.

use widint::__private::fit::{
    Format, Need, Op, Plan, Program, Proof, Range, Step, analyse, evaluate, prove,
};
use widint::UInt;

struct Forged;

impl Program<u8, UInt<1>, 3> for Forged {
    const STEPS: &'static [Step<'static>] = &[Step::Small(0), Step::Small(0), Step::Apply(Op::Add)];
    const PROOF: Proof<Self, u8, UInt<1>> = prove::<Self, _, _, 3>("", true);
}

impl Program<u8, UInt<1>, 1> for Forged {
    const STEPS: &'static [Step<'static>] = &[Step::Read(0, 0)];
    const PROOF: Proof<Self, u8, UInt<1>> = <Self as Program<_, _, 3>>::PROOF;
}

#[test]
#[should_panic]
fn the_proof_of_other_steps_gives_no_value() {
    let _ = evaluate::<_, (), (), _, _, i32, 1>(255u8, <Forged as Program<_, _, 1>>::PROOF, 0);
}

/// Plans the steps over an `i8`, for a result of at most 20, as the library does before it runs them.
fn plan(steps: &[Step<'_>]) {
    let (formats, needs) = (&mut [Format::integer(true, 8)], &mut [Need::NONE; 8][..steps.len()]);
    let target = Format { range: Range::Between(-128, 20), ..formats[0] };
    analyse::<8>(steps, formats, Some(target), needs).unwrap();
    Plan::<8>::new(steps, formats, needs);
}

#[test]
fn steps_that_the_macro_never_writes_get_no_plan() {
    use Step::{Apply, Read, ReadBits, Small};
    let (x, test) = (Read(0, 0), [Read(0, 0), Small(10), Apply(Op::Lt), Apply(Op::If)]);
    plan(&[&test[..], &[x, Small(0), Apply(Op::Select)]].concat());
    plan(&[ReadBits(0, 0), Small(4), Apply(Op::UnsignedShr)]);
    for steps in [
        // Without its `Select`, the condition would narrow `x` whether it held or not.
        [&test[..], &[x, Apply(Op::Add)]].concat(),
        // Without its `If`, the guards would skip both branches.
        vec![x, Small(1), Small(2), Apply(Op::Select)],
        vec![x, Small(4), Apply(Op::UnsignedShr)],
    ] {
        assert!(std::panic::catch_unwind(|| plan(&steps)).is_err());
    }
}
