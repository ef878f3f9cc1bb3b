//! The lines of prose above and below the records.

use super::page::{Grid, Page, SAMPLE};
use super::tokens::{Alphabet, Kind, Token, count_names, count_numbers, last_name};
use super::words;
use crate::read::refusal::{counted, quoted};

/// The most titles, or footers, that a note quotes.
const QUOTED: usize = 5;

struct Line<'a> {
    text: &'a str,
    tokens: Vec<Token<'a>>,
}

impl<'a> Line<'a> {
    fn new(page: &'a Page, text: &'a str) -> Option<Self> {
        Some(Self { text, tokens: page.sample(text) }).filter(|line| !line.tokens.is_empty())
    }

    fn numbers(&self) -> usize {
        count_numbers(&self.tokens)
    }

    fn first_name(&self) -> Option<&'a str> {
        self.tokens.iter().find(|token| token.is_name()).map(Token::stem)
    }

    /// The names outside brackets, if the line has no number or mark and so may be a table's header.
    fn column_names(&self) -> Vec<String> {
        if self.tokens.iter().any(|token| matches!(token.kind, Kind::Number | Kind::Assign)) {
            return vec![];
        }
        let is_argument = |at: usize| at > 0 && self.tokens[at - 1].kind == Kind::Open;
        let names = (0..self.tokens.len()).filter(|&at| self.tokens[at].is_name() && !is_argument(at));
        names.map(|at| self.tokens[at].text.to_owned()).collect()
    }

    /// Whether the line has a name, no list, and no more numbers than different names, or than two.
    fn is_prose(&self) -> bool {
        let mut names: Vec<&str> = self.tokens.iter().filter(|token| token.is_name()).map(Token::stem).collect();
        names.sort_unstable();
        names.dedup();
        let has_list = self.tokens.windows(5).any(|run| run.iter().all(Token::is_number));
        !names.is_empty() && self.numbers() <= names.len().max(2) && !has_list && self.tokens.len() < SAMPLE
    }

    /// Whether a bracket is left open that holds a number, or nothing yet.
    fn opens_list(&self) -> bool {
        let mut open = vec![];
        for (at, token) in self.tokens.iter().enumerate() {
            match token.text {
                "(" | "[" | "{" => open.push(at),
                ")" | "]" | "}" => drop(open.pop()),
                _ => {}
            }
        }
        open.last().is_some_and(|&at| at + 1 == self.tokens.len() || count_numbers(&self.tokens[at..]) > 0)
    }

    /// Whether the line starts with a number that is no quantity, such as the one in `12 ms`.
    fn may_end_list(&self) -> bool {
        let is_unit = |word: &Token| word.text.chars().all(char::is_lowercase);
        let is_quantity = self.tokens.get(1).is_some_and(is_unit) && count_names(&self.tokens) >= self.numbers();
        self.tokens[0].is_number() && !is_quantity
    }

    /// Whether the line ends with the words and marks of `other`, which has a name.
    fn ends_like(&self, other: &Line) -> bool {
        let is_like = |(a, b): (&Token, &Token)| a.kind == b.kind && (a.is_number() || a.stem() == b.stem());
        let is_long_enough = self.tokens.len() >= other.tokens.len();
        let mut pairs = self.tokens.iter().rev().zip(other.tokens.iter().rev());
        other.first_name().is_some() && is_long_enough && pairs.all(is_like)
    }
}

/// What a line of prose is, when it stands right above the records.
enum Verdict {
    Title,
    Terms,
    Either,
}

/// What the words before a line's last numbers make of them.
#[derive(Clone, Copy, PartialEq)]
enum Label {
    /// `n = 10`, `Table 1`
    Setting,
    /// `dp: 1`, `ans = 1`
    Value,
    /// `Enter n: 1`. A terminal shows the reply there, and a pipe the first term.
    Request,
    /// `Pell: 1`, `Case #1: 1`
    Caption,
    /// `Report 2024`, `q = 3`
    Other,
}

