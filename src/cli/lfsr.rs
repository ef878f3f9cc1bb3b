//! `linrec lfsr`.

use super::json::write_line;
use super::terminal::{Output, counted, note, notes, print, with_progress};
use super::{Outcome, input, spelled};
use crate::berlekamp_massey::confirm::spare;
use crate::berlekamp_massey::spare_needed;
use crate::extras::lfsr::binary::{bit, word_at};
use crate::read::bits::{self, Bits};
use crate::{Lfsr, ModInt64};
use clap::Args;
use std::io::{self, Write};
use std::path::PathBuf;

/// The longest register that is looked for. The time grows as its power 1.6, and is seconds here.
const MAX_LENGTH: usize = 10_000_000;
/// The longest register that is written out for a person.
const SHOWN: usize = 512;
/// The most bits on which the other bit order is tried.
const TRIED: usize = 1 << 15;
/// The largest blocks whose lengths are all worked out beforehand.
const TABULATED: usize = 12;

#[derive(Args)]
pub(super) struct Arguments {
    /// 0s and 1s, or hex; read from standard input if there are none and no --file
    bits: Vec<String>,
    /// Read the bits from a file
    #[arg(long, value_name = "F", conflicts_with = "bits")]
    file: Option<PathBuf>,
    /// Read raw bytes, high bit first
    #[arg(long)]
    bytes: bool,
    /// Take the low bit of each byte first
    #[arg(long)]
    lsb_first: bool,
    /// Print the linear complexity of each whole block of N bits
    #[arg(long, value_name = "N", value_parser = spelled::count, conflicts_with = "next")]
    block: Option<usize>,
    /// Predict the next N bits
    #[arg(long, value_name = "N", value_parser = spelled::count)]
    next: Option<usize>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(serde::Serialize)]
struct Report {
    length: usize,
    taps: Vec<usize>,
    seed: String,
    spare: isize,
    confirmed: bool,
    period: Option<String>,
    maximal: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    next: Option<String>,
}

impl Report {
    fn write_text(&self, out: &mut Output) -> io::Result<()> {
        writeln!(out, "length      {}", self.length)?;
        if self.length <= SHOWN {
            let power = |&tap: &usize| if tap == 1 { " + x".into() } else { format!(" + x^{tap}") };
            writeln!(out, "polynomial  1{}", self.taps.iter().map(power).collect::<String>())?;
            writeln!(out, "seed        {}", self.seed)?;
        } else {
            writeln!(out, "polynomial  {} (--json has them, and the seed)", counted(self.taps.len(), "tap"))?;
        }
        writeln!(out, "spare       {}", counted(self.spare.max(0) as usize, "bit"))?;
        if let Some(period) = &self.period {
            writeln!(out, "period      {period}{}", if self.maximal == Some(true) { " (maximal)" } else { "" })?;
        }
        if let Some(next) = &self.next {
            writeln!(out, "next        {next}")?;
        }
        Ok(())
    }
}

fn digits(bits: impl Iterator<Item = bool>) -> String {
    String::from_utf8(bits.map(|bit| b'0' + u8::from(bit)).collect()).expect("digits are ASCII")
}

/// How many more bits would confirm a register of this length.
fn missing_bits(count: usize, length: usize) -> isize {
    ModInt64::under(2, spare_needed::<ModInt64>) - spare(count, length)
}

/// Prints each length as soon as it is found.
fn blocks(bits: &Bits, size: usize, as_json: bool) -> Outcome {
    if !(1..=bits.count).contains(&size) {
        return Err(format!("--block must be from 1 to the number of bits, {}", bits.count));
    }
    if size > 2 * MAX_LENGTH {
        return Err(format!("--block is past the limit of {} bits", 2 * MAX_LENGTH));
    }
    if !bits.count.is_multiple_of(size) {
        note(&format!("skipped the last {}, less than a block", counted(bits.count % size, "bit")));
    }
    let length_of = |words: &[u64]| Lfsr::shortest_packed(words, size).length();
    let patterns = if size <= TABULATED { 1 << size } else { 0 };
    let table: Vec<usize> = (0..patterns).map(|pattern| length_of(&[pattern])).collect();
    let length_at = |start: usize| {
        let words = (start..start + size).step_by(64).map(|at| word_at(&bits.words, at));
        if size <= TABULATED {
            table[word_at(&bits.words, start) as usize % (1 << size)]
        } else {
            length_of(&words.collect::<Vec<_>>())
        }
    };
    let write = |out: &mut Output| {
        if as_json {
            write!(out, r#"{{"block":{size},"lengths":["#)?;
        }
        for block in 0..bits.count / size {
            if block > 0 {
                out.write_all(if as_json { b"," } else { b"\n" })?;
            }
            out.write_all(itoa::Buffer::new().format(length_at(block * size)).as_bytes())?;
        }
        out.write_all(if as_json { b"]}\n" } else { b"\n" })
    };
    with_progress("measuring", || print(write))?;
    Ok(None)
}

/// Says so if hex or bytes, read in the other bit order, have a confirmed register that is much shorter.
fn compare_orders(bits: &Bits, length: usize, is_low_first: bool) {
    let Some(other) = bits.in_other_order(TRIED).filter(|_| bits.unit.is_some() || is_low_first) else { return };
    let Some(register) = Lfsr::shortest_within(&other.words, other.count, length / 2) else { return };
    if register.length() < length && missing_bits(other.count, register.length()) <= 0 {
        let option = if is_low_first { "without" } else { "with" };
        let extent =
            if other.count < bits.count { format!("the first {} bits", other.count) } else { "the bits".into() };
        note(&format!("{option} --lsb-first, a register of length {} yields {extent}", register.length()));
    }
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let bytes = input::bytes(&arguments.bits, arguments.file.as_deref(), "bits")?;
    let (bits, said) = bits::read(&bytes, arguments.bytes, arguments.lsb_first)?;
    notes(&said);
    drop(bytes);
    if let Some(size) = arguments.block {
        return blocks(&bits, size, arguments.json);
    }
    let register = with_progress("synthesising", || Lfsr::shortest_within(&bits.words, bits.count, MAX_LENGTH));
    compare_orders(&bits, register.as_ref().map_or(MAX_LENGTH, Lfsr::length), arguments.lsb_first);
    let Some(register) = register else {
        return Err(format!("the shortest register is past the limit of length {MAX_LENGTH}; --block measures parts"));
    };
    let length = register.length();
    let taps = register.taps();
    let predict = |count: usize| {
        let last: Vec<bool> = (bits.count - length..bits.count).map(|i| bit(&bits.words, i)).collect();
        let words = Lfsr::new(&taps, &last).first_bits(length + count);
        digits((length..length + count).map(|i| bit(&words, i)))
    };
    let next = arguments.next.map(|count| with_progress("predicting", || predict(count)));
    let missing = missing_bits(bits.count, length);
    let report = Report {
        length,
        taps,
        seed: digits(register.seed().iter().copied()),
        spare: spare(bits.count, length),
        confirmed: missing <= 0,
        period: register.period().map(|period| period.to_string()),
        maximal: register.is_maximal(),
        next,
    };
    print(|out| if arguments.json { write_line(out, &report) } else { report.write_text(out) })?;
    Ok((missing > 0).then(|| format!("the shortest register has length {length}; give more bits, at least {missing}")))
}
