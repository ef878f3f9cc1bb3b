//! A report of `guess` that is pasted back in. It means the same sequence, or is refused.

use super::Refusal;
use crate::Recurrence;
use crate::extras::definition::{Defined, Fault, Reach};
use crate::extras::rule::{Rule, Term};
use std::borrow::Cow;

/// The most bytes in a report.
const BYTES: usize = 4_000_000;

/// What a report says beyond the definition that is made of it.
pub(crate) struct Report {
    order: usize,
    /// Whether it has a generating function, which holds the first terms. Otherwise it has only the next ones.
    has_series: bool,
    /// Whether its rule was a definition, whose ranges it does not keep.
    was_defined: bool,
}

impl Report {
    /// The definition in a report, or any other text as it is.
    pub(crate) fn rewritten(text: Cow<'_, str>) -> Result<(Cow<'_, str>, Option<Self>), Refusal> {
        let lines = || text.lines().map(str::trim).take_while(|_| text.len() <= BYTES);
        let labelled =
            |label: &str| lines().find_map(|line| line.strip_prefix(label)?.strip_prefix("  ")).map(str::trim);
        let (Some(holds), Some(next)) = (labelled("holds"), labelled("next")) else { return Ok((text, None)) };
        if text.contains("NOT confirmed") {
            return Err("this report's rule is not confirmed; give its terms, or the rule with its first values".into());
        }
        let number = |label: &str| labelled(label)?.split(',').next()?.parse::<usize>().ok();
        let read_as = labelled("read as");
        let series = labelled("generating").or(read_as.and_then(|understood| understood.strip_prefix("the series ")));
        let resumed = || {
            let rule = lines().take_while(|line| !line.starts_with("holds")).filter(|line| !line.is_empty()).last()?;
            let (values, first) = next.strip_suffix(')')?.split_once(" (from n = ")?;
            let last = first.parse::<i128>().ok()?.checked_add(values.matches(',').count() as i128)?;
            Some(format!("{rule} for n >= {first}; a({first}..{last}) = {values}"))
        };
        let definition = series.map(|series| format!("G.f. {series}")).or_else(resumed);
        let order = number("order").or(number("degree").and_then(|degree| degree.checked_add(1)));
        let (Some(definition), Some(order)) = (definition, order) else {
            return Err("this report is not whole; paste all of it, or give its terms".into());
        };
        let modulus = holds.split_once("modulo ").map_or(String::new(), |(_, modulus)| format!("; mod {modulus}"));
        let report = Self { order, has_series: series.is_some(), was_defined: read_as.is_some() };
        Ok(((definition + &modulus).into(), Some(report)))
    }

    /// The report's own sequence, from that of its definition.
    pub(crate) fn restored<T: Term>(&self, defined: Defined<T>) -> Result<Defined<T>, Fault> {
        match defined.rule {
            // A series fills the indices below the offset with zeros.
            Rule::Constant(ref recurrence) if self.has_series => {
                let (first, coefficients) = (recurrence.first_terms(), recurrence.coefficients());
                let spare = &first[..first.len().saturating_sub(self.order)];
                let zeros = spare.iter().take_while(|term| **term == T::from(0)).count();
                let rule =
                    Rule::Constant(Recurrence::of(&first[zeros..], coefficients[..first.len() - zeros].to_vec()));
                let reach = Reach { goes_back: !self.was_defined, ..defined.reach };
                Ok(Defined { rule, offset: defined.offset + zeros as i64, reach, ..defined })
            }
            ref rule if rule.order() > self.order => {
                Err(Fault::new("this report's indices go up in steps; give its terms with their indices"))
            }
            _ => Ok(Defined { reach: Reach { goes_back: false, has_sums: false, ..defined.reach }, ..defined }),
        }
    }
}
