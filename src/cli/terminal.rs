//! Standard output, standard error and progress.

use super::{Refusal, Value};
use crate::modint::has_residues;
pub(super) use crate::read::{counted, quoted};
use indicatif::{ProgressBar, ProgressStyle};
use std::io::{self, BufWriter, ErrorKind, IsTerminal, StdoutLock, Write};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

pub(super) type Output = BufWriter<StdoutLock<'static>>;

pub(super) fn say(kind: &str, message: &str) {
    // There is nowhere left to report that standard error is closed.
    let _ = writeln!(io::stderr(), "{kind}: {message}");
}

pub(super) fn note(message: &str) {
    say("note", message);
}

pub(super) fn notes(messages: &[String]) {
    messages.iter().for_each(|message| note(message));
}

/// A reader that has seen enough may close the pipe, which is no error.
pub(super) fn print(write: impl FnOnce(&mut Output) -> io::Result<()>) -> Result<(), Refusal> {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(format!("cannot write the output: {error}")),
        _ => Ok(()),
    }
}

/// Shows `visit` a value's text. Most values fit a word, and then need no allocation.
#[inline]
pub(super) fn with_text<T: Value, R>(value: &T, visit: impl FnOnce(&str) -> R) -> R {
    if has_residues::<T>() { visit(itoa::Buffer::new().format(value.residue())) } else { visit(&value.to_string()) }
}

/// A value's text, rounded if there are `places`.
pub(super) fn rounded<T: Value>(value: T, places: Option<usize>) -> String {
    places.map_or_else(|| value.to_string(), |places| value.to_exact().rounded(places))
}

/// Prints each value as it comes, rounded if there are `places`. A spinner shows only where it cannot mix with the lines.
pub(super) fn print_lines<T: Value>(mut values: impl Iterator<Item = T>, places: Option<usize>) -> Result<(), Refusal> {
    let text = |value: T| rounded(value, places);
    let Some(first) = with_progress("writing", || values.next().map(text)) else { return Ok(()) };
    let write = |out: &mut Output| {
        writeln!(out, "{first}")?;
        values.try_for_each(|value| match places {
            Some(_) => writeln!(out, "{}", text(value)),
            None => with_text(&value, |text| out.write_all(text.as_bytes())).and(out.write_all(b"\n")),
        })
    };
    if io::stdout().is_terminal() { print(write) } else { with_progress("writing", || print(write)) }
}

/// Runs `work`, and shows a spinner on a terminal once it has taken a second.
pub(super) fn with_progress<R>(doing: &'static str, work: impl FnOnce() -> R) -> R {
    with_changing_progress(|| doing.into(), work)
}

pub(super) fn with_changing_progress<R>(doing: impl Fn() -> String + Send, work: impl FnOnce() -> R) -> R {
    if !io::stderr().is_terminal() {
        return work();
    }
    std::thread::scope(|scope| {
        let (_working, done) = channel::<()>();
        scope.spawn(move || {
            let style = ProgressStyle::with_template("{spinner} {msg}, {elapsed}").expect("the template is valid");
            let bar = ProgressBar::new_spinner().with_style(style);
            let mut wait = 1000;
            while done.recv_timeout(Duration::from_millis(wait)) == Err(RecvTimeoutError::Timeout) {
                bar.set_message(doing());
                bar.tick();
                wait = 100;
            }
            bar.finish_and_clear();
        });
        work()
    })
}
