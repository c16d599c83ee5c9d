//! Each file in `ui/` makes one mistake, and its `.stderr` is the error that a user sees.
//!
//! To rewrite the expected errors: `TRYBUILD=overwrite cargo test --all-features --test ui`. Then
//! read each changed one as a newcomer would.

use std::process::Command;

/// The wording around our messages changes with the compiler, so it is compared on this one alone.
const COMPILER: &str = "rustc 1.95.";

fn can_compare() -> bool {
    let rustc = std::env::var_os("RUSTC").unwrap_or_else(|| "rustc".into());
    let matches =
        Command::new(rustc).arg("-V").output().unwrap().stdout.starts_with(COMPILER.as_bytes());
    if !matches {
        eprintln!("skipped: the expected errors are those of {COMPILER}x");
    }
    matches
}

/// With only failing cases, `trybuild` runs `cargo check`.
#[test]
fn caught_by_cargo_check() {
    if can_compare() {
        trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
    }
}

/// One passing case makes it run `cargo build`, which instantiates generic code.
#[test]
fn caught_when_instantiated() {
    if can_compare() {
        let cases = trybuild::TestCases::new();
        cases.pass("tests/ui/build/pass/*.rs");
        cases.compile_fail("tests/ui/build/*.rs");
    }
}

#[test]
fn one_mistake_is_one_error() {
    let files = ["tests/ui", "tests/ui/build"]
        .into_iter()
        .flat_map(|folder| std::fs::read_dir(folder).unwrap());
    let expected: Vec<_> = files
        .map(|file| file.unwrap().path())
        .filter(|path| path.extension().is_some_and(|e| e == "stderr"))
        .collect();
    assert!(!expected.is_empty());
    for path in expected {
        let text = std::fs::read_to_string(&path).unwrap();
        let reports =
            text.lines().filter(|line| line.starts_with("error") || line.starts_with("warning"));
        assert_eq!(reports.count(), 1, "{}", path.display());
    }
}
