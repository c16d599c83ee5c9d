//! Every elementary function is correctly rounded, in all eleven modes.

mod exhaustive;
mod seeded;
