use std::collections::{HashMap, HashSet};
use std::path::Path;
use std::process::Command;

use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};
use widint::BitPack;

use crate::isa::Instruction;
use crate::listing;

/// GNU binutils gives the same words for these.
const KNOWN: &str = "\
    f21950e3  bge s2, ra, -224\n7ffff66f  jal a2, 1048574\n81cf1023  sh t3, -2048(t5)\n\
    fff10113  addi sp, sp, -1\n40b50533  sub a0, a0, a1\n41f55513  srai a0, a0, 31\n\
    00c12083  lw ra, 12(sp)\n123452b7  lui t0, 74565\n0310000f  fence rw, w\n00100073  ebreak\n\
    02c5b533  mulhu a0, a1, a2\n8330000f  fence.tso\n";

#[test]
fn each_format_both_ways() {
    let (words, texts): (Vec<_>, Vec<_>) =
        KNOWN.lines().filter_map(|line| line.split_once("  ")).unzip();
    assert_eq!(listing(&words).unwrap(), KNOWN);
    assert_eq!(listing(&texts).unwrap(), KNOWN);
    assert_eq!(listing(&["LW x1,0xC(x2) # load"]).unwrap(), "00c12083  lw ra, 12(sp)\n");
}

#[test]
fn a_comment_ends_with_its_line() {
    assert_eq!(
        listing(&["addi sp, sp, -0x1 # push\r\nebreak\n"]).unwrap(),
        "fff10113  addi sp, sp, -1\n00100073  ebreak\n"
    );
}

#[test]
fn bad_input() {
    for (argument, why) in [
        ("0", "bits 6:0 hold 0b0000000"),
        ("00003003", "bits 14:12 hold 0b011"),
        ("04b50533", "bits 31:25 hold 0b0000010"),
        ("12g", "'g'"),
        ("100000000", "out of range"),
        ("addi a0, a0, 0xFFF", "out of range"),
        ("addi a0, a0, 0x3FFFFFFFFFFFFFFFF", "out of range"),
        ("addi a0, a0, 010", "octal"),
        ("lw a0, -010(sp)", "octal"),
        ("addi a0, a0, -+1", "two signs"),
        ("add a0, a1, x+2", "no such register"),
        ("lw a0, (4)sp", "`rd, imm(rs1)`"),
        (" ", "no instruction"),
        ("beq a0, a1, 3", "must be even, from -4096 to 4094"),
        ("add a0, a1, x32", "no such register"),
        ("lw a0, a1, 4", "`rd, imm(rs1)`"),
        ("ecall 1", "no operands"),
        ("nop", "no instruction `nop`"),
    ] {
        let error = listing(&[argument]).unwrap_err();
        assert!(error.contains(why), "{argument}: {error}");
    }
}

/// Every opcode, `funct3` and `funct7`, then random words, then the neighbours of the known ones.
fn words() -> Vec<u32> {
    let mut rng = SmallRng::seed_from_u64(1);
    let selectors =
        (0..1 << 15).map(|n: u32| (n >> 8) << 25 | (n >> 5 & 7) << 12 | (n & 31) << 2 | 3);
    let mut words: Vec<_> =
        selectors.map(|word| word | rng.random::<u32>() & 0x01FF_8F80).collect();
    let sparse = [!0, 0x43FF_FFFF, 0x03FF_FFFF, 0x0FF0_007F];
    words.extend(
        (0..160_000)
            .map(|n| (rng.random::<u32>() & sparse[n % 4]) | if n % 10 == 0 { 0 } else { 3 }),
    );
    let known = KNOWN.lines().map(|line| u32::from_str_radix(&line[..8], 16).unwrap());
    words.extend(known.flat_map(|word| (0..=32).map(move |bit| word ^ 1u32.unbounded_shl(bit))));
    words.sort_unstable();
    words.dedup();
    words
}

