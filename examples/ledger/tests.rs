//! The totals, and files as spreadsheets save them.

use crate::table::{Mark, rows};
use crate::{ledger, report, text};

const PLAIN: &str = include_str!("ledger.csv");

fn total(bytes: &[u8], mark: Option<Mark>) -> Result<String, String> {
    report(&rows(&text::decode(bytes)?, mark)?)
}

#[test]
fn the_total_is_rounded_once() {
    let expected = "rows   6\nexact  15050.519701125\ntotal  15050.52\n";
    assert_eq!(ledger(&[]).unwrap().get(..expected.len()), Some(expected));
    let halves = total(b"amount,price\n1,0.005\n1,0.005\n1,0.005", None).unwrap();
    assert!(halves.contains("total  0.02\n") && halves.ends_with("by -0.02.\n"));
}

#[test]
fn saved_forms_give_the_same_totals() {
    let european = PLAIN.replace(',', ";").replace('.', ",");
    let titled = format!("\u{feff}Orders, March;;\n\n{european}\n;;\n").replace('\n', "\r\n");
    let tabbed = format!("\u{feff}{}", PLAIN.replace(',', "\t"));
    let utf16: Vec<u8> = tabbed.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [european.as_bytes(), titled.as_bytes(), &utf16] {
        assert_eq!(total(bytes, None), ledger(&[]));
    }
    assert!(total(b"Price;Amount\n2;1,250", Some(Mark::Comma)).unwrap().contains("total  2.50"));
}

#[test]
fn what_is_doubtful_names_its_line() {
    let cases: [(&[u8], &str); 10] = [
        (b"amount;price\n\n\n1,250;2", "line 4, amount \"1,250\": this may be a fraction"),
        (b"amount;price\n1.250;2,5", "line 2, amount \"1.250\": the file's decimal mark is `,`"),
        (
            b"amount,price\n\"1,250.5\",2",
            "line 2, amount \"1,250.5\": the file's decimal mark is `.`",
        ),
        (b"amount,price\n1,2,5", "line 2 has more fields"),
        (b"amount,price\n1,1.0x5", "line 2, price \"1.0x5\": invalid digit 'x'"),
        (b"amount,price\n0.000000001,1", "too many places"),
        (b"item,amount,price\nTotal,5,5", "line 2 looks like a total"),
        (b"item,amount,price\nCaf\xE9,1,1\nTea,1,\xA31", "line 3, price"),
        (b"amount,price,price\n1,1,2", "named twice"),
        (b"amount,price\n1e17,1", "the total: value out of range"),
    ];
    for (bytes, why) in cases {
        let error = total(bytes, None).unwrap_err();
        assert!(error.contains(why), "{error}");
    }
}
