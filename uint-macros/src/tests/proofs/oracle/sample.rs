//! All that one use of `fit!` is made of, apart from the size of its target.

use std::cmp::Ordering;
use std::fmt;

use num_bigint::BigInt;

use super::tree::{Exact, Tree, Walk};
use super::types::Type;

/// In the order of their discriminants.
pub const MODES: [&str; 11] = [
    "Floor",
    "Ceil",
    "Trunc",
    "Expand",
    "Odd",
    "HalfFloor",
    "HalfCeil",
    "HalfTrunc",
    "HalfExpand",
    "HalfEven",
    "HalfOdd",
];

/// The raw integer of each variable.
pub type Point = [BigInt; 4];

#[derive(Clone)]
pub struct Sample {
    pub tree: Tree,
    pub types: [Type; 4],
    /// One of `MODES`, or `mode` for one that is chosen at run time.
    pub mode: Option<&'static str>,
    /// A type with the target's radix and places.
    pub unit: Type,
}

impl Sample {
    pub fn of_integers(tree: Tree, types: [Type; 4]) -> Self {
        Self { tree, types, mode: None, unit: Type::integer(false, 1) }
    }

    /// The raw integer of the result, and which operands are evaluated, or `None` for a panic.
    /// `chosen` is the position in `MODES` of a mode that is chosen at run time.
    pub fn value(&self, point: &Point, chosen: usize) -> Option<(BigInt, Vec<bool>)> {
        let is_exact = self.mode.is_some();
        let mut walk = Walk { types: &self.types, point, is_exact, was_read: Vec::new() };
        let (over, under) = walk.value(&self.tree)?.into_raw();
        let mode = self.mode.map(|mode| if mode == "mode" { MODES[chosen] } else { mode });
        Some((round(&Exact::new_raw(over * self.unit.one(), under), mode), walk.was_read))
    }
}

fn round(value: &Exact, mode: Option<&str>) -> BigInt {
    let floor = value.floor().to_integer();
    let rest = value.numer() - &floor * value.denom();
    if rest == BigInt::ZERO {
        return floor;
    }
    let mode = mode.expect("a formula without a mode was accepted, and must be rounded");
    let is_up = match (mode.strip_prefix("Half"), (rest * 2u8).cmp(value.denom())) {
        (Some(_), order @ (Ordering::Less | Ordering::Greater)) => order.is_gt(),
        (tie, _) => match tie.unwrap_or(mode) {
            "Floor" => false,
            "Ceil" => true,
            "Trunc" => floor < BigInt::ZERO,
            "Expand" => floor >= BigInt::ZERO,
            "Odd" => !floor.bit(0),
            "Even" => floor.bit(0),
            _ => unreachable!("{mode}"),
        },
    };
    floor + u8::from(is_up)
}

/// The input of the macro.
impl fmt::Display for Sample {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.tree)?;
        self.mode.map_or(Ok(()), |mode| write!(f, ", {mode}"))
    }
}
