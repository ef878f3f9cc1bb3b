//! The value of an expression: a linear form in the terms, over a polynomial in the one variable.
//!
//! A rule is such a form that must vanish. A generating function is one with no terms and no powers.

use super::fault::Fault;
use super::tree::{Expression, Name, Node};
use super::work::{DEGREE, Work, raised};
use crate::extras::exact::Rational;
use crate::extras::rule::Term;
use crate::modint::zero;
use crate::mulmod::linear::{add_scaled, scaled};
use crate::mulmod::schoolbook::significant;
use std::collections::BTreeMap;

/// The most different bases of powers, and the largest index.
const BASES: usize = 1000;
const INDEX: i64 = 1_000_000_000_000_000_000;

pub(crate) const FREE: &str =
    "is a free symbol or an unknown word; give it a value, remove it, or put `#` before a title";

/// The term `name(n + at)`, or `name(at)` where the index is a number.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Place {
    pub(super) name: Name,
    pub(super) at: i64,
}

impl Place {
    pub(super) fn missing(&self) -> Fault {
        Fault::new(format!("needs the first value {}({}), which is missing; add it", self.name, self.at))
    }
}

/// `polynomial(n) * base^n`.
#[derive(Clone)]
pub(super) struct Power<T> {
    pub(super) base: T,
    pub(super) polynomial: Vec<T>,
}

/// The sum of the powers and of each term times its polynomial, over the denominator.
#[derive(Clone)]
pub(super) struct Form<T> {
    pub(super) terms: BTreeMap<Place, Vec<T>>,
    pub(super) powers: Vec<Power<T>>,
    pub(super) denominator: Vec<T>,
}

pub(super) fn add_into<T: Term>(sum: &mut Vec<T>, polynomial: &[T], scale: &T) {
    sum.resize(sum.len().max(polynomial.len()), zero());
    add_scaled(sum, polynomial, scale);
}

impl<T: Term> Form<T> {
    fn power(base: T, polynomial: Vec<T>) -> Self {
        Self { terms: BTreeMap::new(), powers: vec![Power { base, polynomial }], denominator: vec![T::from(1)] }
    }

    fn polynomial(polynomial: Vec<T>) -> Self {
        Self::power(T::from(1), polynomial)
    }

    /// The numerator, if it is a plain polynomial.
    pub(super) fn numerator(&self) -> Option<&[T]> {
        match &self.powers[..] {
            [Power { base, polynomial }] if self.terms.is_empty() && *base == T::from(1) => {
                Some(&polynomial[..significant(polynomial)])
            }
            _ => None,
        }
    }

    /// The coefficients, if it is a polynomial with at most `N` of them.
    fn coefficients<const N: usize>(&self, work: &mut Work) -> Result<Option<[T; N]>, Fault> {
        let Some(numerator) = self.numerator().filter(|p| p.len() <= N && significant(&self.denominator) <= 1) else {
            return Ok(None);
        };
        let scale = work.divisor(&self.denominator[0])?;
        Ok(Some(std::array::from_fn(|i| numerator.get(i).map_or(zero(), |c| c.clone() * scale.clone()))))
    }

    fn add_power(&mut self, Power { base, polynomial }: Power<T>, work: &mut Work) -> Result<(), Fault> {
        work.step(self.powers.len() + polynomial.len())?;
        match self.powers.iter().position(|power| power.base == base) {
            Some(at) => add_into(&mut self.powers[at].polynomial, &polynomial, &T::from(1)),
            None if self.powers.len() == BASES => {
                return Err(Fault::new(format!("has powers past the limit of {BASES} different bases")));
            }
            None => self.powers.push(Power { base, polynomial }),
        }
        Ok(())
    }

    fn polynomials(&mut self) -> impl Iterator<Item = &mut Vec<T>> {
        self.terms.values_mut().chain(self.powers.iter_mut().map(|power| &mut power.polynomial))
    }

    /// The same value, with the numerator and the denominator multiplied by a polynomial.
    fn expand(&mut self, factor: &[T], work: &mut Work) -> Result<(), Fault> {
        self.denominator = work.product(&self.denominator, factor)?;
        self.polynomials()
            .try_for_each(|polynomial| work.product(polynomial, factor).map(|product| *polynomial = product))
    }

    fn plus(mut self, mut other: Self, work: &mut Work) -> Result<Self, Fault> {
        if self.denominator != other.denominator {
            let own = self.denominator.clone();
            self.expand(&other.denominator, work)?;
            other.expand(&own, work)?;
        }
        for (place, polynomial) in other.terms {
            work.visit(1)?;
            add_into(self.terms.entry(place).or_default(), &polynomial, &T::from(1));
        }
        other.powers.into_iter().try_for_each(|power| self.add_power(power, work))?;
        Ok(self)
    }

