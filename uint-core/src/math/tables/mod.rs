//! The constants, and the tables that the kernels read. Each value is short by less than 1 ulp.

use super::real::constant::Constant;
use super::real::fraction::Fraction;

#[rustfmt::skip]
mod generated {
    pub(super) mod arctangents;
    pub(super) mod constants;
    pub(super) mod logarithms;
    pub(super) mod powers;
    pub(super) mod sines;
}

use generated::{arctangents, constants, logarithms, powers, sines};

pub(super) const QUARTER_PI: &Constant = &Constant(constants::QUARTER_PI);
pub(super) const TURNS_PER_RADIAN: &Constant = &Constant(constants::TURNS_PER_RADIAN);
pub(super) const LN_2: &Constant = &Constant(constants::LN_2);
pub(super) const LN_10: &Constant = &Constant(constants::LN_10);
pub(super) const LOG2_E: &Constant = &Constant(constants::LOG2_E);
pub(super) const LOG2_10: &Constant = &Constant(constants::LOG2_10);
pub(super) const LOG10_E: &Constant = &Constant(constants::LOG10_E);

/// The limbs of the longest rows.
pub(super) const LIMBS: usize = 17;

/// One table at four precisions, so that a program holds and caches little more than it reads.
pub(super) struct Table {
    one: &'static [[u64; 1]],
    two: &'static [[u64; 2]],
    five: &'static [[u64; 5]],
    all: &'static [[u64; LIMBS]],
}

impl Table {
    /// A row, to `N` limbs.
    #[inline(always)]
    pub(super) const fn row<const N: usize>(&self, index: usize) -> Fraction<N> {
        self.row_from::<N, N>(index)
    }

    /// A row to `M` limbs, from the copy that serves `N`.
    #[inline(always)]
    pub(super) const fn row_from<const N: usize, const M: usize>(
        &self,
        index: usize,
    ) -> Fraction<M> {
        match const { N } {
            1 => Fraction::below(&self.one[index], 1),
            2 => Fraction::below(&self.two[index], 2),
            3..=5 => Fraction::below(&self.five[index], 5),
            _ => Fraction::below(&self.all[index], LIMBS),
        }
    }
}

/// The first `ROWS` rows, to `N` limbs.
const fn cut<const N: usize, const ROWS: usize>(all: &[[u64; LIMBS]]) -> [[u64; N]; ROWS] {
    let mut out = [[0; N]; ROWS];
    each!(for row in 0..ROWS {
        out[row] = Fraction::below(&all[row], LIMBS).0;
    });
    out
}

/// The table of the rows `$all`, with so many of them at one, two and five limbs.
macro_rules! table {
    ($all:path, $rows:literal) => {
        table!($all, $rows, $rows, $rows)
    };
    ($all:path, $one:literal, $two:literal, $five:literal) => {{
        static ONE: [[u64; 1]; $one] = cut(&$all);
        static TWO: [[u64; 2]; $two] = cut(&$all);
        static FIVE: [[u64; 5]; $five] = cut(&$all);
        &Table { one: &ONE, two: &TWO, five: &FIVE, all: &$all }
    }};
}

pub(super) const COARSE_POWERS: &Table = table!(powers::COARSE, 64);
pub(super) const FINE_POWERS: &Table = table!(powers::FINE, 64);
pub(super) const COARSE_LOGARITHMS: &Table = table!(logarithms::COARSE, 64);
pub(super) const FINE_LOGARITHMS: &Table = table!(logarithms::FINE, 64);
pub(super) const SINES: &Table = table!(sines::ROWS, 129);
pub(super) const ARCTANGENTS: &Table = table!(arctangents::ROWS, 128);

/// 1 / k, from k = 2.
pub(super) const RECIPROCALS: &Table = table!(ALL_RECIPROCALS, 10, 20, 48);
/// 1 / k!, from k = 2.
pub(super) const FACTORIALS: &Table = table!(ALL_FACTORIALS, 10, 16, 36);

static ALL_RECIPROCALS: [[u64; LIMBS]; 158] = reciprocals(false);
static ALL_FACTORIALS: [[u64; LIMBS]; 98] = reciprocals(true);

/// A chain of divisions that each round down gives the whole quotient, rounded down.
const fn reciprocals<const ROWS: usize>(of_factorials: bool) -> [[u64; LIMBS]; ROWS] {
    let mut out = [[0; LIMBS]; ROWS];
    each!(for k in 2..ROWS {
        let (whole, dividend) =
            if of_factorials && k > 2 { (0, Fraction(out[k - 1])) } else { (1, Fraction::ZERO) };
        out[k] = dividend.div_limb(whole, k as u64).0;
    });
    out
}