impl Label {
    fn of(page: &Page, label: &[Token]) -> Self {
        let has_word = |test: fn(&str) -> bool| label.iter().any(|token| token.kind == Kind::Word && test(token.text));
        let after_numbers = label.rsplit(Token::is_number).next().unwrap_or_default();
        let name = last_name(after_numbers).unwrap_or_default();
        // The colon of `12:30` introduces nothing. Bits are often assigned, and settings seldom look like them.
        let introduces = |mark: &Token| match mark.text {
            "=" => page.alphabet == Alphabet::Bits,
            _ => mark.kind == Kind::Assign && (!name.is_empty() || page.after(mark.text).starts_with(' ')),
        };
        if has_word(words::is_request) {
            Self::Request
        } else if words::is_setting(name) || has_word(|word| word == "of") && has_word(words::is_amount) {
            Self::Setting
        } else if words::is_value(name) {
            Self::Value
        } else if label.last().is_some_and(introduces) {
            Self::Caption
        } else {
            Self::Other
        }
    }
}

/// Judges the numbers that end a line of prose, by their label and by the line below.
fn judge(page: &Page, line: &Line, below: &Line) -> Verdict {
    let tail_len = line.tokens.iter().rev().take_while(|token| token.is_number()).count();
    let (label, tail) = line.tokens.split_at(line.tokens.len() - tail_len);
    let label = Label::of(page, label);
    if label == Label::Setting {
        return Verdict::Title;
    }
    if below.first_name().is_some() {
        // Such as `1 way found` above `2 ways found`, or `Start at 1` above `then 2`.
        let is_alike = line.tokens.iter().map(|token| token.kind).eq(below.tokens.iter().map(|token| token.kind));
        let next = below.tokens.iter().find(|token| token.is_number()).filter(|_| below.numbers() == 1);
        let could_lead = label != Label::Request && tail.last().zip(next).is_some_and(|(a, b)| a.size() <= b.size());
        return if line.numbers() > 0 && is_alike || could_lead { Verdict::Either } else { Verdict::Title };
    }
    let (Some(last), Some(next)) = (tail.last(), below.tokens.first().filter(|token| token.is_number())) else {
        return Verdict::Title;
    };
    let is_bits = page.alphabet == Alphabet::Bits;
    let could_lead = if is_bits { last.text.len() >= next.text.len().min(4) } else { last.size() <= next.size() };
    // A program that is given n prints n terms, or those from 0 to n.
    let count = page.tokens_of(page.after(line.text)).filter(Token::is_number).count() as i64;
    let is_count = !is_bits && tail.len() <= 2 && tail[0].index().is_some_and(|n| n == count || n + 1 == count);
    let is_same_layout = is_bits || (tail.len() == 1) == (below.numbers() == 1);
    match label {
        Label::Value if is_count && !is_same_layout => Verdict::Title,
        Label::Value if is_count && !could_lead => Verdict::Either,
        Label::Value => Verdict::Terms,
        _ if tail.len() == 1 && !is_same_layout => Verdict::Title,
        Label::Request if is_count && !could_lead => Verdict::Title,
        Label::Request | Label::Caption if is_same_layout && could_lead && !is_count => Verdict::Terms,
        Label::Request | Label::Caption if is_same_layout => Verdict::Either,
        _ if could_lead || tail.len() > 2 => Verdict::Either,
        _ => Verdict::Title,
    }
}

/// The lines that a step skips.
#[derive(Default)]
struct Skipped {
    quotes: Vec<String>,
    lines: usize,
    numbers: usize,
}

impl Skipped {
    fn add(&mut self, line: &Line) {
        if self.lines < QUOTED {
            self.quotes.push(quoted(line.text));
        }
        self.lines += 1;
        self.numbers += line.numbers();
    }

    fn note(&self, place: &str) -> String {
        let more = if self.lines > QUOTED { ", and more" } else { "" };
        format!("skipped {} {place} the terms: {}{more}", counted(self.lines, "line"), self.quotes.join(", "))
    }
}

/// Each line with the two that follow it, since a record may take two lines.
fn with_neighbours<'a>(
    page: &'a Page,
    texts: impl Iterator<Item = &'a str> + Clone,
) -> impl Iterator<Item = (Line<'a>, Vec<Line<'a>>)> {
    let mut lines = texts.filter_map(|text| Line::new(page, text));
    std::iter::from_fn(move || Some((lines.next()?, lines.clone().take(2).collect())))
}

