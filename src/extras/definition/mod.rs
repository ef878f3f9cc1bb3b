//! From a sequence's definition to its rule: a rule with first values, coupled rules, a formula, or a series.
//!
//! | Step | Files |
//! |---|---|
//! | What a text has stated | `statements`, made of the expressions in `tree` |
//! | Values in the chosen ring | `form`, `first_values`, `sequence`, `system`, all metered by `work` |
//! | The library's types | `recurrence`, `polynomial`, `roots` |

mod fault;
mod first_values;
mod form;
mod polynomial;
mod recurrence;
mod roots;
mod sequence;
mod stack;
mod statements;
mod system;
mod tree;
mod work;

pub(crate) use fault::{Fault, Span};
pub(crate) use form::{FREE, Line, exact, whole};
pub(crate) use recurrence::{Defined, Reach};
pub(crate) use stack::with_room;
pub(crate) use statements::{Equation, Range, Statements, Values};
pub(crate) use tree::{Expression, Name, Node};
pub(crate) use work::{DEGREE, Work};

use crate::ModInt64;
use crate::extras::exact::Rational;
use crate::extras::rule::{Rule, STAND_IN_PRIME, Term};
use crate::modint::{Kind, is_exact, kind};
use first_values::FirstValues;
use system::System;

/// What the text leaves to a bare list and to the user's options.
#[derive(Clone, Copy, Default)]
pub(crate) struct Choices<'a> {
    /// The start of the list. Only the values that the rule needs are read, and the caller checks the rest.
    pub(crate) list: &'a [Rational],
    /// The index at which the list starts.
    pub(crate) offset: i64,
    /// One of several coupled sequences.
    pub(crate) name: Option<&'a str>,
}

impl Statements {
    /// The rule, exact or under the modulus of `T`.
    pub(crate) fn rule<T: Term + Send>(&self, choices: Choices) -> Result<Defined<T>, Fault> {
        with_room::<T, _>(|| {
            let mut defined = self.in_either_ring::<T>(choices)?;
            let elsewhere = || roots::meetings(&self.evaluated::<ModInt64>(choices, &mut Work::new()).ok()?.rule);
            defined.reach.passes_roots = is_exact::<T>()
                || roots::meetings(&defined.rule)
                    .is_some_and(|own| ModInt64::under(STAND_IN_PRIME, elsewhere) == Some(own));
            defined.reach.last_unreduced = self.last_unreduced(choices, defined.offset + defined.rule.order() as i64);
            Ok(defined)
        })
    }

    /// The last index whose given value lies outside of the text's own modulus. `end` is past all the named values.
    fn last_unreduced(&self, Choices { list, offset, .. }: Choices, end: i64) -> Option<i64> {
        let residues = Rational::from(0)..Rational::from(self.own_modulus.clone()?);
        // A value that is too large to compute is no residue either.
        let Ok(named) = FirstValues::<Rational>::of(self, offset, &mut Work::new()) else { return Some(end - 1) };
        let given = named.known.iter().map(|(place, value)| (place.at, value)).chain((offset..).zip(list));
        given.filter(|(_, value)| value.is_integer() && !residues.contains(value)).map(|(at, _)| at).max()
    }

    /// Residues take the fast methods. Where they meet a value with no inverse, as in n(n+1)/2 modulo 10,
    /// exact numbers may still lead to a rule that has none.
    fn in_either_ring<T: Term>(&self, choices: Choices) -> Result<Defined<T>, Fault> {
        let work = &mut Work::new();
        let fault = match kind::<T>() {
            Kind::Exact => return self.evaluated(choices, work),
            Kind::Big => None,
            Kind::Word | Kind::Wide => match self.evaluated(choices, work) {
                Ok(defined) => return Ok(defined),
                Err(fault) => Some(fault),
            },
        };
        let exact = self.evaluated::<Rational>(choices, work).and_then(|Defined { rule, offset, reach, notes }| {
            let no_inverse = || self.span.fault("divides by a value that has no inverse under the modulus");
            let rule: Rule<T> = rule.converted().ok_or_else(no_inverse)?;
            // What runs back in fractions does so in residues only through an inverse.
            let has_inverse = |last: &T| last.inverse().is_some();
            let is_reversible =
                rule.constant().is_some_and(|constant| constant.coefficients().last().is_none_or(has_inverse));
            Ok(Defined { rule, offset, reach: Reach { goes_back: reach.goes_back && is_reversible, ..reach }, notes })
        });
        exact.map_err(|other| fault.unwrap_or(other))
    }

    fn evaluated<T: Term>(&self, choices: Choices, work: &mut Work) -> Result<Defined<T>, Fault> {
        let Choices { list, offset, name } = choices;
        if name.is_none()
            && let Some(defined) = polynomial::of_formula(self, offset, work).map_err(|fault| fault.at(self.span))?
        {
            return Ok(defined);
        }
        let defined = match (&self.series, name) {
            (Some(_), Some(_)) => Err(Fault::new("is one sequence, and --of needs coupled rules")),
            (Some(series), None) => recurrence::of_series(series, work).map_err(|fault| fault.at(series.span)),
            (None, _) => System::new(self, list, offset, work).and_then(|system| {
                let name = name.or(self.wanted.as_deref());
                let which =
                    system.sequences.iter().position(|sequence| name.is_none_or(|name| *sequence.name == *name));
                let which = which.ok_or_else(|| Fault::new("does not define the sequence that --of names"))?;
                recurrence::of_system(system, which, work)
            }),
        };
        defined.map_err(|fault| fault.at(self.span))
    }
}
