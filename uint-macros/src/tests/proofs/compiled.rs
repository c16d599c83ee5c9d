//! Writes the rows of `tests/fit_compiled`, each with the smallest target that its proof accepts.

use std::{env, fs};

use super::case::Case;
use super::on_a_large_stack;
use super::oracle::shapes::for_the_compiler;
use super::oracle::types::Type;

const ROWS: usize = 400;
const HEADER: &str = "\
// Written by `WIDINT_BLESS=1 cargo test -p uint-macros compiled`. A row has its seed, and the types of `a`, `b` and `c`.
rows! { |a, b, c, s, t, log, mode|
";

fn row(seed: u64) -> Option<String> {
    let sample = for_the_compiler(seed).0;
    let (case, operands) = (Case::new(sample.clone()).ok()?, sample.tree.operands());
    // Long rows cost the compiler most, and test little that two short ones do not.
    if operands.is_empty() || sample.tree.leaves().len() > 10 {
        return None;
    }
    // Nor does a value that is always the same test much.
    if case.tightest(true).range.is_some_and(|(lo, hi)| lo == hi) {
        return None;
    }
    let types = [0, 1, 2].map(|k| match operands.iter().any(|operand| operand.0 == k) {
        true => sample.types[k].to_string(),
        false => "Unused".to_owned(),
    });
    let call = match case.tightest(true) {
        Type { radix: 0, range: Some((0.., last @ ..1000)), .. } if seed % 3 != 1 => {
            format!("at!(indices::<{}>()[{sample}])", last + 1)
        }
        _ => format!("fit!({}; {sample})", case.tightest(seed % 3 == 1)),
    };
    Some(format!("    {seed}: [{}] {call};\n", types.join(", ")))
}

#[test]
fn the_compiled_rows_are_up_to_date() {
    on_a_large_stack(|| {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/fit_compiled/rows.in");
        let text = format!("{HEADER}{}}}\n", (0..).filter_map(row).take(ROWS).collect::<String>());
        if env::var_os("WIDINT_BLESS").is_some() {
            fs::write(path, &text).unwrap();
        }
        let stored = fs::read_to_string(path).unwrap();
        let advice = "if the change is meant, run this test with WIDINT_BLESS=1";
        stored.lines().zip(text.lines()).for_each(|(old, new)| assert_eq!(old, new, "{advice}"));
        assert_eq!(stored.lines().count(), text.lines().count(), "{advice}");
    });
}