/// The first and the last line with a number. Prose is skipped only while a number is left.
fn lines_with_numbers<'a>(page: &'a Page) -> Option<(&'a str, &'a str)> {
    let mut lines = page.lines().filter(|line| page.tokens_of(line).any(|token| token.is_number()));
    let first = lines.next()?;
    Some((first, lines.next_back().unwrap_or(first)))
}

/// Prose at the end is skipped, unless its first name also starts a line just above it.
pub(crate) fn footers(page: &mut Page) {
    let Some((first, _)) = lines_with_numbers(page) else { return };
    let is_footer = |(line, above): &(Line, Vec<Line>)| {
        let is_kin = |other: &Line| other.first_name() == line.first_name() && other.numbers() > 0;
        let is_record = line.numbers() > 0 && above.iter().any(is_kin);
        let is_empty_prompt = line.tokens.iter().all(|token| matches!(token.text, "$" | "%" | "~" | "?"));
        is_empty_prompt || line.is_prose() && !is_record && !line.may_end_list()
    };
    let prose = || with_neighbours(page, page.lines().rev()).take_while(is_footer).map(|(line, _)| line);
    // If all is prose, the lines with numbers have to be the records.
    let is_all_prose = prose().any(|line| std::ptr::eq(line.text, first));
    let Some(top) = prose().take_while(|line| !is_all_prose || line.numbers() == 0).last() else { return };
    let mut skipped = Skipped::default();
    for line in page.span(top.text, page.body()).lines().filter_map(|text| Line::new(page, text)) {
        skipped.add(&line);
    }
    let end = page.place(top.text).start;
    page.numbers_in_prose += skipped.numbers;
    page.end_at(end, skipped.note("below"));
}

/// Prose at the start is skipped, unless it looks like a line just below it, or ends with terms.
pub(crate) fn titles(page: &mut Page) {
    let Some((_, last)) = lines_with_numbers(page) else { return };
    let is_title = |line: &Line, below: &[Line]| {
        let is_record = below.iter().enumerate().any(|(i, other)| line.ends_like(other) && line.numbers() + i > 0);
        let starts_with_term = line.tokens[0].is_number() && count_names(&line.tokens) <= line.numbers();
        let introduces = line.text.ends_with(':');
        line.is_prose()
            && !is_record
            && !line.opens_list()
            && (introduces || !starts_with_term)
            && !std::ptr::eq(line.text, last)
    };
    let mut skipped = Skipped::default();
    let mut start = 0;
    let mut header = vec![];
    let mut doubt = None;
    let mut lines = with_neighbours(page, page.lines()).peekable();
    while let Some((line, below)) = lines.next_if(|(line, below)| is_title(line, below)) {
        let is_last_title = lines.peek().is_some_and(|(line, below)| !is_title(line, below));
        match if is_last_title { judge(page, &line, &below[0]) } else { Verdict::Title } {
            Verdict::Title => {}
            Verdict::Terms => break,
            Verdict::Either => {
                let cause = "could be a title, or hold the first terms; remove the line, or only its words";
                doubt = Some(page.refuse(line.text, cause));
            }
        }
        skipped.add(&line);
        start = page.place(line.text).end;
        header = line.column_names();
    }
    drop(lines);
    if skipped.lines > 0 {
        page.header = Some(header);
        page.doubt = doubt;
        page.numbers_in_prose += skipped.numbers;
        page.start_at(start, skipped.note("above"));
    }
}

/// A lone number above rows that count up is skipped: it is their count, or the name of a column in pandas or R.
pub(crate) fn table_heading(page: &mut Page) {
    let lines: Vec<Line> = page.lines().filter_map(|text| Line::new(page, text)).take(5).collect();
    let [heading, rows @ ..] = &lines[..] else { return };
    let indices = rows.iter().filter_map(|row| row.tokens.iter().copied().find(Token::is_number));
    let is_table = rows.len() == 4
        && rows.iter().all(|row| row.numbers() == 2)
        && Grid::through(indices).is_some_and(|grid| grid.step == 1);
    let is_lone = matches!(heading.tokens[..], [number] if number.is_number()) || heading.text == "[,1]";
    if is_table && is_lone {
        page.start_at(page.place(heading.text).end, format!("skipped {} above the table", quoted(heading.text)));
    }
}
