//! Far exact terms of a constant recurrence, from the remainder of x^k.
//!
//! The work is in integers. With a `scale` D for which every c_j D^j is whole, D^n a(n) obeys the
//! recurrence that has those coefficients.

use super::cost::{self, Budget, STATE_BITS, TERM_BITS, bits, most_bits, within};
use super::long::times;
use super::rational::Rational;
use super::window::{Equation, Window, held};
use crate::{Error, Recurrence};
use dashu_int::ops::{BitTest, Gcd};
use dashu_int::{IBig, UBig};

/// What each of this many squarings in a row has added to the entries' bits, the later ones are taken to add too.
const STEADY_STEPS: usize = 6;

/// The terms from `k` on, as many as the order or as `count` if that is less.
///
/// It fails as soon as it can tell that `count` terms of that size would pass a limit.
pub(super) fn window_at(
    recurrence: &Recurrence<Rational>,
    k: &UBig,
    count: usize,
    budget: &mut Budget,
) -> Result<Window, Error> {
    let order = recurrence.order();
    let len = count.min(order);
    let scale = scale_for(recurrence.coefficients(), k, budget)?;
    let exponent = if scale.is_one() { 0 } else { usize::try_from(k).map_err(|_| Error::TooLarge)? + len - 1 };
    let denominator_bits = log2(&scale) * exponent as f64;
    let polynomial = Characteristic::new(recurrence.coefficients(), &scale, budget)?;
    within(order as f64 * polynomial.least_growth() * (finite(k) - order as f64), STATE_BITS)?;
    let (common, terms) = polynomial.first_terms(recurrence.first_terms(), &scale, 2 * order, budget)?;

    let term_bits = most_bits(&terms);
    let last_cost = |power_bits: f64| {
        let sums = (len * order) as f64 * cost::long_product(power_bits, term_bits);
        // With a single lag, the remainder has a single entry.
        let is_sparse = polynomial.lags.len() == 1;
        let outputs = count as f64 * cost::output(power_bits, denominator_bits);
        if is_sparse { outputs } else { sums + outputs }
    };
    let numerators = if len == 1 {
        // Shifting twice by k/2 takes d large products, where the last squaring would take more.
        let half = polynomial.power_of_x(k, 1, budget, &last_cost)?;
        let middle = shifted(&half, &terms[usize::from(k.bit(0))..], order, budget)?;
        shifted(&half, &middle, 1, budget)?
    } else {
        shifted(&polynomial.power_of_x(k, 0, budget, &last_cost)?, &terms, len, budget)?
    };
    let numerators = numerators.into_iter().enumerate().map(|(i, x)| x * scale.pow(len - 1 - i)).collect();
    Ok(Window { numerators, denominator: common * scale.pow(exponent) })
}

/// An index as a float that no growth of 0 makes undefined.
fn finite(k: &UBig) -> f64 {
    k.to_f64().value().min(f64::MAX)
}

fn log2(x: &UBig) -> f64 {
    x.to_f64().value().log2().min(bits(x))
}

/// A small D for which every c_j D^j is whole, unless D^k is past the limit.
fn scale_for(coefficients: &[Rational], k: &UBig, budget: &mut Budget) -> Result<UBig, Error> {
    let mut scale = UBig::ONE;
    for (c, lag) in coefficients.iter().zip(1..).filter(|(c, _)| !c.is_integer()) {
        let power_bits = bits(&scale) * lag as f64;
        budget.spend(cost::product(power_bits, power_bits) + 2.0 * cost::gcd(power_bits, bits(c.denominator())))?;
        let missing = c.denominator() / scale.pow(lag).gcd(c.denominator());
        // The denominator 2^j at lag j needs only a factor 2.
        let root = if missing.bit_len() > lag { missing.nth_root(lag) } else { UBig::ONE };
        scale *= if root.pow(lag) == missing { root } else { missing };
        within(log2(&scale) * finite(k), TERM_BITS)?;
    }
    Ok(scale)
}

/// The first `len` terms from n on, given the remainder of x^n and the terms from 0 on.
fn shifted(power: &[IBig], terms: &[IBig], len: usize, budget: &mut Budget) -> Result<Vec<IBig>, Error> {
    let used = nonzero(power);
    budget.spend((len * used.len()) as f64 * cost::long_product(most_bits(power), most_bits(terms)))?;
    Ok((0..len).map(|i| used.iter().map(|&j| times(&power[j], &terms[i + j])).sum()).collect())
}

