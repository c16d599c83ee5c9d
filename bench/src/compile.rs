//! Compile times, as the processor time of `cargo` and its children.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::harness::{Table, Timing, median};

const RUNS: usize = 7;

#[cfg(unix)]
fn clock() -> f64 {
    use nix::sys::resource::{UsageWho, getrusage};
    use nix::sys::time::TimeValLike;
    let usage = getrusage(UsageWho::RUSAGE_CHILDREN).unwrap();
    (usage.user_time() + usage.system_time()).num_nanoseconds() as f64
}

/// Elsewhere, the time on the wall.
#[cfg(not(unix))]
fn clock() -> f64 {
    std::time::UNIX_EPOCH.elapsed().unwrap().as_nanos() as f64
}

/// Without incremental compilation, as a dependency is built.
fn cargo(folder: &Path, command: &str) -> f64 {
    let start = clock();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args([command, "--quiet", "--offline"]).current_dir(folder);
    assert!(
        cargo
            .env("CARGO_INCREMENTAL", "0")
            .env("CARGO_TARGET_DIR", folder.join("target"))
            .status()
            .unwrap()
            .success()
    );
    clock() - start
}

/// A crate to compile: a name, whether it is a rival, its dependency and its source.
pub type Case = (&'static str, bool, String, String);

fn write_crate(name: &str, dependency: &str, file: &str, source: &str) -> PathBuf {
    let bench = Path::new(env!("CARGO_MANIFEST_DIR"));
    let folder = bench.join("target/compile").join(name);
    let manifest = format!(
        "[package]\nname = 'user'\nedition = '2024'\n[workspace]\n[dependencies]\n{dependency}\n"
    );
    fs::create_dir_all(folder.join("src")).unwrap();
    fs::copy(bench.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::write(folder.join("src").join(file), source).unwrap();
    folder
}

/// What a program prints when it is built as `cargo run` builds it.
pub fn run_unoptimised(name: &str, dependency: &str, source: &str) -> String {
    let folder = write_crate(name, dependency, "main.rs", source);
    cargo(&folder, "build");
    let output = Command::new(folder.join("target/debug/user")).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

pub fn row(
    table: &Table,
    label: &str,
    target: Option<f64>,
    cases: &[Case],
    time: fn(&Path) -> f64,
) {
    if !table.wants(label) {
        return;
    }
    let mut times = vec![Vec::new(); cases.len()];
    for _ in 0..RUNS {
        for ((name, _, dependency, source), times) in cases.iter().zip(&mut times) {
            times.push(time(&write_crate(name, dependency, "lib.rs", source)));
        }
    }
    let timings: Vec<Timing> =
        cases.iter().zip(times).map(|(case, times)| (case.0, case.1, median(times))).collect();
    table.print(label, target, &timings);
}

pub fn cold_build(folder: &Path) -> f64 {
    cargo(folder, "clean");
    cargo(folder, "build")
}

/// With the dependencies already checked.
pub fn check(folder: &Path) -> f64 {
    cargo(folder, "check");
    let source = folder.join("src/lib.rs");
    fs::write(&source, fs::read(&source).unwrap()).unwrap();
    cargo(folder, "check")
}
