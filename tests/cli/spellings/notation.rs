//! The ways in which people write a rule, its first values and a list.

use super::rule::{Rule, Summand};
use rand::prelude::*;

pub fn pick<'a>(rng: &mut StdRng, choices: &[&'a str]) -> &'a str {
    choices.choose(rng).unwrap()
}

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    Plain,
    Code,
    Latex,
    Unicode,
}

pub struct Notation {
    pub style: Style,
    pub name: &'static str,
    pub variable: &'static str,
    /// What stands round an operator.
    pub space: &'static str,
}

fn mapped(text: &str, to: &str) -> String {
    text.chars().map(|c| to.chars().nth("0123456789+-nki".find(c).unwrap()).unwrap()).collect()
}

impl Notation {
    pub fn random(rng: &mut StdRng) -> Self {
        let style = *[Style::Plain, Style::Plain, Style::Code, Style::Latex, Style::Unicode].choose(rng).unwrap();
        let names: &[&str] = if style == Style::Code { &["dp", "f", "dp2", "ways"] } else { &["a", "T", "u", "F"] };
        let (name, variable) = (pick(rng, names), pick(rng, &["n", "n", "k", "i"]));
        Self { style, name, variable, space: pick(rng, &["", " ", " "]) }
    }

    pub fn term(&self, index: &str) -> String {
        match self.style {
            Style::Plain => format!("{}({index})", self.name),
            Style::Code => format!("{}[{index}]", self.name),
            Style::Latex if index.len() == 1 => format!("{}_{index}", self.name),
            Style::Latex => format!("{}_{{{index}}}", self.name),
            Style::Unicode => format!("{}{}", self.name, mapped(index, "₀₁₂₃₄₅₆₇₈₉₊₋ₙₖᵢ")),
        }
    }

    pub fn shifted(&self, shift: i128) -> String {
        self.term(&format!("{}{shift:+}", self.variable).replace("+0", ""))
    }

