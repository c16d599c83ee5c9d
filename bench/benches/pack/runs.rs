//! A long array of samples as a field, against `packed` on the same values.

use std::hint::black_box;

use rand::RngExt;
use widint::packed::{self, BitOrder};
use widint::{BitPack, FromBits, UInt};
use widint_bench::harness::{Contender, Table, rng};

const LEN: usize = 1024;

#[derive(BitPack, FromBits)]
struct Frame<H, T>(H, [T; LEN]);

#[derive(BitPack, FromBits)]
#[bitpack(msb_first)]
struct NetworkFrame<H, T>(H, [T; LEN]);

fn both_ways<T: FromBits + Copy + PartialEq, F: FromBits>(
    table: &Table,
    label: &str,
    order: BitOrder,
    frame: impl Fn([T; LEN]) -> F,
    samples: impl Fn(F) -> [T; LEN],
) {
    let mut rng = rng();
    let bytes: Vec<u8> = (0..LEN / 8 * T::BITS as usize).map(|_| rng.random()).collect();
    let mut values = [T::from_bits(Default::default()); LEN];
    packed::unpack(&bytes, &mut values, order).unwrap();
    let bits = frame(values).pack();
    assert!(samples(F::from_bits(bits)) == values);

    let (mut bytes_out, mut values_out) = (bytes.clone(), values);
    let answers = || vec![String::new()];
    table.row(
        &format!("pack, field of 1,024 {label}"),
        Some(1.1),
        vec![
            Contender::each("widint", vec![frame(values)], F::pack, |_| ""),
            Contender::batch("`packed`", answers(), 1, || {
                packed::pack(black_box(&values), black_box(&mut bytes_out), order).unwrap();
            }),
        ],
    );
    table.row(
        &format!("unpack, field of 1,024 {label}"),
        Some(1.1),
        vec![
            Contender::each("widint", vec![bits], |bits| F::from_bits(*bits), |_| ""),
            Contender::batch("`packed`", answers(), 1, || {
                packed::unpack(black_box(&bytes), black_box(&mut values_out), order).unwrap();
            }),
        ],
    );
}

pub fn rows(table: &Table) {
    macro_rules! field {
        ($label:literal, $order:ident, $Frame:ident($head:expr, $T:ty)) => {
            both_ways::<$T, _>(table, $label, BitOrder::$order, |all| $Frame($head, all), |f| f.1);
        };
    }
    field!("`UInt<12>`", LsbFirst, Frame(7u32, UInt<12>));
    field!("`UInt<24>`", LsbFirst, Frame(7u32, UInt<24>));
    field!("`UInt<12>` after 1 bit", LsbFirst, Frame(true, UInt<12>));
    field!("`UInt<12>`, `msb_first`", MsbFirst, NetworkFrame(7u32, UInt<12>));
}
