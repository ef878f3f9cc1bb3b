//! From 0s and 1s, hex or raw bytes to packed bits, in the shapes that terms have.

use super::list::{self, Layout, Shape};
use super::page::{Block, Page};
use super::refusal::{Refusal, quoted, shown};
use super::text;
use super::tokens::Numerals;
use crate::extras::definition::{Fault, Span};

const MAX_BITS: usize = 100_000_000;

/// Bits in words, each from its lowest bit up.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Bits {
    pub(crate) words: Vec<u64>,
    pub(crate) count: usize,
    /// The bits in each value, if they came as hex or bytes: a bit order then had to be chosen.
    pub(crate) unit: Option<usize>,
}

impl Bits {
    /// Appends the low `len` bits of `chunk`, lowest first. Its other bits are 0.
    fn push(&mut self, chunk: u8, len: usize) -> Result<(), Fault> {
        let used = self.count % 64;
        match self.words.last_mut() {
            Some(last) if used > 0 => *last |= u64::from(chunk) << used,
            _ => self.words.push(chunk.into()),
        }
        if used + len > 64 {
            self.words.push(u64::from(chunk) >> (64 - used));
        }
        self.count += len;
        if self.count > MAX_BITS {
            Err(Fault::new(format!("the input is past the limit of {MAX_BITS} bits")))
        } else {
            Ok(())
        }
    }

    /// Appends the 0s and 1s of a text, and passes over anything else.
    fn push_binary(&mut self, text: &[u8]) -> Result<(), Fault> {
        const LOW_BITS: u64 = 0x0101_0101_0101_0101;
        for chunk in text.chunks(8) {
            match chunk.try_into().map(u64::from_le_bytes) {
                // The product moves the low bit of byte i to bit 56 + i.
                Ok(word) if word & !LOW_BITS == 0x30 * LOW_BITS => {
                    self.push(((word & LOW_BITS).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8, 8)?;
                }
                _ => chunk
                    .iter()
                    .filter(|byte| matches!(byte, b'0' | b'1'))
                    .try_for_each(|byte| self.push(byte & 1, 1))?,
            }
        }
        Ok(())
    }

    /// Turns each value round, or each byte if the bits came in no units. `None` if the last is cut short.
    pub(crate) fn in_other_order(&self, most: usize) -> Option<Self> {
        let unit = self.unit.unwrap_or(8);
        let count = self.count.min(most.next_multiple_of(64));
        let turned = |word: &u64| {
            // Reversing the word also reverses the order of its values, which is put back.
            let value = |i: usize| word.reverse_bits() >> (64 - unit * (i + 1)) & u64::MAX >> (64 - unit);
            (0..64 / unit).fold(0, |sum, i| sum | value(i) << (unit * i))
        };
        let words = self.words[..count.div_ceil(64)].iter().map(turned).collect();
        count.is_multiple_of(unit).then_some(Self { words, count, unit: self.unit })
    }
}

/// A group of digits, as it was written.
#[derive(Clone, Copy)]
struct Group<'a> {
    text: &'a str,
    /// `0x`, `0b` or nothing.
    prefix: &'a str,
}

impl<'a> Group<'a> {
    fn new(text: &'a str, prefixes: [&str; 2]) -> Self {
        Self { text, prefix: text.get(..2).filter(|start| prefixes.contains(start)).unwrap_or_default() }
    }

    fn digits(self) -> impl Iterator<Item = u8> + Clone + 'a {
        self.text[self.prefix.len()..].bytes().filter(|&byte| byte != b'_')
    }

    fn width(self) -> usize {
        self.digits().count()
    }
}

fn is_binary(group: &str) -> bool {
    Group::new(group, ["0b", "0B"]).digits().all(|digit| matches!(digit, b'0' | b'1'))
}

fn has_hex_letter(group: &str) -> bool {
    group.contains(|c: char| c.is_ascii_alphabetic()) && !is_binary(group)
}

/// Values that were printed without their leading zeros are as wide as the widest.
/// Returns that width, or 0 if the groups are to be taken as they stand.
fn padded_width<'a>(
    page: &Page,
    groups: impl Iterator<Item = Group<'a>> + Clone,
    bits_per_digit: usize,
) -> Result<usize, Fault> {
    let widest = groups.clone().map(Group::width).max().unwrap_or(0);
    let count = groups.clone().count();
    let mut narrow = groups.clone().enumerate().filter(|(_, group)| group.width() < widest);
    let Some((position, first)) = narrow.clone().next() else { return Ok(0) };
    let are_values = groups.clone().all(|group| !group.prefix.is_empty());
    let is_padded = |group: Group| group.width() > 1 && group.digits().next() == Some(b'0');
    let could_be_unpadded =
        are_values && [8, 16, 32, 64].contains(&(widest * bits_per_digit)) && !groups.clone().any(is_padded);
    let is_last = position + 1 == count;
    let refusal = || {
        Span::within(page.text, first.text)
            .fault("could have lost leading zeros, or be a shorter value; pad all to one width")
    };
    if bits_per_digit == 1 {
        return Ok(if could_be_unpadded && !is_last { widest } else { 0 });
    }
    let has_half_byte = widest % 2 == 1 || narrow.any(|(_, group)| group.width() % 2 == 1);
    if has_half_byte && are_values && (could_be_unpadded || widest == 2) {
        return Ok(widest);
    }
    let is_stream = if are_values { !has_half_byte && (is_last || count == 2 || !could_be_unpadded) } else { is_last };
    let is_prefixed_once = !are_values && groups.clone().next().is_some_and(|group| !group.prefix.is_empty());
    if is_stream || is_prefixed_once { Ok(0) } else { Err(refusal()) }
}

