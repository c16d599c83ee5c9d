use widint::fit;

struct Volume(u8);

impl Volume {
    const STEPS: u8 = 10;

    fn step(&self) -> u8 {
        fit!(self.0 / const { Self::STEPS })
    }
}

fn main() {}
