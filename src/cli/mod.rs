//! The command: takes arguments, calls the library, and prints.
//!
//! `input` fetches the text, and `source` has it read and makes a `sequence` of it, by `defining` or `guessing`.
//! `run` gets the terms from a program instead.
//! `guess` shows it as a `report`, as `json` or as code to `emit`, and `nth` prints its terms.

mod arguments;
mod defining;
mod emit;
mod formula;
mod guess;
mod guessing;
mod input;
mod json;
mod lfsr;
mod nth;
mod report;
mod run;
mod sequence;
mod snippet;
mod source;
mod spelled;
mod terminal;

use crate::extras::rule::Term;
use arguments::Command;
use std::fmt::Display;
use std::process::ExitCode;

/// A residue or an exact number.
trait Value: Term + Display + Send + 'static {}

impl<T: Term + Display + Send + 'static> Value for T {}

/// Why the input is refused. Nothing has gone to standard output by then.
type Refusal = String;

/// What an answer leaves in doubt, if anything.
type Outcome = Result<Option<String>, Refusal>;

/// Exits with 0 for an answer, 1 for a guess that is not confirmed, and 2 for bad input.
pub fn run_command() -> ExitCode {
    let outcome = arguments::parse().and_then(|command| match command {
        Command::Guess(arguments) => guess::run(&arguments),
        Command::Nth(arguments) => nth::run(&arguments),
        Command::Lfsr(arguments) => lfsr::run(&arguments),
        Command::Snippet(arguments) => snippet::run(&arguments),
        Command::Bundle(arguments) => snippet::run_bundle(&arguments),
    });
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