fn nonzero(values: &[IBig]) -> Vec<usize> {
    (0..values.len()).filter(|&i| !values[i].is_zero()).collect()
}

/// The characteristic polynomial of the scaled recurrence.
struct Characteristic {
    order: usize,
    /// Each lag whose coefficient is not zero, with that coefficient.
    lags: Vec<(usize, IBig)>,
}

impl Characteristic {
    fn new(coefficients: &[Rational], scale: &UBig, budget: &mut Budget) -> Result<Self, Error> {
        let order = coefficients.len();
        let used = Vec::from_iter((1..).zip(coefficients).filter(|(_, c)| !c.is_zero()));
        let power_bits = log2(scale) * order as f64;
        within(2.0 * order as f64 * power_bits, STATE_BITS)?;
        budget.spend(3.0 * order as f64 * cost::product(power_bits, power_bits))?;
        let lags = used.into_iter().map(|(lag, c)| (lag, scale.pow(lag) / c.denominator() * c.numerator()));
        Ok(Self { order, lags: lags.collect() })
    }

    /// A common denominator F, and the first `count` of the integers F D^n a(n).
    fn first_terms(
        &self,
        first: &[Rational],
        scale: &UBig,
        count: usize,
        budget: &mut Budget,
    ) -> Result<(IBig, Vec<IBig>), Error> {
        let (common, numerators) = budget.over_common_denominator(first)?;
        let mut terms = Vec::from_iter(numerators.into_iter().enumerate().map(|(n, x)| x * scale.pow(n)));
        let window = Window { numerators: terms.clone().into(), denominator: IBig::ONE };
        let equation = Equation { divisor: IBig::ONE, weights: self.lags.clone() };
        terms.extend(held(window.run(equation, 0, count - self.order, budget)?)?.iter().map(|x| x.numerator().clone()));
        Ok((common, terms))
    }

    /// The remainder of x^(k >> spared). `last_cost` prices what follows, by the bits of x^k's entries.
    fn power_of_x(
        &self,
        k: &UBig,
        spared: usize,
        budget: &mut Budget,
        last_cost: &dyn Fn(f64) -> f64,
    ) -> Result<Vec<IBig>, Error> {
        let growth = self.least_growth();
        let mut power = vec![IBig::ONE];
        let mut gains = [0.0; STEADY_STEPS];
        for bit in (spared..k.bit_len()).rev() {
            // Roots within the unit circle account for `slack` bits at most. The rest will double
            // with each bit of k that is left.
            let now = most_bits(&power);
            let slack = (self.order * (k.bit_len() - bit + 1)) as f64;
            let known = growth * (finite(&(k >> (bit + 1))) - self.order as f64).max(0.0);
            let doubling = (now - slack).max(known);
            // A repeated root on the circle adds the same few bits at every step.
            let steady = gains.into_iter().fold(f64::INFINITY, f64::min).max(0.0);
            let doubled = |steps: usize| doubling * (2f64.powi(steps.min(1000) as i32) - 1.0);
            let bits_after = |steps: usize| now + doubled(steps).max(steady * steps as f64);
            within(bits_after(bit + 1), TERM_BITS)?;
            within(self.order as f64 * bits_after(bit + 1 - spared), STATE_BITS / 4.0)?;
            let used = nonzero(&power).len();
            let step_cost = |steps: usize| self.step_cost(used, bits_after(steps));
            let steps_cost = if doubling > 0.0 {
                (0..=bit - spared).map(step_cost).sum()
            } else {
                step_cost((bit - spared) / 2) * (bit + 1 - spared) as f64
            };
            budget.foresee(steps_cost + last_cost(bits_after(bit + 1)))?;
            budget.spend(square_cost(power.len(), used, now))?;

            power = square(&power);
            if k.bit(bit) {
                power.insert(0, IBig::ZERO);
            }
            self.reduce(&mut power, budget)?;
            gains[bit % STEADY_STEPS] = most_bits(&power) - now;
        }
        Ok(power)
    }

