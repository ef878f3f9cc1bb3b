//! `linrec lfsr`.

use super::json::write_line;
use super::terminal::{counted, note, print, with_progress};
use super::{Outcome, input, spelled};
use crate::recurrences::guess::{spare, spare_needed};
use crate::{Lfsr, ModInt64};
use clap::Args;
use serde_json::json;
use std::io::Write;
use std::path::PathBuf;

/// The most that length * next may be.
const MAX_STEPPING: usize = 1_000_000_000_000;
/// The longest register that is written out for a person.
const SHOWN: usize = 512;

#[derive(Args)]
pub(super) struct Arguments {
    /// 0s and 1s, or 0x hex; read from standard input if there are none and no --file
    pub(super) bits: Vec<String>,
    /// Read the bits from a file
    #[arg(long, value_name = "F", conflicts_with = "bits")]
    pub(super) file: Option<PathBuf>,
    /// Read raw bytes, high bit first
    #[arg(long)]
    pub(super) bytes: bool,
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
struct Report<'a> {
    length: usize,
    taps: &'a [usize],
    seed: String,
    spare: isize,
    confirmed: bool,
    period: Option<String>,
    maximal: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    next: Option<String>,
}

fn digits(bits: impl Iterator<Item = bool>) -> String {
    bits.map(|bit| char::from(b'0' + u8::from(bit))).collect()
}

fn blocks(bits: &[bool], size: usize, as_json: bool) -> Outcome {
    if !(1..=bits.len()).contains(&size) {
        return Err(format!("--block must be from 1 to the number of bits, {}", bits.len()));
    }
    let blocks = bits.chunks_exact(size);
    if !blocks.remainder().is_empty() {
        note(&format!("skipped the last {}, less than a block", counted(blocks.remainder().len(), "bit")));
    }
    let lengths = with_progress("measuring", || Vec::from_iter(blocks.map(|block| Lfsr::shortest(block).length())));
    print(|out| match as_json {
        true => write_line(out, &json!({"block": size, "lengths": lengths})),
        false => lengths.iter().try_for_each(|length| writeln!(out, "{length}")),
    })?;
    Ok(None)
}

fn report(register: &Lfsr, taps: &[usize], spare: isize, next: Option<&String>) -> String {
    let mut lines = vec![("length", register.length().to_string())];
    if register.length() <= SHOWN {
        let powers = taps.iter().map(|&tap| if tap == 1 { " + x".into() } else { format!(" + x^{tap}") });
        lines.push(("polynomial", powers.fold("1".into(), |text, power: String| text + &power)));
        lines.push(("seed", digits(register.seed().iter().copied())));
    } else {
        lines.push(("polynomial", format!("{} (--json has them, and the seed)", counted(taps.len(), "tap"))));
    }
    lines.push(("spare", counted(spare.max(0) as usize, "bit")));
    let maximal = if register.is_maximal() == Some(true) { " (maximal)" } else { "" };
    lines.extend(register.period().map(|period| ("period", format!("{period}{maximal}"))));
    lines.extend(next.map(|next| ("next", next.clone())));
    lines.iter().map(|(label, line)| format!("{label:12}{line}\n")).collect()
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let bits = input::bits::read(arguments)?;
    if let Some(size) = arguments.block {
        return blocks(&bits, size, arguments.json);
    }
    let register = with_progress("synthesising", || Lfsr::shortest(&bits));
    let (length, taps) = (register.length(), register.taps());
    if arguments.next.unwrap_or(0).saturating_mul(length) > MAX_STEPPING {
        return Err("length * --next is past the limit of 10^12".into());
    }
    let predict = |count| digits(Lfsr::new(&taps, &bits[bits.len() - length..]).iter().skip(length).take(count));
    let next = with_progress("predicting", || arguments.next.map(predict));
    let spare = spare(bits.len(), length);
    let missing = ModInt64::under(2, spare_needed::<ModInt64>) - spare;
    print(|out| {
        if !arguments.json {
            return out.write_all(report(&register, &taps, spare, next.as_ref()).as_bytes());
        }
        let (seed, period) =
            (digits(register.seed().iter().copied()), register.period().map(|period| period.to_string()));
        write_line(
            out,
            &Report {
                length,
                taps: &taps,
                seed,
                spare,
                confirmed: missing <= 0,
                period,
                maximal: register.is_maximal(),
                next,
            },
        )
    })?;
    Ok((missing > 0).then(|| format!("the shortest register has length {length}; give more bits, at least {missing}")))
}
