//! Refuses rows that total other rows, since they would count twice.

use widint::RoundMode::HalfEven;
use widint::{Decimal, Int};

use crate::notation::Number;
use crate::records::Record;
use crate::text::quote;
use crate::{Amount, Price};

const ADVICE: &str = "which would count twice; remove it, or pass `--all-rows` if it is an item";

/// These mark a total wherever they stand in a field.
const WORDS: [&str; 13] = [
    "total",
    "totals",
    "subtotal",
    "subtotals",
    "grandtotal",
    "totale",
    "totaal",
    "totalt",
    "summe",
    "zwischensumme",
    "gesamtsumme",
    "итого",
    "合計",
];
/// These do so only at its start, since a lump sum is an item.
const FIRST_WORDS: [&str; 7] = ["sum", "suma", "summa", "somme", "gesamt", "average", "σ"];

/// Knows a total by its label.
pub fn check_labels(record: &Record) -> Result<(), String> {
    let is_label = |field: &&&str| {
        let field = field.to_lowercase();
        let words = field.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
        words
            .zip(0..)
            .any(|(word, i)| WORDS.contains(&word) || i == 0 && FIRST_WORDS.contains(&word))
    };
    record.fields.iter().find(is_label).map_or(Ok(()), |label| {
        Err(format!("line {} looks like a total, {}, {ADVICE}", record.line, quote(label)))
    })
}

/// Knows a total by its numbers, in any language. An item can match by chance, so this suspects only
/// the last row, and a row with no label under one that has a label.
pub fn check_sums(records: &[Record], rows: &[(Amount, Price)]) -> Result<(), String> {
    let has_label = |i: usize| {
        records[i].fields.iter().any(|it| !it.is_empty() && !Number::new(it).is_well_formed())
    };
    let [mut amounts, mut prices, mut costs] = [Decimal::<Int<288>, 26>::ZERO; 3];
    for (i, &(amount, price)) in rows.iter().enumerate() {
        let is_cost = price == costs || price == costs.round_to::<2>(HalfEven);
        let is_sum = amount == amounts && (price == prices || is_cost) || amount == 1 && is_cost;
        if i >= 2
            && is_sum
            && price != 0
            && (i + 1 == rows.len() || !has_label(i) && has_label(i - 1))
        {
            let line = records[i].line;
            return Err(format!("line {line} looks like a total of the rows above, {ADVICE}"));
        }
        // The type has room for any number of rows.
        amounts = (amounts + amount).strict();
        prices = (prices + price).strict();
        costs = (costs + amount * price).strict();
    }
    Ok(())
}