    pub(super) fn minus(self, other: Self, work: &mut Work) -> Result<Self, Fault> {
        self.plus(other.negated(work)?, work)
    }

    fn times(&self, other: &Self, work: &mut Work) -> Result<Self, Fault> {
        let (factor, other) = if self.terms.is_empty() { (self, other) } else { (other, self) };
        if !factor.terms.is_empty() {
            return Err(Fault::new("is not linear, since it multiplies terms together"));
        }
        let denominator = work.product(&factor.denominator, &other.denominator)?;
        let mut product = Self { terms: BTreeMap::new(), powers: vec![], denominator };
        for (place, polynomial) in &other.terms {
            let varying = || Fault::new("has a power such as 2^n for a coefficient, which must be a polynomial");
            product.terms.insert(place.clone(), work.product(factor.numerator().ok_or_else(varying)?, polynomial)?);
        }
        for (a, b) in factor.powers.iter().flat_map(|a| other.powers.iter().map(move |b| (a, b))) {
            let polynomial = work.product(&a.polynomial, &b.polynomial)?;
            product.add_power(Power { base: work.times(&a.base, &b.base)?, polynomial }, work)?;
        }
        Ok(product)
    }

    fn negated(mut self, work: &mut Work) -> Result<Self, Fault> {
        for polynomial in self.polynomials() {
            work.step(polynomial.len())?;
            polynomial.iter_mut().for_each(|c| *c = -c.clone());
        }
        Ok(self)
    }

    fn reciprocal(self, work: &mut Work) -> Result<Self, Fault> {
        let ([Power { base, polynomial }], true) = (&self.powers[..], self.terms.is_empty()) else {
            return Err(Fault::new("is not linear, since it divides by a term or by a sum of powers"));
        };
        let base = work.divisor(base)?;
        if significant(polynomial) > 1 {
            return Ok(Self { denominator: polynomial.clone(), ..Self::power(base, self.denominator.clone()) });
        }
        Ok(Self::power(base, scaled(&self.denominator, work.divisor(&polynomial[0])?)))
    }
}

/// What the names in an expression stand for.
pub(super) struct Scope<'a, T> {
    pub(super) variable: &'a str,
    /// The variable's value, if it has one.
    pub(super) at: Option<i64>,
    pub(super) known: &'a BTreeMap<Place, T>,
}

/// `slope * n + intercept`.
pub(crate) struct Line {
    pub(crate) slope: i64,
    pub(crate) intercept: i64,
}

impl Line {
    /// An index or an exponent, if it is linear in the variable with whole coefficients. No modulus reduces those.
    pub(crate) fn of(
        expression: &Expression,
        variable: &str,
        at: Option<i64>,
        work: &mut Work,
    ) -> Result<Option<Self>, Fault> {
        let exact = Scope::<Rational> { variable, at, known: &BTreeMap::new() };
        let coefficients = exact.form(expression, work)?.coefficients(work)?;
        let Some([intercept, slope]) = coefficients.filter(|both| both.iter().all(Rational::is_integer)) else {
            return Ok(None);
        };
        let small = |x: Rational| {
            let small = i64::try_from(x.numerator()).ok().filter(|n| (-INDEX..=INDEX).contains(n));
            small.ok_or_else(|| expression.span.fault("is past the limit of 10^18 for an index or an exponent"))
        };
        Ok(Some(Self { slope: small(slope)?, intercept: small(intercept)? }))
    }
}

/// The value of an expression that has only numbers.
pub(crate) fn exact(expression: &Expression, work: &mut Work) -> Result<Rational, Fault> {
    Scope { variable: "", at: None, known: &BTreeMap::new() }.value(expression, work)
}

/// An index or a bound that has no variable.
pub(crate) fn whole(expression: &Expression, work: &mut Work) -> Result<i64, Fault> {
    let line = Line::of(expression, "", None, work)?;
    line.map(|line| line.intercept).ok_or_else(|| expression.span.fault("is not a whole number"))
}

/// The summands of a run with these parts, each with a value for its counter.
pub(super) fn summands<'a>(
    counter: &'a Name,
    parts: &'a [Expression],
    variable: &str,
    work: &mut Work,
) -> Result<impl Iterator<Item = Expression> + use<'a>, Fault> {
    let [from, to, summand] = parts else { unreachable!("a run has two bounds and a summand") };
    if from.symbols().chain(to.symbols()).any(|name| **name == *variable) {
        return Err(Fault::new(format!("is a sum whose bound moves with {variable}; give the sum a rule of its own")));
    }
    let (from, to) = (whole(from, work)?, whole(to, work)?);
    if !(0..DEGREE as i64).contains(&(to - from)) {
        return Err(Fault::new(format!("is a sum that is empty, or past the limit of {DEGREE} terms")));
    }
    Ok((from..=to).map(|at| {
        let mut summand = summand.clone();
        summand.replace(&Node::Counter(counter.clone()), &Node::Number(at.into()));
        summand
    }))
}

