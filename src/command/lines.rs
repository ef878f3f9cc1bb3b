//! Values as text, one a line. Whatever can fail happens before the first line is written.

use super::domain::Domain;
use super::terminal::Output;
use crate::{ModInt64, Recurrence};
use std::borrow::Cow;
use std::io::{self, Write};

/// The residues that are computed at once, unless the order is higher.
pub(super) const BLOCK: usize = 1 << 21;
/// The bytes from which a page of text is full.
const PAGE: usize = 1 << 16;

/// Writes values that can no longer be refused.
pub(super) type Lines<'a> = Box<dyn FnOnce(&mut Output) -> io::Result<()> + 'a>;

fn write<T: Domain>(out: &mut Output, values: &[T]) -> io::Result<()> {
    for value in values {
        value.with_text(|text| out.write_all(text.as_bytes()))?;
        out.write_all(b"\n")?;
    }
    Ok(())
}

pub(super) fn of_values<'a, T: Domain + 'a>(values: Vec<T>) -> Lines<'a> {
    Box::new(move |out| write(out, &values))
}

/// `count` terms of a recurrence that start with `block`, which holds them all or at least its order.
pub(super) fn in_blocks<'a>(
    recurrence: Cow<'a, Recurrence<ModInt64>>,
    mut block: Vec<ModInt64>,
    count: usize,
) -> Lines<'a> {
    Box::new(move |out| {
        let order = recurrence.order();
        let mut left = count - block.len();
        write(out, &block)?;
        while left > 0 {
            let last = &block[block.len() - order..];
            block = crate::consecutive_terms(last, recurrence.coefficients(), order as u64, left.min(block.len()));
            left -= block.len();
            write(out, &block)?;
        }
        Ok(())
    })
}

/// Lines that are held back, since a later one may be refused. Text is far smaller than exact numbers.
#[derive(Default)]
pub(super) struct Text {
    full_pages: Vec<Box<str>>,
    page: String,
}

impl Text {
    pub(super) fn push<T: Domain>(&mut self, value: T) {
        value.with_text(|text| self.page.push_str(text));
        self.page.push('\n');
        if self.page.len() >= PAGE {
            self.full_pages.push(self.page.as_str().into());
            self.page.clear();
        }
    }

    pub(super) fn lines<'a>(self) -> Lines<'a> {
        Box::new(move |out| {
            for page in &self.full_pages {
                out.write_all(page.as_bytes())?;
            }
            out.write_all(self.page.as_bytes())
        })
    }
}
