//! What the examples' `main` functions share.

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

/// Runs a program on the command line's arguments, and prints its output or its error.
pub fn run(program: fn(&[&str]) -> Result<String, String>) -> ExitCode {
    let arguments: Vec<_> =
        std::env::args_os().skip(1).map(|a| a.to_string_lossy().into_owned()).collect();
    let outcome = program(&arguments.iter().map(String::as_str).collect::<Vec<_>>());
    let printed = outcome.and_then(|output| match std::io::stdout().write_all(output.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.to_string()),
        _ => Ok(()),
    });
    printed.map_or_else(
        |message| {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
