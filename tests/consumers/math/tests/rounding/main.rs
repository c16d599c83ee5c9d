//! Every elementary function is correctly rounded, in all eleven modes.

mod exhaustive;
mod hardest;
mod one_limb;
mod seeded;
