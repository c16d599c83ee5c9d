//! Field-oriented control of a motor's current: two ADC readings and an angle go in, and three PWM
//! duties come out. It needs only `core`, and cannot panic.
//!
//! Seen from the turning rotor, the three alternating currents are one steady vector. Its real part, d,
//! lies along the magnets and is held at zero. Its imaginary part, q, makes the torque.

use widint::RoundMode::{Floor, HalfEven};
use widint::math::Complex;
use widint::{Fixed, Int, Ranged, UInt, fit, ranged};

/// The timer's counts in one period of the PWM.
pub const PERIOD: u16 = 1200;

/// The counts for which a phase is switched to the supply.
pub type Duty = ranged!(0..=PERIOD);
/// The current in a phase, with zero at 2,048.
pub type Reading = UInt<12>;
/// The rotor's electrical angle, in turns.
pub type Angle = Fixed<UInt<16>, 16>;
/// 1 is the ADC's full scale.
pub type Current = Fixed<Int<16>, 14>;
/// 1 is the most that the bridge can give at every angle: the supply over √3.
type Voltage = Ranged<Fixed<Int<16>, 14>, -1, 1>;
type Limit = Ranged<Fixed<UInt<15>, 14>, 0, 1>;

pub struct Controller {
    d: Pi,
    q: Pi,
}

impl Controller {
    pub const AT_REST: Self = Self { d: Pi::AT_REST, q: Pi::AT_REST };

    /// Call this once in each period, with the readings of phases A and B.
    pub fn step(&mut self, target: Current, [a, b]: [Reading; 2], angle: Angle) -> [Duty; 3] {
        // Clarke's transform. The third current is not needed, since the three add up to zero.
        let current: Complex<Current> = Complex {
            re: fit!((a - 2048) / 2048, HalfEven),
            im: fit!((a - 2048 + 2 * (b - 2048)) / 2048 * 0.57735, HalfEven),
        };

        // Park's transform turns it back by the rotor's angle.
        let rotor = angle.cis_turns::<14>(HalfEven);
        let current = current * rotor.conj();

        // The d axis may take all the voltage, and the q axis gets what is left of the unit circle.
        let d = self.d.step(fit!(-current.re, HalfEven), Limit::MAX);
        let left = fit!(Fixed<UInt<29>, 28>; 1 - d * d).sqrt::<14>(Floor);
        // The root of at most 1 is at most 1, but its type does not say so.
        let q = self.q.step(fit!(target - current.im, HalfEven), left.saturate());

        modulate((Complex::new(d, q) * rotor).round_to::<14>(HalfEven).widen())
    }
}

/// A proportional and integral controller. Its gains give the loop about 400 Hz of bandwidth.
struct Pi {
    integral: Ranged<Fixed<Int<32>, 30>, -1, 1>,
}

impl Pi {
    const AT_REST: Self = Self { integral: ranged!(_; 0) };

    fn step(&mut self, error: Fixed<Int<22>, 14>, limit: Limit) -> Voltage {
        let output: Voltage = fit!(clamp(self.integral + 3 * error, -limit, limit), HalfEven);
        // Within the limit, this adds 0.075 of the error. It follows the output, so it cannot wind up
        // past it, and the compiler proves that it stays in its range for ever.
        self.integral = fit!(self.integral + 0.025 * (output - self.integral), HalfEven);
        output
    }
}

/// Space-vector modulation: the three phase voltages, moved together to the middle of the supply.
fn modulate(v: Complex<Fixed<Int<24>, 14>>) -> [Duty; 3] {
    // As fractions of the supply.
    let [a, b, c]: [Fixed<Int<26>, 16>; 3] = [
        fit!(0.57735 * v.re, HalfEven),
        fit!((v.im - 0.57735 * v.re) / 2, HalfEven),
        fit!((-v.im - 0.57735 * v.re) / 2, HalfEven),
    ];
    let middle = (a.max(b).max(c) + a.min(b).min(c)).scale_down::<1>();
    // The vector is within the unit circle, but for rounding. No range of its parts can say so.
    [a, b, c].map(|phase| fit!(const { PERIOD } * clamp(0.5 + phase - middle, 0, 1), HalfEven))
}
