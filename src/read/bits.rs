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

/// How groups of digits are written.
#[derive(Clone, Copy)]
struct Base {
    prefixes: [&'static str; 2],
    bits_per_digit: usize,
}

const BINARY: Base = Base { prefixes: ["0b", "0B"], bits_per_digit: 1 };
const HEX: Base = Base { prefixes: ["0x", "0X"], bits_per_digit: 4 };

impl Base {
    fn is_prefixed(self, group: &str) -> bool {
        self.prefixes.iter().any(|prefix| group.starts_with(prefix))
    }

    fn without_prefix(self, group: &str) -> &str {
        if self.is_prefixed(group) { &group[2..] } else { group }
    }

    fn digits(self, group: &str) -> impl Iterator<Item = u8> + Clone {
        self.without_prefix(group).bytes().filter(|&byte| byte != b'_')
    }

    fn bits(self, group: &str) -> usize {
        self.digits(group).count() * self.bits_per_digit
    }
}

fn is_binary(group: &str) -> bool {
    BINARY.digits(group).all(|digit| matches!(digit, b'0' | b'1'))
}

fn has_hex_letter(group: &str) -> bool {
    group.contains(|c: char| c.is_ascii_alphabetic()) && !is_binary(group)
}

/// Hex needs its `0x`, unless it cannot be mistaken for bits or decimals.
fn base<'a>(
    page: &Page,
    groups: impl Iterator<Item = &'a str> + Clone,
    notes: &mut Vec<String>,
) -> Result<Base, Fault> {
    let Some(odd_one) = groups.clone().find(|group| !is_binary(group)) else { return Ok(BINARY) };
    if !groups.clone().next().is_some_and(|first| HEX.is_prefixed(first)) {
        // Seven in eight hex digits are neither 0 nor 1, so a few such digits are more likely slips.
        let digits = groups.clone().flat_map(|group| HEX.digits(group));
        let is_mostly_binary = 4 * digits.clone().filter(|&digit| digit > b'1').count() <= digits.count();
        if is_mostly_binary || !groups.clone().any(has_hex_letter) || HEX.is_prefixed(odd_one) {
            return Err(Span::within(page.text, odd_one)
                .fault("is not 0s and 1s; if it is hex, start with 0x; raw bytes need --bytes"));
        }
        notes.push(format!("read the input as hex, because of {}", quoted(odd_one)));
    }
    Ok(HEX)
}

/// The bits in each group, if those are values of one width. Otherwise they are a stream, whose last group may be short.
fn value_width<'a>(
    page: &Page,
    groups: impl Iterator<Item = &'a str> + Clone,
    base: Base,
) -> Result<Option<usize>, Fault> {
    let are_values = groups.clone().nth(1).is_some() && groups.clone().all(|group| base.is_prefixed(group));
    if !are_values && base.bits_per_digit == 1 {
        return Ok(None);
    }
    let widest = groups.clone().map(|group| base.bits(group)).max().unwrap_or(0);
    let is_word = are_values && [8, 16, 32, 64].contains(&widest);
    let mut narrow = groups.clone().filter(|group| base.bits(group) < widest);
    let Some(first) = narrow.clone().next() else { return Ok(is_word.then_some(widest)) };
    // Only a value that has lost its leading zeros ends in part of a byte.
    let is_padded = |group: &str| base.bits(group) > base.bits_per_digit && base.digits(group).next() == Some(b'0');
    if is_word && !groups.clone().any(is_padded) && narrow.any(|group| !base.bits(group).is_multiple_of(8)) {
        return Ok(Some(widest));
    }
    let is_last = groups.last().is_some_and(|last| std::ptr::eq(last, first));
    let cause = "could have lost leading zeros, or be a shorter value; pad all to one width";
    let is_stream = is_last && (!are_values || base.bits(first).is_multiple_of(8));
    if is_stream { Ok(None) } else { Err(Span::within(page.text, first).fault(cause)) }
}

fn from_groups<'a>(
    page: &Page,
    groups: impl Iterator<Item = &'a str> + Clone,
    notes: &mut Vec<String>,
) -> Result<Bits, Fault> {
    let base = base(page, groups.clone(), notes)?;
    let width = value_width(page, groups.clone(), base)?;
    let is_hex = base.bits_per_digit == 4;
    let mut bits = Bits { unit: width.or(is_hex.then_some(8)), ..Bits::default() };
    let padded = width.filter(|&width| groups.clone().any(|group| base.bits(group) < width));
    notes.extend(padded.map(|width| format!("padded each value to {width} bits")));
    for group in groups {
        padded.map_or(0..0, |width| base.bits(group)..width).try_for_each(|_| bits.push(0, 1))?;
        if is_hex {
            for digit in HEX.digits(group) {
                let value = char::from(digit).to_digit(16);
                let value = value.ok_or_else(|| Span::within(page.text, group).fault("is not hex; remove it"))?;
                bits.push((value as u8).reverse_bits() >> 4, 4)?;
            }
        } else {
            bits.push_binary(BINARY.without_prefix(group).as_bytes())?;
        }
    }
    Ok(bits)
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