impl<T: Term> Scope<'_, T> {
    pub(super) fn value(&self, expression: &Expression, work: &mut Work) -> Result<T, Fault> {
        let [value] =
            self.form(expression, work)?.coefficients(work)?.ok_or_else(|| expression.span.fault("is not a number"))?;
        Ok(value)
    }

    pub(super) fn form(&self, expression: &Expression, work: &mut Work) -> Result<Form<T>, Fault> {
        work.visit(1).and_then(|()| self.of_node(expression, work)).map_err(|fault| fault.at(expression.span))
    }

    fn of_node(&self, Expression { node, parts, .. }: &Expression, work: &mut Work) -> Result<Form<T>, Fault> {
        let constant = |x: &Rational| converted(x).map(|x| Form::polynomial(vec![x]));
        match node {
            Node::Number(x) => constant(x),
            Node::Symbol(name) if **name == *self.variable => match self.at {
                Some(at) => constant(&at.into()),
                None => Ok(Form::polynomial(vec![zero(), T::from(1)])),
            },
            Node::Symbol(_) | Node::Counter(_) => Err(Fault::new(FREE)),
            Node::Dots => Err(Fault::new("leaves something out; write it out")),
            Node::Run(counter) => self.run(counter, parts, work),
            Node::Remainder => Err(Fault::new("is a remainder that does not reduce a rule, so it is not linear")),
            Node::Unread(cause) => Err(Fault::new(*cause)),
            Node::Term(name) => self.term(name, &parts[0], work),
            Node::Sum => parts[1..]
                .iter()
                .try_fold(self.form(&parts[0], work)?, |sum, part| sum.plus(self.form(part, work)?, work)),
            Node::Product => parts[1..]
                .iter()
                .try_fold(self.form(&parts[0], work)?, |product, part| product.times(&self.form(part, work)?, work)),
            Node::Negated => self.form(&parts[0], work)?.negated(work),
            Node::Reciprocal => self.form(&parts[0], work)?.reciprocal(work),
            Node::Power => self.power(&parts[0], &parts[1], work),
        }
    }

    fn run(&self, counter: &Name, parts: &[Expression], work: &mut Work) -> Result<Form<T>, Fault> {
        let mut summands = summands(counter, parts, self.variable, work)?;
        summands.try_fold(Form::polynomial(vec![zero()]), |sum, summand| sum.plus(self.form(&summand, work)?, work))
    }

    fn term(&self, name: &Name, index: &Expression, work: &mut Work) -> Result<Form<T>, Fault> {
        match Line::of(index, self.variable, self.at, work)? {
            Some(Line { slope: 0, intercept: at }) => {
                let place = Place { name: name.clone(), at };
                Ok(Form::polynomial(vec![self.known.get(&place).ok_or_else(|| place.missing())?.clone()]))
            }
            Some(Line { slope: 1, intercept: at }) => {
                let terms = BTreeMap::from([(Place { name: name.clone(), at }, vec![T::from(1)])]);
                Ok(Form { terms, powers: vec![], denominator: vec![T::from(1)] })
            }
            _ => Err(Fault::new(format!("has no fixed lag; an index must be {} plus a whole number", self.variable))),
        }
    }

    fn power(&self, base: &Expression, exponent: &Expression, work: &mut Work) -> Result<Form<T>, Fault> {
        let no_rule = || Fault::new("is not linear in the terms, nor a polynomial or a number's power");
        let base = self.form(base, work)?;
        let Line { slope, intercept } = Line::of(exponent, self.variable, self.at, work)?.ok_or_else(no_rule)?;
        if slope != 0 {
            let [base] = base.coefficients(work)?.ok_or_else(no_rule)?;
            return Ok(Form::power(work.power(&base, slope)?, vec![work.power(&base, intercept)?]));
        }
        let base = if intercept < 0 { base.reciprocal(work)? } else { base };
        raised(Form::polynomial(vec![T::from(1)]), &base, intercept.unsigned_abs(), |a, b| a.times(b, work))
    }
}

pub(super) fn converted<T: Term>(x: &Rational) -> Result<T, Fault> {
    T::from_fraction(x).ok_or_else(|| Fault::new("has a denominator with no inverse under the modulus"))
}