    /// At most the bits that a term gains in a step. It is close to that for a count, whose largest root is positive.
    fn least_growth(&self) -> f64 {
        // The denominator is 1 at 0, so wherever it is negative, it has a root nearer to 0.
        let is_passed = |growth: &f64| {
            let summands = self.lags.iter().map(|(lag, c)| c.to_f64().value() * (-growth * *lag as f64).exp2());
            summands.map(|summand| summand - 1e-9 * summand.abs()).sum::<f64>() > 1.0
        };
        (0..100).map(|step| 64.0 * 0.85f64.powi(step)).find(is_passed).unwrap_or(0.0)
    }

    /// Squaring and reducing a remainder that has `used` entries other than zero.
    fn step_cost(&self, used: usize, entry_bits: f64) -> f64 {
        square_cost(self.order, used, entry_bits) + (used - used.min(1)) as f64 * self.row_cost(2.0 * entry_bits)
    }

    /// Removing one leading entry.
    fn row_cost(&self, entry_bits: f64) -> f64 {
        let total_bits: f64 = self.lags.iter().map(|(_, c)| bits(c)).sum();
        self.lags.len() as f64 * cost::product(entry_bits, total_bits / self.lags.len() as f64)
    }

    fn reduce(&self, polynomial: &mut Vec<IBig>, budget: &mut Budget) -> Result<(), Error> {
        while polynomial.len() > self.order {
            let Some(top) = polynomial.pop().filter(|top| !top.is_zero()) else { continue };
            budget.spend(self.row_cost(bits(&top)))?;
            let degree = polynomial.len();
            for (lag, c) in &self.lags {
                polynomial[degree - lag] += &top * c;
            }
        }
        Ok(())
    }
}

/// The bits that an entry of the square can need, with its sign.
fn slot_bits(len: usize, entry_bits: f64) -> usize {
    2 * entry_bits as usize + len.ilog2() as usize + 3
}

fn schoolbook_cost(used: usize, entry_bits: f64) -> f64 {
    (used * (used + 1) / 2) as f64 * cost::long_product(entry_bits, entry_bits)
}

fn packed_cost(len: usize, entry_bits: f64) -> f64 {
    let packed_bits = len as f64 * slot_bits(len, entry_bits) as f64;
    0.7 * cost::long_product(packed_bits, packed_bits) + 500.0 * len as f64
}

fn square_cost(len: usize, used: usize, entry_bits: f64) -> f64 {
    20.0 * len as f64 + schoolbook_cost(used, entry_bits).min(packed_cost(len, entry_bits))
}

/// The square of a polynomial, by the cheaper of two methods.
fn square(polynomial: &[IBig]) -> Vec<IBig> {
    let len = polynomial.len();
    let used = nonzero(polynomial);
    let entry_bits = most_bits(polynomial);
    if packed_cost(len, entry_bits) < schoolbook_cost(used.len(), entry_bits) {
        // Kronecker's substitution: at x = 2^slot, the polynomial is one long integer.
        let slot = slot_bits(len, entry_bits);
        let packed = packed(polynomial, slot);
        return unpacked(times(&packed, &packed), 2 * len - 1, slot);
    }
    let mut square = vec![IBig::ZERO; 2 * len - 1];
    for (at, &i) in used.iter().enumerate() {
        square[2 * i] += times(&polynomial[i], &polynomial[i]);
        let twice = &polynomial[i] * 2;
        for &j in &used[..at] {
            square[i + j] += times(&twice, &polynomial[j]);
        }
    }
    square
}

/// The value at x = 2^slot.
fn packed(polynomial: &[IBig], slot: usize) -> IBig {
    if let [only] = polynomial {
        return only.clone();
    }
    let (low, high) = polynomial.split_at(polynomial.len() / 2);
    packed(low, slot) + (packed(high, slot) << (low.len() * slot))
}

/// The `len` small entries, of either sign, of the polynomial with this value at x = 2^slot.
fn unpacked(value: IBig, len: usize, slot: usize) -> Vec<IBig> {
    if len == 1 {
        return vec![value];
    }
    // Rounding to the nearest multiple leaves the low entries, whatever their sign.
    let low_bits = len / 2 * slot;
    let high = ((&value >> (low_bits - 1)) + IBig::ONE) >> 1;
    let mut entries = unpacked(value - (&high << low_bits), len / 2, slot);
    entries.extend(unpacked(high, len - len / 2, slot));
    entries
}
