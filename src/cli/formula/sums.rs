//! Sums of multiples of named things, as text.

use crate::extras::exact::Rational;

/// The most summands in one formula, and the most characters in one number.
const SUMMANDS: usize = 60;
const WIDTH: usize = 70;

/// A long number keeps its two ends.
pub(in crate::cli) fn number(x: &impl ToString) -> String {
    let text = x.to_string();
    if text.len() <= WIDTH {
        text
    } else {
        format!("{}...{} ({} characters)", &text[..12], &text[text.len() - 12..], text.len())
    }
}

/// How a sum is written.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Style {
    /// `n^2 + 1`. Long numbers and long sums are cut short.
    Spaced,
    /// `n^2+1`, cut short likewise.
    Tight,
    /// `n^2 + 1`, with nothing left out.
    Complete,
}

/// A multiple of a named thing. The empty name stands for 1.
#[derive(Clone)]
pub(super) struct Summand {
    pub(super) coefficient: Rational,
    pub(super) name: String,
}

impl Summand {
    fn is_negative(&self) -> bool {
        self.coefficient < Rational::from(0)
    }

    /// The summand times another named thing.
    pub(super) fn times(self, name: &str) -> Self {
        let sign = if self.name.is_empty() || name.is_empty() { "" } else { "*" };
        Self { name: format!("{}{sign}{name}", self.name), ..self }
    }

    fn without_sign(&self, style: Style) -> String {
        let size = if self.is_negative() { -self.coefficient.clone() } else { self.coefficient.clone() };
        let size = if style == Style::Complete { size.to_string() } else { number(&size) };
        match (size.as_str(), self.name.as_str()) {
            (_, "") => size,
            ("1", name) => name.into(),
            (_, name) if size.contains('/') => format!("({size})*{name}"),
            (_, name) => format!("{size}*{name}"),
        }
    }
}

pub(super) fn sum(summands: impl IntoIterator<Item = Summand>, style: Style) -> String {
    let mut text = String::new();
    for (i, summand) in summands.into_iter().filter(|summand| !summand.coefficient.is_zero()).enumerate() {
        if i == SUMMANDS && style != Style::Complete {
            return text + " + ... (--json has them all)";
        }
        let sign = if summand.is_negative() { "-" } else { "+" };
        if i > 0 && style != Style::Tight {
            text += &format!(" {sign} ");
        } else if i > 0 || summand.is_negative() {
            text += sign;
        }
        text += &summand.without_sign(style);
    }
    if text.is_empty() { "0".into() } else { text }
}

/// A sum as one summand, in brackets if it needs them, and with the sign of its first part.
pub(super) fn grouped(summands: impl IntoIterator<Item = Summand>, style: Style) -> Summand {
    let mut parts = Vec::from_iter(summands.into_iter().filter(|summand| !summand.coefficient.is_zero()));
    if parts.len() <= 1 {
        return parts.pop().unwrap_or(Summand { coefficient: 0.into(), name: String::new() });
    }
    let sign = Rational::from(if parts[0].is_negative() { -1 } else { 1 });
    let inside = parts.into_iter().map(|part| Summand { coefficient: part.coefficient * sign.clone(), ..part });
    Summand { name: format!("({})", sum(inside, style)), coefficient: sign }
}

/// The name of a power, which is empty for the exponent 0.
pub(super) fn power(base: &str, exponent: i128) -> String {
    match exponent {
        0 => String::new(),
        1 => base.into(),
        _ => format!("{base}^{exponent}"),
    }
}

/// A polynomial that runs constant first, as summands from the highest power of n down.
pub(super) fn powers_of_n(polynomial: &[Rational]) -> impl Iterator<Item = Summand> {
    let summand = |(e, c): (usize, &Rational)| Summand { coefficient: c.clone(), name: power("n", e as i128) };
    polynomial.iter().enumerate().rev().map(summand)
}
