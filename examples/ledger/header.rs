//! Finds the header of a table, and checks that each row has its shape.

use crate::notation::Number;
use crate::records::{Record, Records};

pub const COLUMNS: [&str; 2] = ["amount", "price"];

pub struct Header<'a> {
    names: Vec<&'a str>,
    pub delimiter: char,
    /// Where each of `COLUMNS` is.
    pub columns: [usize; 2],
}

impl<'a> Header<'a> {
    /// The header, and the records under it. Any lines above it are a title.
    pub fn find(text: &'a str) -> Result<(Self, Records<'a>), String> {
        let mut rest = text;
        for (source, line) in text.split_inclusive('\n').zip(1..) {
            for delimiter in [',', ';', '\t', '|'] {
                let mut records = Records { rest, line, delimiter };
                let Some(Ok(Record { fields: names, source: head, .. })) = records.next() else {
                    continue;
                };
                let columns =
                    match COLUMNS.map(|name| positions(&names, name)).each_ref().map(Vec::as_slice)
                    {
                        [[], _] | [_, []] => continue,
                        [&[amount], &[price]] => [amount, price],
                        _ => return Err(format!("line {line}: a column is named twice")),
                    };
                let header = Self { names, delimiter, columns };
                header.check_quotes(line, head, 0)?;
                let title = Records { rest: &text[..text.len() - rest.len()], line: 1, delimiter };
                return match title.flatten().find(|record| header.is_row(&record.fields)) {
                    Some(row) => Err(format!("line {}: this row is above the header", row.line)),
                    None => Ok((header, records)),
                };
            }
            rest = &rest[source.len()..];
        }
        Err("line 1: no header from here on has the columns `amount` and `price`".into())
    }

    pub fn position(&self, name: &str) -> Option<usize> {
        positions(&self.names, name).first().copied()
    }

    fn is_row(&self, fields: &[&str]) -> bool {
        self.columns.iter().all(|&i| fields.get(i).is_some_and(|field| is_number(field)))
    }

    /// Refuses a record whose fields may have slipped into other columns, or that hides other rows.
    pub fn check(&self, Record { line, source, fields }: &Record) -> Result<(), String> {
        let named = self.names.iter().rposition(|name| !name.is_empty()).map_or(0, |last| last + 1);
        let spare = fields.get(named..);
        // Empty fields at the end prove nothing if the last column may itself be empty.
        let is_padded = self.columns.contains(&(named - 1))
            && spare.is_some_and(|spare| spare.iter().all(|field| field.is_empty()));
        let (found, expected) = (fields.len(), self.names.len());
        let advice = format!("is a {:?} unquoted?", self.delimiter);
        if found != expected && !is_padded {
            let (than, advice) = if found > expected {
                ("more", advice.as_str())
            } else {
                ("fewer", "complete the row, or remove it")
            };
            return Err(format!(
                "line {line} has {than} fields than the header, {found} against {expected}; {advice}"
            ));
        }
        if spare.is_some_and(|spare| spare.iter().any(|field| is_number(field))) {
            return Err(format!("line {line} has a number in a column with no heading; {advice}"));
        }
        self.check_quotes(*line, source, 1)
    }

    /// Two stray quotes make one field of all that lies between them. So a record may have no more
    /// than `rows` lines that would be rows by themselves.
    fn check_quotes(&self, line: usize, source: &str, rows: usize) -> Result<(), String> {
        let is_row = |line: &&str| {
            let fields = line.split(self.delimiter).map(|field| field.trim().trim_matches('"'));
            let fields: Vec<_> = fields.collect();
            let last_fields = &fields[fields.len().saturating_sub(self.names.len())..];
            self.is_row(&fields) || self.is_row(last_fields)
        };
        if source.contains('\n') && source.lines().filter(is_row).count() > rows {
            return Err(format!("line {line}: a quoted field runs on over other rows; close it"));
        }
        Ok(())
    }
}

fn positions(names: &[&str], name: &str) -> Vec<usize> {
    (0..names.len()).filter(|&i| names[i].eq_ignore_ascii_case(name)).collect()
}

fn is_number(field: &str) -> bool {
    Number::new(field).is_well_formed()
}
