//! From 0s and 1s, hex or raw bytes to a list of bits.

use crate::command::Refusal;
use crate::command::terminal::{note, quoted};

const MAX_BITS: usize = 100_000_000;

fn high_first(value: u32, width: u32) -> impl Iterator<Item = bool> {
    (0..width).rev().map(move |i| value >> i & 1 == 1)
}

fn too_many() -> Refusal {
    format!("the input is past the limit of {MAX_BITS} bits")
}

/// 0s and 1s with any spacing, or hex if the first group starts with `0x`. A title may come first.
fn parse(text: &str) -> Result<Vec<bool>, Refusal> {
    let (mut bits, mut is_hex, mut widths) = (vec![], false, vec![]);
    for (line, content) in (1..).zip(text.lines()) {
        let is_title =
            bits.is_empty() && content.trim_start().starts_with(char::is_alphabetic) && !content.contains(['=', ':']);
        if is_title && text.trim().contains('\n') || content.trim_start().starts_with('#') {
            note(&format!("skipped line {line}: {}", quoted(content)));
            continue;
        }
        let (label, content) = content
            .split_once(['=', ':'])
            .filter(|(label, _)| bits.is_empty() && label.contains(char::is_alphabetic))
            .unwrap_or(("", content));
        if !label.is_empty() {
            note(&format!("skipped the label {}", quoted(label)));
        }
        for group in
            content.split(|c: char| c.is_whitespace() || ",;_|'\"()[]{}".contains(c)).filter(|group| !group.is_empty())
        {
            let hex = group.strip_prefix("0x").or(group.strip_prefix("0X"));
            is_hex |= bits.is_empty() && hex.is_some();
            let (digits, width) =
                if is_hex { (hex.unwrap_or(group), 4) } else { (group.strip_prefix("0b").unwrap_or(group), 1) };
            let refuse = |cause: &str| format!("line {line}: {} {cause}", quoted(group));
            if bits.len() + digits.len() * width as usize > MAX_BITS {
                return Err(too_many());
            }
            if hex.is_some() && !widths.contains(&digits.len()) {
                widths.push(digits.len());
            }
            if widths.len() > 1 && widths.iter().any(|width| width % 2 == 1) {
                return Err(refuse("differs in width from the values before it; pad them all with zeros"));
            }
            for c in digits.chars() {
                let wanted = if is_hex {
                    "is not hex"
                } else {
                    "is not 0s and 1s; hex starts with 0x, and raw bytes need --bytes"
                };
                bits.extend(high_first(c.to_digit(1 << width).ok_or_else(|| refuse(wanted))?, width));
            }
        }
    }
    Ok(bits)
}

pub(in crate::command) fn read(arguments: &crate::command::lfsr::Arguments) -> Result<Vec<bool>, Refusal> {
    let bytes = super::bytes(&arguments.bits, arguments.file.as_deref(), "bits")?;
    let bits = if !arguments.bytes {
        parse(&super::decode::text(&bytes, &mut vec![]).map_err(|cause| format!("{cause}; raw bytes need --bytes"))?)?
    } else if bytes.len() <= MAX_BITS / 8 {
        bytes.iter().flat_map(|&byte| high_first(byte.into(), 8)).collect()
    } else {
        return Err(too_many());
    };
    if bits.is_empty() { Err("there are no bits in the input".into()) } else { Ok(bits) }
}
