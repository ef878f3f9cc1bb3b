//! What `guess` prints for a person: a headline, and labelled lines below it.

use super::Value;
use super::formula::{self, ClosedForm, number};
use super::sequence::{Given, Indices, Searched};
use super::terminal::counted;
use crate::Recurrence;
use crate::extras::far_terms::Request;
use crate::extras::period::Period;
use crate::extras::rule::Rule;
use crate::extras::search::Verdict;
use crate::kth_term::step;
use crate::modint::is_exact;

/// The most further terms that are shown, and the characters that they may take.
const NEXT: usize = 5;
const WIDTH: usize = 100;

/// The highest order at which a second form of the recurrence is worth reading.
const READABLE_ORDER: usize = 24;

struct Report(String);

impl Report {
    fn new(headline: &str) -> Self {
        Self(format!("{headline}\n"))
    }

    fn line(&mut self, label: &str, text: &str) {
        self.0 += &format!("  {label:13}{text}\n");
    }
}

pub(super) fn report<T: Value>(searched: &Searched<T>, period: Option<&Period>) -> String {
    let mut report = match &searched.finding.rule {
        Some(rule) if searched.finding.verdict != Verdict::NotFound || !searched.finding.suspects().is_empty() => {
            of_rule(searched, rule)
        }
        _ => of_no_rule(searched),
    };
    if let Some(period) = period {
        let unit = if searched.indices.step == 1 { "" } else { " terms" };
        report
            .line("period", &format!("{}{unit}, from n = {}", number(period), searched.indices.at(period.preperiod())));
    }
    report.0
}

fn of_no_rule<T: Value>(searched: &Searched<T>) -> Report {
    let mut report = Report::new("no recurrence found");
    let rule = searched.rule().filter(|rule| rule.order() <= READABLE_ORDER);
    let equation = rule.map(|rule| (searched.indices.equation(&rule), searched.indices.at(rule.order())));
    if let Some((equation, start)) = equation.filter(|(text, _)| text.len() <= WIDTH && !text.contains('/')) {
        report.line("weak guess", &format!("{equation} for n >= {start}"));
    }
    if let Some(shortest) = &searched.finding.shortest {
        let spare = counted(shortest.spare.max(0) as usize, "spare term");
        report.line("shortest fit", &format!("order {}, NOT confirmed, with {spare}", shortest.order));
    }
    report
}

fn of_rule<T: Value>(searched: &Searched<T>, rule: &Rule<T>) -> Report {
    let Indices { offset, step } = searched.indices;
    let recurrence = rule.constant();
    let closed = recurrence.as_ref().and_then(|recurrence| ClosedForm::find(recurrence, offset, step));
    let mut closed_lines = closed.map(|form| form.lines()).unwrap_or_default();
    let modulus = if is_exact::<T>() { String::new() } else { format!(", modulo {}", number(&T::whole_modulus())) };

    let mut report;
    if let Rule::Polynomial(values) = rule {
        // The highest powers of a formula may cancel.
        let is_bound = matches!(searched.given, Some(Given::Definition { .. }));
        let degree = format!("{}{}", if is_bound { "at most " } else { "" }, values.len() - 1);
        let headline = if closed_lines.len() == 1 { closed_lines.pop() } else { None };
        report = Report::new(&headline.unwrap_or(format!("a(n) is a polynomial of degree {degree}")));
        report.line("holds", &format!("for every n{modulus}"));
        report.line("degree", &format!("{degree}, {}", verdict(searched, rule)));
    } else {
        report = Report::new(&searched.indices.equation(rule));
        report.line("holds", &format!("for n >= {}{modulus}", searched.indices.at(rule.order())));
        report.line("order", &format!("{}, {}", rule.order(), verdict(searched, rule)));
    }
    if let Some(Given::Definition { understood, .. }) = &searched.given {
        let shown: String = understood.chars().take(3 * WIDTH).collect();
        report.line("read as", &if shown.len() < understood.len() { shown + " ..." } else { shown });
    }
    if let Some(text) = next_terms(searched, rule, recurrence.as_deref()) {
        report.line("next", &text);
    }
    let Some(recurrence) = recurrence else { return report };

    if (1..=READABLE_ORDER).contains(&recurrence.order()) {
        if matches!(rule, Rule::Polynomial(_)) {
            report.line("recurrence", &searched.indices.equation(rule));
        } else if let Some(equation) = with_constant_term(&recurrence, step) {
            report.line("shorter", &equation);
        }
        if step == 1 {
            report.line("generating", &formula::generating_function(&recurrence, offset));
        }
    }
    for (i, line) in closed_lines.iter().enumerate() {
        report.line(if i == 0 { "closed form" } else { "" }, line);
    }
    if closed_lines.is_empty()
        && !matches!(rule, Rule::Polynomial(_))
        && let Some(growth) = formula::growth(&recurrence, offset, step)
    {
        report.line("growth", &growth);
    }
    report
}

fn verdict<T: Value>(searched: &Searched<T>, rule: &Rule<T>) -> String {
    let spare = |noun: &str| format!("confirmed by {}", counted(searched.finding.spare as usize, noun));
    match (searched.finding.verdict, rule) {
        _ if searched.given.is_some() => "as given".into(),
        (Verdict::Likely, _) => "likely, but NOT confirmed".into(),
        (Verdict::NotFound, _) => "NOT confirmed".into(),
        (_, Rule::PolynomialCoefficients(_)) => spare("spare equation"),
        _ if searched.finding.spare == 0 => "as given by --degree".into(),
        _ => spare("spare term"),
    }
}

fn next_terms<T: Value>(searched: &Searched<T>, rule: &Rule<T>, constant: Option<&Recurrence<T>>) -> Option<String> {
    let count = searched.terms.len();
    let next: Vec<T> = match constant {
        Some(recurrence) if searched.is_confirmed() && count >= recurrence.order() => {
            let last = searched.terms[count - recurrence.order()..].to_vec();
            step(last, recurrence.coefficients()).skip(recurrence.order()).take(NEXT).collect()
        }
        // The factor of a(n) may vanish soon, and then fewer terms follow.
        _ => (1..=NEXT).rev().find_map(|wanted| Request::terms(count, wanted).by(rule.clone()).ok())?.collect(),
    };
    let values: Vec<String> = next.iter().map(number).collect();
    let index = searched.indices.at(count);
    if !searched.is_confirmed() {
        return Some(format!("a({index}) = {} would test it", values[0]));
    }
    let shown = (WIDTH / (values[0].len() + 2)).clamp(1, values.len());
    Some(format!("{} (from n = {index})", values[..shown].join(", ")))
}

/// A recurrence with the root 1, written one order lower with a constant term.
fn with_constant_term<T: Value>(recurrence: &Recurrence<T>, step: u64) -> Option<String> {
    let (coefficients, constant) = recurrence.without_root_one()?;
    if coefficients.iter().all(|c| *c == T::from(0)) || constant == T::from(0) {
        return None;
    }
    let constant = number(&constant.to_exact());
    let summand = constant.strip_prefix('-').map_or(format!("+ {constant}"), |size| format!("- {size}"));
    Some(format!("{} {summand}", formula::constant(&coefficients, step)))
}
