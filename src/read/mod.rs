//! Text to a list, a definition or bits, with spans and notes. It prints nothing.
//!
//! | Step | Where |
//! |---|---|
//! | Bytes to text | `text` |
//! | Text to tokens, with its comments, numerals and margins | `tokens/` |
//! | Tokens to blocks of like lines, which make the text a list, a definition or code | `page/` |
//! | A page to what it holds | `list/`, `definition/`, `bits` |
//! | A fault to a message that marks its place | `refusal` |
//!
//! A text is classified once, and read as that. A failure is the answer: nothing is tried again as something else.

pub(crate) mod bits;
mod definition;
mod list;
mod page;
mod refusal;
#[cfg(test)]
mod tests;
mod text;
mod tokens;

pub(crate) use definition::report::Report;
pub(crate) use definition::{Definition, MODULUS_BITS, integer};
pub(crate) use list::{List, Values};
pub(crate) use page::{MAX_BYTES, MAX_NUMBERS};
pub(crate) use refusal::{Refusal, counted, quoted, shown};

use crate::extras::definition::{Fault, with_room};
use crate::extras::exact::{Rational, UBig};
use definition::report;
use page::{Class, Page, code};
use std::borrow::Cow;
use tokens::Numerals;

pub(crate) enum Reading<'a> {
    List(List),
    Definition(Box<Given<'a>>),
}

/// A definition with its text, at which a later fault is shown.
pub(crate) struct Given<'a> {
    pub(crate) definition: Definition,
    /// What a report says beyond its definition, if the text is one.
    pub(crate) report: Option<Report>,
    text: Cow<'a, str>,
    looks_like_code: bool,
}

impl Given<'_> {
    pub(crate) fn refusal(&self, fault: Fault) -> Refusal {
        advised(&self.text, fault, self.looks_like_code)
    }
}

/// Whatever is wrong with a program, running it is a way out.
fn advised(text: &str, fault: Fault, looks_like_code: bool) -> Refusal {
    let needs_advice = looks_like_code && !fault.cause.contains(code::RUN_IT);
    let refusal = shown(text, fault);
    if needs_advice { format!("{refusal}\nhelp: or {}", code::RUN_IT) } else { refusal }
}

fn list_on(page: &Page) -> Result<List, Fault> {
    let list = list::read(page, &Vec::from_iter(&page.blocks))?;
    Ok(List { notes: [page.notes(), list.notes].concat(), ..list })
}

/// The terms or the definition of a sequence, given the value of `--mod`.
pub(crate) fn sequence<'a>(bytes: &'a [u8], modulus: Option<&UBig>) -> Result<Reading<'a>, Refusal> {
    if let Some(list) = list::plain(bytes) {
        return Ok(Reading::List(list));
    }
    let text = text::decoded(bytes)?;
    if report::is_report(&text) {
        let read = with_room::<Rational, _>(|| report::read(&text, modulus));
        let (definition, report) = read.map_err(|fault| shown(&text, fault))?;
        let given = Given { definition, report: Some(report), text, looks_like_code: false };
        return Ok(Reading::Definition(given.into()));
    }
    let page = Page::of(&text, Numerals::Terms).map_err(|fault| shown(&text, fault))?;
    let class = page.class();
    let looks_like_code =
        matches!(class, Class::Code(_)) || page.blocks.iter().any(|block| code::looks_like_code(block, &text));
    let refused = |fault: Fault| advised(&text, fault, looks_like_code);
    let code = match class {
        Class::List => return list_on(&page).map(Reading::List).map_err(refused),
        Class::Definition => None,
        Class::Code(mark) => Some(mark),
    };
    let definition = with_room::<Rational, _>(|| definition::read(&page, code, modulus)).map_err(refused)?;
    Ok(Reading::Definition(Given { definition, report: None, text, looks_like_code }.into()))
}

/// A list, where no definition may stand.
pub(crate) fn list(bytes: &[u8]) -> Result<List, Refusal> {
    match sequence(bytes, None)? {
        Reading::List(list) => Ok(list),
        Reading::Definition(given) => {
            Err(given.refusal(given.definition.statements.span.fault("is a formula; give a list of numbers")))
        }
    }
}
