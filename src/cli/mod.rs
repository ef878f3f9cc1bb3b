//! The command: reads text, calls the library, and prints.

mod arguments;
mod domain;
mod emit;
mod formula;
mod guess;
mod input;
mod json;
mod lfsr;
mod lines;
mod nth;
mod report;
mod sequence;
mod snippet;
mod spelled;
mod terminal;

use arguments::Command;
use std::process::ExitCode;

/// Why the input is refused. Nothing has gone to standard output by then.
type Refusal = String;

/// What an answer leaves in doubt, if anything.
type Outcome = Result<Option<String>, Refusal>;

/// Exits with 0 for an answer, 1 for a guess that is not confirmed, and 2 for bad input.
pub fn run_command() -> ExitCode {
    let outcome = match arguments::parse() {
        Command::Guess(arguments) => guess::run(&arguments),
        Command::Nth(arguments) => nth::run(&arguments),
        Command::Lfsr(arguments) => lfsr::run(&arguments),
        Command::Snippet(arguments) => snippet::run(&arguments),
    };
    match outcome {
        Ok(None) => ExitCode::SUCCESS,
        Ok(Some(doubt)) => {
            terminal::say("not confirmed", &doubt);
            ExitCode::from(1)
        }
        Err(refusal) => {
            terminal::say("error", &refusal);
            ExitCode::from(2)
        }
    }
}
