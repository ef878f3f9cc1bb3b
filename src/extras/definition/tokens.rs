//! From text to tokens. The spellings that notations have for one thing become one kind of token.

use super::fault::{Fault, quoted};
use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

/// The deepest brackets.
const DEPTH: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    Number,
    /// A name that stands for a number, and one that takes an index.
    Symbol,
    Sequence,
    Plus,
    Minus,
    Times,
    Over,
    Power,
    Subscript,
    /// LaTeX's `\frac`, and SymPy's `Eq`.
    Fraction,
    Equation,
    Equals,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Open,
    Close,
    Dots,
    Otherwise,
    /// These four only part the clauses: a word or a comma, a sentence's end, a solver's name, and `G.f.`.
    Comma,
    Stop,
    Solver,
    Series,
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Token<'a> {
    pub(super) kind: Kind,
    pub(super) text: &'a str,
}

use Kind::*;

/// A kind, or none for what means nothing, and its text.
type Spelling = (Option<Kind>, &'static str);

/// Marks and words with their meaning, parted by `|`. Case does not matter, and the longest match wins.
const SPELLINGS: [Spelling; 23] = [
    (Some(Plus), "+"),
    (Some(Minus), "-"),
    (Some(Times), "*|×|·|⋅|∗|∙|\\cdot|\\times"),
    (Some(Over), "/|÷|⁄|\\div"),
    (Some(Power), "^|**"),
    (Some(Subscript), "_"),
    (Some(Fraction), "\\frac|\\dfrac|\\tfrac"),
    (Some(Equation), "Eq"),
    (Some(Equals), "=|==|:=|&="),
    (Some(Less), "<|\\lt"),
    (Some(AtMost), "<=|≤|⩽|\\le|\\leq|\\leqslant"),
    (Some(Greater), ">|\\gt"),
    (Some(AtLeast), ">=|≥|⩾|\\ge|\\geq|\\geqslant"),
    (Some(Open), "(|[|{|\\{"),
    (Some(Close), ")|]|}|\\}"),
    (Some(Dots), "..|...|\\dots|\\ldots|\\cdots"),
    (Some(Otherwise), "otherwise|else"),
    (
        Some(Comma),
        ",|:|&|\\quad|\\qquad|\\forall|∀|and|with|where|for|all|every|if|when|thereafter|then|given|let|\
         starting|initial|terms|values|conditions|the|recurrence|relation|defined|by|solve|first terms|first values|\
         seed values|base case|base cases",
    ),
    (Some(Stop), ".|;|\n|\\\\|\\end{cases}"),
    (Some(Solver), "rsolve|RSolveValue"),
    (Some(Series), "expansion of|g.f.|o.g.f.|gf|ogf|generating function|generating|in powers of"),
    (Some(Unknown), "e.g.f.|egf|//|<>|!=|+=|-=|*=|->"),
    (
        None,
        " |\t|\r|\u{a0}|~|$|`|\\(|\\)|\\[|\\]|\\,|\\;|\\:|\\!|\\ |\\left|\\right|\\big|\\bigl|\\bigr|\\displaystyle|\\text|\
         \\mathrm|\\mbox|\\begin{cases}|\\begin{aligned}|\\end{aligned}|\\begin{align*}|\\end{align*}",
    ),
];

/// The same by their first characters.
static BY_FIRST: LazyLock<HashMap<char, Vec<Spelling>>> = LazyLock::new(|| {
    let mut table: HashMap<char, Vec<_>> = HashMap::new();
    for (kind, spelling) in SPELLINGS.iter().flat_map(|&(kind, all)| all.split('|').map(move |one| (kind, one))) {
        table
            .entry(spelling.chars().next().unwrap_or_default().to_ascii_lowercase())
            .or_default()
            .push((kind, spelling));
    }
    table
});

/// What no linear rule has. These are refused by name, however the rest reads.
const FUNCTIONS: &str = "floor ceil ceiling round sqrt exp log ln sin cos tan abs min max gcd lcm mod sum product binomial \
                         \\sqrt \\lfloor \\lceil \\sum \\prod \\binom \\bmod \\pmod";

/// What code writes after a number to give its type. A lone `L` could be a factor.
const NUMBER_TYPES: [&str; 9] = ["ll", "ull", "u32", "u64", "u128", "i32", "i64", "i128", "usize"];

fn run_len(text: &str, is_part: impl Fn(char) -> bool) -> usize {
    text.find(|c| !is_part(c)).unwrap_or(text.len())
}

/// The length of the `12`, `1.5` or `1e-9` that starts the text.
fn number_len(text: &str) -> usize {
    let digits = |text: &str| run_len(text, |c| c.is_ascii_digit());
    let mut len = digits(text);
    for marks in [&["."][..], &["e", "e-", "e+"]] {
        let continued = marks.iter().filter_map(|mark| text[len..].strip_prefix(mark)).find(|rest| digits(rest) > 0);
        len = continued.map_or(len, |rest| text.len() - rest.len() + digits(rest));
    }
    len
}

/// The length of a name or a LaTeX command. An underscore joins words, but a single letter after it is an index.
fn name_len(text: &str) -> usize {
    let start = usize::from(text.starts_with('\\'));
    let mut len = start + run_len(&text[start..], char::is_alphabetic);
    while let Some(rest) =
        text[len..].strip_prefix('_').filter(|rest| rest.chars().take(2).filter(|c| c.is_alphabetic()).count() == 2)
    {
        // In `a_na_{n-1}` and `a_nx`, the letters after the underscore are no word.
        let word = run_len(rest, char::is_alphabetic);
        if !rest[word..].starts_with(['(', '[']) {
            break;
        }
        len += 1 + word;
    }
    len
}

/// The length of the ` (3)` that starts the text and ends a clause. It may number the equation, and be no factor.
fn equation_number_len(text: &str) -> Option<usize> {
    let number = text.strip_prefix([' ', '\t'])?.strip_prefix('(')?;
    let digits = run_len(number, |c| c.is_ascii_digit());
    let rest = number[digits..].strip_prefix(')')?;
    let ends_clause = rest.trim_start_matches([' ', '\r']).starts_with(['\n', ',', ';', '.']);
    ends_clause.then_some(text.len() - rest.len())
}

/// The kind, if it has one, and the length of what starts the text.
fn upcoming(text: &str, previous: Option<Kind>) -> (Option<Kind>, usize) {
    let first = text.chars().next().expect("text is left");
    if first.is_ascii_digit()
        || first == '.' && number_len(text) > 0 && !matches!(previous, Some(Number | Close | Symbol))
    {
        // `\frac12` has two numbers.
        return (Some(Number), if previous == Some(Fraction) { 1 } else { number_len(text) });
    }
    if previous == Some(Subscript) && first.is_alphabetic() {
        return (Some(Symbol), first.len_utf8());
    }
    if previous == Some(Number) {
        let (suffix, rest) = text.split_at(run_len(text, char::is_alphanumeric));
        if NUMBER_TYPES.iter().any(|name| name.eq_ignore_ascii_case(suffix)) && !rest.starts_with(['(', '[', '_']) {
            return (None, suffix.len());
        }
    }
    if let Some(len) = equation_number_len(text).filter(|_| matches!(previous, Some(Number | Symbol | Close))) {
        return (Some(Unknown), len);
    }
    let word = name_len(text);
    let starts = |(_, spelling): &&Spelling| {
        let is_whole = spelling.len() >= word;
        is_whole && text.get(..spelling.len()).is_some_and(|start| start.eq_ignore_ascii_case(spelling))
    };
    let known = BY_FIRST.get(&first.to_ascii_lowercase()).into_iter().flatten().filter(starts);
    match known.max_by_key(|(_, spelling)| spelling.len()) {
        Some(&(kind, spelling)) => (kind, spelling.len()),
        None if first.is_alphabetic() => (Some(Symbol), word),
        None => (Some(Unknown), word.max(first.len_utf8())),
    }
}

/// Whether a name is one letter, and not a word.
pub(super) fn is_letter(name: &str) -> bool {
    name.chars().count() == 1
}

pub(super) fn is_operator(kind: Kind) -> bool {
    matches!(kind, Plus | Minus | Times | Over | Power)
}

/// Whether a line break falls inside a formula: after an operator, or before one that starts no list.
fn continues(previous: Option<Kind>, rest: &str) -> bool {
    let is_subtraction = rest.starts_with("- ")
        || rest.starts_with('-') && rest.lines().next().is_some_and(|line| line.contains(char::is_alphabetic));
    previous.is_some_and(|kind| is_operator(kind) || kind == Equals)
        || rest.starts_with(['+', '*', '/', '='])
        || is_subtraction
}

/// The tokens of a levelled text, in which every name is still a symbol.
pub(super) fn scanned(mut text: &str) -> Vec<Token<'_>> {
    let mut tokens: Vec<Token> = vec![];
    // Each row of LaTeX's `cases` has the left side that stands before the first.
    let mut left_side: Vec<Token> = vec![];
    let mut is_in_solver = false;
    while !text.is_empty() {
        let previous = tokens.last().map(|token| token.kind);
        let (kind, len) = upcoming(text, previous);
        let (piece, rest) = text.split_at(len);
        text = rest;
        match piece {
            "\\begin{cases}" if previous == Some(Equals) => {
                left_side = tokens
                    .rsplit(|token| matches!(token.kind, Comma | Stop))
                    .next()
                    .filter(|side| side.len() < DEPTH)
                    .unwrap_or_default()
                    .to_vec();
            }
            "\\end{cases}" => left_side.clear(),
            "\n" => {
                text = rest.trim_start();
                if !left_side.is_empty() || continues(previous, text) {
                    continue;
                }
            }
            _ => {}
        }
        is_in_solver |= kind == Some(Solver);
        // A solver takes its first values as a dictionary.
        let kind = if piece == ":" && is_in_solver { Some(Equals) } else { kind };
        tokens.extend(kind.map(|kind| Token { kind, text: piece }));
        if piece == "\\\\" && !rest.trim_start().starts_with("\\end") {
            tokens.extend(&left_side);
        }
    }
    tokens
}

