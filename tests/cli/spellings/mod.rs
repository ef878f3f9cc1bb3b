//! Known sequences in random spellings. The command must give their terms, or refuse, and it must read nearly all.

mod notation;
mod rule;
mod statements;

use super::linrec;
use crate::common::judge::joined;
use crate::common::oracle::quick_or;
use notation::{Notation, Style, list, pick};
use rand::prelude::*;
use rule::{Rule, TERMS};

const CASES: usize = quick_or(120, 1500);

/// The terms from an index on, or `None` for a refusal or a guess that is not confirmed.
fn terms_of(text: &str, first: i128, options: &str) -> Option<String> {
    let (status, out, err) = linrec(&format!("nth {first} --count {TERMS} {options}"), text);
    assert!(status < 2 || status == 2 && out.is_empty(), "{text}\n{err}");
    (status == 0).then(|| joined(out.lines()))
}

struct Case {
    text: String,
    options: String,
    first: i128,
    terms: Vec<i128>,
}

impl Case {
    fn of(text: String, rule: &Rule) -> Self {
        Self { text, options: String::new(), first: rule.first, terms: rule.terms() }
    }
}

/// No case is misread, and at least this share is read.
fn assert_read(percent: usize, generate: impl Fn(&mut StdRng) -> Case) {
    let rng = &mut StdRng::seed_from_u64(1);
    let mut refused = vec![];
    let mut misread = vec![];
    for Case { text, options, first, terms } in (0..CASES).map(|_| generate(rng)) {
        match terms_of(&text, first, &options) {
            None => refused.push(text),
            Some(got) if got != joined(&terms) => misread.push(text),
            Some(_) => {}
        }
    }
    println!("{CASES} cases, {} refused, {} misread", refused.len(), misread.len());
    assert!(misread.is_empty(), "misread: {misread:#?}");
    assert!(100 * refused.len() <= (100 - percent) * CASES, "refused: {refused:#?}");
}

#[test]
fn a_rule_with_named_values() {
    assert_read(95, |rng| {
        let rule = Rule::random(rng);
        Case::of(Notation::random(rng).definition(rng, &rule), &rule)
    });
}

#[test]
fn a_rule_with_a_list() {
    assert_read(93, |rng| {
        let rule = Rule { first: 0, ..Rule::random(rng) };
        let count = rule.values.len() + *[0, 0, 1, 5].choose(rng).unwrap();
        let list = list(rng, &rule.terms()[..count]);
        let needs_line = list.contains(['\n', '"', '|']) || list.contains(char::is_lowercase);
        let parting = if needs_line { "\n" } else { pick(rng, &["\n", "\n", "\r\n", "; ", ", ", ": "]) };
        Case::of(Notation::random(rng).rule(rng, &rule) + parting + &list, &rule)
    });
}

#[test]
fn a_formula_alone() {
    assert_read(95, |rng| {
        let mut rule = Rule { ahead: 0, first: 0, values: vec![], ..Rule::random(rng) };
        rule.summands.iter_mut().for_each(|summand| summand.lag = None);
        rule.summands[0].base = 2;
        let notation = Notation::random(rng);
        Case::of(if rng.random() { notation.rule(rng, &rule) } else { notation.right_side(rng, &rule) }, &rule)
    });
}

#[test]
fn a_generating_function_alone() {
    assert_read(95, |rng| {
        let roots = Vec::from_iter((0..rng.random_range(1..4)).map(|_| *[-2, -1, 1, 2, 3].choose(rng).unwrap()));
        let mut terms = vec![0; TERMS];
        terms[0] = 1;
        for root in &roots {
            (1..TERMS).for_each(|n| terms[n] += root * terms[n - 1]);
        }
        let notation = Notation::random(rng);
        let x = pick(rng, &["x", "z", "t"]);
        let factor = |root: &i128| format!("(1{}{:+}{x})", notation.space, -root).replace(&format!("1{x}"), x);
        let bottom = notation.product(rng, roots.iter().map(factor).collect());
        let quotient =
            if notation.style == Style::Latex { format!("\\frac{{1}}{{{bottom}}}") } else { format!("1/({bottom})") };
        let opening = pick(rng, &["", "", "G.f.: ", "Expansion of ", "A(X) = "]).replace('X', x);
        Case { text: opening + &quotient, options: String::new(), first: 0, terms }
    });
}

#[test]
fn a_list_reads_below_a_rule_as_it_does_after_coeffs() {
    let rng = &mut StdRng::seed_from_u64(2);
    let mut differing = vec![];
    for _ in 0..CASES {
        let rule = Rule::homogeneous(rng);
        let order = rule.values.len();
        let count = order + *[0, 1, 5].choose(rng).unwrap();
        // Some lists have a gap or a rounded term, and are refused in both places.
        let flaw = pick(rng, &[", ", ", ", ", ", ",, ", ", ..., ", ", 1.23457e+09, "]);
        let list = list(rng, &rule.terms()[..count]).replacen(", ", flaw, 1);
        let mut coefficients = vec!["0".to_string(); order];
        for summand in &rule.summands {
            coefficients[summand.lag.unwrap() as usize - 1] = summand.coefficient.to_string();
        }
        let after = terms_of(&list, 0, &format!("--coeffs {}", coefficients.join(",")));
        let right = Vec::from_iter(coefficients.iter().zip(1..).map(|(c, lag)| format!("{c}*a(n-{lag})")));
        let text = format!("a(n) = {}\n{list}", right.join(" + "));
        let below = terms_of(&text, 0, "");
        if below != after {
            differing.push(text);
        }
    }
    println!("{CASES} cases, {} differ", differing.len());
    assert!(differing.is_empty(), "{differing:#?}");
}

/// Whether every part of the rule shows in its first terms.
fn is_generic(rule: &Rule) -> bool {
    let terms = rule.terms();
    let changes = |at: usize| {
        let mut other = rule.clone();
        other.values[at] += 1;
        other.terms()[rule.values.len()..] != terms[rule.values.len()..]
    };
    let are_distinct = (1..terms.len()).all(|n| terms[n] != 0 && !terms[..n].contains(&terms[n]));
    are_distinct && (0..rule.values.len()).all(changes)
}

#[test]
fn every_number_of_a_rule_counts() {
    let rng = &mut StdRng::seed_from_u64(3);
    let mut changed = 0;
    let mut ignored = vec![];
    while changed < CASES {
        let rule = Rule::random(rng);
        let notation = Notation::random(rng);
        let clauses = [vec![notation.rule(rng, &rule)], notation.named_values(&rule)].concat();
        let text = notation.parted(rng, &clauses);
        let Some(terms) = terms_of(&text, rule.first, "").filter(|_| is_generic(&rule)) else { continue };
        for (at, digit) in text.match_indices(|c: char| c.is_ascii_digit()) {
            let mut other = text.clone();
            other.replace_range(at..=at, &((digit.parse::<u8>().unwrap() + 1) % 10).to_string());
            changed += 1;
            if terms_of(&other, rule.first, "").as_ref() == Some(&terms) {
                ignored.push(other);
            }
        }
    }
    println!("{changed} cases, {} ignored", ignored.len());
    assert!(ignored.is_empty(), "{ignored:#?}");
}
