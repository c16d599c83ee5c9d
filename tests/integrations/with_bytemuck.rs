use bytemuck::{CheckedBitPattern, NoUninit, Zeroable, checked};
use widint::{Int, Integer, Sign, UInt, Width, Wrapping, int, uint};

use crate::common::{Type, make};

fn check<S: Sign, W: Width>()
where
    Integer<S, W>: CheckedBitPattern + NoUninit,
{
    assert_eq!(Integer::<S, W>::zeroed(), 0);
    let has_spare_bits = size_of::<Integer<S, W>>() * 8 > W::BITS as usize;
    for x in Type::of::<S, W>().values(2) {
        let a = make::<S, W>(&x);
        let mut bytes = bytemuck::bytes_of(&a).to_vec();
        assert_eq!(checked::try_pod_read_unaligned(&bytes), Ok(a));
        if cfg!(target_endian = "little") {
            *bytes.last_mut().unwrap() ^= 0x80;
            assert_eq!(
                checked::try_pod_read_unaligned::<Integer<S, W>>(&bytes).is_err(),
                has_spare_bits
            );
        }
    }
}

#[test]
fn spare_bits_are_checked() {
    for_types!(check);
    for_types!(check: 2112 66560);
}

#[test]
fn full_widths_are_plain_data() {
    assert_eq!(bytemuck::cast::<[u64; 4], Int<256>>([u64::MAX; 4]), -1);
    assert_eq!(bytemuck::cast::<i16, Wrapping<UInt<16>>>(-1), 65535);

    #[derive(Clone, Copy, Debug, PartialEq, CheckedBitPattern, NoUninit)]
    #[repr(C)]
    struct Frame(Int<12>, UInt<16>);
    assert_eq!(checked::try_cast([-5i16, -1]), Ok(Frame(int!(12; -5), uint!(16; 65535))));
    assert!(checked::try_cast::<_, Frame>([2048i16, 0]).is_err());
}
