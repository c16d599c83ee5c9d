//! The hardest arguments to round at 32 bits, as `examples/hardest.rs` found them.

use consumer_math::case::{Case, Function::*};
use num_bigint::BigInt;
use widint::{Fixed, UInt};

type X = Fixed<UInt<32>, 28>;
type Power = Fixed<UInt<32>, 26>;

/// Each needs from 29 to 35 bits past the result's last place.
#[test]
fn of_one_operand() {
    let turns = Case::unary(SinTurns, |x: Fixed<UInt<32>, 32>, m| Ok(x.sin_turns::<30>(m)));
    for (case, arguments) in [
        (Case::unary(Sin, |x: X, m| Ok(x.sin::<30>(m))), [719_464_795, 7_398_399, 421_657_428]),
        (Case::unary(Cos, |x: X, m| Ok(x.cos::<30>(m))), [507_568_106, 432_770_103, 1_027_029_723]),
        (turns, [323_041_666, 206_848_527, 885_593_261]),
        (Case::unary(Ln, |x: X, m| x.ln::<25>(m)), [401_345_896, 586_416_671, 368_347_672]),
        (Case::unary(Log2, |x: X, m| x.log2::<25>(m)), [940_726_483, 920_666_823, 812_952_438]),
        (Case::unary(Log10, |x: X, m| x.log10::<25>(m)), [191_044_805, 745_650_536, 189_705_763]),
        (Case::unary(Exp, |x: X, m| x.exp::<Power>(m)), [216_279_790, 644_835_611, 107_968_268]),
        (Case::unary(Exp2, |x: X, m| x.exp2::<Power>(m)), [242_638_409, 140_975_859, 511_073_865]),
    ] {
        arguments.iter().for_each(|&raw: &u32| case.check(&raw.into(), &BigInt::ZERO));
    }
}

/// The points need over 50 bits past the last place, and the powers about 30.
#[test]
fn of_two_operands() {
    type Side = Fixed<UInt<31>, 0>;
    let angle = Case::binary(Atan2, |y: Side, x: Side, m| Ok(y.atan2::<29>(x, m)));
    for [y, x] in
        [[38_168_735, 2_139_216_246], [23_140_613, 1_820_739_683], [6_498_070, 374_288_763]]
    {
        angle.check(&BigInt::from(y), &BigInt::from(x));
    }
    let power = Case::binary(Pow, |x: X, y: X, m| x.pow::<Power>(y, m));
    for x in [946_052_426, 905_486_519, 467_640_632] {
        power.check(&BigInt::from(x), &BigInt::from(590_558_003));
    }
}
