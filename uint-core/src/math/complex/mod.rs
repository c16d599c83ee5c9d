//! Complex numbers whose parts follow the width rules.

pub(super) mod value;

mod convert;

mod operators;
