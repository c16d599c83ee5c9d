//! Each case makes one mistake, and its `.stderr` is the error that a user sees.
//!
//! To rewrite the expected errors: `TRYBUILD=overwrite cargo test -p error-messages`. Then
//! read each changed one as a newcomer would.

use std::path::PathBuf;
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
        let cases = trybuild::TestCases::new();
        cases.compile_fail("*.rs");
        cases.compile_fail("manual/*.rs");
        cases.compile_fail("pages/*.rs");
    }
}

/// One passing case makes it run `cargo build`, which instantiates generic code.
#[test]
fn caught_when_instantiated() {
    if can_compare() {
        let cases = trybuild::TestCases::new();
        cases.pass("build/pass/*.rs");
        cases.compile_fail("build/*.rs");
    }
}

/// The path and the text of each expected error in the folders.
fn expected(folders: &[&str]) -> Vec<(PathBuf, String)> {
    let files = folders.iter().flat_map(|folder| std::fs::read_dir(folder).unwrap());
    let paths = files.map(|file| file.unwrap().path());
    let errors = paths.filter(|path| path.extension().is_some_and(|e| e == "stderr"));
    errors.map(|path| (path.clone(), std::fs::read_to_string(path).unwrap())).collect()
}

/// The cases in `manual/` are left out: for some, the compiler's own error comes in two parts.
#[test]
fn one_mistake_is_one_error() {
    let cases = expected(&[".", "build", "pages"]);
    assert!(!cases.is_empty());
    for (path, text) in cases {
        let reports =
            text.lines().filter(|line| line.starts_with("error") || line.starts_with("warning"));
        assert_eq!(reports.count(), 1, "{}", path.display());
    }
}

#[test]
fn the_manual_quotes_real_errors() {
    let cases = expected(&["manual"]);
    let blocks = include_str!("../../../docs/first-mistakes.md").split("```text\n").skip(1);
    let quotes: Vec<_> = blocks.map(|block| block.lines().next().unwrap()).collect();
    assert_eq!(quotes.len(), cases.len());
    for quote in quotes {
        assert!(cases.iter().any(|(_, text)| text.contains(quote)), "{quote}");
    }
}

/// Each case in `pages/` is a `compile_fail` snippet of these pages, and is named for its place there.
#[test]
fn the_tutorial_quotes_real_errors() {
    let pages = [
        ("tutorial", include_str!("../../../docs/tutorial.md")),
        ("refusals", include_str!("../../../docs/refusals.md")),
    ];
    let mut count = 0;
    for (name, page) in pages {
        for (number, block) in page.split("```rust,compile_fail").enumerate().skip(1) {
            let read =
                |kind| std::fs::read_to_string(format!("pages/{name}_{number}.{kind}")).unwrap();
            let (case, errors) = (read("rs"), read("stderr"));
            let (code, rest) = block.split_once('\n').unwrap().1.split_once("```").unwrap();
            assert!(code.lines().all(|line| case.contains(line)), "{name} {number}");
            let quote = rest.split_once("```text\n").unwrap().1.lines().next().unwrap();
            assert!(errors.contains(quote), "{quote}");
            count += 1;
        }
    }
    assert_eq!(count, expected(&["pages"]).len());
}
