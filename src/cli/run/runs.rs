//! The runs for n = 1, 2, 3 and on, and the terms that they have printed.

use super::Arguments;
use super::process::{self, Ending, OUTPUT_BYTES};
use crate::cli::Refusal;
use crate::cli::sequence::Indices;
use crate::cli::terminal::quoted;
use crate::extras::exact::Rational;
use crate::read::{self, List};
use std::ffi::OsString;
use std::process::Command;
use std::sync::atomic::{AtomicI64, Ordering};
use std::time::{Duration, Instant};

/// The most first runs that may fail.
const PASSED_OVER: i64 = 10;

/// A run is quick if it takes twice the average so far, and this share of `--seconds` besides.
const QUICK_SHARE: f64 = 0.01;

/// The terms end once they have this many digits in all.
const DIGITS: usize = 1 << 24;

/// The last lines of a failed run's standard error that are shown, and the characters of each.
const ERROR_LINES: usize = 6;
const ERROR_WIDTH: usize = 160;

/// Runs that take less on average are soon made again, so only so many characters of their terms are shown.
const SLOW_RUN: Duration = Duration::from_millis(50);
const SHOWN: usize = 800;

const TESTS_FIRST: &str = r"if the program reads a count of tests first, give --input '1\n{n}'";

pub(super) struct Runs<'a> {
    arguments: &'a Arguments,
    /// The n under way.
    progress: &'a AtomicI64,
    started: Instant,
    /// The n of the first run.
    first: i64,
    /// The terms start later than the runs, if the first ones failed.
    pub(super) indices: Indices,
    pub(super) terms: Vec<String>,
    digits: usize,
    /// Why there are no further terms, once that is so.
    pub(super) ending: Option<String>,
    /// The position from which far runs were too far off their rule to count.
    pub(super) astray_from: Option<usize>,
}

fn filled(template: &str, n: i64) -> String {
    template.replace("{n}", &n.to_string())
}

/// The one number that a run has printed, unless it printed anything else or too much.
fn term_in(output: &[u8]) -> Option<Rational> {
    if output.len() > OUTPUT_BYTES {
        return None;
    }
    str::from_utf8(output).ok()?.trim().parse().ok()
}

/// The last lines, indented, and with nothing that a terminal would act on.
fn last_lines(bytes: &[u8]) -> String {
    let text = String::from_utf8_lossy(bytes);
    let lines = Vec::from_iter(text.lines().filter(|line| !line.trim().is_empty()));
    let shown = |line: &&str| String::from_iter(line.replace(char::is_control, " ").chars().take(ERROR_WIDTH));
    lines[lines.len().saturating_sub(ERROR_LINES)..].iter().map(|line| format!("\n  | {}", shown(line))).collect()
}

impl<'a> Runs<'a> {
    pub(super) fn new(arguments: &'a Arguments, first: i64, progress: &'a AtomicI64) -> Self {
        let indices = Indices { offset: first, step: 1 };
        Self {
            arguments,
            progress,
            started: Instant::now(),
            first,
            indices,
            terms: vec![],
            digits: 0,
            ending: None,
            astray_from: None,
        }
    }

    /// Runs the program until there are `count` terms or they end. Returns how many of those there are.
    pub(super) fn reach(&mut self, count: usize) -> Result<usize, Refusal> {
        while self.terms.len() < count && self.ending.is_none() {
            self.run_next()?;
        }
        match &self.ending {
            Some(cause) if self.terms.is_empty() => Err(format!("there are no terms: {cause}\nhelp: {TESTS_FIRST}")),
            _ => Ok(self.terms.len().min(count)),
        }
    }

    fn run_next(&mut self) -> Result<(), Refusal> {
        let n = self.indices.at(self.terms.len()) as i64;
        match self.run(n, self.arguments.seconds)? {
            Ending::Printed(output) => self.take(n, &output)?,
            Ending::Failed { .. } if self.terms.is_empty() && n - self.first < PASSED_OVER => self.indices.offset += 1,
            Ending::Failed { status, last_errors } => {
                self.ending = Some(format!("the run for n = {n} failed, with {status}{}", last_lines(&last_errors)));
            }
            Ending::OutOfTime => {
                let seconds = self.arguments.seconds.as_secs_f64();
                self.ending = Some(format!("the time ran out at n = {n}; raise --seconds from {seconds} for more"));
            }
        }
        Ok(())
    }