fn run(folder: &Path, tool: &str, arguments: &str) -> String {
    let mut command = Command::new(format!("riscv64-unknown-elf-{tool}"));
    let output = command.args(arguments.split(' ')).current_dir(folder).output().expect(tool);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// What `objdump` makes of each word, in this example's spelling, or `None` if it is no instruction.
fn objdump(words: &[u32]) -> Vec<Option<String>> {
    let folder = std::env::temp_dir().join(format!("rv32i-{}", std::process::id()));
    std::fs::create_dir_all(&folder).unwrap();
    // Decoding starts again at each label, whatever length the word before it seemed to have.
    let source: String =
        words.iter().enumerate().map(|(i, word)| format!("w{i}: .word {word}\n")).collect();
    std::fs::write(folder.join("all.s"), source).unwrap();
    run(&folder, "as", "-march=rv32im -mabi=ilp32 -o all.o all.s");
    // Without these marks, the words count as code.
    run(&folder, "objcopy", "--wildcard --strip-symbol=$* all.o");
    let dump = run(&folder, "objdump", "-dz -M no-aliases all.o");
    std::fs::remove_dir_all(&folder).unwrap();

    let lines = dump.lines().filter_map(|line| {
        let (address, rest) = line.trim().split_once(":\t")?;
        let address = u32::from_str_radix(address, 16).ok()?;
        let (word, text) = rest.split_once('\t').filter(|(word, _)| word.trim().len() == 8)?;
        let text = text.split(['#', '<']).next()?.trim().replace('\t', " ").replace(',', ", ");
        assert!(address % 4 != 0 || word.trim() == format!("{:08x}", words[address as usize / 4]));
        (!text.starts_with('.')).then(|| (address, respell(&text, address)))
    });
    let mut found: HashMap<_, _> = lines.collect();
    (0..words.len() as u32).map(|i| found.remove(&(4 * i))).collect()
}

/// Numbers in decimal, and targets as offsets.
fn respell(text: &str, address: u32) -> String {
    let Some((start, last)) = text.rsplit_once(' ') else { return text.into() };
    match (u32::from_str_radix(last.trim_start_matches("0x"), 16), &start[..start.len().min(4)]) {
        (Ok(target), name) if name.starts_with('b') || name == "jal " => {
            format!("{start} {}", target.wrapping_sub(address) as i32)
        }
        (Ok(number), _) if last.starts_with("0x") => format!("{start} {number}"),
        _ => text.replace("unknown", "0"),
    }
}

#[test]
#[ignore = "needs Debian's binutils-riscv64-unknown-elf"]
fn agrees_with_binutils() {
    let words = words();
    let (mut valid, mut reserved, mut foreign, mut variants) = (0, 0, 0, HashSet::new());
    // In batches, since the time that `objdump` takes grows with the square of its labels.
    for (&word, theirs) in words.iter().zip(words.chunks(1000).flat_map(objdump)) {
        match (Instruction::unpack(word.into()), theirs) {
            (Ok(ours), Some(theirs)) => {
                assert_eq!(ours.to_string(), theirs, "{word:08x}");
                assert_eq!(theirs.parse::<Instruction>().unwrap().pack(), word);
                variants.insert(std::mem::discriminant(&ours));
                valid += 1;
            }
            // The manual has a processor run these as plain fences, which `objdump` does not show.
            (Ok(ours), None) => {
                assert!(
                    ours.to_string().contains("# reserved") && ours.pack() == word,
                    "{word:08x}"
                );
                reserved += 1;
            }
            // It does show privileged instructions, and the shifts by 32 to 63 of RV64.
            (Err(_), Some(theirs)) => {
                let is_long_shift =
                    matches!(&theirs[..3], "sll" | "srl" | "sra") && word >> 25 & 1 == 1;
                let is_privileged = word & 0x707F == 0x73 && word & !0x10_0000 != 0x73;
                assert!(is_long_shift || is_privileged, "{word:08x}: {theirs}");
                foreign += 1;
            }
            (Err(_), None) => {}
        }
    }
    println!(
        "{} words: {valid} valid, {reserved} reserved fences, {foreign} not of RV32IM",
        words.len()
    );
    assert!(words.len() > 100_000 && valid > 25_000 && variants.len() == 49);
}
