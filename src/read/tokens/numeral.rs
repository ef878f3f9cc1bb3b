//! How a number is spelled: in a formula, in a list, in an option and in a stream of bits.

use crate::extras::exact::Rational;
use crate::kth_term::decimal::is_digits;
use std::borrow::Cow;

/// What programs and spreadsheets print in the place of a number that they could not compute.
const MISSING: [&str; 15] = [
    "nan",
    "inf",
    "infinity",
    "null",
    "none",
    "undefined",
    "na",
    "n/a",
    "#n/a",
    "#div/0!",
    "#name?",
    "#null!",
    "#num!",
    "#ref!",
    "#value!",
];

/// The length of the digits that start the text, with any `_` or `'` that groups them.
#[inline(always)]
fn digits_len(text: &str) -> usize {
    let bytes = text.as_bytes();
    let mut len = 0;
    loop {
        len += bytes[len..].iter().take_while(|byte| byte.is_ascii_digit()).count();
        len += match bytes[len..] {
            [b'_' | b'\'', b'0'..=b'9', ..] if len > 0 => 2,
            // bc breaks a long number with a backslash.
            [b'\\', b'\n', b'0'..=b'9', ..] if len > 0 => 3,
            _ => return len,
        };
    }
}

/// The length of the `e-9` that starts the text, or 0.
fn exponent_len(text: &str) -> usize {
    let Some(signed) = text.strip_prefix(['e', 'E']) else { return 0 };
    let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    match digits.bytes().take_while(u8::is_ascii_digit).count() {
        0 => 0,
        len => text.len() - digits.len() + len,
    }
}

/// The length of the `12`, `1_000`, `1.5`, `.5` or `1e-9` that starts the text.
#[inline(always)]
fn decimal_len(text: &str) -> Option<usize> {
    let mut len = digits_len(text);
    if let Some(places) = text[len..].strip_prefix('.')
        && (digits_len(places) > 0 || len > 0 && exponent_len(places) > 0)
    {
        len += 1 + digits_len(places);
    }
    (len > 0).then(|| len + exponent_len(&text[len..]))
}

/// Whether code writes this after a number to give its type. A lone `l` is more likely a mistyped 1.
pub(in crate::read) fn is_type(suffix: &str) -> bool {
    let is_rust = |bits: &str| ["8", "16", "32", "64", "128", "size"].contains(&bits);
    let is_other = ["u", "l", "ul", "ll", "ull", "n"].iter().any(|known| suffix.eq_ignore_ascii_case(known));
    suffix.strip_prefix(['u', 'i', 'f']).is_some_and(is_rust) || is_other && suffix != "l"
}

/// The length of the `LL` or `_u64` that starts the text, or 0. Before an index, it is the name of a sequence.
fn suffix_len(text: &str) -> usize {
    let typed = text.strip_prefix('_').unwrap_or(text);
    let (suffix, after) = typed.split_at(typed.bytes().take_while(u8::is_ascii_alphanumeric).count());
    if !suffix.is_empty() && is_type(suffix) && !after.starts_with(['(', '[', '_']) {
        text.len() - after.len()
    } else {
        0
    }
}

/// The length of a number in a formula, where one letter after it is a factor.
pub(super) fn factor_len(text: &str) -> Option<usize> {
    let len = decimal_len(text)?;
    let suffix = suffix_len(&text[len..]);
    Some(if suffix > 1 { len + suffix } else { len })
}

/// The length of `1,000,000` or `1 000 000`, which is one number only where no second one may stand.
pub(super) fn grouped_len(text: &str) -> Option<usize> {
    let first = digits_len(text);
    let mut len = first;
    while text[len..].strip_prefix([',', ' ']).is_some_and(|group| digits_len(group) == 3) {
        len += 4;
    }
    ((1..=3).contains(&first) && len > first).then_some(len)
}

/// The `{12}` or the lone digit that starts the text, and the rest.
fn latex_operand(text: &str) -> Option<(&str, &str)> {
    let Some(inside) = text.strip_prefix('{') else { return text.split_at_checked(1) };
    let (number, rest) = integer(inside);
    Some((number, rest.strip_prefix('}')?))
}

fn integer(text: &str) -> (&str, &str) {
    let sign = usize::from(text.starts_with('-'));
    text.split_at(sign + digits_len(&text[sign..]))
}

/// A fraction that is written as `\frac{1}{2}`, or as Python's `Fraction(1, 2)`.
struct Quotient<'a> {
    top: &'a str,
    bottom: &'a str,
    len: usize,
}

