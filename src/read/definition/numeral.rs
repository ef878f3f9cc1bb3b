//! How a number is spelled, in a definition and in a list alike.

/// The length of the digits that start the text, with any `_` or `'` that groups them.
fn digits_len(text: &str) -> usize {
    let bytes = text.as_bytes();
    let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    let is_grouping = |at: usize| at > 0 && matches!(bytes[at], b'_' | b'\'') && is_digit(at + 1);
    (0..bytes.len()).take_while(|&at| is_digit(at) || is_grouping(at)).count()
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

/// The length of the `12`, `1_000`, `1.5`, `.5` or `1e-9` that starts the text, or 0.
pub(crate) fn decimal_len(text: &str) -> usize {
    let mut len = digits_len(text);
    if let Some(places) = text[len..].strip_prefix('.')
        && (digits_len(places) > 0 || len > 0 && exponent_len(places) > 0)
    {
        len += 1 + digits_len(places);
    }
    if len == 0 { 0 } else { len + exponent_len(&text[len..]) }
}

/// Whether code writes this after a number to give its type. A lone `l` is more likely a mistyped 1.
pub(crate) fn is_type(suffix: &str) -> bool {
    let is_rust = |bits: &str| ["8", "16", "32", "64", "128", "size"].contains(&bits);
    let is_other = ["u", "l", "ul", "ll", "ull", "n"].iter().any(|known| suffix.eq_ignore_ascii_case(known));
    suffix.strip_prefix(['u', 'i', 'f']).is_some_and(is_rust) || is_other && suffix != "l"
}
