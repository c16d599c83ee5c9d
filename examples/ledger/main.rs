//! Totals a ledger of amounts and prices. Every product and their sum are exact, and only the total
//! is rounded.
//!
//!     cargo run --example ledger                     # built-in data
//!     cargo run --example ledger -- orders.csv       # `-` is standard input
//!     cargo run --example ledger -- --decimal , orders.csv
//!
//! The file has a header with the columns `amount` and `price`. `--decimal` names its decimal mark,
//! for a file whose numbers do not show it.

#[path = "../common/mod.rs"]
mod common;
mod table;
#[path = "../common/text.rs"]
mod text;

use table::{Mark, Row};
use widint::RoundMode::HalfEven;
use widint::{Decimal, Int, UInt, slice};

type Amount = Decimal<Int<96>, 8>;
type Price = Decimal<UInt<128>, 18>;
type Money = Decimal<Int<64>, 2>;

fn report(rows: &[Row]) -> Result<String, String> {
    let (amounts, prices): (Vec<Amount>, Vec<Price>) =
        rows.iter().map(|row| (row.amount, row.price)).unzip();
    // 96 + 128 bits for a product, 64 for any number of them, and 8 + 18 places.
    let exact: Decimal<Int<288>, 26> = slice::dot(&amounts, &prices);
    let total: Money = exact.round(HalfEven).narrow().map_err(|why| format!("the total: {why}"))?;

    let by_line: Vec<_> =
        rows.iter().map(|row| (row.amount * row.price).round_to::<2>(HalfEven)).collect();
    let drift = slice::sum(&by_line) - total;
    let exact = exact.to_string();
    Ok(format!(
        "rows   {}\nexact  {}\ntotal  {total}\nRounding each row first would change the total by {drift:+}.\n",
        rows.len(),
        exact.trim_end_matches('0').trim_end_matches('.'),
    ))
}

fn ledger(arguments: &[&str]) -> Result<String, String> {
    let (mark, arguments) = match arguments {
        ["--decimal", ".", rest @ ..] => (Some(Mark::Point), rest),
        ["--decimal", ",", rest @ ..] => (Some(Mark::Comma), rest),
        _ => (None, arguments),
    };
    let text = match arguments {
        [] => include_str!("ledger.csv").to_owned(),
        [path] if !path.starts_with("--") => text::read(path)?,
        _ => return Err("usage: ledger [--decimal .|,] [FILE|-]".into()),
    };
    report(&table::rows(&text, mark)?)
}

fn main() -> std::process::ExitCode {
    common::run(ledger)
}

#[cfg(test)]
mod tests;
