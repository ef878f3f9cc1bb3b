//! Values as text, one a line. Whatever can fail happens before the first line is written.

use super::domain::Domain;
use super::terminal::Output;
use crate::{Recurrence, Ring, consecutive_terms};
use std::borrow::Cow;
use std::io::{self, Write};

/// The residues that are computed at once, unless the order is higher.
const BLOCK: usize = 1 << 21;
/// The bytes from which a page of text is full.
const PAGE: usize = 1 << 16;

/// Writes values that can no longer be refused.
pub(super) type Lines<'a> = Box<dyn FnOnce(&mut Output) -> io::Result<()> + 'a>;

pub(super) fn of_values<'a, T: Domain>(values: Vec<T>) -> Lines<'a> {
    Box::new(move |out| {
        for value in &values {
            value.with_text(|text| out.write_all(text.as_bytes()))?;
            out.write_all(b"\n")?;
        }
        Ok(())
    })
}

fn write_residues<T: Ring>(out: &mut Output, residues: &[T]) -> io::Result<()> {
    let mut digits = itoa::Buffer::new();
    for x in residues {
        out.write_all(digits.format(x.residue()).as_bytes())?;
        out.write_all(b"\n")?;
    }
    Ok(())
}

/// `count` residues from index `k` on. The first block is computed now, and each other once it is due.
pub(super) fn in_blocks<'a, T: Ring + 'a>(recurrence: Cow<'a, Recurrence<T>>, k: u64, count: usize) -> Lines<'a> {
    let order = recurrence.order();
    let mut block = recurrence.range(k, count.min(BLOCK.max(order)));
    Box::new(move |out| {
        let mut left = count - block.len();
        write_residues(out, &block)?;
        while left > 0 {
            let last = &block[block.len() - order..];
            block = consecutive_terms(last, recurrence.coefficients(), order as u64, left.min(block.len()));
            left -= block.len();
            write_residues(out, &block)?;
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
