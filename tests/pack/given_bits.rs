//! `_ = 0b11` in a layout. The bits here are stored formats.

use widint::{BitPack, FromBits, UInt, diagram, uint};

#[derive(BitPack, FromBits, Debug, PartialEq, Clone, Copy)]
#[bitpack(const, width = 16, layout = [_ = 0b111111, size, [_; 1], _ = 0o0, _ = 0x5])]
struct Config {
    size: UInt<2>,
}

#[test]
fn they_are_packed_as_given_and_ignored_when_unpacked() {
    const PACKED: UInt<16> = Config { size: uint!(2; 2) }.pack();
    assert_eq!([PACKED, BitPack::pack(&Config::from_bits(PACKED))], [0xFE05; 2]);
    for bits in UInt::<16>::range(..) {
        let config = Config::from_bits(bits);
        assert_eq!(config.size, bits.bits::<9, 8>());
        assert_eq!(config.pack(), bits.get() & 0x0300 | 0xFC05);
    }
    assert!(!diagram::<Config>().to_string().contains("fixed"));
}

#[test]
fn they_may_be_long() {
    #[derive(BitPack, FromBits, Debug, PartialEq)]
    #[bitpack(width = 81, layout = [_0, _ = 0xF123_4567_89AB_CDEF_0A5A])]
    struct Padded(bool);

    assert_eq!(Padded(true).pack(), 0x1_F123_4567_89AB_CDEF_0A5A_u128);
    assert_eq!(Padded::from_bits(UInt::ZERO), Padded(false));
}

#[test]
fn they_do_not_choose_a_variant() {
    #[derive(BitPack, FromBits, Debug, PartialEq)]
    #[bitpack(width = 4)]
    enum Op {
        #[bitpack(layout = [0b0, _ = 0b111])]
        Stop,
        #[bitpack(layout = [0b1, _ = 0b10, _0])]
        Go(bool),
    }

    assert_eq!([Op::Stop.pack(), Op::Go(true).pack()], [0b0111, 0b1101]);
    assert_eq!(uint!(4; [0b0010, 0b1010]).map(Op::from_bits), [Op::Stop, Op::Go(false)]);
}
