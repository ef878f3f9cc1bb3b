//! `--run`: takes the terms from the user's own program, until a rule has foretold enough of them.
//!
//! `process` makes one run, `runs` gathers their terms, and `ahead` tries a few far ones.
//! This file decides how many to ask for.

mod ahead;
mod process;
mod runs;

use super::arguments::Sequence;
use super::sequence::{Arithmetic, Searched, with_searched};
use super::terminal::{note, notes, with_changing_progress};
use super::{Refusal, Value, guessing, spelled};
use crate::Error;
use crate::extras::search::{Damage, Options};
use crate::read::Values;
use ahead::Departure;
use clap::Args;
use runs::Runs;
use std::cmp::max_by_key;
use std::ffi::OsString;
use std::sync::atomic::{AtomicI64, Ordering};
use std::time::Duration;

/// The terms of the first search. Each later one has an eighth more, so that all cost a few times the last.
const FIRST_SEARCH: usize = 4;

/// The search for polynomial coefficients of high order runs only when the terms have doubled, from this many on.
const FIRST_WIDE_SEARCH: usize = 64;

/// The fewest terms that a confirmed rule must foretell. A value that repeats may be a wide step, and needs more.
const FORETOLD: usize = 20;
const FORETOLD_REPEATS: usize = 200;

/// A rule that breaks before it has covered this many terms is not worth a word.
const HELD_LONG: usize = 10;

#[derive(Args)]
#[group(id = "running")]
pub(super) struct Arguments {
    // Clap prints a line break for `{n}`, unless an invisible mark parts it.
    #[arg(
        help = "Run this program for n = 1, 2, 3 and on. It takes the rest of the line, where {\x1b[0mn} stands for n"
    )]
    #[arg(long = "run", value_name = "PROGRAM", num_args = 1.., allow_hyphen_values = true)]
    #[arg(conflicts_with_all = ["text", "file", "coeffs", "of"])]
    pub(super) program: Vec<OsString>,
    /// The program's standard input, with \n for a line break
    #[arg(long, value_name = "TEMPLATE", default_value = "{n}", allow_hyphen_values = true, requires = "program")]
    input: String,
    /// Take just N terms [default: until a rule has foretold as many again as confirmed it]
    #[arg(long, value_name = "N", value_parser = spelled::positive_count, requires = "program")]
    terms: Option<usize>,
    /// The time for all the runs together
    #[arg(long, value_name = "S", default_value = "10", value_parser = spelled::seconds, requires = "program")]
    seconds: Duration,
}

/// A confirmed rule that a later term broke.
#[derive(Clone, Copy)]
struct Break {
    position: usize,
    foretold: usize,
}

/// Runs the program, and guesses from its terms as from any list.
pub(super) fn sequence(arguments: &Sequence) -> Result<Arithmetic, Refusal> {
    let Arguments { program, input, .. } = &arguments.run;
    if !input.contains("{n}") && !program[1..].iter().any(|word| word.to_string_lossy().contains("{n}")) {
        return Err("the program would never learn n; put {n} in --input, or among its arguments".into());
    }
    process::end_runs_on_interrupt().map_err(|error| error.to_string())?;
    let progress = AtomicI64::default();
    let mut runs = Runs::new(&arguments.run, arguments.offset.unwrap_or(1), &progress);
    let doing = || format!("running n = {}", progress.load(Ordering::Relaxed));
    let broken = with_changing_progress(doing, || gather(&mut runs, arguments))?;
    notes(&runs.summary());

    let count = runs.terms.len();
    if count > 1 && runs.repeats(count) == count {
        note("every run printed the same; does the program read its n?");
    }
    let mut guessed = guessing::sequence(runs.list(count)?, runs.indices, arguments)?;
    if let Some(Break { position, .. }) = broken {
        // These terms have confirmed a wrong rule once, so only one that has foretold its share is believed.
        if runs.ending.is_some() || has_stalled(&runs, count) {
            with_searched!(&mut guessed, searched => searched.finding.doubt(&searched.terms));
        }
        if !with_searched!(&guessed, searched => is_regular(searched)) {
            let n = runs.indices.at(position);
            note(&format!(
                "a rule held until n = {n}, and broke there; if the program's array ends there, --terms {position} stops short of it"
            ));
        }
    }
    if !guessed.is_confirmed() {
        note(&runs.shown());
    }
    Ok(guessed)
}