/// Tells the names that take an index from those that stand for numbers, so that `n(n+1)` is a product.
fn classified<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let kind_at = |at: Option<usize>| at.and_then(|at| tokens.get(at)).map_or(Stop, |token| token.kind);
    let mut symbols = HashSet::new();
    let mut sequences = HashSet::new();
    for (at, name) in tokens.iter().enumerate().filter(|(_, token)| token.kind == Symbol) {
        let (before, after) = (kind_at(at.checked_sub(1)), kind_at(Some(at + 1)));
        if before != Subscript && matches!(after, Open | Subscript) {
            sequences.insert(name.text);
        } else if is_operator(before) || matches!(before, Open | Subscript | Number) || is_operator(after) {
            symbols.insert(name.text);
        }
    }
    sequences.retain(|name| !symbols.contains(name));
    let mut out = vec![];
    for &token in tokens {
        if token.kind != Symbol || !sequences.contains(token.text) {
            out.push(token);
            continue;
        }
        // `na(n-1)` is n times a(n-1).
        let (letter, rest) = token.text.split_at(token.text.chars().next().map_or(0, char::len_utf8));
        let is_product = symbols.contains(letter) && sequences.contains(rest);
        out.extend(is_product.then_some(Token { kind: Symbol, text: letter }));
        out.push(Token { kind: Sequence, text: if is_product { rest } else { token.text } });
    }
    out
}

/// The scanned tokens as the grammar takes them, unless one of them has no place in a definition.
pub(super) fn checked(tokens: Vec<Token>) -> Result<Vec<Token>, Fault> {
    let is_function = |token: &&Token| FUNCTIONS.split(' ').any(|name| name.eq_ignore_ascii_case(token.text));
    if let Some(Token { text, .. }) =
        tokens.iter().find(is_function).or(tokens.iter().find(|token| token.kind == Unknown))
    {
        let advice = if ["%", "mod", "\\bmod", "\\pmod"].contains(&text.to_lowercase().as_str()) {
            "; remove the modulus from the text, and give it with --mod"
        } else {
            ""
        };
        return Err(format!(
            "{} has no place in a linear rule or a rational generating function{advice}",
            quoted(text)
        ));
    }
    let mut depth = 0usize;
    for token in &tokens {
        match token.kind {
            Open if depth == DEPTH => return Err(format!("the brackets are past the limit of {DEPTH} deep")),
            Open => depth += 1,
            Close => depth = depth.checked_sub(1).ok_or("a closing bracket has no opening one")?,
            _ => {}
        }
    }
    if depth > 0 { Err("a bracket is not closed".into()) } else { Ok(classified(&tokens)) }
}
