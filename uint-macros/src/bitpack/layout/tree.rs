//! The decision tree, which is the nested `match` that one would write by hand.
//!
//! A step switches on bits that its variants all fix. The variants that leave those bits to a field
//! come in later steps, and not again under each arm, so every variant appears once.

use std::collections::{BTreeMap, BTreeSet};

use super::case::{Case, Piece};
use super::widths::{Extent, Widths};

/// What a bit's number counts from: the top of the word or its bottom, past the fields of these
/// unknown types. It is an index into a list of those.
type Origin = usize;

/// Adjacent fixed bits of one variant.
#[derive(Clone)]
pub struct Run {
    /// The bits above them.
    pub above: Extent,
    pub len: u64,
    pub value: u64,
    /// The number of the lowest, in each way that other variants might count it too.
    names: [(Origin, i64); 2],
}

impl Run {
    fn start(&self, origin: Origin) -> Option<i64> {
        self.names.iter().find(|name| name.0 == origin).map(|name| name.1)
    }

    fn covers(&self, origin: Origin, bit: i64) -> bool {
        self.start(origin).is_some_and(|start| start <= bit && bit < start + self.len as i64)
    }

    /// `len` of the bits, from `skip` above the lowest.
    fn part(&self, skip: u64, len: u64) -> Self {
        let mut part = self.clone();
        part.above.known += self.len - skip - len;
        (part.len, part.value) = (len, cut(self.value, skip, len));
        part.names = self.names.map(|(origin, start)| (origin, start + skip as i64));
        part
    }

    fn contradicts(&self, other: &Self) -> bool {
        self.names.iter().any(|&(origin, ours)| {
            let Some(theirs) = other.start(origin) else { return false };
            let low = ours.max(theirs);
            let len = (ours + self.len as i64).min(theirs + other.len as i64) - low;
            len > 0
                && cut(self.value, (low - ours) as u64, len as u64)
                    != cut(other.value, (low - theirs) as u64, len as u64)
        })
    }
}

fn cut(value: u64, skip: u64, len: u64) -> u64 {
    value.unbounded_shr(skip as u32) & u64::MAX.unbounded_shr(64 - len as u32)
}

/// The fixed bits of each case.
pub fn runs(cases: &[Case], widths: &Widths, total: Option<u64>) -> Vec<Vec<Run>> {
    let mut origins = BTreeMap::new();
    let mut origin = |from_top: bool, unknown: Vec<usize>| {
        let next = origins.len();
        *origins.entry((from_top, unknown)).or_insert(next)
    };
    let mut all = vec![Vec::new(); cases.len()];
    for (index, (Case { pieces, .. }, runs)) in cases.iter().zip(&mut all).enumerate() {
        for (place, piece) in pieces.iter().enumerate() {
            let Piece::Fixed { len, value } = *piece else { continue };
            let (above, below) = (
                widths.extent(index, &pieces[..place]),
                widths.extent(index, &pieces[place + 1..]),
            );
            let depth = (above.known + len) as i64;
            let from_top = match total {
                Some(total) if above.unknown.is_empty() => {
                    (origin(false, Vec::new()), total as i64 - depth)
                }
                _ => (origin(true, above.unknown.clone()), -depth),
            };
            let names = [(origin(false, below.unknown), below.known as i64), from_top];
            runs.push(Run { above, len, value, names });
        }
    }
    all
}

/// Whether the macro can see that no word has both sets of fixed bits.
pub fn are_apart(a: &[Run], b: &[Run]) -> bool {
    for ours in a {
        for theirs in b {
            if ours.contradicts(theirs) {
                return true;
            }
        }
    }
    false
}

/// A case, and its fixed bits that have yet to be tested.
pub struct Candidate {
    pub case: usize,
    pub runs: Vec<Run>,
}

pub enum Step {
    /// The bits to look at, and the steps for each value.
    Switch(Run, BTreeMap<u64, Vec<Step>>),
    Try(Candidate),
}

