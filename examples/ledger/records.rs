//! CSV records, as in RFC 4180, with spaces allowed around each field.
//!
//! The `csv` crate reads on past a quote that is never closed, and so drops rows without an error.

pub struct Record<'a> {
    /// The line on which it starts.
    pub line: usize,
    /// Its text in the file, which has several lines if a quoted field does.
    pub source: &'a str,
    /// Each field, without its quotes or the spaces around it.
    pub fields: Vec<&'a str>,
}

/// The records of `rest`, whose first line has the number `line`. They end at the first error.
pub struct Records<'a> {
    pub rest: &'a str,
    pub line: usize,
    pub delimiter: char,
}

impl<'a> Records<'a> {
    fn record(&mut self) -> Result<Record<'a>, String> {
        let (line, start, mut fields) = (self.line, self.rest, vec![self.field()?]);
        while let Some(rest) = self.rest.strip_prefix(self.delimiter) {
            self.rest = rest;
            fields.push(self.field()?);
        }
        let source = &start[..start.len() - self.rest.len()];
        self.rest = self.rest.strip_prefix('\n').unwrap_or(self.rest);
        self.line += 1;
        Ok(Record { line, source, fields })
    }

    /// Reads up to the delimiter or the end of the line. A doubled quote stays doubled.
    fn field(&mut self) -> Result<&'a str, String> {
        let ends = [self.delimiter, '\n'];
        let is_padding = |c: char| c.is_whitespace() && !ends.contains(&c);
        let Some(inside) = self.rest.trim_start_matches(is_padding).strip_prefix('"') else {
            let (field, rest) = self.rest.split_at(self.rest.find(ends).unwrap_or(self.rest.len()));
            self.rest = rest;
            return Ok(field.trim());
        };
        let fault = |why| format!("line {}: a field opens with a quote, {why}", self.line);
        let mut after = inside;
        loop {
            after = after.split_once('"').ok_or_else(|| fault("which is never closed"))?.1;
            let Some(rest) = after.strip_prefix('"') else { break };
            after = rest;
        }
        let field = &inside[..inside.len() - after.len() - 1];
        self.rest = after.trim_start_matches(is_padding);
        if !self.rest.is_empty() && !self.rest.starts_with(ends) {
            return Err(fault("but does not end at the next one; close it, or double that quote"));
        }
        self.line += field.matches('\n').count();
        Ok(field.trim())
    }
}

impl<'a> Iterator for Records<'a> {
    type Item = Result<Record<'a>, String>;

    fn next(&mut self) -> Option<Self::Item> {
        (!self.rest.is_empty()).then(|| self.record().inspect_err(|_| self.rest = ""))
    }
}
