//! Both drivers against a real server, which is the judge. Run these through `with-server`.

#[macro_use]
mod drivers;

mod columns;
mod numeric;