/// Bits that some candidates all fix.
struct Column {
    origin: Origin,
    low: i64,
    len: u64,
    /// The candidates' indices, and that of the run in each.
    members: Vec<(usize, usize)>,
}

/// The steps that find the right one of the candidates, which are in an order that respects
/// `earlier`: for each case, those that must be tried before it.
pub fn build(mut candidates: Vec<Candidate>, earlier: &[BTreeSet<usize>]) -> Vec<Step> {
    let mut steps = Vec::new();
    while !candidates.is_empty() {
        let Some(column) = best_column(&candidates, earlier) else {
            steps.push(Step::Try(candidates.remove(0)));
            continue;
        };
        let (mut arms, mut rest, mut tested) = (BTreeMap::<_, Vec<_>>::new(), Vec::new(), None);
        let members: BTreeMap<_, _> = column.members.iter().copied().collect();
        for (index, mut candidate) in candidates.into_iter().enumerate() {
            let Some(&run) = members.get(&index) else {
                rest.push(candidate);
                continue;
            };
            let run = candidate.runs.remove(run);
            let (skip, len) = (column.skip(&run), column.len);
            let sides = [run.part(skip + len, run.len - skip - len), run.part(0, skip)];
            candidate.runs.extend(sides.into_iter().filter(|side| side.len > 0));
            let part = run.part(skip, len);
            arms.entry(part.value).or_default().push(candidate);
            tested.get_or_insert(part);
        }
        let arms = arms.into_iter().map(|(value, arm)| (value, build(arm, earlier)));
        steps.extend(tested.map(|run| Step::Switch(run, arms.collect())));
        candidates = rest;
    }
    steps
}

impl Column {
    /// The widest around a bit, for the candidates that fix it and need not wait for any other.
    fn around(
        origin: Origin,
        bit: i64,
        candidates: &[Candidate],
        earlier: &[BTreeSet<usize>],
    ) -> Self {
        let (mut low, mut end) = (bit - 63, bit + 64);
        let (mut members, mut left_out) = (Vec::new(), Vec::new());
        for (index, Candidate { case, runs }) in candidates.iter().enumerate() {
            let waits = !earlier[*case].is_empty()
                && left_out.iter().any(|other| earlier[*case].contains(other));
            match runs.iter().position(|run| run.covers(origin, bit)) {
                Some(run) if !waits => {
                    let start = runs[run].start(origin).unwrap_or(bit);
                    (low, end) = (low.max(start), end.min(start + runs[run].len as i64));
                    members.push((index, run));
                }
                _ => left_out.push(*case),
            }
        }
        Self { origin, low, len: (end - low) as u64, members }
    }

    /// How many of a member's bits lie below the column.
    fn skip(&self, run: &Run) -> u64 {
        (self.low - run.start(self.origin).unwrap_or(self.low)) as u64
    }

    fn arms(&self, candidates: &[Candidate]) -> usize {
        let runs = self.members.iter().map(|&(index, run)| &candidates[index].runs[run]);
        runs.map(|run| cut(run.value, self.skip(run), self.len)).collect::<BTreeSet<_>>().len()
    }
}

/// Of the columns that tell candidates apart, the one with the most members, and then the most arms.
/// A column can start only where some run starts or ends.
fn best_column(candidates: &[Candidate], earlier: &[BTreeSet<usize>]) -> Option<Column> {
    if candidates.len() < 2 {
        return None;
    }
    let edges =
        |run: &Run| run.names.map(|(origin, low)| [(origin, low), (origin, low + run.len as i64)]);
    let starts: BTreeSet<_> =
        candidates.iter().flat_map(|c| &c.runs).flat_map(edges).flatten().collect();
    let columns =
        starts.into_iter().map(|(origin, bit)| Column::around(origin, bit, candidates, earlier));
    let scored = columns.map(|column| (column.members.len(), column.arms(candidates), column));
    let best =
        scored.filter(|(_, arms, _)| *arms > 1).max_by_key(|(members, arms, _)| (*members, *arms));
    best.map(|(.., column)| column)
}
