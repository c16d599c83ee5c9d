//! Timing, the check that answers agree, and the table.

use std::cell::OnceCell;
use std::fs::{self, File};
use std::hint::black_box;
use std::io::Write;
use std::path::Path;
use std::time::{Duration, Instant};

use num_bigint::BigUint;
use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};

/// Contenders take turns, and each is given its median. Short turns see the same changes in the
/// machine's speed, and a median ignores both interruptions and lucky turns.
#[derive(Clone, Copy)]
struct Pace {
    rounds: usize,
    turn: Duration,
}

const THOROUGH: Pace = Pace { rounds: 300, turn: Duration::from_micros(300) };
const BRISK: Pace = Pace { rounds: 60, turn: Duration::from_micros(40) };

pub fn rng() -> SmallRng {
    SmallRng::seed_from_u64(1)
}

/// A uniform value of up to `bits` bits.
pub fn random(rng: &mut SmallRng, bits: usize) -> BigUint {
    let bytes: Vec<u8> = (0..bits.div_ceil(8)).map(|_| rng.random()).collect();
    BigUint::from_bytes_le(&bytes) >> (bytes.len() * 8 - bits)
}

/// Starts what follows on a cache line. At a nanosecond, where a loop lies can matter more than what
/// is in it.
#[inline(always)]
fn align_code() {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    // SAFETY: the assembler pads with instructions that do nothing.
    unsafe {
        std::arch::asm!(".p2align 6", options(nomem, nostack, preserves_flags));
    }
}

pub struct Contender<'a> {
    name: &'static str,
    /// Whether the target is measured against it, or it is only shown.
    is_rival: bool,
    answers: Vec<String>,
    operations: usize,
    run: Box<dyn FnMut() + 'a>,
}

impl<'a> Contender<'a> {
    /// Runs `work` on one input at a time. The compiler can neither see the input nor drop the result.
    pub fn each<I: 'a, O, A: ToString>(
        name: &'static str,
        inputs: Vec<I>,
        mut work: impl FnMut(&I) -> O + 'a,
        answer: impl Fn(O) -> A,
    ) -> Self {
        let answers = inputs.iter().map(|input| answer(work(input)).to_string()).collect();
        let operations = inputs.len();
        let run = move || {
            align_code();
            for input in &inputs {
                let result = work(black_box(input));
                black_box(&result);
            }
        };
        Self::batch(name, answers, operations, run)
    }

    pub fn batch(
        name: &'static str,
        answers: Vec<String>,
        operations: usize,
        run: impl FnMut() + 'a,
    ) -> Self {
        Self { name, is_rival: true, answers, operations, run: Box::new(run) }
    }

    pub fn shown_only(self) -> Self {
        Self { is_rival: false, ..self }
    }

    fn time(&mut self, repeats: u32) -> Duration {
        let start = Instant::now();
        (0..repeats).for_each(|_| (self.run)());
        start.elapsed()
    }
}

