//! `diagram` and `explain`.

use widint::{BitPack, Bits, Fixed, Int, UInt, UnpackError, diagram, explain, fixed, int, uint};

#[track_caller]
fn reads(text: impl ToString, expected: &str) {
    let text = text.to_string();
    assert!(text == expected[1..], "\n{text}");
}

#[derive(BitPack)]
#[repr(i8)]
enum Trim {
    Down = -1,
    #[bitpack(other)]
    Raw(Int<3>),
}

struct Digit(UInt<4>);

impl BitPack for Digit {
    type Width = Bits<4>;

    fn pack(&self) -> UInt<4> {
        self.0
    }

    fn unpack(bits: UInt<4>) -> Result<Self, UnpackError> {
        if bits < 10 { Ok(Self(bits)) } else { Err(UnpackError::new("Digit", bits.widen())) }
    }
}

#[derive(BitPack)]
#[bitpack(width = 8)]
enum Op {
    #[bitpack(layout = [0x1, _0], before = Move)]
    Show(Digit),
    #[bitpack(layout = [0b0, by[1:0], [_; 1], by[5:2]])]
    Move { by: Int<6> },
    #[bitpack(other)]
    Unknown(u8),
}

#[derive(BitPack)]
struct Record {
    trims: [Trim; 2],
    op: Op,
    gain: Fixed<Int<6>, 4>,
    serial: UInt<34>,
    interrupt_enable: bool,
}

#[derive(BitPack)]
#[bitpack(msb_first)]
struct Packet {
    kind: u8,
    payload: [u8; 1500],
    check: UInt<12>,
}

#[test]
fn diagrams() {
    reads(
        diagram::<Op>(),
        "
  7   6   5   4   3   2   1   0
+---+---+---+---+---+---+---+---+
| 0   0   0   1 |      _0       | Show
+---+---+---+---+---+---+---+---+
| 0 |by[1:0]| - |    by[5:2]    | Move
+---+---+---+---+---+---+---+---+
|              _0               | Unknown
+---+---+---+---+---+---+---+---+",
    );
    reads(
        diagram::<Record>(),
        "
 3 3 2 2 2 2 2 2 2 2 2 2 1 1 1 1 1 1 1 1 1 1
 1 0 9 8 7 6 5 4 3 2 1 0 9 8 7 6 5 4 3 2 1 0 9 8 7 6 5 4 3 2 1 0
                  +-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+
                  |a|                  serial                   | 54:32
+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+
|        serial         |   gain    |      op       |   trims   | 31:0
+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+
a = interrupt_enable (bit 54)",
    );
    reads(
        diagram::<Packet>(),
        "
 0                   1                   2                   3
 0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0 1
+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+
|     kind      |                    payload                    | 0-31
+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+
:                     payload (12000 bits)                      : 32-11999
+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+
|    payload    |         check         | 12000-12019
+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+-+",
    );
    reads(
        diagram::<[Digit; 3]>(),
        "
 1 1
 1 0 9 8 7 6 5 4 3 2 1 0
+-+-+-+-+-+-+-+-+-+-+-+-+
|  [2]  |  [1]  |  [0]  |
+-+-+-+-+-+-+-+-+-+-+-+-+",
    );
    reads(
        diagram::<Digit>(),
        "
 3 2 1 0
+-+-+-+-+
| Digit |
+-+-+-+-+",
    );
}

#[test]
fn tables() {
    let (trims, gain) = ([Trim::Down, Trim::Raw(int!(3; -3))], fixed!(_; -0.375));
    let op = Op::Move { by: int!(6; -20) };
    reads(
        explain(&Record {
            trims,
            op,
            gain,
            serial: uint!(34; 0x2_0000_00FF),
            interrupt_enable: true,
        }),
        "
bits   field             packed       value
54     interrupt_enable  1            true
53:20  serial            0x2000000ff  8589934847
19:14  gain              111010       -0.375
       op.(variant)                   Move
13     op.(fixed)        0
12:11  op.by[1:0]        00
10     op.(ignored)      0
9:6    op.by[5:2]        1011
       op.by             101100       -20
5:3    trims[1]          101          Raw(-3)
2:0    trims[0]          111          Down",
    );
    reads(
        explain(&[Op::Unknown(0x80), Op::Show(Digit(uint!(4; 9)))]),
        "
bits   field          packed    value
       [1].(variant)            Show
15:12  [1].(fixed)    0001
11:8   [1]._0         1001
       [0].(variant)            Unknown
7:0    [0]._0         10000000  128",
    );
    reads(
        explain(&1.5f32),
        "
bits  field  packed                            value
31:0         00111111110000000000000000000000  1.5",
    );
}
