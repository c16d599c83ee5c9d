//! What the macro expands to is safe to write by hand: it still gives no value out of range.

use widint::__private::fit::{Op, Program, Proof, Step, evaluate, prove};
use widint::UInt;

struct Forged;

impl Program<u8, UInt<1>, 3> for Forged {
    const STEPS: &'static [Step<'static>] = &[Step::Small(0), Step::Small(0), Step::Apply(Op::Add)];
    const PROOF: Proof<Self, u8, UInt<1>> = prove::<Self, _, _, 3>("");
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