    fn power(&self, base: &str, exponent: &str) -> String {
        match self.style {
            Style::Plain => format!("{base}^{exponent}"),
            Style::Code => format!("{base}**{exponent}"),
            Style::Latex => format!("{base}^{{{exponent}}}"),
            Style::Unicode => format!("{base}{}", mapped(exponent, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵏⁱ")),
        }
    }

    /// The factors in any order. With no `*`, a space keeps two numbers or two letters apart.
    pub fn product(&self, rng: &mut StdRng, mut factors: Vec<String>) -> String {
        if rng.random_bool(0.25) {
            factors.shuffle(rng);
        }
        let times = match self.style {
            Style::Plain => pick(rng, &["*", " * ", "", "", " "]),
            Style::Code => pick(rng, &["*", " * "]),
            Style::Latex => pick(rng, &[" \\cdot ", "", "", "\\,"]),
            Style::Unicode => pick(rng, &["·", " × ", "", ""]),
        };
        let mut product = String::new();
        for factor in factors {
            let touch = |test: fn(char) -> bool| product.ends_with(test) && factor.starts_with(test);
            let would_merge = touch(|c| c.is_ascii_digit()) || touch(|c| c.is_ascii_alphabetic());
            // People seldom put a bare number last, and it is refused where it could be a lost power or a first value.
            let is_late_number = factor.parse::<u32>().is_ok() && times.trim().is_empty() && rng.random_bool(0.85);
            if !product.is_empty() && is_late_number {
                product += "*";
            } else if !product.is_empty() {
                product += if times.is_empty() && would_merge { " " } else { times };
            }
            product += &factor;
        }
        product
    }

    /// A summand's factors, without its coefficient.
    pub fn factors(&self, summand: &Summand, ahead: i128) -> Vec<String> {
        let base = if summand.base < 0 { format!("({})", summand.base) } else { summand.base.to_string() };
        let mut factors = vec![];
        match summand.degree {
            0 => {}
            1 => factors.push(self.variable.into()),
            degree => factors.push(self.power(self.variable, &degree.to_string())),
        }
        factors.extend((summand.base != 1).then(|| self.power(&base, self.variable)));
        factors.extend(summand.lag.map(|lag| self.shifted(ahead - lag)));
        factors
    }

    pub fn right_side(&self, rng: &mut StdRng, rule: &Rule) -> String {
        let mut side = String::new();
        for summand in &rule.summands {
            let mut factors = self.factors(summand, rule.ahead);
            if factors.is_empty() || summand.coefficient.abs() != 1 {
                factors.insert(0, summand.coefficient.abs().to_string());
            }
            let sign = if summand.coefficient < 0 { "-" } else { "+" };
            if !side.is_empty() {
                side += &[self.space, sign, self.space].concat();
            } else if summand.coefficient < 0 {
                side += sign;
            }
            side += &self.product(rng, factors);
        }
        side
    }

    pub fn equation(&self, left: &str, right: &str) -> String {
        [left, self.space, "=", self.space, right].concat()
    }

    pub fn rule(&self, rng: &mut StdRng, rule: &Rule) -> String {
        self.equation(&self.shifted(rule.ahead), &self.right_side(rng, rule))
    }

    pub fn with_range(&self, rng: &mut StdRng, text: &str, start: i128) -> String {
        let n = self.variable;
        match rng.random_range(0..9) {
            0 => format!("{text} for {n} >= {start}"),
            1 => format!("{text}, {n} > {}", start - 1),
            2 => format!("{text} ({n} ≥ {start})"),
            3 => format!("for {n}>{}, {text}", start - 1),
            _ => text.into(),
        }
    }

    pub fn named_values(&self, rule: &Rule) -> Vec<String> {
        let named = |(value, index): (&i128, i128)| self.equation(&self.term(&index.to_string()), &value.to_string());
        rule.values.iter().zip(rule.first..).map(named).collect()
    }

    /// The clauses, with any parting between them.
    pub fn parted(&self, rng: &mut StdRng, clauses: &[String]) -> String {
        let mut clauses = clauses.to_vec();
        if self.style == Style::Latex && rng.random_bool(0.5) {
            clauses.iter_mut().for_each(|clause| *clause = format!("${clause}$"));
        }
        let parting = pick(rng, &[", ", ", ", "; ", ";", "\n", "\r\n", ";\n", " and ", " with ", ". ", " ", "\n\n"]);
        clauses.join(parting) + pick(rng, &["", "", "\n", ".", ";"])
    }

    /// The rule with its named values, before or after it.
    pub fn definition(&self, rng: &mut StdRng, rule: &Rule) -> String {
        let mut clauses = self.named_values(rule);
        let at = if rng.random() { 0 } else { clauses.len() };
        let text = self.rule(rng, rule);
        clauses.insert(at, self.with_range(rng, &text, rule.start()));
        self.parted(rng, &clauses)
    }
}

/// What comes before the terms, between them, and after them.
#[rustfmt::skip]
const LISTS: &[[&str; 3]] = &[
    ["", " ", ""], ["", ", ", ""], ["", ",", "\n"], ["", "\n", "\n"], ["", "\t", ""], ["", "; ", ""], ["", " | ", ""],
    ["[", ", ", "]"], ["{", ", ", ", ...}"], ["(", ", ", ")"], ["[1] ", " ", "\n"], ["", ", ", ", ..."], ["[", ", ", "];"],
    ["first terms: ", " ", ""], ["{", "LL, ", "LL}"], ["[\n  ", ",\n  ", ",\n]"],
    ["$", ", ", "$"], ["", ".0 ", ".0"], ["# first terms\n", " ", ""], ["\"", "\",\"", "\""],
];
/// A row with its index `I` and its term `T`.
const ROWS: &[&str] = &["I: T\n", "I T\n", "I,T\n", "I -> T\n", "(I, T), "];

pub fn list(rng: &mut StdRng, terms: &[i128]) -> String {
    if terms.len() > 2 && rng.random_bool(0.15) {
        let row = pick(rng, ROWS);
        let fill = |(i, term): (usize, &i128)| row.replace('I', &i.to_string()).replace('T', &term.to_string());
        return terms.iter().enumerate().map(fill).collect();
    }
    let [before, between, after] = LISTS.choose(rng).unwrap();
    [before, &*Vec::from_iter(terms.iter().map(i128::to_string)).join(between), after].concat()
}
