//! `floor(A * B / C)` for 256-bit numbers, through the exact 512-bit product.
//!
//!     cargo run --release --example mul_div -- 0xffffffffffffffffffffffffffffffffffff 1_000_000 997

mod common;

use widint::UInt;

type U256 = UInt<256>;

fn mul_div(arguments: &[&str]) -> Result<String, String> {
    let [a, b, c] = arguments else {
        return Err("expected three numbers, in decimal or as 0x and hex: mul_div A B C".into());
    };
    let number = |name, text: &str| {
        text.parse::<U256>().map_err(|error| format!("{name} is {text:?}: {error}"))
    };
    let (a, b, c) = (number("A", a)?, number("B", b)?, number("C", c)?);
    if c == 0 {
        return Err("the divisor C is zero".into());
    }
    let quotient: UInt<512> = a * b / c;
    match quotient.narrow::<U256>() {
        Ok(result) => Ok(format!("{result}\n")),
        Err(_) => {
            Err(format!("the result needs {} bits, which is more than 256", quotient.ilog2() + 1))
        }
    }
}

fn main() -> std::process::ExitCode {
    common::run(mul_div)
}

#[test]
fn the_product_may_pass_256_bits() {
    let [q, q35, q8] = ["1", "23", "8"].map(|top| format!("0x{top}{}", "0".repeat(32)));
    assert_eq!(mul_div(&[&q, &q35, &q8]).unwrap(), "1488735355279105777652263907513985925120\n");
}

#[test]
fn bad_input() {
    let max = U256::MAX.to_string();
    assert!(mul_div(&["1", "2", "0"]).unwrap_err().contains("zero"));
    assert!(mul_div(&[&max, "2", "1"]).unwrap_err().contains("257 bits"));
    assert!(
        mul_div(&["1", "2.5", "1"]).unwrap_err().contains("B is \"2.5\": unexpected decimal point")
    );
    assert!(mul_div(&["1"]).unwrap_err().contains("three numbers"));
}