/// The nanoseconds per operation of each contender.
pub fn measure(contenders: &mut [Contender<'_>]) -> Vec<f64> {
    measure_at(THOROUGH, contenders)
}

fn measure_at(pace: Pace, contenders: &mut [Contender<'_>]) -> Vec<f64> {
    // Timed twice, so that neither a cold cache nor an interruption ends the search early.
    let fills = |c: &mut Contender<'_>, n| c.time(n) >= pace.turn && c.time(n) >= pace.turn;
    let turn = |c: &mut Contender<'_>| (0..).map(|k| 1 << k).find(|&n| fills(c, n)).unwrap();
    let repeats: Vec<u32> = contenders.iter_mut().map(turn).collect();
    let mut times = vec![Vec::new(); contenders.len()];
    for round in 0..pace.rounds {
        for ((contender, &repeats), times) in contenders.iter_mut().zip(&repeats).zip(&mut times) {
            let operations = f64::from(repeats) * contender.operations as f64;
            let time = deeper(round % 60, &mut || contender.time(repeats));
            times.push(time.as_secs_f64() * 1e9 / operations);
        }
    }
    times.into_iter().map(median).collect()
}

/// Runs `work` further down the stack. Where a result lies, within its cache line and against the
/// inputs' pages, can change its time by half. So each round has another place.
#[inline(never)]
fn deeper(frames: usize, work: &mut dyn FnMut() -> Duration) -> Duration {
    let padding = black_box([0u8; 56]);
    let time = if frames == 0 { work() } else { deeper(frames - 1, work) };
    black_box(&padding);
    time
}

pub fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

pub fn show_time(nanoseconds: f64) -> String {
    let units = [(1e9, "s"), (1e6, "ms"), (1e3, "µs")];
    let (scale, unit) =
        units.into_iter().find(|(scale, _)| nanoseconds >= *scale).unwrap_or((1.0, "ns"));
    let value = nanoseconds / scale;
    let decimals = (2.0 - value.log10().floor()).clamp(0.0, 3.0) as usize;
    format!("{value:.decimals$} {unit}")
}

pub struct Table {
    filters: Vec<String>,
    pace: Pace,
    file: OnceCell<File>,
}

/// A name, whether it is a rival, and nanoseconds.
pub type Timing = (&'static str, bool, f64);

impl Table {
    /// Takes the words to look for from the command line, where `cargo bench` adds a flag.
    pub fn start() -> Self {
        let filters = std::env::args().skip(1).filter(|word| !word.starts_with("--")).collect();
        println!("| Work | widint | Best rival | Ratio | Target | Ratio to others |");
        println!("|---|--:|---|--:|--:|---|");
        Self { filters, pace: THOROUGH, file: OnceCell::new() }
    }

    /// Takes fewer and shorter turns, for a table of hundreds of rows.
    pub fn brisk(self) -> Self {
        Self { pace: BRISK, ..self }
    }

    pub fn wants(&self, label: &str) -> bool {
        self.filters.is_empty() || self.filters.iter().any(|word| label.contains(word))
    }

    /// Times the contenders, of which widint is the first.
    pub fn row(&self, label: &str, target: Option<f64>, contenders: Vec<Contender<'_>>) {
        self.row_where(|ours, theirs| ours == theirs, label, target, contenders);
    }

    /// The same, for peers whose answers need only be close. `agrees` says which are.
    pub fn row_where(
        &self,
        agrees: impl Fn(&str, &str) -> bool,
        label: &str,
        target: Option<f64>,
        mut contenders: Vec<Contender<'_>>,
    ) {
        if !self.wants(label) {
            return;
        }
        let ours = &contenders[0].answers;
        for Contender { name, answers, .. } in &contenders[1..] {
            let all =
                answers.len() == ours.len() && ours.iter().zip(answers).all(|(a, b)| agrees(a, b));
            assert!(all, "{label}: {name} disagrees");
        }
        let times = measure_at(self.pace, &mut contenders);
        let timings: Vec<Timing> =
            contenders.iter().zip(times).map(|(c, time)| (c.name, c.is_rival, time)).collect();
        self.print(label, target, &timings);
    }

    pub fn print(&self, label: &str, target: Option<f64>, timings: &[Timing]) {
        let ((_, _, ours), peers) = timings.split_first().unwrap();
        let (rival, _, best) =
            peers.iter().filter(|peer| peer.1).min_by(|a, b| a.2.total_cmp(&b.2)).unwrap();
        let others = peers.iter().filter(|(name, ..)| name != rival);
        let others: Vec<_> =
            others.map(|(name, _, time)| format!("{name} {:.2}", ours / time)).collect();
        let ratio = (ours / best * 100.0).round() / 100.0;
        let goal = target.map(|target| target.to_string()).unwrap_or_default();
        let mut file = self.file.get_or_init(create_file);
        writeln!(file, "{label}\t{ours:.3}\t{rival}\t{best:.3}\t{ratio:.2}\t{goal}").unwrap();
        let target = match target {
            Some(target) if ratio > target => format!("**{target}, missed**"),
            Some(target) => target.to_string(),
            None => String::new(),
        };
        let (ours, best, others) = (show_time(*ours), show_time(*best), others.join(", "));
        println!("| {label} | {ours} | {rival} {best} | {ratio:.2} | {target} | {others} |");
    }
}

/// Replaces `target/rows/TOPIC.tsv`. Cargo names the running program `TOPIC-HASH`.
fn create_file() -> File {
    let program = std::env::current_exe().unwrap();
    let name = program.file_stem().unwrap().to_string_lossy();
    let topic = name.rsplit_once('-').map_or(&*name, |(topic, _)| topic);
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("target/rows");
    fs::create_dir_all(&folder).unwrap();
    let mut file = File::create(folder.join(format!("{topic}.tsv"))).unwrap();
    writeln!(file, "label\twidint_ns\trival\trival_ns\tratio\ttarget").unwrap();
    file
}
