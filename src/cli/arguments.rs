//! The command line.

use super::emit::Language;
use super::terminal::{note, quoted};
use super::{Refusal, lfsr, run, snippet, spelled};
use crate::extras::exact::UBig;
use clap::{Args, CommandFactory, FromArgMatches, Parser};
use std::ffi::OsString;
use std::path::PathBuf;

/// Finds the recurrence behind a sequence's first terms, and jumps to any term.
#[derive(Parser)]
#[command(
    name = "linrec",
    version,
    after_help = "\
Examples:
  linrec guess 0 1 1 3 5 11 21
  linrec nth 1e18 --mod 998244353 --run ./brute
  linrec snippet notebook >> main.rs

Exit status: 0 an answer, 1 the guess is not confirmed, 2 bad input."
)]
pub(super) enum Command {
    /// Print the rule behind the terms, and how far to trust it
    #[command(after_help = "\
Examples:
  linrec guess 1 3 5 11 25 59 141 339 --trace
  linrec guess 1 1 2 5 14 42 132 429 1430 4862
  linrec guess --mod 1e9+7 --emit cpp --run python3 brute.py")]
    Guess(Guess),
    /// Print term K, by the guessed recurrence or a given one
    #[command(after_help = "\
Examples:
  linrec nth 1e18 --mod 1e9+7 --run ./brute
  linrec nth 1e18 --mod 1e9+7 0 1 1 2 3 5
  linrec nth 1e18 --mod 1e9+7 'T(n) = 2T(n-1) + n, T(1) = 1'
  linrec nth 100 '1/((1-x^10)(1-x^20)(1-x^50))'
  linrec nth 100 --count 3 --coeffs 1,1 0 1
  linrec nth 10^100 --sum --mod 2^61-1 --file terms.txt")]
    Nth(Nth),
    /// Print the shortest shift register that yields the bits
    #[command(after_help = "\
Examples:
  linrec lfsr 0xfe041851e459 --next 16
  linrec lfsr --bytes --file random.bin --block 1000")]
    Lfsr(lfsr::Arguments),
    /// List the snippets, or print one to paste
    #[command(after_help = "Example:\n  linrec snippet fast_recurrence --ac-library >> main.rs")]
    Snippet(snippet::Arguments),
    /// Print the one file to submit: a solution, and the part of linrec that it uses
    #[command(after_help = "Example:\n  linrec bundle src/main.rs > submission.rs")]
    Bundle(snippet::Bundle),
}

#[derive(Args)]
pub(super) struct Sequence {
    /// The first terms, or a definition; read from standard input if there is none and no --file
    #[arg(value_name = "TEXT")]
    pub(super) text: Vec<String>,
    /// Read the text from a file
    #[arg(long, value_name = "F", conflicts_with = "text")]
    pub(super) file: Option<PathBuf>,
    #[command(flatten)]
    pub(super) run: run::Arguments,
    /// Work modulo M, such as 1e9+7 or 10^20; exact without it
    #[arg(long = "mod", value_name = "M", value_parser = spelled::modulus)]
    pub(super) modulus: Option<UBig>,
    /// The index of the first term [default: from an index column, 1 with --run, or 0]
    #[arg(long, value_name = "I", value_parser = spelled::offset)]
    pub(super) offset: Option<i64>,
    /// The terms are known to be a polynomial of at most this degree, so D + 1 of them suffice
    #[arg(long, value_name = "D", value_parser = spelled::count)]
    pub(super) degree: Option<usize>,
    /// Use a(n) = c1*a(n-1) + c2*a(n-2) + ... instead of guessing
    #[arg(long, value_name = "LIST|@FILE", conflicts_with = "degree")]
    pub(super) coeffs: Option<String>,
    /// The sequence that is meant, among coupled ones [default: the first]
    #[arg(long, value_name = "NAME")]
    pub(super) of: Option<String>,
    /// The highest order to try with polynomial coefficients; 0 tries none [default: as far as the terms allow]
    #[arg(long, value_name = "R")]
    pub(super) max_order: Option<usize>,
    /// The highest degree to try for those polynomials [default: as far as the terms allow]
    #[arg(long, value_name = "D")]
    pub(super) max_degree: Option<usize>,
}

