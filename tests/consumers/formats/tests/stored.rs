//! The default forms in each format, as first released. These texts and bytes must never change.

use consumer_formats::formats::*;
use consumer_formats::{Flattened, Row, Untagged};
use serde::{Deserialize, Serialize};
use widint::{Int, UInt, int, uint};

#[derive(Serialize, Deserialize, Debug, PartialEq)]
struct Record {
    a: Int<12>,
    b: UInt<64>,
    c: Int<65>,
}

const RECORD: Record = Record { a: int!(12; -300), b: uint!(64; 300), c: int!(65; -2) };

/// `RECORD.c`, as bytes.
const C: &[u8] = b"\xFE\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF";

fn pinned<F: Format>(parts: &[&[u8]]) {
    assert_eq!(F::write(&RECORD).unwrap(), parts.concat(), "{}", F::NAME);
    assert_eq!(F::read::<Record>(&parts.concat()).unwrap(), RECORD, "{}", F::NAME);
}

#[test]
fn text_formats() {
    pinned::<Json>(&[br#"{"a":-300,"b":300,"c":"-2"}"#]);
    pinned::<Toml>(&[b"a = -300\nb = 300\nc = \"-2\"\n"]);
    pinned::<Yaml>(&[b"a: -300\nb: 300\nc: '-2'\n"]);
    pinned::<Csv>(&[b"a,b,c\n-300,300,-2\n"]);
    pinned::<Xml>(&[b"<r><a>-300</a><b>300</b><c>-2</c></r>"]);
}

#[test]
fn binary_formats() {
    pinned::<Postcard>(&[b"\xD7\x04\xAC\x02\x09", C]);
    pinned::<Bincode1>(&[b"\xD4\xFE\x2C\x01\0\0\0\0\0\0\x09\0\0\0\0\0\0\0", C]);
    pinned::<Bincode>(&[b"\xFB\x57\x02\xFB\x2C\x01\x09", C]);
    pinned::<BincodeFixed>(&[b"\xFE\xD4\0\0\0\0\0\0\x01\x2C\0\0\0\0\0\0\0\x09", C]);
    pinned::<Rmp>(&[b"\x93\xD1\xFE\xD4\xCD\x01\x2C\xC4\x09", C]);
    pinned::<RmpReadable>(&[b"\x93\xD1\xFE\xD4\xCD\x01\x2C\xA2-2"]);
    pinned::<Cbor>(&[b"\xA3\x61a\x39\x01\x2B\x61b\x19\x01\x2C\x61c\x49", C]);
}

#[test]
fn buffered_binary_data_opens_at_its_own_width_and_at_others() {
    fn check<F: Format>(head: &[u8], tail: &[u8]) {
        let data = [head, C, tail].concat();
        assert_eq!(F::write(&Flattened { row: Row { v: RECORD.c } }).unwrap(), data);
        assert_eq!(F::read::<Flattened<Int<65>>>(&data).unwrap().row.v, -2);
        assert_eq!(F::read::<Flattened<Int<12>>>(&data).unwrap().row.v, -2);
        let Untagged::Row(row) = F::read::<Untagged<Int<256>>>(&data).unwrap();
        assert_eq!(row.v, -2);
    }
    check::<Rmp>(b"\x81\xA1v\xC4\x09", b"");
    check::<Cbor>(b"\xBF\x61v\x49", b"\xFF");
}
