//! What is evened out before the text is cut into tokens: bullets, comments, and raised or lowered characters.

/// Raised and lowered characters, above the plain ones that they stand for.
const SUBSCRIPTS: [&str; 2] = ["₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙₖᵢⱼₘₜₓ", "0123456789+-()nkijmtx"];
const SUPERSCRIPTS: [&str; 2] = ["⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿᵏⁱʲᵐ", "0123456789+-()nkijm"];

/// The line without a `-`, `2.` or `(2)` that stands apart before a lone term and its `=`.
fn without_bullet(line: &str) -> &str {
    let after_bullet = || {
        let (mark, rest) = line.trim_start().split_once([' ', '\t'])?;
        let is_numbering = |number: &str| number.trim_start_matches('(').parse::<u8>().is_ok();
        let is_bullet = ["-", "*", "•"].contains(&mark) || mark.strip_suffix(['.', ')']).is_some_and(is_numbering);
        let left_side = rest.split_once('=')?.0.trim();
        let (name, index) = left_side.split_once(['(', '[', '{']).unwrap_or((left_side, ""));
        let is_name = !name.contains(['+', '-', '*', ' ']);
        let ends_with_index = index.find([')', ']', '}']).is_none_or(|at| at + 1 == index.len());
        (is_bullet && is_name && ends_with_index).then_some(rest)
    };
    after_bullet().unwrap_or(line)
}

/// The line without a comment in code. Elsewhere `//` divides, and `n#` is a primorial.
fn without_comment(line: &str) -> &str {
    let ends_statement = |code: &str| code.trim().is_empty() || code.trim_end().ends_with(';');
    let line = line.split_once("//").filter(|(code, _)| ends_statement(code)).map_or(line, |(code, _)| code);
    line.split_once('#')
        .filter(|(code, _)| code.is_empty() || code.ends_with([' ', '\t']))
        .map_or(line, |(code, _)| code)
}

/// The text without its comments and bullets.
pub(super) fn without_asides(text: &str) -> String {
    Vec::from_iter(text.lines().map(without_comment).map(without_bullet)).join("\n")
}

/// The text with each run of lowered or raised characters written as LaTeX would.
pub(super) fn levelled(text: &str) -> String {
    let plain = |c: char| {
        let within = |[special, plain]: [&str; 2]| {
            special.chars().zip(plain.chars()).find(|pair| pair.0 == c).map(|pair| pair.1)
        };
        within(SUBSCRIPTS).map(|c| ("_{", c)).or_else(|| within(SUPERSCRIPTS).map(|c| ("^{", c)))
    };
    let mut out = String::new();
    let mut level = "";
    for c in text.chars().chain(['\n']) {
        let (wanted, c) = Some(c).filter(|c| !c.is_ascii()).and_then(plain).unwrap_or(("", c));
        if wanted != level {
            out += if level.is_empty() { "" } else { "}" };
            out += wanted;
            level = wanted;
        }
        out.push(c);
    }
    out
}
