//! PostgreSQL's `NUMERIC` and integer columns, for both drivers.
//!
//! In binary a `NUMERIC` is a run of big-endian 16-bit words, as `numeric_send` and `numeric_recv`
//! in the server's `numeric.c` have it:
//!
//! | Word | Holds |
//! |---|---|
//! | `ndigits` | How many digits follow. Each is in base 10,000, and so is a *group* of four decimal ones. |
//! | `weight` | The power of 10,000 that the first group counts. It is signed. |
//! | `sign` | Positive, negative, NaN or an infinity. |
//! | `dscale` | How many decimal places to show. |
//! | the groups | Highest first. The server leaves out the zeros at both ends. |
//!
//! As text it is plain decimal digits, or the name of a special value.

mod decode;
mod encode;
pub(super) mod error;
mod header;
pub(super) mod value;
