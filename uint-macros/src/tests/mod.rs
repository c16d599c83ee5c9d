//! What cannot be tested by compiling a program.

mod random_input;