/// Whether one value has filled more of the first `count` terms than all those before it, by more than a step would.
fn has_stalled(runs: &Runs, count: usize) -> bool {
    2 * runs.repeats(count) > count + 2
}

/// Takes as many terms as it takes. Returns the break of the rule that foretold most, if any rule held for long.
fn gather(runs: &mut Runs, arguments: &Sequence) -> Result<Option<Break>, Refusal> {
    let limit = arguments.run.terms;
    let mut wanted = limit.or(arguments.degree.map(|degree| degree + 1)).unwrap_or(FIRST_SEARCH);
    let mut wide_from = FIRST_WIDE_SEARCH;
    let mut broken: Option<Break> = None;
    loop {
        let count = runs.reach(wanted)?;
        let mut options = Options { seeks_likely: false, ..guessing::options(arguments, count) };
        if count >= wide_from {
            wide_from = 2 * count;
        } else {
            options = options.usual();
        }
        let guessed = guessing::guess(runs.list(count)?.values, runs.indices, arguments, &options).ok();
        let damage = guessed.as_ref().and_then(|guessed| with_searched!(guessed, searched => overflow(searched)));
        if let Some((position, bits)) = damage {
            runs.terms.truncate(position);
            runs.ending = Some(format!("the run for n = {} overflowed {bits}-bit integers", runs.indices.at(position)));
            return Ok(None);
        }
        let is_contradicted = guessed.is_none() && arguments.degree.is_some();
        let is_past_array = broken.is_some() && has_stalled(runs, count) && count > FORETOLD_REPEATS;
        if count < wanted || limit.is_some() || is_contradicted || is_past_array {
            return Ok(broken);
        }
        let Some(guessed) = guessed.filter(Arithmetic::is_confirmed) else {
            wanted = count + 1 + count / 8;
            continue;
        };
        let least = if has_stalled(runs, count) { FORETOLD_REPEATS } else { FORETOLD };
        let tested = runs.reach(count + count.max(least))?;
        let values = runs.list(tested)?.values;
        let Some(position) = with_searched!(&guessed, searched => first_break(searched, values, runs))? else {
            return Ok(broken);
        };
        if position > tested || position >= HELD_LONG && runs.repeats(position) < position {
            let latest = Break { position, foretold: position - count };
            broken = Some(max_by_key(latest, broken.unwrap_or(latest), |each| each.foretold));
        }
        wanted = position + 1;
    }
}

/// Whether one confirmed rule covers all the terms, so that what broke before was only a false start.
fn is_regular<T: Value>(searched: &Searched<T>) -> bool {
    searched.is_confirmed() && searched.rule().is_some_and(|rule| rule.regular_order() == rule.order())
}

fn overflow<T>(searched: &Searched<T>) -> Option<(usize, u32)> {
    match searched.finding.damage {
        Some(Damage::Overflow { index, bits }) => Some((index, bits)),
        _ => None,
    }
}

/// The first of the values that breaks the rule, or else a far term that does.
fn first_break<T: Value>(searched: &Searched<T>, values: Values, runs: &mut Runs) -> Result<Option<usize>, Refusal> {
    let rule = searched.finding.rule.as_ref().expect("a confirmed finding has its rule");
    if let Err(Error::Contradiction { index }) = rule.check(&values.converted()?) {
        return Ok(Some(index));
    }
    if runs.ending.is_some() {
        return Ok(None);
    }
    Ok(match ahead::departure(runs, rule) {
        Some(Departure { position, is_meant: true }) => Some(position),
        astray => {
            runs.astray_from = astray.map(|departure| departure.position);
            None
        }
    })
}
