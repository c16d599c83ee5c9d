//! `packed`, against a loop that is written for one width and order.

use std::fmt::Debug;
use std::hint::black_box;

use rand::RngExt;
use widint::packed::{self, BitOrder};
use widint::{FromBits, Int, UInt};
use widint_bench::harness::{Contender, Table, rng};

const COUNT: usize = 4096;

/// Times a conversion between two slices, whose lengths the compiler cannot see.
fn convert<'a, I: 'a, O: Clone + Debug + 'a>(
    name: &'static str,
    input: Vec<I>,
    mut output: Vec<O>,
    work: impl Fn(&[I], &mut [O]) + 'a,
) -> Contender<'a> {
    work(&input, &mut output);
    let answers = vec![format!("{output:?}")];
    Contender::batch(name, answers, COUNT, move || work(black_box(&input), black_box(&mut output)))
}

/// `unpack` and `pack` convert one group of `K` samples in `B` bytes.
fn both_ways<
    T: FromBits + Default + Clone + Debug,
    P: Default + Copy + Debug,
    const K: usize,
    const B: usize,
>(
    table: &Table,
    order: BitOrder,
    unpack: impl Fn([u8; B]) -> [P; K],
    pack: impl Fn([P; K]) -> [u8; B],
) {
    let mut rng = rng();
    let bytes: Vec<u8> = (0..COUNT / K * B).map(|_| rng.random()).collect();
    let (mut ours, mut plain) = (vec![T::default(); COUNT], vec![P::default(); COUNT]);
    let our_unpack = |bytes: &[u8], values: &mut [T]| packed::unpack(bytes, values, order).unwrap();
    let our_pack = |values: &[T], bytes: &mut [u8]| packed::pack(values, bytes, order).unwrap();
    let unpack_all = |bytes: &[u8], values: &mut [P]| {
        for (group, bytes) in values.as_chunks_mut().0.iter_mut().zip(bytes.as_chunks().0) {
            *group = unpack(*bytes);
        }
    };
    let pack_all = |values: &[P], bytes: &mut [u8]| {
        for (bytes, group) in bytes.as_chunks_mut().0.iter_mut().zip(values.as_chunks().0) {
            *bytes = pack(*group);
        }
    };
    let label = |way| format!("`packed::{way}`, {} bits, {order:?}", T::BITS);
    let contenders = vec![
        convert("widint", bytes.clone(), ours.clone(), our_unpack),
        convert("loop", bytes.clone(), plain.clone(), unpack_all),
    ];
    table.row(&label("unpack"), Some(1.0), contenders);

    our_unpack(&bytes, &mut ours);
    unpack_all(&bytes, &mut plain);
    let empty = vec![0; bytes.len()];
    let contenders = vec![
        convert("widint", ours, empty.clone(), our_pack),
        convert("loop", plain, empty, pack_all),
    ];
    table.row(&label("pack"), Some(1.0), contenders);
}

pub fn rows(table: &Table) {
    both_ways::<UInt<10>, u16, 4, 5>(
        table,
        BitOrder::LsbFirst,
        |[a, b, c, d, e]| {
            let word = u64::from_le_bytes([a, b, c, d, e, 0, 0, 0]);
            [0, 10, 20, 30].map(|shift| (word >> shift) as u16 & 0x3FF)
        },
        |group| {
            let [a, b, c, d] = group.map(u64::from);
            let [bytes @ .., _, _, _] = (a | b << 10 | c << 20 | d << 30).to_le_bytes();
            bytes
        },
    );
    both_ways::<UInt<10>, u16, 4, 5>(
        table,
        BitOrder::MsbFirst,
        |bytes| {
            let [a, b, c, d, e] = bytes.map(u16::from);
            [a << 2 | b >> 6, (b & 0x3F) << 4 | c >> 4, (c & 0xF) << 6 | d >> 2, (d & 3) << 8 | e]
        },
        |[a, b, c, d]| {
            [a >> 2, a << 6 | b >> 4, b << 4 | c >> 6, c << 2 | d >> 8, d].map(|it| it as u8)
        },
    );
    both_ways::<UInt<12>, u16, 2, 3>(
        table,
        BitOrder::LsbFirst,
        |[a, b, c]| [u16::from_le_bytes([a, b]) & 0xFFF, u16::from_le_bytes([b, c]) >> 4],
        |[a, b]| [a as u8, (a >> 8 | b << 4) as u8, (b >> 4) as u8],
    );
    both_ways::<UInt<12>, u16, 2, 3>(
        table,
        BitOrder::MsbFirst,
        |[a, b, c]| [u16::from_be_bytes([a, b]) >> 4, u16::from_be_bytes([b, c]) & 0xFFF],
        |[a, b]| [(a >> 4) as u8, (a << 4 | b >> 8) as u8, b as u8],
    );
    both_ways::<Int<24>, i32, 1, 3>(
        table,
        BitOrder::LsbFirst,
        |[a, b, c]| [i32::from_le_bytes([0, a, b, c]) >> 8],
        |[sample]| [sample as u8, (sample >> 8) as u8, (sample >> 16) as u8],
    );
    both_ways::<Int<24>, i32, 1, 3>(
        table,
        BitOrder::MsbFirst,
        |[a, b, c]| [i32::from_be_bytes([a, b, c, 0]) >> 8],
        |[sample]| [(sample >> 16) as u8, (sample >> 8) as u8, sample as u8],
    );
}
