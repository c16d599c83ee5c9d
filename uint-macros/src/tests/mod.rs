//! What cannot be tested by compiling a program.

mod proofs;
mod random_input;
