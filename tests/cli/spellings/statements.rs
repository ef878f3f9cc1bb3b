//! What a problem statement adds to a rule: a modulus, named constants and a run of terms.

use super::notation::{Notation, Style, pick};
use super::rule::{Rule, Summand};
use super::{Case, assert_read};
use rand::prelude::*;

/// Each modulus with its spellings.
const MODULI: [(i128, &[&str]); 4] = [
    (11, &["11"]),
    (1000, &["1000", "10^3"]),
    (998244353, &["998244353", "998_244_353", "(119*2^23+1)"]),
    (1_000_000_007, &["1000000007", "(10^9+7)", "(1e9 + 7)"]),
];

#[test]
fn a_rule_with_a_modulus() {
    assert_read(95, |rng| {
        let mut rule = Rule::random(rng);
        // The text's modulus does not reduce first values.
        rule.values.iter_mut().for_each(|value| *value = value.rem_euclid(11));
        let notation = Notation::random(rng);
        let (modulus, spellings) = *MODULI.choose(rng).unwrap();
        let mut clauses = notation.named_values(&rule);
        let mut options = String::new();
        let m = match rng.random_range(0..4) {
            0 => {
                clauses.push(format!("M = {}", pick(rng, spellings)));
                "M"
            }
            1 => {
                options = format!("--mod {modulus}");
                pick(rng, &["MOD", "mod", spellings[0]])
            }
            _ => pick(rng, spellings),
        };
        let shapes: &[&str] = match notation.style {
            Style::Code => &["(R) % M", "((R) % M + M) % M"],
            Style::Latex => &["(R) \\bmod M", "R \\pmod{M}", "R \\mod M", "\\left(R\\right) \\text{ mod } M"],
            _ => &["(R) mod M", "R mod M", "R (mod M)", "R, modulo M"],
        };
        let right = pick(rng, shapes).replace('M', m).replacen('R', &notation.right_side(rng, &rule), 1);
        clauses.insert(rng.random_range(0..=clauses.len()), notation.equation(&notation.shifted(rule.ahead), &right));
        let terms = rule.terms().iter().map(|term| term.rem_euclid(modulus)).collect();
        Case { text: notation.parted(rng, &clauses), options, first: rule.first, terms }
    });
}

#[test]
fn a_rule_with_named_constants() {
    assert_read(95, |rng| {
        let rule = Rule::random(rng);
        let notation = Notation::random(rng);
        let mut names =
            vec!["A", "B", "C", "D", "P", "Q", "p", "q", "r", "X", "Y", "Z", "base", "c1", "W", "K", "alpha"];
        names.shuffle(rng);
        let mut clauses = vec![];
        let mut named = |rng: &mut StdRng, value: i128| match names.pop().filter(|_| rng.random_bool(0.6)) {
            Some(name) => {
                clauses.push(notation.equation(name, &value.to_string()));
                name.to_string()
            }
            None => format!("({value})"),
        };
        let mut summands = vec![];
        for summand in &rule.summands {
            let mut factors = notation.factors(summand, rule.ahead);
            if let Some(lag) = summand.lag.filter(|_| notation.style != Style::Unicode) {
                *factors.last_mut().unwrap() =
                    notation.term(&format!("{}-{}", notation.variable, named(rng, lag - rule.ahead)));
            }
            let coefficient = named(rng, summand.coefficient);
            summands
                .push([coefficient].into_iter().chain(factors).collect::<Vec<_>>().join(pick(rng, &["*", " * ", " "])));
        }
        let mut rest = vec![notation.equation(&notation.shifted(rule.ahead), &summands.join(" + "))];
        for (value, index) in rule.values.iter().zip(rule.first..) {
            rest.push(notation.equation(&notation.term(&index.to_string()), &named(rng, *value)));
        }
        clauses.extend(rest);
        clauses.shuffle(rng);
        Case::of(notation.parted(rng, &clauses), &rule)
    });
}

#[test]
fn a_rule_with_a_run_of_terms() {
    assert_read(95, |rng| {
        let (from, to) = (rng.random_range(1..3), rng.random_range(4..8));
        let coefficient = *[1, 1, 2, -1, -3].choose(rng).unwrap();
        let summands = (from..=to).map(|lag| Summand { coefficient, degree: 0, base: 1, lag: Some(lag) }).collect();
        let rule = Rule { summands, ahead: 0, first: 1, values: vec![rng.random_range(1..5); to as usize] };
        let notation = Notation::random(rng);
        let notation = Notation {
            style: if notation.style == Style::Unicode { Style::Latex } else { notation.style },
            ..notation
        };
        let n = notation.variable;
        let mut clauses = vec![];
        let last = if rng.random() { to.to_string() } else { "K".into() };
        clauses.extend((last == "K").then(|| format!("K = {to}")));

        let sign = if coefficient < 0 { "-" } else { "+" };
        let size = if coefficient.abs() == 1 { String::new() } else { format!("{}*", coefficient.abs()) };
        let back = |lag: &str| format!("{size}{}", notation.term(&format!("{n}-{lag}")));
        let dots = pick(rng, &["...", "…", "\\cdots", "\\dots"]).to_string();
        let mut shown = vec![back(&from.to_string()), dots.clone(), back(&last)];
        if rng.random() {
            shown.insert(1, back(&(from + 1).to_string()));
        }
        if rng.random() {
            shown.reverse();
        }
        let right = match rng.random_range(0..5) {
            0 => format!("\\sum_{{j={from}}}^{{{last}}} {}", back("j")),
            1 => format!("Sum_{{j={from}..{last}}} {}", back("j")),
            _ => shown.join(&[notation.space, sign, notation.space].concat()),
        };
        clauses.push(notation.equation(&notation.shifted(0), &format!("{}{right}", sign.replace('+', ""))));

        let value = rule.values[0];
        clauses.push(match rng.random_range(0..3) {
            0 => format!("{} = {dots} = {} = {value}", notation.term("1"), notation.term(&last)),
            1 => format!("{} = {value} for 1 <= {n} <= {last}", notation.shifted(0)),
            _ => format!("{}(1..{last}) = {value}", notation.name),
        });
        clauses.shuffle(rng);
        Case::of(clauses.join(pick(rng, &["; ", "\n", ", "])), &rule)
    });
}
