//! Where the terms lie among the numbers, and the refusal of a token that has no place there.

use super::page::{Grid, Page};
use super::tokens::{Kind, Token};
use crate::read::Refusal;

pub(crate) struct Layout {
    /// The numbers before the first term.
    pub(crate) before: usize,
    /// The numbers in a record.
    pub(crate) width: usize,
    pub(crate) grid: Option<Grid>,
}

impl Layout {
    pub(crate) fn terms<'a>(&self, page: &'a Page) -> impl Iterator<Item = Token<'a>> + Clone {
        page.numbers().skip(self.before).step_by(self.width)
    }
}

pub(crate) fn stray(page: &Page, token: &Token) -> Refusal {
    let cause = match token.kind {
        Kind::Dots => "leaves out terms; give them all, from the first",
        Kind::Word if token.text == "*" => "scales terms that printing has rounded; print them as integers",
        Kind::Word if std::path::Path::new(token.text).is_file() => "is not a number; to read that file, use --file",
        Kind::Word => "is not a number; put a term in its place, or remove it",
        _ => "does not fit the layout of the other terms; write them all in one way",
    };
    page.refuse(token.text, cause)
}