fn quotient(text: &str) -> Option<Quotient<'_>> {
    let after = |names: [&str; 3]| names.into_iter().find_map(|name| text.strip_prefix(name));
    let (top, bottom, rest);
    if let Some(operands) = after(["\\frac", "\\dfrac", "\\tfrac"]) {
        let second;
        (top, second) = latex_operand(operands)?;
        (bottom, rest) = latex_operand(second)?;
    } else {
        let (second, closing);
        (top, second) = integer(after(["Fraction(", "Rational(", "mpq("])?);
        (bottom, closing) = integer(second.strip_prefix(',')?.trim_start_matches(' '));
        rest = closing.strip_prefix(')')?;
    }
    let is_whole = |part: &str| is_digits(part.trim_start_matches('-'));
    (is_whole(top) && is_whole(bottom)).then_some(Quotient { top, bottom, len: text.len() - rest.len() })
}

fn missing_len(text: &str) -> Option<usize> {
    let starts_text = |word: &&str| text.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
    let ends_word = |&len: &usize| !text[len..].starts_with(|c: char| c.is_alphanumeric() || "_([".contains(c));
    MISSING.into_iter().filter(starts_text).map(str::len).find(ends_word)
}

/// The length of a term in a list, without its sign. It may be a fraction, or the mark of a missing term.
#[inline(always)]
pub(super) fn term_len(text: &str) -> Option<usize> {
    let len = match text.bytes().next()? {
        b'0'..=b'9' | b'.' => decimal_len(text)?,
        b'\\' | b'F' | b'R' | b'm' => return quotient(text).map(|quotient| quotient.len),
        b'#' | b'i' | b'I' | b'n' | b'N' | b'u' | b'U' => return missing_len(text),
        _ => return None,
    };
    let rest = &text[len..];
    let further = match rest.as_bytes() {
        // Julia writes a fraction as `1//2`.
        [b'/', b'/', ..] => decimal_len(&rest[2..]).map_or(0, |bottom| 2 + bottom),
        [b'/', ..] => decimal_len(&rest[1..]).map_or(0, |bottom| 1 + bottom),
        // NumPy ends a whole float with its point.
        [b'.', ..] => {
            usize::from(is_digits(&text[..len]) && !rest[1..].starts_with(|c: char| c == '.' || c.is_alphanumeric()))
        }
        // JavaScript's `2n` may be a product, so its letter stays apart.
        [b'n', ..] => 0,
        [b'_' | b'a'..=b'z' | b'A'..=b'Z', ..] => suffix_len(rest),
        _ => 0,
    };
    Some(len + further)
}

/// The length of a group of hex digits or bits. Letters alone may be a name, such as the `a` and `b` of `a = b[0]`.
pub(super) fn hex_len(text: &str) -> Option<usize> {
    let len = text.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_').count();
    let (word, after) = text.split_at(len);
    let digits = word.strip_prefix("0x").or(word.strip_prefix("0X")).unwrap_or(word);
    let is_hex = digits.bytes().all(|byte| byte.is_ascii_hexdigit() || byte == b'_');
    let is_label = after.starts_with(['(', '[']) || after.trim_start_matches(' ').starts_with(['=', ':']);
    let may_be_name = !word.starts_with(|c: char| c.is_ascii_digit()) && (is_label || len <= 1);
    (is_hex && !may_be_name).then_some(len)
}

/// A number as the library parses it: with no type and no grouping, and with one `/` in a fraction.
pub(in crate::read) fn plain(number: &str) -> Cow<'_, str> {
    if number.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'-' | b'.')) {
        return number.into();
    }
    let size = number.trim_start_matches(['+', '-', ' ']);
    let sign = if number.starts_with('-') { "-" } else { "" };
    if let Some(Quotient { top, bottom, .. }) = quotient(size) {
        return format!("{top}/{sign}{bottom}").into();
    }
    let untyped = size.split(['u', 'U', 'l', 'L', 'i', 'f']).next().unwrap_or_default();
    format!("{sign}{}", untyped.replace(['_', '\'', ',', ' ', '\\', '\n'], "").replace("//", "/")).into()
}

/// A number as an index, which a spreadsheet may write as `3.0` or `1.2E+01`.
pub(in crate::read) fn index(number: &str) -> Option<i64> {
    let spelled_out = || {
        let digits = plain(number);
        let is_short = digits.len() <= 30 && digits.split(['e', 'E']).nth(1).is_none_or(|exponent| exponent.len() <= 3);
        let value = is_short.then(|| digits.parse::<Rational>())?.ok().filter(Rational::is_integer)?;
        i64::try_from(value.numerator()).ok()
    };
    number.parse().ok().or_else(spelled_out).filter(|index: &i64| index.unsigned_abs() <= 10u64.pow(18))
}
