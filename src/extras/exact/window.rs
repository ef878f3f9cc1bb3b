//! Exact terms one after another.
//!
//! Adding two large fractions takes a quadratic gcd. So the last terms share one denominator, and a
//! fraction is reduced only when it is handed out.

use super::cost::{self, Budget, STATE_BITS, TERM_BITS, bits, most_bits, within};
use super::rational::Rational;
use crate::Error;
use dashu_int::IBig;
use dashu_int::ops::Gcd;
use std::collections::VecDeque;

/// The work after which the growth so far is trusted to foretell the rest, in nanoseconds.
const REHEARSAL: f64 = 2e8;
/// What a held term takes besides its digits, in bits.
const OVERHEAD: usize = 260;

/// Terms that are computed as they are asked for, and can no longer be refused.
pub(crate) type Terms = Box<dyn Iterator<Item = Rational>>;

/// All of the terms, unless they would take more than about 1 GiB.
pub(super) fn held(terms: Terms) -> Result<Vec<Rational>, Error> {
    let mut total = 0;
    let counted = |term: Rational| {
        total += term.bits() + OVERHEAD;
        within(total as f64, 6.0 * STATE_BITS).map(|()| term)
    };
    terms.map(counted).collect()
}

/// `divisor * a(n)` is the sum of `weight * a(n - lag)`.
#[derive(Clone)]
pub(super) struct Equation {
    pub(super) divisor: IBig,
    /// Each lag with its weight.
    pub(super) weights: Vec<(usize, IBig)>,
}

/// The source of each term's equation.
pub(super) trait Equations: Clone + 'static {
    /// The equation of the next term.
    fn next(&mut self) -> &Equation;
    /// The cost of one call of `next`.
    fn cost(&self) -> f64;
    /// At least the bits of the divisor, and then of each weight, in any equation to come.
    fn sizes(&self) -> (f64, Vec<f64>);
}

impl Equation {
    pub(super) fn of_constants(coefficients: &[Rational], budget: &mut Budget) -> Result<Self, Error> {
        let (divisor, numerators) = budget.over_common_denominator(coefficients)?;
        Ok(Self { divisor, weights: (1..).zip(numerators).filter(|(_, weight)| !weight.is_zero()).collect() })
    }
}

impl Equations for Equation {
    fn next(&mut self) -> &Equation {
        self
    }

    fn cost(&self) -> f64 {
        0.0
    }

    fn sizes(&self) -> (f64, Vec<f64>) {
        (bits(&self.divisor), self.weights.iter().map(|(_, weight)| bits(weight)).collect())
    }
}

/// The last terms, oldest first, over one denominator.
#[derive(Clone)]
pub(super) struct Window {
    pub(super) numerators: VecDeque<IBig>,
    pub(super) denominator: IBig,
}

/// The bits of a window's largest numerator, and of its denominator.
#[derive(Clone, Copy)]
struct Size {
    numerator: f64,
    denominator: f64,
}

impl Window {
    pub(super) fn new(terms: &[Rational], budget: &mut Budget) -> Result<Self, Error> {
        let (denominator, numerators) = budget.over_common_denominator(terms)?;
        Ok(Self { numerators: numerators.into(), denominator })
    }

    pub(super) fn term(&self, position: usize) -> Rational {
        let numerator = self.numerators[position].clone();
        if self.denominator.is_one() {
            numerator.into()
        } else {
            Rational::fraction(numerator, self.denominator.clone())
        }
    }

    fn size(&self) -> Size {
        Size { numerator: most_bits(&self.numerators), denominator: bits(&self.denominator) }
    }

    fn advance(&mut self, Equation { divisor, weights }: &Equation) {
        let order = self.numerators.len();
        let mut next: IBig = weights.iter().map(|(lag, weight)| weight * &self.numerators[order - lag]).sum();
        self.numerators.pop_front();
        if !divisor.is_one() {
            // The part of the divisor that does not cancel joins the shared denominator.
            let cancelled = IBig::from((&next).gcd(divisor)) * divisor.sign();
            let scale = divisor / &cancelled;
            next /= cancelled;
            if !scale.is_one() {
                self.numerators.iter_mut().for_each(|numerator| *numerator *= &scale);
                self.denominator *= scale;
            }
        }
        self.numerators.push_back(next);
    }

    /// Passes over the next `skip` terms, and gives the `count` after them. The window is not empty.
    ///
    /// It steps in growing batches, and fails before any that the growth so far puts past a limit. The
    /// first of the wanted terms are only rehearsed, so that every refusal comes before the first of them.
    pub(super) fn run(
        mut self,
        mut equations: impl Equations,
        skip: usize,
        count: usize,
        budget: &mut Budget,
    ) -> Result<Terms, Error> {
        let end = skip.checked_add(count).ok_or(Error::TooLarge)?;
        let order = self.numerators.len() as f64;
        let (divisor, weights) = equations.sizes();
        let weight = weights.iter().sum::<f64>() / weights.len().max(1) as f64;
        let jump = weights.iter().fold(divisor, |most, &bits| most.max(bits));
        let fixed_cost = equations.cost();
        let step_cost = |size: Size| {
            let sum = fixed_cost + weights.len() as f64 * cost::product(size.numerator, weight);
            let rescaling = order * cost::product(size.numerator, divisor) + cost::product(size.denominator, divisor);
            let cancelling = 2.0 * cost::gcd(size.numerator + weight, divisor);
            if divisor > 1.0 { sum + cancelling + rescaling } else { sum }
        };
        let visit_cost = |size: Size| step_cost(size) + cost::output(size.numerator, size.denominator);

        let start = self.size();
        let mut done = 0;
        let mut beginning = None;
        let mut rehearsed = 0.0;
        while done < end && rehearsed < REHEARSAL {
            if done == skip {
                beginning = Some((self.clone(), equations.clone()));
            }
            // Polynomial growth and one large weight explain `slack` bits. Any more will keep coming.
            let now = self.size();
            let slack = jump + order * ((done as f64 + 1.0).log2() + 2.0);
            let grown = |start: f64, now: f64, step: f64| {
                start.min(now).max(now + (now - start - slack).max(0.0) * (step - done as f64) / done.max(1) as f64)
            };
            let size_at = |step: f64| Size {
                numerator: grown(start.numerator, now.numerator, step),
                denominator: grown(start.denominator, now.denominator, step),
            };
            let total = |from: usize, to: usize, each: &dyn Fn(Size) -> f64| {
                let width = to.saturating_sub(from) as f64 / 4.0;
                [0.5, 1.5, 2.5, 3.5].iter().map(|at| width * each(size_at(from as f64 + at * width))).sum::<f64>()
            };

            let last = size_at(end as f64);
            within(last.numerator.max(last.denominator), TERM_BITS)?;
            within(order * last.numerator, STATE_BITS)?;
            budget.foresee(total(done, skip, &step_cost) + total(skip, end, &visit_cost))?;

            let batch_end = (done + done / 8 + 1).min(if done < skip { skip } else { end });
            let batch_cost = total(done, batch_end, &step_cost);
            if done < skip {
                budget.spend(batch_cost)?;
            } else {
                rehearsed += batch_cost;
            }
            for _ in done..batch_end {
                self.advance(equations.next());
            }
            done = batch_end;
        }
        let (mut window, mut equations) = beginning.unwrap_or((self, equations));
        Ok(Box::new((0..count).map(move |_| {
            window.advance(equations.next());
            window.term(window.numerators.len() - 1)
        })))
    }
}
