//! A refusal that shows its place: the line, a mark under the span, and what to write instead.

use crate::extras::definition::Fault;
use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use std::ops::Range;

/// Why a text is refused, as it is shown.
pub(crate) type Refusal = String;

/// The most characters of a line that are shown on either side of the mark, and above it.
const SHOWN: usize = 45;

/// The user's text as a message may show it: short, and with no control characters.
pub(crate) fn quoted(text: &str) -> String {
    let shown: String = text.trim().chars().take(50).map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("`{shown}{}`", if text.trim().chars().nth(50).is_some() { "..." } else { "" })
}

/// "1 term", or "2 terms".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The start of the text, and the dots that stand for the rest.
fn start_of(text: &str) -> (&str, &str) {
    text.char_indices().nth(SHOWN).map_or((text, ""), |(end, _)| (&text[..end], "..."))
}

pub(super) fn line_number(text: &str, at: usize) -> usize {
    1 + text.as_bytes()[..at].iter().filter(|&&byte| byte == b'\n').count()
}

/// Refuses a part of the text. The cause completes a sentence about that part, and advice may follow its semicolon.
fn marked(text: &str, part: Range<usize>, cause: &str) -> Refusal {
    let before = text[..part.start].rsplit('\n').next().unwrap_or_default();
    let (cut_before, before) =
        before.char_indices().nth_back(SHOWN).map_or(("", before), |(start, _)| ("...", &before[start..]));
    let rest = text[part.start..].lines().next().unwrap_or_default();
    let (culprit, _) = start_of(&rest[..part.len().min(rest.len())]);
    let (after, cut_after) = start_of(&rest[culprit.len()..]);

    let line = [cut_before, before, culprit, after, cut_after].concat();
    let start = cut_before.len() + before.len();
    let number = line_number(text, part.start);
    let (problem, advice) = cause.split_once("; ").unzip();
    let mark = AnnotationKind::Primary.span(start..start + culprit.len()).label(advice);
    let picture = Group::with_level(Level::ERROR).element(Snippet::source(&line).line_start(number).annotation(mark));
    let picture = Renderer::plain().term_width(usize::from(u16::MAX)).render(&[picture]);
    format!("line {number}: {} {}\n{picture}", quoted(&text[part]), problem.unwrap_or(cause))
}

/// A fault of the text, at its place if it has one.
pub(crate) fn shown(text: &str, Fault { span, cause }: Fault) -> Refusal {
    match span {
        Some(span) => marked(text, span.start..span.end, &cause),
        None => cause,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_mark_stands_under_its_span() {
        let refusal = marked("1 2\né five 12\n", 7..11, "is not a number; remove it");
        assert_eq!(refusal, "line 2: `five` is not a number\n  |\n2 | é five 12\n  |   ^^^^ remove it");
    }

    #[test]
    fn a_long_line_is_cut_round_the_mark() {
        let text = ["1 ".repeat(5000), "five".into(), " 2".repeat(5000)].concat();
        let refusal = marked(&text, 10_000..10_004, "is not a number");
        let [_, _, line, mark] = Vec::from_iter(refusal.lines())[..] else { panic!("{refusal}") };
        assert!(line.len() < 120 && line.starts_with("1 | ...") && line.ends_with("..."), "{line}");
        assert_eq!(line.find("five"), mark.find("^^^^"));
    }
}
