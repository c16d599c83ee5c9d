//! With this feature, which any crate in a build can switch on, serde_json hands over a long number
//! or a fraction as a map.

use consumer_formats::formats::{Format, Json, JsonValue};
use consumer_formats::{Flattened, Row, Untagged};
use widint::{Decimal, Int, UInt};

fn every_way(number: &str) -> [Option<Int<256>>; 4] {
    let json = format!(r#"{{"v":{number}}}"#).into_bytes();
    [
        Json::read(&json).map(|Row { v }| v),
        JsonValue::read(&json).map(|Row { v }| v),
        Json::read(&json).map(|Flattened { row }| row.v),
        Json::read(&json).map(|Untagged::Row(row)| row.v),
    ]
    .map(Result::ok)
}

#[test]
fn a_bare_number_of_any_length_is_exact() {
    let ends = [Int::<256>::MIN.to_string(), Int::<256>::MAX.to_string()];
    for number in ["300", "-1", "18446744073709551616", &ends[0], &ends[1]] {
        assert_eq!(every_way(number), [Some(number.parse().unwrap()); 4]);
    }
}

#[test]
fn a_fraction_or_a_number_out_of_range_is_refused() {
    for number in ["1.5", "1.0", "1e3", &UInt::<256>::MAX.to_string()] {
        assert_eq!(every_way(number), [None; 4], "{number}");
    }
}

#[test]
fn a_bare_fixed_point_number_of_any_length_is_exact() {
    type Price = Decimal<UInt<256>, 18>;

    #[derive(serde::Deserialize)]
    struct Bare(#[serde(with = "widint::serde_forms::number")] Price);

    for text in ["19.990000000000000001", "7e23", "19.99", "123456789012345678901234567890"] {
        assert!(serde_json::from_str::<Price>(text).unwrap_err().to_string().contains("in quotes"));
        assert_eq!(serde_json::from_str::<Bare>(text).unwrap().0, text.parse::<Price>().unwrap());
    }
}
