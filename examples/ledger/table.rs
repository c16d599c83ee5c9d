//! The rows of a CSV file, as spreadsheets save it. What could be read two ways is refused.

use std::str::FromStr;

use widint::ParseError;

use crate::{Amount, Price};

pub struct Row {
    pub amount: Amount,
    pub price: Price,
}

/// What stands between the whole part and the fraction.
#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    Point,
    Comma,
}

/// A number, not yet read.
struct Cell {
    line: u64,
    column: &'static str,
    text: String,
}

const COLUMNS: [&str; 2] = ["amount", "price"];

pub fn rows(text: &str, mark: Option<Mark>) -> Result<Vec<Row>, String> {
    let found = b",;\t|".iter().find_map(|&delimiter| Some((delimiter, cells(text, delimiter)?)));
    let (delimiter, cells) =
        found.ok_or("line 1: no header from here on has the columns `amount` and `price`")?;
    let cells = cells?;
    let mark = mark.map_or_else(|| find_mark(cells.as_flattened(), delimiter), Ok)?;
    let row = |[amount, price]: &[Cell; 2]| {
        Ok(Row { amount: amount.number(mark)?, price: price.number(mark)? })
    };
    cells.iter().map(row).collect()
}

/// The cells under the header, or `None` if there is no header with this delimiter. Any lines
/// before it are a title.
fn cells(text: &str, delimiter: u8) -> Option<Result<Vec<[Cell; 2]>, String>> {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).flexible(true).trim(csv::Trim::All);
    // Text in memory, in rows of any length, cannot fail to be read.
    let records = builder.from_reader(text.as_bytes()).into_records().flatten();
    let mut records = records.filter(|record| record.iter().any(|field| !field.is_empty()));
    let named = |record: &csv::StringRecord, name: &str| -> Vec<usize> {
        (0..record.len()).filter(|&i| record[i].eq_ignore_ascii_case(name)).collect()
    };
    let header =
        records.find(|record| COLUMNS.iter().all(|name| !named(record, name).is_empty()))?;
    // A record's position is that of the empty lines before it.
    let line_of = |record: &csv::StringRecord| {
        let (line, start) = record.position().map_or((1, 0), |at| (at.line(), at.byte() as usize));
        line + text[start..].bytes().take_while(|&byte| byte == b'\n').count() as u64
    };
    let found = COLUMNS.map(|name| named(&header, name));
    let [&[amount], &[price]] = found.each_ref().map(Vec::as_slice) else {
        return Some(Err(format!("line {}: a column is named twice", line_of(&header))));
    };
    let row = |record: csv::StringRecord| {
        let line = line_of(&record);
        if record.iter().skip(header.len()).any(|field| !field.is_empty()) {
            return Err(format!(
                "line {line} has more fields than the header; is a comma unquoted?"
            ));
        }
        if ["total", "subtotal", "sum"].iter().any(|word| !named(&record, word).is_empty()) {
            return Err(format!(
                "line {line} looks like a total, which would count twice; remove it"
            ));
        }
        let cell =
            |column, index| Cell { line, column, text: record.get(index).unwrap_or("").into() };
        Ok([cell(COLUMNS[0], amount), cell(COLUMNS[1], price)])
    };
    Some(records.map(row).collect())
}

/// The mark of the first number that shows it.
fn find_mark(cells: &[Cell], delimiter: u8) -> Result<Mark, String> {
    if delimiter == b',' && !cells.iter().any(|cell| cell.text.contains(',')) {
        return Ok(Mark::Point);
    }
    let advice = "this may be a fraction or a thousand; name the decimal mark with `--decimal`";
    match (
        cells.iter().find_map(Cell::mark),
        cells.iter().find(|cell| cell.text.contains(['.', ','])),
    ) {
        (None, Some(doubtful)) => Err(doubtful.fault(advice)),
        (mark, _) => Ok(mark.unwrap_or(Mark::Point)),
    }
}

impl Cell {
    /// The decimal mark, if this number shows it. `1,250` does not, since that may be a thousand.
    fn mark(&self) -> Option<Mark> {
        let (whole, rest) = self.text.split_at(self.text.rfind(['.', ','])?);
        let (whole, (mark, fraction)) = (whole.trim_start_matches(['+', '-']), rest.split_at(1));
        let is_group = (1..=3).contains(&whole.len()) && !whole.starts_with('0');
        let may_be_whole = fraction.len() == 3 && (is_group || whole.contains(mark));
        (!may_be_whole).then_some(if mark == "." { Mark::Point } else { Mark::Comma })
    }

    fn number<T: FromStr<Err = ParseError>>(&self, mark: Mark) -> Result<T, String> {
        let (own, other) = if mark == Mark::Point { ('.', ',') } else { (',', '.') };
        if self.text.contains(other) {
            let why =
                format!("the file's decimal mark is `{own}`; save it without thousands separators");
            return Err(self.fault(&why));
        }
        self.text
            .replace(own, ".")
            .parse()
            .map_err(|error: ParseError| self.fault(&error.to_string()))
    }

    fn fault(&self, why: &str) -> String {
        format!("line {}, {} {:?}: {why}", self.line, self.column, self.text)
    }
}
