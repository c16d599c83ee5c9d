//! Random numbers, types and points.

use num_bigint::BigInt;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use super::sample::{Point, Sample};
use super::tree::{Access, Tree};
use super::types::Type;

/// Both sides of each lane and storage boundary.
pub const BOUNDARIES: &[u32] =
    &[1, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, 126, 127, 128, 129, 192, 300];

pub struct Maker {
    /// It gives the same numbers on every platform.
    pub rng: Xoshiro256PlusPlus,
    /// The widths of the types, and the sizes that literals and shift counts lie around.
    pub sizes: Vec<u32>,
    /// The variables to choose from, each as often as it should come up.
    pub variables: &'static [usize],
    /// The same for the ways to read them.
    pub accesses: &'static [Access],
    /// Parts that take the place of variables, so that they recur.
    pub parts: Vec<Tree>,
}

impl Maker {
    pub fn new(seed: u64, sizes: &[u32]) -> Self {
        Self {
            rng: Xoshiro256PlusPlus::seed_from_u64(seed),
            sizes: sizes.to_vec(),
            variables: &[0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 2, 2, 3],
            accesses: &[Access::Name],
            parts: Vec::new(),
        }
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len() as u32) as usize].clone()
    }

    pub fn below(&mut self, end: u32) -> u32 {
        self.rng.random_range(0..end)
    }

    pub fn bits(&mut self) -> u32 {
        self.pick(&self.sizes.clone())
    }

    fn any_bits(&mut self, bits: u32) -> BigInt {
        (0..=bits / 64).fold(BigInt::ZERO, |n, _| n << 64 | BigInt::from(self.rng.random::<u64>()))
    }

    /// A number of up to `bits` bits: mostly one near a power of two.
    pub fn size(&mut self, bits: u32) -> BigInt {
        let any = self.any_bits(bits);
        let near = (BigInt::from(1) << self.below(bits + 1)) - self.below(2);
        self.pick(&[any, near, BigInt::from(-1)]) & ((BigInt::from(1) << bits) - 1)
    }

    /// A raw integer of the type.
    fn within(&mut self, of: &Type) -> BigInt {
        let ([lo, hi], size) = (of.ends(), self.size(of.bits));
        let signed = if of.signed && self.rng.random() { !size } else { size };
        if lo <= signed && signed <= hi {
            signed
        } else {
            self.any_bits(of.bits) % (hi - &lo + 1) + lo
        }
    }

    /// An integer type, which is a `Ranged` one time in three.
    pub fn integer(&mut self) -> Type {
        let whole = Type::integer(self.rng.random(), self.bits());
        self.perhaps_ranged(whole)
    }

    pub fn fixed_point(&mut self) -> Type {
        let (signed, bits, radix) = (self.rng.random(), self.bits(), self.pick(&[2, 10]));
        let most = if radix == 2 { bits } else { bits * 3 / 10 };
        let places = self.pick(&[0, 1, 2, most / 2, most.saturating_sub(1), most, most + 1]);
        self.perhaps_ranged(Type { signed, bits, radix, places, range: None })
    }

    fn perhaps_ranged(&mut self, whole: Type) -> Type {
        let [a, b] = [(); 2].map(|()| i128::try_from(self.within(&whole) / whole.one()));
        match (a, b, self.below(3)) {
            (Ok(a), Ok(b), 0) => Type { range: Some((a.min(b), a.max(b))), ..whole },
            _ => whole,
        }
    }

    /// Each corner of the operands' ranges, and then `count` points that favour the values where a
    /// condition or a quotient changes.
    pub fn points(&mut self, sample: &Sample, count: usize) -> Vec<Point> {
        let mut points = every_choice(sample, |of| of.ends().to_vec());
        let literals = sample.tree.leaves().into_iter().filter_map(|leaf| match leaf {
            Tree::Number(n) => Some(n.clone()),
            _ => None,
        });
        let literals: Vec<_> = literals.chain([BigInt::ZERO]).collect();
        points.extend((0..count).map(|_| {
            let mut previous = BigInt::ZERO;
            sample.types.each_ref().map(|of| {
                let near = [self.pick(&literals) * of.one(), previous.clone()];
                let (near, [lo, hi]) = (self.pick(&near) + self.below(3) - 1u8, of.ends());
                previous = if self.rng.random() { near.clamp(lo, hi) } else { self.within(of) };
                previous.clone()
            })
        }));
        points
    }
}

/// Every choice of one candidate for each variable that the expression has.
pub fn every_choice(sample: &Sample, candidates: impl Fn(&Type) -> Vec<BigInt>) -> Vec<Point> {
    let operands = sample.tree.operands();
    let lists: [_; 4] = std::array::from_fn(|k| {
        let mut list = candidates(&sample.types[k]);
        list.truncate(if operands.iter().any(|operand| operand.0 == k) { usize::MAX } else { 1 });
        list
    });
    let choose = |mut n: usize| {
        lists.each_ref().map(|list| {
            let choice = list[n % list.len()].clone();
            n /= list.len();
            choice
        })
    };
    (0..lists.iter().map(Vec::len).product()).map(choose).collect()
}
