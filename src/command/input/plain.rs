//! The fast path: integers of up to 18 digits, with the same separator between every two.

/// The value and the length of the digits that start `bytes`, up to eight of them.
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

/// `None` leaves the input to the general reader.
pub(super) fn integers(bytes: &[u8]) -> Option<Vec<i64>> {
    let mut rest = bytes.trim_ascii();
    let after_first = &rest[rest.iter().position(|byte| !b"-0123456789".contains(byte))?..];
    let separator = [&b", "[..], b",", b" ", b"\n", b"\r\n", b"\t"].into_iter().find(|s| after_first.starts_with(s))?;
    let mut values = Vec::with_capacity(rest.len() / 8);
    loop {
        let negative = *rest.first()? == b'-';
        rest = &rest[usize::from(negative)..];
        let (mut value, mut len) = eight_digits(rest);
        while let Some(digit) = rest.get(len).filter(|byte| byte.is_ascii_digit()) {
            (value, len) = (value.wrapping_mul(10).wrapping_add(u64::from(digit - b'0')), len + 1);
        }
        if !(1..=18).contains(&len) || rest[0] == b'0' && len > 1 {
            return None;
        }
        values.push(if negative { -(value as i64) } else { value as i64 });
        rest = match (&rest[len..], separator) {
            ([], _) => return Some(values),
            ([a, rest @ ..], [x]) if a == x => rest,
            ([a, b, rest @ ..], [x, y]) if (a, b) == (x, y) => rest,
            _ => return None,
        };
    }
}
