//! Every form through every format. No case may give a wrong value, and `outcomes.txt` lists the
//! widths at which all values come back. To rewrite it, run this with `OUTCOMES=overwrite`.

mod fields;

use std::collections::BTreeMap;
use std::fmt::{Debug, Write};

use consumer_formats::formats::*;
use consumer_formats::{Attribute, Flattened, Row, Untagged};
use serde::Serialize;
use serde::de::DeserializeOwned;
use widint::{Bits, Integer, Signed, Unsigned};

use crate::fields::*;

/// Whether every value comes back. One that does not must be an error.
fn survives<F: Format, T: Field, Shape>(shape: fn(T) -> Shape) -> bool
where
    Shape: Serialize + DeserializeOwned + PartialEq + Debug,
{
    let mut all = true;
    for value in T::samples().into_iter().map(shape) {
        match F::write(&value).and_then(|data| F::read::<Shape>(&data)) {
            Ok(back) => assert_eq!(back, value, "through {}", F::NAME),
            Err(_) => all = false,
        }
    }
    all
}

fn row<T>(v: T) -> Row<T> {
    Row { v }
}

fn flattened<T>(v: T) -> Flattened<T> {
    Flattened { row: row(v) }
}

fn untagged<T>(v: T) -> Untagged<T> {
    Untagged::Row(row(v))
}

fn attribute<T>(v: T) -> Attribute<T> {
    Attribute { v }
}

fn key<T: Ord>(v: T) -> BTreeMap<T, bool> {
    [(v, true)].into()
}

/// The cases that worked, in a word if that is all of them or none.
fn summary(cases: &[(&str, bool)]) -> String {
    let good: Vec<_> = cases.iter().filter(|case| case.1).map(|case| case.0).collect();
    match good.len() {
        0 => "-".into(),
        len if len == cases.len() => "all".into(),
        _ => good.join(" "),
    }
}

/// A form at both signs of each width.
macro_rules! cell {
    ($F:ident, $shape:ident, $Form:ident, $($n:literal)*) => {
        summary(&[$((
            stringify!($n),
            survives::<$F, $Form<Unsigned, Bits<$n>>, _>($shape)
                & survives::<$F, $Form<Signed, Bits<$n>>, _>($shape),
        )),*])
    };
}

/// A form at one narrow type and one wide one.
macro_rules! brief {
    ($F:ident, $shape:ident, $Form:ident) => {
        summary(&[
            ("12", survives::<$F, $Form<Unsigned, Bits<12>>, _>($shape)),
            ("100", survives::<$F, $Form<Signed, Bits<100>>, _>($shape)),
        ])
    };
}

macro_rules! plain {
    ($($F:ident)*) => {
        &[$(($F::NAME, [
            cell!($F, row, Integer, 12 64 100 256),
            cell!($F, row, Primitive, 12 64 100),
            cell!($F, row, Text, 12 64 100 256),
            cell!($F, row, Hex, 12 64 100 256),
            cell!($F, row, BeBytes, 12 64 100 256),
            cell!($F, row, Binary, 12 64 100 256),
            cell!($F, row, Money, 12 64 100 256),
        ])),*]
    };
}

macro_rules! optional {
    ($($F:ident)*) => {
        &[$(($F::NAME, [
            brief!($F, row, OptionalInteger),
            brief!($F, row, OptionalPrimitive),
            brief!($F, row, OptionalText),
            brief!($F, row, OptionalHex),
            brief!($F, row, OptionalBeBytes),
            brief!($F, row, OptionalBinary),
            brief!($F, row, OptionalMoney),
        ])),*]
    };
}

macro_rules! shaped {
    ($shape:ident: $($F:ident)*) => {
        &[$(($F::NAME, [
            brief!($F, $shape, Integer),
            brief!($F, $shape, Primitive),
            brief!($F, $shape, Text),
            brief!($F, $shape, Hex),
            brief!($F, $shape, BeBytes),
            brief!($F, $shape, Binary),
            brief!($F, $shape, Money),
        ])),*]
    };
}

const FORMS: [&str; 7] = ["default", "primitive", "text", "hex", "be_bytes", "Fixed", "Decimal"];

fn table(title: &str, rows: &[(&str, [String; FORMS.len()])]) -> String {
    let mut text = String::new();
    for (name, cells) in [(title, FORMS.map(String::from))].iter().chain(rows) {
        let cells: String = cells.iter().map(|cell| format!("{cell:12}")).collect();
        writeln!(text, "{name:30}{}", cells.trim_end()).unwrap();
    }
    text
}

#[test]
fn every_form_through_every_format() {
    let tables = [
        table(
            "A FIELD",
            plain!(Json JsonValue JsonCore Toml Yaml Saphyr Csv CsvBytes Xml Postcard Bincode1
                Bincode BincodeFixed Rmp RmpBytes RmpReadable Cbor CborValue),
        ),
        table("AN OPTION", optional!(Json JsonCore Toml Yaml Csv Xml Postcard Bincode Rmp Cbor)),
        table("FLATTENED", shaped!(flattened: Json Toml Yaml Xml Rmp RmpReadable Cbor)),
        table("IN AN UNTAGGED ENUM", shaped!(untagged: Json Toml Yaml Xml RmpBytes Cbor)),
        table("A MAP'S KEY", shaped!(key: Json Toml Yaml Postcard Rmp Cbor)),
        table("AN ATTRIBUTE", shaped!(attribute: Xml)),
    ];
    let (found, path) = (tables.join("\n"), "tests/matrix/outcomes.txt");
    if std::env::var_os("OUTCOMES").is_some_and(|value| value == "overwrite") {
        std::fs::write(path, &found).unwrap();
    }
    assert!(found == std::fs::read_to_string(path).unwrap(), "the outcomes are now:\n{found}");
}
