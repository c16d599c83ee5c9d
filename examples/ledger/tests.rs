//! The totals, and files as spreadsheets save them.

use crate::notation::Mark;
use crate::table::{Options, rows};
use crate::{ledger, report, text};

const PLAIN: &str = include_str!("ledger.csv");

fn run(bytes: impl AsRef<[u8]>, options: Options) -> Result<String, String> {
    report(&rows(&text::decode(bytes.as_ref())?, options)?)
}

#[track_caller]
fn assert_total(text: &str, options: Options, total: &str) {
    let output = run(text, options).unwrap_or_else(|error| error);
    assert!(output.contains(&format!("total  {total}\n")), "{text}\n{output}");
}

#[track_caller]
fn assert_refused(cases: &[(&str, &str)]) {
    for (text, why) in cases {
        let error = run(text, Options::default()).expect_err(text);
        assert!(error.contains(why) && error.len() < 200, "{error}");
    }
}

#[test]
fn the_total_is_rounded_once() {
    let expected = "rows   6\nexact  15050.519701125\ntotal  15050.52\n";
    assert_eq!(ledger(&[]).unwrap().get(..expected.len()), Some(expected));
    let halves = run("amount,price\n1,0.005\n1,0.005\n1,0.005", Options::default()).unwrap();
    assert!(halves.contains("total  0.02\n") && halves.ends_with("by -0.02.\n"));
}

#[test]
fn saved_forms_give_the_same_totals() {
    let european = PLAIN.replace(',', ";").replace('.', ",");
    let titled = format!("\u{feff}\"Orders, March;;\n\n{european}\n;;\n\x1a").replace('\n', "\r\n");
    let tabbed = format!("\u{feff}{}", PLAIN.replace(',', "\t"));
    let utf16: Vec<u8> = tabbed.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let quoted: String =
        PLAIN.lines().map(|line| format!(" \"{}\"\n", line.replace(',', "\" , \""))).collect();
    let padded = PLAIN.replace('\n', ",\n").replacen(",\n", "\n", 1);
    let awkward =
        PLAIN.replace("Resistors", "\"R1, R2, \"\"3\"\"\nohm\"").replace("Solder", "6\" rod");
    let texts = [european, titled, quoted, padded, awkward].map(String::into_bytes);
    for bytes in texts.iter().chain([&utf16]) {
        assert_eq!(run(bytes, Options::default()), ledger(&[]));
    }
}

#[test]
fn numbers_as_accounts_show_them() {
    let cases: [(&[&str], &str); 7] = [
        (
            &["1,250.50", "1.250,5", "1 250,500", "1\u{202f}250,5", "1'250.5", "1.2505E+3"],
            "1250.50",
        ),
        (&["1,250,000", "1.250.000", "12,50,000", "1_250_000"], "1250000.00"),
        (&["-3", "(3)", "−3", "–3", "3-", "- 3", "( 3.00 )"], "-3.00"),
        (&["$12.50", "12,50 €", "USD 12.5", "R$ 12,50", "+£12.5"], "12.50"),
        (&["-$12.50", "$-12.50", "($12.50)", "$ (12.50)", "-12,50\u{a0}€"], "-12.50"),
        (&["0,250", "0.250", ".25", ",25", "25e-2"], "0.25"),
        (&["1250,000", "1250."], "1250.00"),
    ];
    for (spellings, total) in cases {
        for number in spellings {
            for text in
                [format!("amount,price\n\"{number}\",1"), format!("amount;price\n1;{number}")]
            {
                assert_total(&text, Options::default(), total);
            }
        }
    }
    let malformed = "(-3) --3 -3- (3 $$3 $3€ 3% 3k 3¢ 0x10 1e 1-2 - . 1,25.5 1,2,3 1.250,000.5 0,250.5 1,2500.5";
    for number in malformed.split(' ').chain(["1 2", "1 250,000.5"]) {
        assert_refused(&[(&format!("amount;price\n1;{number}"), "expected a number")]);
    }
}

#[test]
fn one_number_or_the_option_settles_the_decimal_mark() {
    let marked = |mark| Options { mark: Some(mark), all_rows: false };
    assert_total("Price;Amount\n2;1,250", marked(Mark::Comma), "2.50");
    assert_total("Price;Amount\n2;1,250", marked(Mark::Point), "2500.00");
    assert_total("amount;price\n1.250;2,5", Options::default(), "3125.00");
    assert_total("amount,price\n\"1,250\",2.5", Options::default(), "3125.00");
    assert_total("amount,price\n1.250,2", Options::default(), "2.50");
    assert_refused(&[
        ("amount;price\n\n\n1,250;2", "line 4, amount \"1,250\": this may be a fraction"),
        ("amount;price\n1.250;2", "this may be a fraction"),
        ("amount,price\n1.250,\"1,250\"", "this may be a fraction"),
        (
            "amount;price\n1;2,5\n1.5;2",
            "line 3, amount \"1.5\": the file's decimal mark is `,`, by \"2,5\" on line 2",
        ),
    ]);
}

