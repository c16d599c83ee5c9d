//! Holds the decision tree against a scan of the variants, for seeded random enums of 8 bits.

use std::fmt::Write;

use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};
use syn::{Data, DeriveInput};

use super::read::{Layouts, of_enum};
use super::tree::{self, Run, Step};
use crate::bitpack::attributes::{Options, VariantOptions};

/// The source of an enum, and each variant's mask and value. A type's name ends in its width.
fn random_enum(rng: &mut SmallRng) -> (String, Vec<(u64, u64)>) {
    let (mut source, mut patterns) = ("#[bitpack(width = 8)] enum E {".to_owned(), Vec::new());
    let (count, families) = (rng.random_range(1..12), rng.random_range(1..20));
    for variant in 0..count {
        let (mut items, mut fields, mut left, mut pattern) =
            (String::new(), String::new(), 8, (0, 0));
        while left > 0 {
            let len = rng.random_range(1..=left.min(4));
            left -= len;
            if rng.random_bool(0.6) {
                let value = rng.random_range(0..1 << len);
                write!(items, "0b{value:0len$b},").unwrap();
                pattern = (pattern.0 | ((1 << len) - 1) << left, pattern.1 | value << left);
            } else {
                write!(items, "f{left},").unwrap();
                write!(fields, "f{left}: T{}w{len},", rng.random_range(0..families)).unwrap();
            }
        }
        let before =
            (0..variant).filter(|_| rng.random_bool(0.15)).map(|other| format!("V{other},"));
        let before: String = before.collect();
        write!(
            source,
            "#[bitpack(layout = [{items}], before = [{before}])] V{variant} {{ {fields} }},"
        )
        .unwrap();
        patterns.push(pattern);
    }
    (source + "}", patterns)
}

fn peek(layouts: &Layouts<'_>, run: &Run, word: u64) -> u64 {
    let width =
        |&ty: &usize| u64::from(layouts.widths.types[ty].tokens.to_string().pop().unwrap()) - 48;
    let above = run.above.known + run.above.unknown.iter().map(width).sum::<u64>();
    word >> (8 - above - run.len) & ((1 << run.len) - 1)
}

/// The variants whose fields the steps would try, if each failed.
fn reached(layouts: &Layouts<'_>, steps: &[Step], word: u64) -> Vec<usize> {
    let follow = |step: &Step| match step {
        Step::Switch(run, arms) => arms
            .get(&peek(layouts, run, word))
            .map_or(Vec::new(), |arm| reached(layouts, arm, word)),
        Step::Try(it) if it.runs.iter().all(|run| peek(layouts, run, word) == run.value) => {
            vec![it.case]
        }
        Step::Try(_) => Vec::new(),
    };
    steps.iter().flat_map(follow).collect()
}

fn with_layouts(source: &str, check: impl FnOnce(&Layouts<'_>)) {
    let (item, mut options) = (syn::parse_str::<DeriveInput>(source).unwrap(), Options::default());
    options.read(&item).unwrap();
    let Data::Enum(data) = &item.data else { panic!("{source}") };
    let marks: Vec<_> =
        data.variants.iter().map(|it| VariantOptions::read(&it.attrs).unwrap()).collect();
    check(&of_enum(&item, data, &marks, &options).unwrap());
}

#[test]
fn the_tree_reaches_just_the_variants_that_match_and_in_order() {
    let mut rng = SmallRng::seed_from_u64(3);
    for _ in 0..200 {
        let (source, patterns) = random_enum(&mut rng);
        with_layouts(&source, |layouts| {
            let (steps, runs) =
                (layouts.tree(), tree::runs(&layouts.cases, &layouts.widths, Some(8)));
            for word in 0..256 {
                let mut tried = reached(layouts, &steps, word);
                for (place, &a) in tried.iter().enumerate() {
                    for &b in &tried[place + 1..] {
                        assert!(!layouts.earlier[a].contains(&b), "{source}");
                        assert!(!tree::are_apart(&runs[a], &runs[b]), "{source}");
                    }
                }
                tried.sort_unstable();
                let matching =
                    (0..patterns.len()).filter(|&i| word & patterns[i].0 == patterns[i].1);
                assert_eq!(tried, matching.collect::<Vec<_>>(), "{word:08b} in {source}");
            }
        });
    }
}

#[test]
fn fixed_bits_between_fields_of_unknown_width_are_one_switch() {
    for fields in
        [|_| "A, B".into(), |n| format!("A{n}, B"), |n| format!("A, B{n}"), |n| format!("u8, B{n}")]
            as [fn(u32) -> String; 4]
    {
        let variants =
            (0..16).map(|n| format!("#[bitpack(layout = [_0, {n:#x}, _1])] V{n}({}),", fields(n)));
        with_layouts(
            &format!("#[bitpack(width = 32)] enum E {{ {} }}", variants.collect::<String>()),
            |layouts| {
                assert!(matches!(&layouts.tree()[..], [Step::Switch(_, arms)] if arms.len() == 16));
            },
        );
    }
}

#[test]
fn any_layout_gives_an_impl() {
    const ITEMS: [&str; 20] = [
        "a",
        "b",
        "_0",
        "_",
        "0b1",
        "0x00",
        "0o7u8",
        "7",
        "-1",
        "1.5",
        "\"a\"",
        "a[0]",
        "a[3:1]",
        "b[1|0]",
        "a[1:2]",
        "a[]",
        "a[99999999999999999999]",
        "[_; 2]",
        "[_; 0]",
        "[_; 1048576]",
    ];
    let (mut rng, mut accepted) = (SmallRng::seed_from_u64(4), 0);
    for _ in 0..500 {
        let [first, second] = [(); 2].map(|()| {
            let items =
                (0..rng.random_range(0..3)).map(|_| ITEMS[rng.random_range(0..ITEMS.len())]);
            items.collect::<Vec<_>>().join(",")
        });
        let source = format!(
            "#[bitpack(width = 8, const)] enum E<T> {{
                #[bitpack(layout = [{first}], before = B)] A {{ a: T, b: u8 }},
                #[bitpack(layout = [{second}])] B {{ a: U, b: U }},
            }}"
        );
        let output = crate::bitpack::expand(source.parse().unwrap()).to_string();
        assert!(output.contains("BitPack for"), "{source}");
        assert!(
            crate::bitpack::expand_from_bits(source.parse().unwrap())
                .to_string()
                .contains("FromBits for")
        );
        accepted += usize::from(!output.contains("compile_error"));
    }
    assert!((10..490).contains(&accepted), "{accepted}");
}
