//! Common divisors, and inverses and powers modulo `m`.

pub(crate) mod gcd;
mod montgomery;
pub(crate) mod pow_mod;