#[derive(Args)]
pub(super) struct Guess {
    #[command(flatten)]
    pub(super) sequence: Sequence,
    /// Print one JSON object
    #[arg(long, conflicts_with_all = ["trace", "emit"])]
    pub(super) json: bool,
    /// Show Berlekamp-Massey's steps first
    #[arg(long, conflicts_with = "emit")]
    pub(super) trace: bool,
    /// Find the least period under the modulus, and where it starts
    #[arg(long, conflicts_with = "emit")]
    pub(super) period: bool,
    /// Print a function for term n, ready to paste
    #[arg(long, value_name = "LANGUAGE")]
    pub(super) emit: Option<Language>,
    /// Print that function for the best candidate, even if it is not confirmed
    #[arg(long)]
    pub(super) unconfirmed: bool,
}

#[derive(Args)]
pub(super) struct Nth {
    /// The index, such as 1e18 or 10^100, or @FILE
    pub(super) k: String,
    #[command(flatten)]
    pub(super) sequence: Sequence,
    /// Print N terms from K on
    #[arg(long, value_name = "N", default_value = "1", value_parser = spelled::count)]
    pub(super) count: usize,
    /// Print the sum of all terms up to a(K)
    #[arg(long)]
    pub(super) sum: bool,
    /// Round an exact answer to D decimal places, half away from zero
    #[arg(long, value_name = "D", conflicts_with = "modulus", value_parser = spelled::places)]
    pub(super) decimal: Option<usize>,
    /// Print the best candidate's term, even if it is not confirmed
    #[arg(long)]
    pub(super) unconfirmed: bool,
}

fn has_option(command: &clap::Command, name: &str) -> bool {
    command.get_arguments().any(|argument| argument.get_long() == Some(name))
}

/// Refuses a word that is meant as an option, but that would be taken for text, or that belongs to another command.
fn check_option(word: &str, chosen: &clap::Command, all: &clap::Command) -> Result<(), Refusal> {
    let is_dash = |c: char| matches!(c, '-' | '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{ff0d}');
    let (dashes, rest) = word.split_at(word.find(|c| !is_dash(c)).unwrap_or(word.len()));
    let (name, value) = rest.split_at(rest.find(|c: char| !c.is_ascii_alphabetic() && c != '-').unwrap_or(rest.len()));
    let name = name.to_lowercase();
    if dashes.is_empty() || dashes == "--" && has_option(chosen, &name) || ["-h", "--help"].contains(&word) {
        return Ok(());
    }
    if has_option(chosen, &name) {
        return Err(format!("{} is not an option; write `--{name}`, with two hyphens", quoted(word)));
    }
    if let Some(owner) = all.get_subcommands().find(|other| has_option(other, &name)) {
        return Err(format!("`--{name}` is an option of `linrec {owner}`, and not of `linrec {chosen}`"));
    }
    // Clap suggests a spelling for what has two hyphens. One letter after a minus may be a formula.
    let is_word = name.len() > 1 && name.bytes().all(|byte| byte.is_ascii_alphabetic()) && value.is_empty();
    if is_word && dashes != "--" {
        return Err(format!("{} is neither a term nor an option; `linrec help {chosen}` lists those", quoted(word)));
    }
    Ok(())
}

pub(super) fn parse() -> Result<Command, Refusal> {
    let mut words: Vec<OsString> = std::env::args_os().collect();
    let mut all = Command::command();
    let chosen = words.get(1).and_then(|name| all.find_subcommand(name));
    let own = words.iter().position(|word| word == "--run").map_or(words.len(), |at| at + 1);
    for word in words[own..].iter().filter_map(|word| word.to_str()) {
        if chosen.zip(word.strip_prefix("--")).is_some_and(|(chosen, name)| has_option(chosen, name)) {
            note(&format!("`{word}` goes to the program, since it follows --run; linrec's own options come before"));
        }
    }
    for i in 1..own {
        if words[i - 1] == "--file" || words[i - 1] == "--input" {
            continue;
        }
        if let (Some(chosen), Some(word)) = (chosen, words[i].to_str()) {
            check_option(word, chosen, &all)?;
        }
        // A leading space keeps `-2`, `-1/2,3` and `-x/(1-x)` from being read as flags.
        let bytes = words[i].as_encoded_bytes();
        if matches!(bytes, [b'-', b'0'..=b'9' | b'.' | b'(' | b' ' | b'\\', ..] | [b'-', b'a'..=b'z' | b'A'..=b'Z', _, ..])
        {
            words[i] = [" ".as_ref(), words[i].as_os_str()].into_iter().collect();
        }
    }
    let matches = all.try_get_matches_from_mut(words);
    Ok(matches.and_then(|matches| Command::from_arg_matches(&matches)).unwrap_or_else(|error| error.exit()))
}
