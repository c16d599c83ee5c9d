//! Totals a ledger of amounts and prices. Every product and their sum are exact, and only the total
//! is rounded.
//!
//!     cargo run --example ledger                     # built-in data
//!     cargo run --example ledger -- orders.csv       # `-` is standard input
//!     cargo run --example ledger -- --decimal , orders.csv
//!
//! The file has a header with the columns `amount` and `price`. `--decimal` names its decimal mark,
//! for a file whose numbers do not show it. A row that looks like a total is an error, since it would
//! count twice, and `--all-rows` says that every row is an item.

#[path = "../common/mod.rs"]
mod common;
mod header;
mod notation;
mod records;
mod table;
#[path = "../common/text.rs"]
mod text;
mod totals;

use notation::Mark;
use table::Options;
use widint::RoundMode::HalfEven;
use widint::{Decimal, Int, slice};

type Amount = Decimal<Int<96>, 8>;
type Price = Decimal<Int<128>, 18>;
type Money = Decimal<Int<64>, 2>;

fn report(rows: &[(Amount, Price)]) -> Result<String, String> {
    let (amounts, prices): (Vec<Amount>, Vec<Price>) = rows.iter().copied().unzip();
    // 96 + 128 bits for a product, 64 for any number of them, and 8 + 18 places.
    let exact: Decimal<Int<288>, 26> = slice::dot(&amounts, &prices);
    let total: Money = exact.round(HalfEven).narrow().map_err(|why| format!("the total: {why}"))?;

    let by_line: Vec<_> =
        rows.iter().map(|&(amount, price)| (amount * price).round_to::<2>(HalfEven)).collect();
    let drift = slice::sum(&by_line) - total;
    let exact = exact.to_string();
    Ok(format!(
        "rows   {}\nexact  {}\ntotal  {total}\nRounding each row first would change the total by {drift:+}.\n",
        rows.len(),
        exact.trim_end_matches('0').trim_end_matches('.'),
    ))
}

fn ledger(mut arguments: &[&str]) -> Result<String, String> {
    let (mut options, mut path) = (Options::default(), None);
    while let [first, rest @ ..] = arguments {
        arguments = rest;
        match (*first, rest) {
            ("--decimal", [".", rest @ ..]) => {
                (options.mark, arguments) = (Some(Mark::Point), rest)
            }
            ("--decimal", [",", rest @ ..]) => {
                (options.mark, arguments) = (Some(Mark::Comma), rest)
            }
            ("--all-rows", _) => options.all_rows = true,
            _ if path.is_none() && !first.starts_with("--") => path = Some(*first),
            _ => return Err("usage: ledger [--decimal .|,] [--all-rows] [FILE|-]".into()),
        }
    }
    let text = path.map_or_else(|| Ok(include_str!("ledger.csv").into()), text::read)?;
    report(&table::rows(&text, options)?)
}

fn main() -> std::process::ExitCode {
    common::run(ledger)
}

#[cfg(test)]
mod tests;
