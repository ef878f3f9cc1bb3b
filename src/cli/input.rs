//! Where the text comes from: the arguments, a file, or standard input.

use super::Refusal;
use super::terminal::note;
use crate::read::MAX_BYTES;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

/// The arguments if there are any, or else the file, or else standard input.
pub(super) fn bytes(arguments: &[String], file: Option<&Path>, awaited: &str) -> Result<Vec<u8>, Refusal> {
    if !arguments.is_empty() && arguments != ["-"] {
        // An argument that is a whole rule ends its line, so that a `-1` after it is a term.
        let is_rule = |word: &str| word.split_once('=').is_some_and(|(_, right)| right.contains(char::is_alphabetic));
        let ended =
            |word: &String| format!("{}{}", word.trim_start_matches(' '), if is_rule(word) { '\n' } else { ' ' });
        return Ok(arguments.iter().map(ended).collect::<String>().into_bytes());
    }
    let too_long = || format!("the input is past the limit of {MAX_BYTES} bytes");
    let cap = MAX_BYTES as u64 + 1;
    let mut bytes = vec![];
    if let Some(path) = file.filter(|path| *path != Path::new("-")) {
        let unreadable = |error: io::Error| format!("cannot read {}: {error}", path.display());
        let file = File::open(path).map_err(unreadable)?;
        let len = file.metadata().map_err(unreadable)?.len();
        if len >= cap {
            return Err(too_long());
        }
        bytes.reserve(len as usize + 1);
        file.take(cap).read_to_end(&mut bytes).map_err(unreadable)?;
    } else {
        if io::stdin().is_terminal() {
            let end = if cfg!(windows) { "Ctrl-Z and Enter" } else { "Ctrl-D" };
            note(&format!("waiting for the {awaited} on standard input; end them with {end}"));
        }
        io::stdin()
            .take(cap)
            .read_to_end(&mut bytes)
            .map_err(|error| format!("cannot read standard input: {error}"))?;
    }
    if bytes.len() > MAX_BYTES { Err(too_long()) } else { Ok(bytes) }
}

/// An argument's own text, or that of the file which follows an `@`.
pub(super) fn text_or_file(argument: &str) -> Result<Vec<u8>, Refusal> {
    argument.strip_prefix('@').map_or(Ok(argument.into()), |path| bytes(&[], Some(Path::new(path)), "numbers"))
}

/// A refusal of the arguments, with the way to read a file if that is what they name.
pub(super) fn with_file_hint(refusal: Refusal, arguments: &[String]) -> Refusal {
    match arguments {
        [only] if Path::new(only).is_file() => format!("{refusal}\nhelp: to read that file, use --file"),
        _ => refusal,
    }
}
