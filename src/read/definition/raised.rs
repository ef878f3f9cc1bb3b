//! Raised and lowered characters, written as LaTeX would.

/// Each mark that opens a run, with the run's characters above the plain ones that they stand for.
const LEVELS: [[&str; 3]; 2] =
    [["_{", "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙₖᵢⱼₘₜₓ", "0123456789+-()nkijmtx"], ["^{", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿᵏⁱʲᵐ", "0123456789+-()nkijm"]];

/// A text with `a_{n}` for `aₙ`. It ends with a line break.
pub(super) struct Levelled {
    pub(super) text: String,
    /// For each byte, and for the end, the place in the text as it was given.
    pub(super) origins: Vec<usize>,
}

/// The mark of a character's level, and its plain form.
fn level_of(c: char) -> (&'static str, char) {
    let within = |[mark, special, plain]: [&'static str; 3]| {
        special.chars().zip(plain.chars()).find(|pair| pair.0 == c).map(|pair| (mark, pair.1))
    };
    if c.is_ascii() { ("", c) } else { LEVELS.into_iter().find_map(within).unwrap_or(("", c)) }
}

pub(super) fn levelled(given: &str) -> Levelled {
    let mut text = String::new();
    let mut origins = vec![];
    let mut level = "";
    for (at, c) in given.char_indices().chain([(given.len(), '\n')]) {
        let (wanted, c) = level_of(c);
        if wanted != level {
            text += if level.is_empty() { "" } else { "}" };
            text += wanted;
            level = wanted;
        }
        text.push(c);
        origins.resize(text.len(), at);
    }
    origins.push(given.len());
    Levelled { text, origins }
}