fn binary<'a>(
    page: &Page,
    words: impl Iterator<Item = &'a str> + Clone,
    notes: &mut Vec<String>,
) -> Result<Bits, Fault> {
    let groups = words.map(|group| Group::new(group, ["0b", "0B"]));
    let has_prefix = groups.clone().next().is_some_and(|group| !group.prefix.is_empty());
    let width = if has_prefix { padded_width(page, groups.clone(), 1)? } else { 0 };
    let mut bits = Bits::default();
    if width > 0 {
        notes.push(format!("padded each value to {width} bits"));
        bits.unit = Some(width);
    }
    for group in groups {
        if width > 0 {
            (group.width()..width).try_for_each(|_| bits.push(0, 1))?;
        }
        bits.push_binary(&group.text.as_bytes()[group.prefix.len()..])?;
    }
    Ok(bits)
}

fn hex<'a>(page: &Page, words: impl Iterator<Item = &'a str> + Clone, notes: &mut Vec<String>) -> Result<Bits, Fault> {
    let odd_one = words.clone().find(|group| !is_binary(group)).expect("binary was tried first");
    let groups = words.clone().map(|group| Group::new(group, ["0x", "0X"]));
    let first = groups.clone().next().expect("there is a group");
    if first.prefix.is_empty() {
        // Seven in eight hex digits are neither 0 nor 1, so a few such digits are more likely slips.
        let digits = groups.clone().flat_map(Group::digits);
        let is_mostly_binary = 4 * digits.clone().filter(|&digit| digit > b'1').count() <= digits.count();
        if is_mostly_binary || !words.clone().any(has_hex_letter) || odd_one.contains(['x', 'X']) {
            return Err(Span::within(page.text, odd_one)
                .fault("is not 0s and 1s; if it is hex, start with 0x; raw bytes need --bytes"));
        }
        notes.push(format!("read the input as hex, because of {}", quoted(odd_one)));
    }
    let width = padded_width(page, groups.clone(), 4)?;
    if width > 0 {
        notes.push(format!("padded each value to {} bits", 4 * width));
    }
    // Several `0x` values of one width are words. Anything else is a stream of bytes.
    let value_width = width.max(first.width());
    let are_words = groups.clone().nth(1).is_some()
        && groups.clone().all(|group| !group.prefix.is_empty() && width.max(group.width()) == value_width);
    let unit = if are_words && [4, 8, 16].contains(&value_width) { 4 * value_width } else { 8 };
    let mut bits = Bits { unit: Some(unit), ..Bits::default() };
    for group in groups {
        (group.width()..width).try_for_each(|_| bits.push(0, 4))?;
        for digit in group.digits() {
            let value = char::from(digit)
                .to_digit(16)
                .ok_or_else(|| Span::within(page.text, group.text).fault("is not hex"))?;
            bits.push((value as u8).reverse_bits() >> 4, 4)?;
        }
    }
    Ok(bits)
}

fn from_groups<'a>(
    page: &Page,
    groups: impl Iterator<Item = &'a str> + Clone,
    notes: &mut Vec<String>,
) -> Result<Bits, Fault> {
    if groups.clone().all(is_binary) { binary(page, groups, notes) } else { hex(page, groups, notes) }
}

/// Whether bare lines are one stream of groups, in any layout. If not, they may be indices and bits.
fn is_stream(page: &Page, block: &Block) -> bool {
    let groups = || block.numbers.clone().map(|at| page.number(at));
    block.is_bare() && (block.lines < 3 || groups().all(is_binary) || groups().any(has_hex_letter))
}

fn of_text(text: &str, notes: &mut Vec<String>) -> Result<Bits, Fault> {
    let page = Page::of(text, Numerals::Hex)?;
    let blocks = Vec::from_iter(&page.blocks);
    let at = list::chosen(&page, &blocks)?;
    let layout = match blocks[at] {
        block if is_stream(&page, block) => Layout::of(Shape::Row, block.numbers.clone()),
        block => list::layout(&page, block, blocks[..at].last().copied())?,
    };
    notes.extend(page.notes());
    notes.extend(list::notes(&page, &blocks, at, &layout)?);
    from_groups(&page, layout.terms.map(|at| page.number(at)), notes)
}

/// The bits of raw bytes or of a text, high bit first.
fn high_first(bytes: &[u8], is_raw: bool, notes: &mut Vec<String>) -> Result<Bits, Refusal> {
    let mut bits = Bits::default();
    if is_raw {
        bits.unit = Some(8);
        bytes.iter().try_for_each(|byte| bits.push(byte.reverse_bits(), 8)).map_err(|fault| fault.cause)?;
    // A fold has no early exit, so it runs on vectors.
    } else if bytes.iter().fold(true, |all, byte| all & matches!(byte, b'0' | b'1' | b' ' | b'\n' | b'\r' | b',')) {
        bits.push_binary(bytes).map_err(|fault| fault.cause)?;
    } else {
        let text = text::decoded(bytes).map_err(|cause| format!("{cause}, or give raw bytes with --bytes"))?;
        bits = of_text(&text, notes).map_err(|fault| shown(&text, fault))?;
    }
    Ok(bits)
}

/// The bits of raw bytes or of a text, and the notes on what was skipped or inferred.
pub(crate) fn read(bytes: &[u8], is_raw: bool, is_low_first: bool) -> Result<(Bits, Vec<String>), Refusal> {
    let mut notes = vec![];
    let mut bits = high_first(bytes, is_raw, &mut notes)?;
    if bits.count == 0 {
        return Err("there are no bits in the input".into());
    }
    if is_low_first {
        let not_whole = || format!("--lsb-first needs whole bytes, and there are {} bits", bits.count);
        bits = bits.in_other_order(bits.count).ok_or_else(not_whole)?;
    }
    Ok((bits, notes))
}
