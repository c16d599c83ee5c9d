//! A bus interface that is written once, generic over its direction, and reversed with `~`.
//!
//!     cargo run --example bus -- 0x123 4095 7     # the 12-bit words to send

mod common;

use std::cell::Cell;
use std::marker::PhantomData;

use widint::{Complement, UInt, ty};

struct In;
struct Out;

trait Direction: Complement {
    const NAME: &str;
}

macro_rules! direction {
    ($name:ident, opposite $opposite:ident) => {
        impl Direction for $name {
            const NAME: &str = stringify!($name);
        }

        impl Complement for $name {
            type Output = $opposite;
            fn complement(self) -> $opposite {
                $opposite
            }
        }
    };
}
direction!(In, opposite Out);
direction!(Out, opposite In);

/// One end of a wire. Only an output can be driven, and only an input read.
struct Pin<'a, D, T>(&'a Cell<T>, PhantomData<D>);

impl<T> Pin<'_, Out, T> {
    fn drive(&self, value: T) {
        self.0.set(value);
    }
}

impl<T: Copy> Pin<'_, In, T> {
    fn read(&self) -> T {
        self.0.get()
    }
}

#[derive(Default)]
struct Wires {
    data: Cell<UInt<12>>,
    valid: Cell<bool>,
    ready: Cell<bool>,
}

/// A stream whose data flows in the direction `D`, and whose `ready` flows back.
struct Stream<'a, D: Complement> {
    data: Pin<'a, D, UInt<12>>,
    valid: Pin<'a, D, bool>,
    ready: Pin<'a, ty!(~D), bool>,
}

impl<'a, D: Direction> Stream<'a, D>
where
    ty!(~D): Direction,
{
    fn on(wires: &'a Wires) -> Self {
        let Wires { data, valid, ready } = wires;
        Self {
            data: Pin(data, PhantomData),
            valid: Pin(valid, PhantomData),
            ready: Pin(ready, PhantomData),
        }
    }

    fn directions(&self) -> String {
        format!("data and valid are {}, ready is {}", D::NAME, <ty!(~D)>::NAME)
    }
}

type Sender<'a> = Stream<'a, Out>;
type Receiver<'a> = Stream<'a, ty!(~Out)>;

fn transfer(arguments: &[&str]) -> Result<String, String> {
    let texts = if arguments.is_empty() { &["0x123", "4095", "7"] } else { arguments };
    let parse = |text: &&str| text.parse().map_err(|error| format!("{text:?}: {error}"));
    let words: Vec<UInt<12>> = texts.iter().map(parse).collect::<Result<_, _>>()?;

    let wires = Wires::default();
    let (sender, receiver) = (Sender::on(&wires), Receiver::on(&wires));
    let mut log =
        format!("sender:   {}\nreceiver: {}\n", sender.directions(), receiver.directions());
    let (mut sent, mut clock) = (0, 0);
    while let Some(&word) = words.get(sent) {
        sender.data.drive(word);
        sender.valid.drive(true);
        // This receiver is busy on every third clock. `receiver.data.drive(..)` would not compile.
        let ready = clock % 3 != 1;
        receiver.ready.drive(ready);
        log += &match ready && receiver.valid.read() {
            true => format!("clock {clock}: received {:#05x}\n", receiver.data.read()),
            false => format!("clock {clock}: stalled\n"),
        };
        sent += usize::from(sender.ready.read());
        clock += 1;
    }
    Ok(log)
}

fn main() -> std::process::ExitCode {
    common::run(transfer)
}

#[test]
fn words_cross_in_order() {
    let log = transfer(&["1", "2"]).unwrap();
    assert!(log.contains("receiver: data and valid are In, ready is Out"));
    assert!(log.ends_with("clock 0: received 0x001\nclock 1: stalled\nclock 2: received 0x002\n"));
    assert!(transfer(&["4096"]).unwrap_err().contains("out of range for UInt<12>"));
}
