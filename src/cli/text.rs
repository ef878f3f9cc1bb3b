//! From the user's text to a list, a definition, or a definition with a list.

use super::Refusal;
use super::arguments::Sequence;
use super::input;
use super::terminal::{counted, note, quoted};
use crate::extras::definition::{Fault, Span};
use crate::read::definition::{self, Definition, Formulas, Rest, Title};
use crate::read::list::{self, Terms};
use crate::read::refusal::marked;
use crate::read::report::Report;

pub(super) enum Reading {
    List(Terms),
    Rule(Box<Given>, Text),
}

/// A definition, with what stands beside it.
pub(super) struct Given {
    pub(super) definition: Definition,
    /// Its first values, or terms that test it.
    pub(super) list: Option<Terms>,
    /// Why the list is refused unless it is long enough to test the rule.
    pub(super) doubt: Option<Fault>,
    pub(super) report: Option<Report>,
}

/// A text that holds a formula.
pub(super) struct Text {
    content: String,
    title: Title,
}

pub(super) fn read(arguments: &Sequence) -> Result<Reading, Refusal> {
    let bytes = input::bytes(&arguments.terms, arguments.file.as_deref(), "terms")?;
    if let Some(list) = list::plain(&bytes)? {
        return Ok(Reading::List(list));
    }
    let mut notes = vec![];
    let content = crate::read::text::borrowed_text(&bytes, &mut notes)?;
    let (content, report) = Report::rewritten(content)?;
    let Some(Formulas { definition, rest, title }) = definition::parse(&content, arguments.modulus.as_ref()) else {
        return list::parse_text(content, notes).map(Reading::List);
    };
    notes.iter().for_each(|text| note(text));
    let text = Text { content: content.into_owned(), title };

    // With --coeffs or --degree, the user has said that the text is a list.
    if arguments.coeffs.is_some() || arguments.degree.is_some() {
        let fault = text.title.spans[0].fault("is a formula, which takes neither --coeffs nor --degree");
        return text.list_under_title(fault, 1).map(Reading::List);
    }
    match definition.and_then(|definition| text.given(definition, rest, report)) {
        Ok(given) => Ok(Reading::Rule(given.into(), text)),
        Err(fault) => text.as_list(fault).map(Reading::List),
    }
}

impl Text {
    /// Some parts of the text, with spaces for the others, so that they keep their lines.
    fn only(&self, parts: &[Span]) -> String {
        let mut kept = String::new();
        for part in parts {
            let skipped = self.content[kept.len()..part.start].bytes();
            kept.extend(skipped.map(|byte| if byte == b'\n' { '\n' } else { ' ' }));
            kept += &self.content[part.start..part.end];
        }
        kept
    }

    /// Hands what the definition leaves to the reader of lists.
    fn given(&self, definition: Definition, rest: Option<Rest>, report: Option<Report>) -> Result<Given, Fault> {
        let Some(Rest { spans, has_list, doubt, is_one_line, .. }) = rest else {
            return Ok(Given { definition, list: None, doubt: None, report });
        };
        let rest = self.only(&spans);
        let has_words = rest.contains(char::is_alphabetic);
        let list = match (list::parse_text(rest.into(), vec![]), &doubt) {
            (Ok(list), _) => list,
            (Err(_), Some(doubt)) if has_words && !has_list => return Err(doubt.clone()),
            (Err(refusal), _) => return Err(Fault::new(refusal)),
        };
        let is_labelled_row = is_one_line && list.values.len() > 1 && list.offset.is_none();
        let doubt = match definition.names_values() {
            true => {
                doubt.or(Some(definition.span.fault("has named values, and a bare list too; name each first value")))
            }
            false => doubt.filter(|_| has_words && !is_labelled_row),
        };
        Ok(Given { definition, list: Some(list), doubt, report })
    }

    /// Whether a list is longer than any first values that the formulas could need.
    pub(super) fn is_long(&self, list: &Terms) -> bool {
        list.values.len() >= self.title.least
    }

    /// The text as a list with a title, where its formulas fail as a definition. If it is none, that fault stands.
    pub(super) fn as_list(&self, fault: Fault) -> Result<Terms, Refusal> {
        self.list_under_title(fault, self.title.least)
    }

    fn list_under_title(&self, fault: Fault, least: usize) -> Result<Terms, Refusal> {
        let refusal = match fault.span {
            Some(span) => marked(&self.content, span.start..span.end, &fault.cause),
            None => fault.cause,
        };
        // The numbers of a formula are never terms.
        let numbers = |text: &str| text.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty()).count();
        let most = numbers(&self.content).saturating_sub(numbers(&self.only(&self.title.spans)));
        match list::parse_text(self.content.as_str().into(), vec![]) {
            Ok(list) if (least..=most).contains(&list.values.len()) && !fault.is_contradiction => {
                let cause = refusal.lines().next().unwrap_or_default();
                note(&format!("took {} for a title: {cause}", self.quoted(self.title.spans[0])));
                Ok(list)
            }
            _ => Err(refusal),
        }
    }

    fn quoted(&self, span: Span) -> String {
        quoted(&self.content[span.start..span.end])
    }

    pub(super) fn note_comments(&self, comments: &[Span]) {
        if let Some(&first) = comments.first() {
            note(&format!(
                "skipped {}, starting with {}",
                counted(comments.len(), "comment or mark"),
                self.quoted(first)
            ));
        }
    }
}
