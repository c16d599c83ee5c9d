//! Timing and the check that answers agree, as in the native benchmark but with no `std`.

use core::alloc::{GlobalAlloc, Layout};
use core::fmt::{self, Display, Write};
use core::hint::black_box;

/// How many inputs a row has.
pub const INPUTS: usize = 200;
const ROUNDS: usize = 301;
const TURN_NANOSECONDS: f64 = 300_000.0;
/// A row of slow work has fewer rounds, so as to end after about this long.
const ROW_NANOSECONDS: f64 = 2e9;

/// What `host.mjs` provides. A text is its start and its length.
mod host {
    #[link(wasm_import_module = "host")]
    unsafe extern "C" {
        pub safe fn nanoseconds() -> f64;
        pub safe fn wants(label: *const u8, len: usize) -> bool;
        pub safe fn fail(message: *const u8, len: usize) -> !;
        pub safe fn report(
            label: *const u8,
            label_len: usize,
            rival: *const u8,
            rival_len: usize,
            ours: f64,
            theirs: f64,
            target: f64,
        );
    }
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    let mut message = Text::EMPTY;
    // A message that is too long is still worth its start.
    let _ = write!(message, "{info}");
    host::fail(message.bytes.as_ptr(), message.len)
}

/// A peer links `alloc`, but no row uses it.
struct NoHeap;

// SAFETY: an allocator may always fail.
unsafe impl GlobalAlloc for NoHeap {
    unsafe fn alloc(&self, _: Layout) -> *mut u8 {
        core::ptr::null_mut()
    }

    unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
}

#[global_allocator]
static HEAP: NoHeap = NoHeap;

/// A short string.
pub struct Text {
    bytes: [u8; 400],
    len: usize,
}

impl Text {
    pub const EMPTY: Self = Self { bytes: [0; _], len: 0 };

    pub fn of(value: impl Display) -> Self {
        let mut text = Self::EMPTY;
        text.set(value);
        text
    }

    pub fn set(&mut self, value: impl Display) {
        self.len = 0;
        write!(self, "{value}").unwrap();
    }

    pub fn as_str(&self) -> &str {
        // SAFETY: only whole strings are written.
        unsafe { str::from_utf8_unchecked(&self.bytes[..self.len]) }
    }
}

impl Write for Text {
    fn write_str(&mut self, more: &str) -> fmt::Result {
        let room = self.bytes.get_mut(self.len..self.len + more.len()).ok_or(fmt::Error)?;
        room.copy_from_slice(more.as_bytes());
        self.len += more.len();
        Ok(())
    }
}

/// One library's side of a row.
pub trait Contender {
    fn answer(&mut self, index: usize) -> Text;
    fn run(&mut self);
}

/// Work on each of some inputs, which leaves its result in the last field.
pub struct Each<'a, I, F, O>(pub &'a [I; INPUTS], pub F, pub O);

/// Runs `work` on one input at a time. The compiler can neither see the input nor drop the result.
pub fn each<I, O: Display + Default>(
    inputs: &[I; INPUTS],
    work: impl Fn(&I) -> O,
) -> impl Contender {
    Each(inputs, move |input: &I, out: &mut O| *out = work(input), O::default())
}

impl<I, F: Fn(&I, &mut O), O: Display> Contender for Each<'_, I, F, O> {
    fn answer(&mut self, index: usize) -> Text {
        self.1(&self.0[index], &mut self.2);
        Text::of(&self.2)
    }

    fn run(&mut self) {
        for input in self.0 {
            self.1(black_box(input), &mut self.2);
            black_box(&self.2);
        }
    }
}

impl Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

/// The nanoseconds that some runs take.
fn time(contender: &mut dyn Contender, repeats: u32) -> f64 {
    let start = host::nanoseconds();
    (0..repeats).for_each(|_| contender.run());
    host::nanoseconds() - start
}

/// Times widint and its rival in short turns, and gives each its median.
#[inline(never)]
pub fn row(label: &str, target: f64, rival: &str, mut both: [&mut dyn Contender; 2]) {
    if !host::wants(label.as_ptr(), label.len()) {
        return;
    }
    for index in 0..INPUTS {
        let [ours, theirs] = both.each_mut().map(|contender| contender.answer(index));
        assert_eq!(ours.as_str(), theirs.as_str(), "{label}: {rival} disagrees");
    }
    // Timed twice, so that neither a cold cache nor an interruption ends the search early.
    let repeats = both.each_mut().map(|contender| {
        let mut fills = |n| (0..2).all(|_| time(*contender, n) >= TURN_NANOSECONDS);
        (0..).map(|k| 1 << k).find(|&n| fills(n)).unwrap()
    });
    let (mut times, mut rounds) = ([[0.0; ROUNDS]; 2], 0);
    let end = host::nanoseconds() + ROW_NANOSECONDS;
    while rounds < 11 || rounds < ROUNDS && host::nanoseconds() < end {
        for i in 0..2 {
            times[i][rounds] = time(both[i], repeats[i]) / f64::from(repeats[i]) / INPUTS as f64;
        }
        rounds += 1;
    }
    let [ours, theirs] = times
        .map(|mut times| *times[..rounds].select_nth_unstable_by(rounds / 2, f64::total_cmp).1);
    host::report(label.as_ptr(), label.len(), rival.as_ptr(), rival.len(), ours, theirs, target);
}