    /// The term at any position, if the program prints it soon. It is not kept.
    pub(super) fn quick_term(&self, position: usize) -> Option<Rational> {
        let average = self.started.elapsed() / self.terms.len() as u32;
        let patience = 2 * average + self.arguments.seconds.mul_f64(QUICK_SHARE);
        match self.run(self.indices.at(position) as i64, patience) {
            Ok(Ending::Printed(output)) => term_in(&output),
            _ => None,
        }
    }

    /// One run, which ends after `patience`, or with the time for all of them.
    fn run(&self, n: i64, patience: Duration) -> Result<Ending, Refusal> {
        self.progress.store(n, Ordering::Relaxed);
        let word = |word: &OsString| word.to_str().map_or(word.clone(), |text| filled(text, n).into());
        let (program, words) = self.arguments.program.split_first().expect("--run has a value");
        let mut command = Command::new(program);
        command.args(words.iter().map(word));
        let input = filled(&self.arguments.input, n).replace("\\n", "\n") + "\n";
        let deadline = (Instant::now() + patience).min(self.started + self.arguments.seconds);
        process::run(command, input, deadline).map_err(|error| {
            format!(
                "cannot run {}: {error}\nhelp: write the command as you would type it, such as `--run ./brute` or \
                 `--run python3 brute.py`",
                quoted(&program.to_string_lossy())
            )
        })
    }

    fn take(&mut self, n: i64, output: &[u8]) -> Result<(), Refusal> {
        let text = String::from_utf8_lossy(output);
        let term = text.trim();
        if term_in(output).is_some() {
            self.terms.push(term.into());
            self.digits += term.len();
            self.ending = (self.digits > DIGITS).then(|| format!("the terms are past the limit of {DIGITS} digits"));
            return Ok(());
        }
        let printed = match term {
            _ if output.len() > OUTPUT_BYTES => format!("more than {OUTPUT_BYTES} bytes, from {}", quoted(term)),
            "" => "nothing".into(),
            _ => quoted(term),
        };
        let way_out = match self.terms.len() {
            0 => "--offset starts at a later n".into(),
            count => format!("--terms {count} stops short of it; {}", self.shown()),
        };
        Err(format!(
            "the run for n = {n} must print one number, but printed {printed}\n\
             help: print anything else to standard error; {TESTS_FIRST}\n\
             help: {way_out}"
        ))
    }

    /// The first `count` terms, read as any list is.
    pub(super) fn list(&self, count: usize) -> Result<List, Refusal> {
        read::list(self.terms[..count].join(" ").as_bytes())
    }

    /// How many of the first `count` terms are the same as the last of them, with no other between.
    pub(super) fn repeats(&self, count: usize) -> usize {
        self.terms[..count].iter().rev().take_while(|&term| *term == self.terms[count - 1]).count()
    }

    /// Which n gave the terms, and what kept others from it.
    pub(super) fn summary(&self) -> Vec<String> {
        let (first, offset) = (self.first, self.indices.offset);
        let failures = (first < offset).then(|| format!("every run before n = {offset} failed, and is passed over"));
        let range = format!("the terms are those for n = {offset} to {}", self.indices.at(self.terms.len() - 1));
        let astray = self.astray_from.map(|position| {
            let n = self.indices.at(position);
            format!("at n = {n} the program is far off the rule, as when it overflows, reduces, or its array ends")
        });
        [failures, Some(range), self.ending.clone(), astray].into_iter().flatten().collect()
    }

    /// The terms, so that no slow run is lost.
    pub(super) fn shown(&self) -> String {
        let mut text = self.terms.join(" ");
        if text.len() > SHOWN && self.started.elapsed() < SLOW_RUN * self.terms.len() as u32 {
            text.replace_range(text[..SHOWN].rfind(' ').unwrap_or(0).., " ...");
        }
        format!("from n = {} it printed {text}", self.indices.offset)
    }
}
