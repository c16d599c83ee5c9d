//! Sums up the benchmark: draws `docs/performance.svg`, and prints a table of its topics and the rows
//! that missed their targets.
//!
//! It reads the last run. Given copies of `target/rows` from several runs, it takes each row's median.

use std::collections::BTreeMap;
use std::error::Error;
use std::path::{Path, PathBuf};

use plotters::prelude::*;

/// A row goes to the first topic that its benchmark's name and its label both start like.
const TOPICS: [(&str, &str, &str); 22] = [
    ("", "compile:", "Compile times"),
    ("debug", "", "Debug builds"),
    ("", "GMP:", "Long numbers, against GMP"),
    ("narrow.", "", "Operators to 128 bits"),
    ("methods", "", "Methods, 16 to 1,024 bits"),
    ("wide", "", "Wide arithmetic and text"),
    ("modular", "", "Number theory"),
    ("sums", "", "Sums and dot products"),
    ("loops", "", "Everyday loops"),
    ("narrowing", "round:", "Rounding"),
    ("narrowing", "", "fit!"),
    ("proofs", "", "at!, and formulas with fractions"),
    ("calendar", "", "Calendar"),
    ("fixed_point", "", "Binary fixed point"),
    ("decimal", "", "Decimal fixed point"),
    ("math", "slowest:", "Slowest input, against the median"),
    ("math", "", "Elementary functions"),
    ("numeric", "", "PostgreSQL's NUMERIC"),
    ("pack", "", "Structs and arrays of bits"),
    ("layouts", "`packed", "Packed samples"),
    ("layouts", "", "Decoders and registers"),
    ("wasm", "", "WebAssembly"),
];

struct Row {
    label: String,
    rival: String,
    ratio: f64,
    target: Option<f64>,
}

impl Row {
    fn misses(&self) -> bool {
        self.target.is_some_and(|target| self.ratio > target)
    }
}

/// A name, and its rows from the fastest to the slowest.
type Topic = (&'static str, Vec<Row>);

/// Each row's topic and label, and what each run found.
type Runs = BTreeMap<(usize, String), Vec<Row>>;

fn read_run(folder: &Path, runs: &mut Runs) -> Result<(), Box<dyn Error>> {
    let files = std::fs::read_dir(folder)
        .map_err(|why| format!("{}: {why}; run the benchmark first", folder.display()))?;
    for file in files {
        let file = file?;
        let bench = file.file_name().to_string_lossy().into_owned();
        for line in std::fs::read_to_string(file.path())?.lines().skip(1) {
            let [label, _, rival, _, ratio, target] = line.split('\t').collect::<Vec<_>>()[..]
            else {
                return Err(format!("{bench}: not a row: {line}").into());
            };
            let topic =
                TOPICS.iter().position(|(b, l, _)| bench.starts_with(b) && label.starts_with(l));
            let topic = topic.ok_or(format!("{bench}: no topic takes {label:?}"))?;
            let target = (!target.is_empty()).then(|| target.parse()).transpose()?;
            let row =
                Row { label: label.into(), rival: rival.into(), ratio: ratio.parse()?, target };
            runs.entry((topic, label.into())).or_default().push(row);
        }
    }
    Ok(())
}

fn read(folders: &[PathBuf]) -> Result<Vec<Topic>, Box<dyn Error>> {
    let mut runs = Runs::new();
    folders.iter().try_for_each(|folder| read_run(folder, &mut runs))?;
    let mut topics = TOPICS.map(|(.., name)| (name, Vec::new()));
    for ((topic, _), mut rows) in runs {
        rows.sort_by(|a, b| a.ratio.total_cmp(&b.ratio));
        topics[topic].1.push(rows.swap_remove(rows.len() / 2));
    }
    // Time at run time comes first.
    topics.rotate_left(3);
    topics[TOPICS.len() - 3..].reverse();
    topics.iter_mut().for_each(|(_, rows)| rows.sort_by(|a, b| a.ratio.total_cmp(&b.ratio)));
    Ok(topics.into_iter().filter(|(_, rows)| !rows.is_empty()).collect())
}

fn draw(topics: &[Topic], path: &Path) -> Result<(), Box<dyn Error>> {
    const LIMIT: f64 = 32.0;
    let (met, missed) = (RGBColor(0, 114, 178), RGBColor(213, 94, 0));
    let count = topics.len() as f64;
    let area = SVGBackend::new(path, (800, 70 + 30 * topics.len() as u32)).into_drawing_area();
    area.fill(&WHITE)?;
    let ticks = (-4..=4).map(|power| 2f64.powi(power)).collect();
    let mut chart = ChartBuilder::on(&area)
        .margin(10)
        .x_label_area_size(45)
        .y_label_area_size(240)
        .build_cartesian_2d(
            (1.0 / LIMIT..LIMIT).log_scale().with_key_points(ticks),
            0.5 - count..0.5,
        )?;
    chart
        .configure_mesh()
        .y_labels(topics.len())
        .max_light_lines(0)
        .label_style(("sans-serif", 16))
        .bold_line_style(BLACK.mix(0.1))
        .x_label_formatter(&|&x| if x < 1.0 { format!("1/{}", x.recip()) } else { format!("{x}") })
        .y_label_formatter(&|&y| topics[-y.round() as usize].0.into())
        .x_desc(
            "widint's time over its best rival's. A dot is a row; an orange one missed its target.",
        )
        .draw()?;
    chart.plotting_area().draw(&PathElement::new([(1.0, 0.5 - count), (1.0, 0.5)], BLACK))?;
    for (index, (_, rows)) in topics.iter().enumerate() {
        // Rows that would hide each other are spread over a few lanes, and drawn once in each.
        let mut drawn = std::collections::BTreeSet::new();
        for (rank, row) in rows.iter().enumerate() {
            let lane = [0, 1, -1, 2, -2][rank % if rows.len() > 20 { 5 } else { 3 }];
            let point =
                (row.ratio.clamp(1.0 / LIMIT, LIMIT), 0.14 * f64::from(lane) - index as f64);
            if drawn.insert((chart.backend_coord(&point), row.misses())) {
                let colour = if row.misses() { missed } else { met };
                chart.plotting_area().draw(&Circle::new(point, 3, colour.mix(0.6).filled()))?;
            }
        }
    }
    Ok(area.present()?)
}

fn main() -> Result<(), Box<dyn Error>> {
    let bench = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let mut folders: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    if folders.is_empty() {
        folders.push(bench.join("target/rows"));
    }
    let topics = read(&folders)?;
    draw(&topics, &bench.join("../docs/performance.svg"))?;

    println!("| Topic | Rows | Best | Median | Worst | Missed |\n|---|--:|--:|--:|--:|--:|");
    for (name, rows) in &topics {
        let (len, missed) = (rows.len(), rows.iter().filter(|row| row.misses()).count());
        let [best, median, worst] = [0, len / 2, len - 1].map(|rank| rows[rank].ratio);
        println!("| {name} | {len} | {best:.2} | {median:.2} | {worst:.2} | {missed} |");
    }
    println!("\n| Missed | Rival | Ratio | Target |\n|---|---|--:|--:|");
    for row in topics.iter().flat_map(|(_, rows)| rows.iter().rev()).filter(|row| row.misses()) {
        let Row { label, rival, ratio, target } = row;
        println!("| {label} | {rival} | {ratio:.2} | {} |", target.unwrap_or_default());
    }
    Ok(())
}
