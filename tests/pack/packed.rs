//! `packed`, against one long number. The bytes here are stored formats.

use std::fmt::Debug;

use num_bigint::{BigInt, Sign};
use widint::packed::BitOrder::{LsbFirst, MsbFirst};
use widint::packed::{self, Error, View, ViewMut};
use widint::{BitPack, Fixed, FromBits, Int, UInt, fixed, int, uint};

use crate::common::{big, make, panic_of, rng, u};

/// The bytes of the values, whose spare bits are all `spare`.
fn expected(values: &[BigInt], bits: u32, order: packed::BitOrder, spare: bool) -> Vec<u8> {
    let total = values.len() * bits as usize;
    let mut bytes = vec![0; total.div_ceil(8)];
    for place in 0..8 * bytes.len() {
        let (index, bit) = (place / bits as usize, place as u64 % u64::from(bits));
        let (bit, shift) = match order {
            LsbFirst => (bit, place % 8),
            MsbFirst => (u64::from(bits) - 1 - bit, 7 - place % 8),
        };
        bytes[place / 8] |=
            u8::from(values.get(index).map_or(spare, |value| value.bit(bit))) << shift;
    }
    bytes
}

fn check<T: FromBits + Copy + Debug + PartialEq>() {
    let mut rng = rng(T::BITS.into());
    for (order, count) in [LsbFirst, MsbFirst]
        .into_iter()
        .flat_map(|order| [0, 1, 7, 8, 9, 16, 30, 211].map(|n| (order, n)))
    {
        let numbers: Vec<_> = (0..count).map(|_| u(T::BITS).random(&mut rng)).collect();
        let values: Vec<_> = numbers.iter().map(|number| T::from_bits(make(number))).collect();
        let [clean, dirty] = [false, true].map(|spare| expected(&numbers, T::BITS, order, spare));

        let mut bytes = vec![0xFF; packed::byte_len::<T>(count)];
        packed::pack(&values, &mut bytes, order).unwrap();
        assert_eq!(bytes, clean, "{} bits, {order:?}", T::BITS);
        let mut read = vec![T::from_bits(UInt::<1>::ZERO.wrap()); count];
        packed::unpack(&dirty, &mut read, order).unwrap();
        assert_eq!(read, values);

        let view = View::<T>::new(&dirty, count, order).unwrap();
        assert!(
            view.iter().eq(read)
                && view.iter().rev().map(|it| big(it.pack())).eq(numbers.into_iter().rev())
        );
        assert_eq!((view.get(count), view.iter().nth(7)), (None, values.get(7).copied()));

        bytes.fill(0xFF);
        let mut view = ViewMut::new(&mut bytes, count, order).unwrap();
        for index in (0..count).step_by(2).chain((1..count).step_by(2)) {
            view.set(index, values[index]);
            assert_eq!(view.get(index), Some(values[index]));
        }
        assert_eq!(bytes, dirty);
    }
}

#[test]
fn every_kind_of_width() {
    check::<bool>();
    check::<Int<2>>();
    check::<UInt<10>>();
    check::<UInt<12>>();
    check::<Int<24>>();
    check::<UInt<25>>();
    check::<UInt<57>>();
    check::<Int<63>>();
    check::<UInt<131>>();
}

#[test]
fn known_formats() {
    let mut bytes = [0; 3];
    packed::pack(&uint!(12; [0xABC, 0x123]), &mut bytes, LsbFirst).unwrap();
    assert_eq!(bytes, [0xBC, 0x3A, 0x12]);
    packed::pack(&uint!(10; [0x3FF, 1]), &mut bytes, MsbFirst).unwrap();
    assert_eq!(BigInt::from_bytes_be(Sign::Plus, &bytes), 0xFFC010.into());
    packed::pack(&fixed!(Fixed<Int<24>, 23>; [-0.5]), &mut bytes, LsbFirst).unwrap();
    assert_eq!(bytes, [0, 0, 0xC0]);

    // The samples of a 24-bit WAV file that another library wrote.
    let spec = hound::WavSpec {
        channels: 1,
        sample_rate: 8000,
        bits_per_sample: 24,
        sample_format: hound::SampleFormat::Int,
    };
    let (mut file, samples) =
        (std::io::Cursor::new(Vec::new()), int!(24; [-8_388_608, -1, 0x123456, 7]));
    let mut writer = hound::WavWriter::new(&mut file, spec).unwrap();
    samples.iter().for_each(|sample| writer.write_sample(sample.get()).unwrap());
    writer.finalize().unwrap();
    assert!(
        View::<Int<24>>::new(file.get_ref().last_chunk::<12>().unwrap(), 4, LsbFirst)
            .unwrap()
            .iter()
            .eq(samples)
    );
}

#[test]
fn a_wrong_length_gives_both() {
    let (mut values, mut bytes) = ([UInt::<12>::MAX; 3], [7; 6]);
    for len in [4, 6] {
        let errors = [
            packed::pack(&values, &mut bytes[..len], LsbFirst).unwrap_err(),
            packed::unpack(&bytes[..len], &mut values, MsbFirst).unwrap_err(),
            View::<UInt<12>>::new(&bytes[..len], 3, LsbFirst).unwrap_err(),
            ViewMut::<UInt<12>>::new(&mut bytes[..len], 3, LsbFirst).unwrap_err(),
        ];
        let text = format!("3 values of 12 bits need 5 bytes, but the buffer has {len}");
        assert!(
            errors
                .iter()
                .all(|it| (it.expected(), it.found()) == (5, len) && it.to_string() == text)
        );
    }
    assert_eq!((values, bytes), ([UInt::MAX; 3], [7; 6]));
    // The bits of these values are a multiple of 2^usize::BITS.
    assert_eq!(
        View::<u16>::new(&[], usize::MAX / 2 + 1, LsbFirst).unwrap_err().expected(),
        usize::MAX
    );
    let message = panic_of(|| ViewMut::new(&mut [0], 3, LsbFirst).unwrap().set(3, true));
    assert!(message.contains("the len is 3 but the index is 3"));
}

#[test]
fn values_that_can_fail() {
    #[derive(BitPack, Clone, Copy, Debug, PartialEq)]
    enum Cell {
        Empty,
        Nought,
        Cross,
    }
    let (mut bytes, mut cells) = ([0b10_10_01_01; 40], [Cell::Empty; 160]);
    bytes[2] |= 0b10_00;
    let Err(Error::Value { index, error }) = packed::try_unpack(&bytes, &mut cells, LsbFirst)
    else {
        panic!()
    };
    assert_eq!(
        (index, error.value(), &cells[7..10]),
        (9, 3, &[Cell::Cross, Cell::Nought, Cell::Empty][..])
    );
    let view = View::<Cell>::new(&bytes, 160, LsbFirst).unwrap();
    assert_eq!([view.try_get(9), view.try_get(160)], [Some(Err(error)), None]);
    assert_eq!(view.try_iter().filter(Result::is_ok).count(), 159);
}
