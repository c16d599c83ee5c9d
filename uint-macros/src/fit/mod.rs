//! `fit!`: an exact expression, and the proof that its value fits a type.

pub use crate::exact::expand;
