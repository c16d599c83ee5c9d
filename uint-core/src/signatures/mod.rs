//! The names that signatures and generic code need, gathered from the layers above.

pub mod bounds;
pub mod width;
