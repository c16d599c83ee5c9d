//! Narrow arithmetic in a debug build, against primitives in the same build.

use std::path::Path;

use widint_bench::compile::run_unoptimised;
use widint_bench::harness::Table;

fn main() {
    let table = &Table::start();
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let dependency =
        format!("widint = {{ path = '{}', default-features = false }}", root.display());
    let source = include_str!("../programs/unoptimised.rs");
    for line in run_unoptimised("debug", &dependency, source).lines() {
        let [work, ours, plain] = line.split('\t').collect::<Vec<_>>().try_into().unwrap();
        let label = format!("debug build: {work}");
        if table.wants(&label) {
            let (ours, plain) = (ours.parse().unwrap(), plain.parse().unwrap());
            table.print(&label, Some(6.0), &[("widint", true, ours), ("primitives", true, plain)]);
        }
    }
}
