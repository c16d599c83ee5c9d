//! The filters against their definitions, and samples as other programs write them.

use crate::samples::Format;
use crate::{DELAY, RATE, STAGES, TAPS, built_in_signal, cic, fir};

#[test]
fn both_filters_are_their_convolutions() {
    let input = built_in_signal();
    let convolve = |x: &[i128], taps: &[i128]| -> Vec<i128> {
        (0..x.len()).map(|n| x[..=n].iter().rev().zip(taps).map(|(x, tap)| x * tap).sum()).collect()
    };
    let plain: Vec<i128> = input.iter().map(|x| x.widen()).collect();
    assert_eq!(fir(&input), convolve(&plain, &TAPS.map(i128::from)));

    let delayed = [&[0; STAGES], &plain[..plain.len() - STAGES]].concat();
    let smoothed = (0..STAGES).fold(delayed, |x, _| convolve(&x, &[1; RATE * DELAY]));
    assert_eq!(cic(&input), smoothed.into_iter().step_by(RATE).collect::<Vec<_>>());
}

#[test]
fn fixed_point_text_is_exact() {
    let format = Format(widint::uint!(5; 16));
    let text =
        crate::text::decode(b"0\r\n\r\n -0.5 \r1e2\n0.0000152587890625000\n-32768\n").unwrap();
    let samples = format.parse_lines(&text).unwrap();
    assert_eq!(samples, [0, -32768, 6_553_600, 1, i32::MIN]);
    let lines: String = samples.iter().map(|x| format.line(x.widen())).collect();
    assert_eq!(lines, "0\n-0.5\n100\n0.0000152587890625\n-32768\n");
    for (text, why) in [
        ("1\n0.1", "line 2"),
        ("0.00000762939453125", "not a multiple of 2^-16"),
        ("1,5", "one sample a line"),
        ("32768", "out of range"),
        ("1.0x5", "invalid digit 'x'"),
        ("", "no samples"),
    ] {
        assert!(format.parse_lines(text).unwrap_err().contains(why), "{text}");
    }
}

const WHOLE: Format = Format(widint::UInt::ZERO);
const OCTAVE: &str =
    "# Created by Octave 9.2.0\n# name: x\n# type: matrix\n# rows: 3\n# columns: 1\n";

#[test]
fn comments_a_heading_and_quotes_are_read() {
    for text in [
        "# volts\n1.000000000000000000e+00\n-2.000000000000000000e+00\n3.000000000000000000e+01\n",
        &format!("{OCTAVE} 1\n -2\n 30\n\n\n"),
        "# name: x\n# type: int32 matrix\n# ndims: 2\n 3 1\n  1\n  -2\n  30\n",
        "% MATLAB\n   1.0000000e+00\n  -2.0000000e+00\n   3.0000000e+01\n",
        "# run 4\nChannel 1 (mV)\n1 # start\n−2\n# columns: 2\n30\n# end",
        "\"level, raw\"\n\"1\"\n\" -2\"\n'30'\n",
        "x1,\n1,\n-2,\n30,\n",
    ] {
        assert_eq!(WHOLE.parse_lines(text).expect(text), [1, -2, 30], "{text}");
    }
}

#[test]
fn a_float_may_be_printed_without_its_last_digits() {
    let format = Format(widint::uint!(5; 16));
    let text = "13744.560577392578125\n1.374456057739257812e+04\n13744.560577392578";
    assert_eq!(format.parse_lines(text).unwrap(), [900_763_522; 3]);
    for text in ["13744.5605774", "1.00000000000000000001", "1e-400"] {
        assert!(format.parse_lines(text).unwrap_err().contains("not a multiple"), "{text}");
    }
}

#[test]
fn no_sample_is_taken_for_a_heading_or_a_comment() {
    let values =
        ["nan", "Inf", "NA", "O.5", "l2", "1O", "$5", "x=5", "#N/A", "1.#INF", "\"\"", "\"1", ","];
    for value in values {
        let error = WHOLE.parse_lines(&format!("{value}\n1\n2")).expect_err(value);
        assert!(error.starts_with("line 1, "), "{error}");
    }
    for (text, why) in [
        ("x\n1\ny\n2", "line 3, \"y\""),
        ("time,x\n1,\n2,", "line 1, \"time,x\": there are several columns"),
        ("1\n2 3", "line 2, \"2 3\": expected one sample a line"),
        ("x\n# none", "no samples"),
        (&format!("{OCTAVE}1\n2\n3\n# name: rate\n# type: scalar\n8000"), "second variable"),
        (&format!("{OCTAVE}1\n2\n"), "line 4 announces 3 samples, but there are 2"),
        ("# name: x\n# type: int8 matrix\n# ndims: 2\n 2 2\n1\n2\n3\n4", "expected one column"),
        (
            "# name: x\n# type: diagonal matrix\n# rows: 2\n# columns: 2\n1\n2",
            "expected one column",
        ),
        (&"9".repeat(9999), "out of range"),
    ] {
        let error = WHOLE.parse_lines(text).expect_err(why);
        assert!(error.contains(why) && error.len() < 200, "{error}");
    }
}
