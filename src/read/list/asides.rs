//! Comments, echoed commands and ruled lines, wherever they stand.

use super::page::{Page, SAMPLE};
use super::tokens::{Kind, SPREADSHEET_ERRORS, Token, Tokens, count_names};

const PROMPTS: [&str; 9] = [">>>", ">>", ">", "$", "?", "sage:", "gp >", "(gdb)", "(lldb)"];

/// The first comment in a line, or in what is left of one.
fn comment(line: &str) -> Option<&str> {
    let is_error = SPREADSHEET_ERRORS.iter().any(|error| line.starts_with(error));
    if line.starts_with('#') && !is_error || line.starts_with("% ") {
        return Some(line);
    }
    let bytes = line.as_bytes();
    let enclosed = |at: usize, end: &str| line[at + 2..].find(end).map(|len| &line[at..at + len + 4]);
    (0..bytes.len()).find_map(|at| match bytes[at..] {
        // Julia writes a fraction as `1//2`.
        [b'/', b'/', b'0'..=b'9', ..] if at > 0 && bytes[at - 1].is_ascii_digit() => None,
        // Mathematica labels a table `Out[1]//TableForm=`.
        [b'/', b'/', b'A'..=b'Z', ..] if line.starts_with("Out[") => None,
        [b'/', b'/', ..] | [b'#', b' ', ..] => Some(&line[at..]),
        [b'/', b'*', ..] => enclosed(at, "*/"),
        [b'(', b'*', ..] => enclosed(at, "*)"),
        _ => None,
    })
}

/// Comments are skipped. If a list is commented out and no other number is left, only the marks are.
pub(crate) fn comments(page: &mut Page) {
    if !page.mentions(&["#", "% ", "//", "/*", "(*"]) {
        return;
    }
    let has_number_outside = |line: &str| match comment(line) {
        Some(comment) => [page.between(&line[..0], comment), page.between(comment, &line[line.len()..])]
            .iter()
            .any(|part| page.tokens_of(part).any(|token| token.is_number())),
        None => page.tokens_of(line).any(|token| token.is_number()),
    };
    if page.lines().any(has_number_outside) || page.numbers().nth(3).is_none() {
        return page.skip_in_lines("comment", comment);
    }
    page.skip_in_lines("comment mark", |line| {
        let opening = ["//", "/*", "(*", "#>", "#", "%"].iter().find(|mark| line.starts_with(*mark));
        let closing = ["*/", "*)"].iter().find(|mark| line.ends_with(*mark));
        opening.map(|mark| &line[..mark.len()]).or(closing.map(|mark| &line[line.len() - mark.len()..]))
    });
}

/// The prompt of a shell or an interpreter, if the line starts with one.
fn prompt(line: &str) -> Option<&str> {
    let first_word = line.split(' ').next()?;
    let through = |mark: &str| line.find(mark).map(|at| &line[..at + mark.len()]);
    let is_known =
        |known: &&&str| line.strip_prefix(*known).is_some_and(|rest| rest.is_empty() || rest.starts_with(' '));
    if let Some(known) = PROMPTS.iter().find(is_known) {
        Some(&line[..known.len()])
    } else if line.starts_with("In[") || line.starts_with("In [") {
        through("]:=").or(through("]:"))
    } else if line.starts_with("PS ") || first_word.get(1..3) == Some(":\\") {
        through(">")
    } else if first_word.contains('@') {
        through("$").or(through("%"))
    } else {
        // Such as `julia>` and `octave:1>`.
        let program = first_word.strip_suffix('>').filter(|name| name.starts_with(char::is_alphabetic))?;
        program.chars().all(|c| c.is_alphanumeric() || c == ':').then_some(first_word)
    }
}

/// Whether what follows a prompt was typed there, and ends on that line.
fn is_command(tokens: &[Token]) -> bool {
    let count =
        |kind: Kind| tokens.iter().filter(|token| token.kind == kind && !matches!(token.text, "<" | ">")).count();
    let is_labelled_term = matches!(tokens, [_, mark, number] if mark.text == ":" && number.is_number());
    count_names(tokens) > 0 && count(Kind::Open) == count(Kind::Close) && !is_labelled_term
}

/// A command after a prompt is skipped. If the commands hold most of the numbers, only the prompts are.
pub(crate) fn commands(page: &mut Page) {
    if !page.mentions(&[">", "$", "?", "%", "sage:", "db)", "In"]) {
        return;
    }
    let count_in = |is_prompted: bool| {
        let lines = page.lines().take(SAMPLE).filter(|line| prompt(line).is_some() == is_prompted);
        lines.flat_map(|line| page.tokens_of(line)).filter(Token::is_number).take(SAMPLE).count()
    };
    let is_output_read = 2 * count_in(false) >= count_in(true);
    let alphabet = page.alphabet;
    page.skip_in_lines("prompt", |line| {
        let prompt = prompt(line)?;
        let typed: Vec<Token> = Tokens::new(&line[prompt.len()..], alphabet, None).take(SAMPLE).collect();
        Some(if is_output_read && is_command(&typed) { line } else { prompt })
    });
}

/// A line of dashes, bars and the like is skipped.
pub(crate) fn ruled_lines(page: &mut Page) {
    if !page.mentions(&["--", "==", "**", "__", "~~", "||", "-|", "-+", "- -", "* *"]) {
        return;
    }
    let is_ruled = |line: &str| line.len() >= 3 && line.bytes().all(|byte| b"-=+|_*:~ ".contains(&byte));
    page.skip_in_lines("ruled line", |line| is_ruled(line).then_some(line));
}
