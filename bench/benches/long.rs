//! Products, division, text and roots up to 65,536 bits, against GMP.

use widint::{Bits, Integer, Unsigned, Width, width::Plus};
use widint_bench::gmp;
use widint_bench::harness::Table;
use widint_bench::numbers::{Number, inputs, one, parsing, printing, two};

type Single<W> = Integer<Unsigned, W>;
type Double<W> = Integer<Unsigned, Plus<W, W>>;

fn at_width<W: Width>(table: &Table) {
    let n = W::BITS as usize;
    let target = Some(if n <= 4096 { 1.1 } else { 1.5 });
    let (same, long) = (inputs([n, n, 0]), inputs([2 * n, n, 0]));
    let row = |work: &str, target, ours, theirs| {
        table.row(&format!("GMP: {work}, {n} bits"), target, vec![ours, theirs]);
    };
    row(
        "multiply",
        target,
        two("widint", &same, |a: &Single<W>, b: &Single<W>| a * b, Number::big),
        gmp::arithmetic(&same, |out, [a, b, _]| gmp::mul(out, a, b)),
    );
    row(
        "divide 2N by N",
        target,
        two("widint", &long, |a: &Double<W>, b: &Single<W>| a / b, Number::big),
        gmp::arithmetic(&long, |out, [a, b, _]| gmp::tdiv_q(out, a, b)),
    );
    row(
        "remainder 2N by N",
        target,
        two("widint", &long, |a: &Double<W>, b: &Single<W>| a % b, Number::big),
        gmp::arithmetic(&long, |out, [a, b, _]| gmp::tdiv_r(out, a, b)),
    );
    row(
        "`div_rem` 2N by N, portable",
        None,
        two("widint", &long, |a: &Double<W>, b: &Single<W>| a.div_rem(b), |(_, r)| r.big()),
        gmp::arithmetic(&long, |out, [a, b, _]| gmp::tdiv_r(out, a, b)),
    );
    row("print", target, printing::<Single<W>>("widint", &same), gmp::printing(&same));
    row(
        "parse",
        target,
        parsing("widint", &same, |text| text.parse::<Single<W>>().unwrap()),
        gmp::parsing(&same),
    );
    row(
        "`isqrt`",
        Some(2.5),
        one("widint", &same, |a: &Single<W>| a.isqrt(), Number::big),
        gmp::arithmetic(&same, |out, [a, ..]| gmp::sqrt(out, a)),
    );
}

fn main() {
    let table = &Table::start().brisk();
    at_width::<Bits<256>>(table);
    at_width::<Bits<512>>(table);
    at_width::<Bits<1024>>(table);
    at_width::<Bits<2048>>(table);
    at_width::<Bits<4096>>(table);
    at_width::<Bits<16384>>(table);
    at_width::<Bits<65536>>(table);
}
