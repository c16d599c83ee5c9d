//! The amounts and prices in a CSV file, as spreadsheets save it. What could be read two ways is
//! refused.

use std::str::FromStr;

use widint::{ParseError, ParseReason};

use crate::header::{COLUMNS, Header};
use crate::notation::{Mark, Number};
use crate::records::Record;
use crate::text::quote;
use crate::{Amount, Price, totals};

#[derive(Clone, Copy, Default)]
pub struct Options {
    pub mark: Option<Mark>,
    pub all_rows: bool,
}

pub fn rows(text: &str, options: Options) -> Result<Vec<(Amount, Price)>, String> {
    let (header, body) = Header::find(text)?;
    let (first_line, mut records) = (body.line, Vec::new());
    for record in body {
        let record = record?;
        if record.fields.iter().any(|field| !field.is_empty()) {
            if !options.all_rows {
                totals::check_labels(&record)?;
            }
            header.check(&record)?;
            records.push(record);
        }
    }
    if records.is_empty() {
        return Err(format!("line {first_line}: there are no rows under the header"));
    }
    let cells: Vec<_> = (records.iter())
        .map(|record| [0, 1].map(|k| Cell::new(record, COLUMNS[k], header.columns[k])))
        .collect();
    let (mark, reason) = match options.mark {
        Some(mark) => (mark, "`--decimal`".into()),
        None => find_mark(cells.as_flattened(), header.delimiter)?,
    };
    let row = |[amount, price]: &[Cell; 2]| {
        Ok((amount.value(mark, &reason)?, price.value(mark, &reason)?))
    };
    let rows = cells.iter().map(row).collect::<Result<Vec<_>, String>>()?;
    check_currency(cells.as_flattened(), &records, &header)?;
    if !options.all_rows {
        totals::check_sums(&records, &rows)?;
    }
    Ok(rows)
}

/// The decimal mark of the first number that shows it, and where that is.
fn find_mark(cells: &[Cell], delimiter: char) -> Result<(Mark, String), String> {
    if let Some((mark, cell)) = cells.iter().find_map(|cell| Some((cell.number.mark()?, cell))) {
        return Ok((mark, format!("{} on line {}", quote(cell.text), cell.line)));
    }
    // Where commas part the fields, a point is a decimal point unless some number says otherwise.
    let doubtful: &[char] = if delimiter == ',' { &[','] } else { &[',', '.'] };
    match cells.iter().find(|cell| cell.text.contains(doubtful) && cell.number.is_well_formed()) {
        Some(cell) => Err(cell
            .fault("this may be a fraction or a thousand; name the decimal mark with `--decimal`")),
        None => Ok((Mark::Point, "default".into())),
    }
}

/// A total needs one currency, and only one factor of each product can be money.
fn check_currency(cells: &[Cell], records: &[Record], header: &Header) -> Result<(), String> {
    let signs = cells.iter().filter_map(|cell| Some((cell, cell.number.currency?)));
    let mut first = None;
    for (cell, unit) in signs {
        let (Cell { line, column, .. }, known) = *first.get_or_insert((cell, unit));
        if cell.column != *column {
            return Err(cell.fault("both columns hold money, but `amount` must be a quantity"));
        } else if unit != known {
            return Err(
                cell.fault(&format!("line {line} is in {known}; a total needs one currency"))
            );
        }
    }
    let Some(column) = header.position("currency") else { return Ok(()) };
    let cells = records.iter().map(|record| Cell::new(record, "currency", column));
    let mut cells = cells.filter(|cell| !cell.text.is_empty());
    let Some(Cell { line, text, .. }) = cells.next() else { return Ok(()) };
    cells.find(|cell| !cell.text.eq_ignore_ascii_case(text)).map_or(Ok(()), |cell| {
        Err(cell.fault(&format!("line {line} is in {}; a total needs one currency", quote(text))))
    })
}

struct Cell<'a> {
    line: usize,
    column: &'static str,
    text: &'a str,
    number: Number<'a>,
}

impl<'a> Cell<'a> {
    fn new(record: &Record<'a>, column: &'static str, index: usize) -> Self {
        let text = record.fields[index];
        Self { line: record.line, column, text, number: Number::new(text) }
    }

    fn value<T: FromStr<Err = ParseError>>(&self, mark: Mark, reason: &str) -> Result<T, String> {
        let why = match self.number.plain(mark).map(|plain| plain.parse::<T>()) {
            Some(Ok(value)) => return Ok(value),
            Some(Err(error)) if error.reason() == ParseReason::TooManyPlaces => {
                "too many places; an amount may have 8, and a price 18".into()
            }
            Some(Err(_)) => "the number is out of range".into(),
            None if self.number.is_well_formed() => {
                format!("the file's decimal mark is `{}`, by {reason}", mark.symbol())
            }
            None if self.text.is_empty() => "the cell is empty".into(),
            None if self.text.contains('\u{fffd}') => "save the file as UTF-8".into(),
            None => "expected a number such as 1250.5, 1,250.50, (3) or $12.50".into(),
        };
        Err(self.fault(&why))
    }

    fn fault(&self, why: &str) -> String {
        format!("line {}, {} {}: {why}", self.line, self.column, quote(self.text))
    }
}
