//! What widint adds to a build.

use std::path::Path;

use widint_bench::compile::{check, cold_build, row};
use widint_bench::harness::Table;

fn main() {
    let table = &Table::start();
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let cases = [
        (
            "uint-core",
            true,
            format!("uint-core.path = '{}'", root.join("uint-core").display()),
            String::new(),
        ),
        ("crypto-bigint", true, "crypto-bigint = '*'".into(), String::new()),
        ("bnum", false, "bnum = '*'".into(), String::new()),
    ];
    row(table, "compile: cold debug build of `uint-core`", None, &cases, cold_build);

    // Each function has its own three widths, spread over the whole table.
    let ours = (1..=1000).map(|k| {
        let (a, b, c) = (k, k * 389 % 1000 + 1, k * 613 % 2000 + 1);
        let result = (a + b).max(c) + 1;
        format!("pub fn f{k}(a: UInt<{a}>, b: UInt<{b}>, c: UInt<{c}>) -> UInt<{result}> {{ a * b + c }}\n")
    });
    let plain = (1..=1000).map(|k| {
        format!("pub fn f{k}(a: T, b: T, c: T) -> T {{ a * b + c }}\n")
            .replace('T', ["u16", "u32", "u64", "u128"][k % 4])
    });
    let cases = [
        (
            "widint",
            true,
            format!("widint.path = '{}'", root.display()),
            format!("use widint::UInt;\n{}", ours.collect::<String>()),
        ),
        ("primitives", true, String::new(), plain.collect()),
    ];
    row(table, "compile: `cargo check` of 1,000 functions", Some(15.0), &cases, check);
}
