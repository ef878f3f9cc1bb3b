//! `guess --emit`: a function for term n, from a template. Only numbers are filled in.
//!
//! A template's line that starts with `[tag]` is kept only where that tag applies.

use super::Refusal;
use super::domain::Domain;
use super::formula;
use super::rule::{Found, Rule};
use crate::exact::Rational;
use crate::polynomials::horner::value_at;

/// The most first terms to write out. The function is quadratic in them.
const MAX_TERMS: usize = 2000;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub(super) enum Language {
    Rust,
    #[value(alias = "c++")]
    Cpp,
    #[value(alias = "py")]
    Python,
}

impl Language {
    /// The templates for constant and for polynomial coefficients.
    fn templates(self) -> [&'static str; 2] {
        let both = match self {
            Self::Rust => include_str!("rust.txt"),
            Self::Cpp => include_str!("cpp.txt"),
            Self::Python => include_str!("python.txt"),
        };
        both.split_once("----\n").expect("a template has two parts").into()
    }

    fn literal<T: Domain>(self, x: &T) -> Result<String, Refusal> {
        let text = x.to_string();
        let fits = if self == Self::Rust {
            text.parse::<i128>().is_ok()
        } else {
            text.parse::<i64>().is_ok_and(|x| x != i64::MIN)
        };
        match (self, text.split_once('/')) {
            (Self::Python, Some((top, bottom))) => Ok(format!("Fraction({top}, {bottom})")),
            (Self::Python, None) => Ok(text),
            _ if fits => Ok(text),
            _ if T::modulus() > 0 => Ok(text + "ULL"),
            _ => Err(format!(
                "{} does not fit this language's integers; use --mod, or --emit python",
                formula::number(x)
            )),
        }
    }

    fn list<T: Domain>(self, values: &[T]) -> Result<String, Refusal> {
        Ok(values.iter().map(|x| self.literal(x)).collect::<Result<Vec<_>, _>>()?.join(", "))
    }
}

pub(super) fn function<T: Domain>(
    Found { terms, offset, rule }: &Found<T>,
    language: Language,
) -> Result<String, Refusal> {
    let (template, headline, first, coefficients) = match rule {
        Rule::Uncomputed(..) => return Ok(String::new()),
        Rule::Constant(guess) => {
            // Order 0 is written as order 1, so that no array is empty.
            let zero = [T::from(0)];
            let c = Some(guess.recurrence.coefficients()).filter(|c| !c.is_empty()).unwrap_or(&zero);
            (language.templates()[0], formula::constant(c), &terms[..c.len()], language.list(c)?)
        }
        Rule::Polynomial(recurrence) => {
            let polynomials = formula::integer_polynomials(recurrence, *offset);
            let (active, width) = (recurrence.active().len(), polynomials.iter().map(Vec::len).max().unwrap_or(0));
            // Each row runs from the highest power down, and all but the first change sides.
            let row = |(lag, p): (usize, &Vec<Rational>)| {
                let entry = |e: usize| {
                    p.get(e).map_or(T::from(0), |c| T::from_exact(&if lag > 0 { -c.clone() } else { c.clone() }))
                };
                let list = language.list(&Vec::from_iter((0..width).rev().map(entry)))?;
                Ok(if language == Language::Cpp { format!("{{{list}}}") } else { format!("[{list}]") })
            };
            let rows = polynomials[..active].iter().enumerate().map(row).collect::<Result<Vec<_>, Refusal>>()?;
            let is_root = |&n: &usize| value_at(&recurrence.polynomials()[0], &T::from(n as u64)) == T::from(0);
            let known = (0..terms.len()).rfind(is_root).map_or(0, |n| n + 1).max(polynomials.len() - 1);
            (language.templates()[1], formula::polynomial(&polynomials), &terms[..known], rows.join(", "))
        }
    };
    if first.len() > MAX_TERMS {
        return Err(format!("--emit has a limit of order {MAX_TERMS}; paste the fast_recurrence snippet instead"));
    }
    let (first, doubt) = (language.list(first)?, if rule.is_confirmed() { "" } else { " (NOT confirmed)" });
    let tags = [
        ("[exact]", T::modulus() == 0),
        ("[modular]", T::modulus() > 0),
        ("[fractions]", first.contains('(') || coefficients.contains('(')),
    ];
    let keep = |line: &'static str| match tags.iter().find(|(tag, _)| line.starts_with(tag)) {
        Some((tag, applies)) => applies.then(|| &line[tag.len()..]),
        None => Some(line),
    };
    let is_signed = *offset < 0;
    let modulus = match T::modulus() {
        modulus if language != Language::Cpp => modulus.to_string(),
        modulus if modulus >> 64 > 0 => "Int(1) << 64".into(),
        modulus => format!("{modulus}ULL"),
    };
    let fields = [
        ("@HEADLINE@", headline + doubt),
        ("@COEFFICIENTS@", coefficients),
        ("@TERMS@", first),
        ("@MODULUS@", modulus),
        ("@OFFSET@", offset.to_string()),
        (
            "@SHIFT@",
            if *offset == 0 {
                String::new()
            } else {
                format!(" {} {}", if is_signed { '+' } else { '-' }, offset.abs())
            },
        ),
        ("@RUST_INDEX@", if is_signed { "i64" } else { "u64" }.into()),
        ("@CPP_INDEX@", if is_signed { "long long" } else { "unsigned long long" }.into()),
    ];
    let text: String = template.split_inclusive('\n').filter_map(keep).collect();
    Ok(fields.iter().fold(text, |text, (field, value)| text.replace(field, value)))
}