#[test]
fn a_stray_quote_hides_no_row() {
    assert_refused(&[
        (
            "amount,price,note\n1,10,\"6 inch\n2,100,x\n3,1000,y",
            "line 2: a field opens with a quote",
        ),
        ("amount,price,note\n1,10,\"6 inch\n2,100,\"x\"", "line 2: a field opens with a quote"),
        ("amount,price,note\n1,10,\"a\nb\"\n2,100,\"", "line 4: a field opens with a quote"),
        ("amount,price,note\n1,10,\"6 inch\n2,100,8\"", "line 2: a quoted field runs on"),
        ("item,amount,price\nNut,1,1\n\",1,10\n\",2,100", "line 3: a quoted field runs on"),
        ("item,amount,price\n\"Nut, M4,1,10\nRod 6\",2,3", "line 2: a quoted field runs on"),
        ("amount,price,\"note\n1,10,6\"\n2,3,x", "line 1: a quoted field runs on"),
        ("amount,price\n\"1\"0,2", "line 2: a field opens with a quote"),
    ]);
}

#[test]
fn no_field_slips_into_another_column() {
    assert_refused(&[
        ("amount,price\n1,2,5", "line 2 has more fields"),
        ("item,amount,price,note\nWire,1,250,9.50,\nNut,4,5,", "line 2 has more fields"),
        ("item,amount,price,note\nWire,1,250,9.50\nNut,4,5", "line 3 has fewer fields"),
        ("item,amount,price,\nWire,1,250,9.50", "line 2 has a number in a column with no heading"),
        ("A,2,3\nitem,amount,price\nB,4,5", "line 1: this row is above the header"),
        ("amount,price,price\n1,1,2", "named twice"),
    ]);
}

#[test]
fn a_total_never_counts_twice() {
    let with = |row| format!("item,amount,price\nA,2,3\nB,4,5\n{row}");
    let labelled =
        ["Grand Total,6,8", "TOTAL:,,26", "Sub-total (March),1,9\nC,1,1", "Sum of all,6,4"];
    for row in labelled.into_iter().chain(["Yhteensä,6,8", "Due,1,26.00", ",6,8\nC,1,1"]) {
        assert_refused(&[(&with(row), "line 4 looks like a total")]);
    }
    assert_total(&with("Lump sum,1,2\nTotalizer,1,2"), Options::default(), "30.00");
    assert_total(&with("C,6,8\nD,1,1"), Options::default(), "75.00");
    assert_total(&with("Total station,6,8"), Options { mark: None, all_rows: true }, "74.00");
}

#[test]
fn a_total_has_one_currency() {
    assert_total("amount,price,currency\n2,$3,USD\n1,4,usd", Options::default(), "10.00");
    assert_refused(&[
        ("amount,price\n1,$2\n1,€2", "line 3, price \"€2\": line 2 is in $"),
        ("amount,price,Currency\n1,2,USD\n1,2,EUR", "line 3, currency \"EUR\""),
        ("amount,price\n$6,$3", "`amount` must be a quantity"),
    ]);
}

#[test]
fn a_bad_cell_gets_a_short_error() {
    assert_refused(&[
        ("amount,price\n1,1.0x5", "line 2, price \"1.0x5\": expected a number"),
        ("amount,price\nkg,$\n1,$2", "line 2, amount \"kg\": expected a number"),
        ("amount,price\n,\n", "line 2: there are no rows"),
        ("amount,price\n1,", "line 2, price \"\": the cell is empty"),
        ("amount,price\n0.000000001,1", "too many places"),
        ("amount,price\n1e17,1", "the total: value out of range"),
        (&format!("amount,price\n1,\"{}\"", "é\n".repeat(9999)), "line 2, price \"é\\né"),
        (&format!("amount,price\n1,{}", "9".repeat(9999)), "out of range"),
    ]);
    let latin = run(b"item,amount,price\nCaf\xE9,1,1\nTea,1,\xA31", Options::default());
    assert_eq!(latin.unwrap_err(), "line 3, price \"\u{fffd}1\": save the file as UTF-8");
}
