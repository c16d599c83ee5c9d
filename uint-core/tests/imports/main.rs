//! Imports run one way: down the layers of `uint-core`, and never in a circle.

mod graph;

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use graph::{Graph, graph};

/// Numbers, digits and widths are defined in terms of each other.
const RECURSIVE: &str = "typelevel/";

fn sources(package: &str) -> BTreeMap<String, String> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(package).join("src");
    let (mut sources, mut folders) = (BTreeMap::new(), vec![String::new()]);
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(root.join(&folder)).unwrap() {
            let name = format!("{folder}{}", entry.unwrap().file_name().display());
            if root.join(&name).is_dir() {
                folders.push(name + "/");
            } else if name.ends_with(".rs") {
                sources.insert(name.clone(), fs::read_to_string(root.join(name)).unwrap());
            }
        }
    }
    sources
}

/// The shortest way from `start` back to itself, if there is any.
fn circle_through(graph: &Graph, start: &str) -> Option<String> {
    let (mut ways, mut seen) = (vec![(start, start.to_owned())], BTreeSet::new());
    while !ways.is_empty() {
        for (file, way) in std::mem::take(&mut ways) {
            for next in graph[file].iter().filter(|next| seen.insert(*next)) {
                if next == start {
                    return Some(format!("{way} -> {next}"));
                }
                ways.push((next, format!("{way} -> {next}")));
            }
        }
    }
    None
}

fn circles(graph: &Graph) -> Vec<String> {
    let files = graph.keys().filter(|file| !file.starts_with(RECURSIVE));
    files.filter_map(|file| circle_through(graph, file)).collect()
}

/// The imports from a later layer. The layers are the modules of `lib.rs`, in their order there.
fn upward(sources: &BTreeMap<String, String>) -> Vec<String> {
    let layer = |file: &str| {
        let folder = file.split(['/', '.']).next().unwrap();
        sources["lib.rs"].find(&format!("mod {folder};")).unwrap_or(usize::MAX)
    };
    let mut found = Vec::new();
    for (from, imports) in graph(sources) {
        let is_apart = |to: &str| from.starts_with("typelevel/") && to.starts_with("limbs/");
        let wrong = imports.iter().filter(|to| layer(to) > layer(&from) || is_apart(to));
        found.extend(wrong.map(|to| format!("{from} -> {to}")));
    }
    found
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let found = ["uint-core", "uint-macros"].map(|name| circles(&graph(&sources(name)))).concat();
    assert!(found.is_empty(), "circles:\n{}", found.join("\n"));
}

#[test]
fn no_import_runs_up_the_layers() {
    let found = upward(&sources("uint-core"));
    assert!(found.is_empty(), "imports from a layer that is out of reach:\n{}", found.join("\n"));
}

/// A crate whose `low/child.rs` uses an item of `low/mod.rs`, which holds `code`.
fn sample(code: &str) -> BTreeMap<String, String> {
    let files = [
        ("lib.rs", "mod low; mod high; pub use high::High;"),
        ("low/mod.rs", &format!("mod child; struct Parent; {code}")),
        ("low/child.rs", "use super::Parent; pub fn f() {}"),
        ("high.rs", "pub struct High;"),
    ];
    files.into_iter().map(|(file, text)| (file.into(), text.into())).collect()
}

#[test]
fn each_spelling_of_an_import_is_seen() {
    for code in [
        "use child::f;",
        "use self::child::*;",
        "use crate::{low::{child::{f as g}}};",
        "fn g() { child::f() }",
        "use child as other; fn g() { other::f() }",
        "pub use child::f; fn g() { f() }",
        "mod inner { use super::child::f; }",
        "macro_rules! m { () => { $crate::low::child::f() } }",
    ] {
        let found = circles(&graph(&sample(code)));
        assert_eq!(found.len(), 2, "{code}");
        assert_eq!(found[1], "low/mod.rs -> low/child.rs -> low/mod.rs");
    }
    for code in ["use crate::high::High;", "type T = crate::High;"] {
        assert_eq!(upward(&sample(code)), ["low/mod.rs -> high.rs"], "{code}");
    }
}

#[test]
fn declarations_re_exports_and_comments_are_no_imports() {
    for code in ["", "pub(crate) use child::f;", "/// [`child::f`]\nfn g(child: u8) {}"] {
        assert_eq!(circles(&graph(&sample(code))), [""; 0], "{code}");
    }
}
