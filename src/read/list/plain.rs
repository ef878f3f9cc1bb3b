//! The fast path: integers that fit a word, with the same separator between every two.

use super::layout::may_count;
use super::values::Values;
use crate::read::page::MAX_NUMBERS;

const POWERS_OF_TEN: [u64; 9] = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];

/// The value and the length of the digits that start `bytes`, up to eight of them.
#[inline(always)]
fn eight_digits(bytes: &[u8]) -> (u64, usize) {
    let word = bytes.first_chunk().copied().unwrap_or_else(|| std::array::from_fn(|i| *bytes.get(i).unwrap_or(&0)));
    let digits = u64::from_le_bytes(word) ^ 0x3030_3030_3030_3030;
    // A byte is a digit if neither it nor it plus 6 reaches 16.
    let others = (digits | digits.wrapping_add(0x0606_0606_0606_0606)) & 0xf0f0_f0f0_f0f0_f0f0;
    let len = others.trailing_zeros() / 8;
    // Neighbours merge into 2, 4 and then 8 digits.
    let ones = digits.checked_shl(64 - 8 * len).unwrap_or(0);
    let twos = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos * 100 + (twos >> 16)) & 0x0000_ffff_0000_ffff;
    ((fours.wrapping_mul(10_000) + (fours >> 32)) & 0xffff_ffff, len as usize)
}

/// The value and the length of the number that starts `bytes`, unless it is padded or overflows.
#[inline(always)]
fn magnitude(bytes: &[u8]) -> Option<(u64, usize)> {
    let (mut value, len) = eight_digits(bytes);
    if len == 0 || bytes[0] == b'0' && len > 1 {
        return None;
    }
    if len < 8 {
        return Some((value, len));
    }
    // Residues of 9 or 10 digits nearly all have one length, so the CPU predicts these branches and runs ahead.
    for len in 8..12 {
        match bytes.get(len) {
            Some(digit @ b'0'..=b'9') => value = value * 10 + u64::from(digit - b'0'),
            _ => return Some((value, len)),
        }
    }
    // A digit past the twentieth is no separator, so the caller gives up there.
    let (rest, rest_len) = eight_digits(&bytes[12..]);
    Some((value.checked_mul(POWERS_OF_TEN[rest_len])?.checked_add(rest)?, 12 + rest_len))
}

/// The integers in two's complement, and whether any has a minus. Stops at one past the limit.
fn words<const N: usize>(mut rest: &[u8], separator: [u8; N]) -> Option<(Vec<u64>, bool)> {
    let mut words = Vec::with_capacity(MAX_NUMBERS.min(rest.len() / 8));
    let mut has_minus = false;
    let mut has_top_bit = false;
    while words.len() <= MAX_NUMBERS {
        let is_negative = *rest.first()? == b'-';
        if is_negative {
            rest = &rest[1..];
            has_minus = true;
        }
        let (value, len) = magnitude(rest)?;
        has_top_bit |= value >> 63 == 1;
        words.push(if is_negative { value.wrapping_neg() } else { value });
        if len == rest.len() {
            break;
        }
        rest = rest[len..].strip_prefix(&separator)?;
    }
    words.shrink_to_fit();
    if has_minus && has_top_bit { None } else { Some((words, has_minus)) }
}

/// `None` leaves the input to the general reader, which gives the same terms or says what is wrong.
pub(super) fn integers(bytes: &[u8]) -> Option<Values> {
    let bytes = bytes.trim_ascii();
    let first_len = bytes.iter().take_while(|&&byte| byte == b'-' || byte.is_ascii_digit()).count();
    let after_first = &bytes[first_len..];
    let read = match *after_first {
        [b',', b' ', ..] => words(bytes, *b", "),
        [b'\r', b'\n', ..] => words(bytes, *b"\r\n"),
        [separator @ (b',' | b' ' | b'\n' | b'\t'), ..] => words(bytes, [separator]),
        _ => None,
    };
    let (words, has_minus) = read.filter(|(words, _)| words.len() <= MAX_NUMBERS)?;
    let may_start_with_count = matches!(after_first[0], b'\r' | b'\n') && may_count(words[0], words.len() - 1);
    match (may_start_with_count, has_minus) {
        (true, _) => None,
        (false, true) => Some(Values::Signed(words.into_iter().map(u64::cast_signed).collect())),
        (false, false) => Some(Values::Unsigned(words)),
    }
}
