//! What a program or a site prints at the start of a line, before the line's own text.

use super::spellings::Kind::{self, *};
use crate::kth_term::decimal::is_digits;

const PROMPTS: [&str; 8] = [">>>", ">>", ">", "?", "sage:", "gp >", "(gdb)", "(lldb)"];

/// What is known of the text around a line.
#[derive(Clone, Copy)]
pub(super) struct Margins {
    /// Whether the text is an OEIS entry in its internal format.
    pub(super) is_oeis: bool,
    /// Whether the line above started with a position, so that a row may go on.
    pub(super) follows_position: bool,
}

/// The length of the line up to the end of this mark.
fn through(line: &str, mark: &str) -> Option<usize> {
    line.find(mark).map(|at| at + mark.len())
}

/// The length of the prompt of a shell or an interpreter.
fn prompt_len(line: &str) -> Option<usize> {
    let is_first_word =
        |word: &str| line.strip_prefix(word).is_some_and(|rest| rest.is_empty() || rest.starts_with(' '));
    let first_word = line.split(' ').next()?;
    if let Some(known) = PROMPTS.into_iter().find(|known| is_first_word(known)) {
        Some(known.len())
    } else if first_word == "$" {
        // Two dollar signs enclose a formula.
        (!line[1..].contains('$')).then_some(1)
    } else if first_word == "..." {
        // Python's second prompt has code after it.
        line[3..].trim_start().starts_with(char::is_alphabetic).then_some(3)
    } else if line.starts_with("In[") || line.starts_with("In [") {
        through(line, "]:=").or(through(line, "]:"))
    } else if line.starts_with("PS ") || first_word.get(1..3) == Some(":\\") {
        through(line, ">")
    } else if first_word.contains('@') {
        through(line, "$").or(through(line, "%"))
    } else {
        // Such as `julia>` and `octave:1>`.
        let program = first_word.strip_suffix('>').filter(|name| name.len() > 2)?;
        program.chars().all(|c| c.is_alphanumeric() || c == ':').then_some(first_word.len())
    }
}

/// The length of a notebook's `Out[3]:` or `Out[3]=`.
fn output_label_len(line: &str) -> Option<usize> {
    line.strip_prefix("Out[").and(line.find([':', '='])).map(|at| at + 1)
}

/// Whether a line is only drawn with dashes and the like, or is a fence of Markdown.
fn is_ruled(line: &str) -> bool {
    let is_fence = line.strip_prefix("```").is_some_and(|language| language.chars().all(char::is_alphabetic));
    is_fence || line.len() >= 3 && line.bytes().all(|byte| b"-=+|_*:~ ".contains(&byte))
}

/// The key and the A-number of `%S A000045 0,1,1,2`. Only the terms and the offset are read.
fn oeis_field(line: &str) -> Option<(Kind, usize)> {
    let mut words = line.strip_prefix('%')?.split(' ');
    let key = words.next().filter(|key| key.len() == 1)?;
    let number = words.next().filter(|word| word.strip_prefix('A').is_some_and(is_digits));
    let len = 2 + number.map_or(0, |number| 1 + number.len());
    Some(match key {
        "S" | "V" => (Position(1), len),
        "T" | "U" | "W" | "X" => (Continuation, len),
        "O" => (Offset, len),
        _ => (Comment, line.len()),
    })
}

/// A quick test that most lines of a long list fail. Only a prompt starts with a small letter, and none with a digit.
pub(super) fn may_have_margin(text: &str) -> bool {
    let mut first_word = text.bytes().take_while(|byte| !byte.is_ascii_whitespace());
    match text.as_bytes()[0] {
        b'a'..=b'z' => text.starts_with("gp >") || first_word.any(|byte| matches!(byte, b'>' | b':' | b'@')),
        first => !first.is_ascii_digit(),
    }
}

impl Margins {
    /// R's `[7]`, after any `##` or `#>` of knitr. Before a lone value it is an index, unless a row goes on.
    fn r_position(self, line: &str) -> Option<(Kind, usize)> {
        let bracketed = line.strip_prefix("##").or(line.strip_prefix("#>")).unwrap_or(line).trim_start();
        let (position, row) = bracketed.strip_prefix('[')?.split_once("] ")?;
        let is_value = |word: &str| word.trim_start_matches(['"', '-']).starts_with(|c: char| c.is_ascii_digit());
        let values = row.split_whitespace().take(2).take_while(|word| is_value(word)).count();
        let is_row = values == 2 || values == 1 && self.follows_position;
        is_row.then_some((Position(position.parse().ok()?), line.len() - row.len()))
    }

    /// The first column of MATLAB's `Columns 1 through 6`, `Columns 7 and 8:` or `Column 9`.
    fn matlab_position(self, line: &str) -> Option<u32> {
        let words = Vec::from_iter(line.strip_prefix("Column")?.trim_end_matches(':').split(' ').take(5));
        match words[..] {
            ["s", first, "through" | "and" | "to", _] => first.parse().ok(),
            ["", only] if self.follows_position => only.parse().ok(),
            _ => None,
        }
    }

    /// The kind and the length of the margin that starts the text, at the start of a line.
    pub(super) fn starting(self, text: &str) -> Option<(Kind, usize)> {
        let line = text.lines().next()?.trim_end();
        if let Some(first) = self.matlab_position(line) {
            // The heading's row stands below it.
            return Some((Position(first), text.len() - text[line.len()..].trim_start().len()));
        }
        // This is how pandas writes a missing value in a column.
        if line == "\"\"" {
            return Some((Number, line.len()));
        }
        (self.is_oeis.then(|| oeis_field(line)).flatten())
            .or_else(|| self.r_position(line))
            .or_else(|| prompt_len(line).map(|len| (Prompt, len)))
            .or_else(|| output_label_len(line).map(|len| (Space, len)))
            .or_else(|| is_ruled(line).then_some((Space, line.len())))
    }
}
