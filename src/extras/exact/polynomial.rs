//! Exact terms of a recurrence with polynomial coefficients.

use super::cost::{self, Budget, STATE_BITS, bits, within};
use super::long::times;
use super::rational::Rational;
use super::window::{Equation, Equations, Terms, Window, held};
use crate::extras::algebra::polynomial::value_at;
use crate::{Error, PolynomialRecurrence};
use dashu_int::IBig;
use dashu_int::ops::Gcd;

/// The highest order at which a product of matrices beats stepping.
const MULTIPLIED_ORDER: usize = 8;

/// The most bits in the product of the steps, whose terms need divisions and gcds.
const PRODUCT_BITS: f64 = 3.3e7;

/// a(k) to a(k + count - 1) of a polynomial recurrence, by a balanced product of its steps.
///
/// A root of P0 that is only apparent is stepped over.
///
/// # Errors
/// [`Error::Vanishes`] at any other root on the way. [`Error::OutOfReach`] where that product would pass 10^7 digits
/// (4 * 10^7 / r^2 at order r), which for factorials is near k = 1.5 * 10^6. [`Error::TooLarge`] as
/// [`range`](super::range) has it for fractions.
pub fn polynomial_range(
    recurrence: &PolynomialRecurrence<Rational>,
    k: u64,
    count: usize,
) -> Result<Vec<Rational>, Error> {
    held(polynomial_terms(recurrence, k, count)?)
}

/// The terms of [`polynomial_range`], one at a time.
pub(crate) fn polynomial_terms(
    recurrence: &PolynomialRecurrence<Rational>,
    k: u64,
    count: usize,
) -> Result<Terms, Error> {
    recurrence.around_apparent_roots(|recurrence| terms_before_any_root(recurrence, k, count))
}

fn terms_before_any_root(recurrence: &PolynomialRecurrence<Rational>, k: u64, count: usize) -> Result<Terms, Error> {
    let polynomials = recurrence.active();
    let order = polynomials.len() - 1;
    let given = recurrence.terms.len() as u64;
    let end = k.saturating_add(count as u64);
    let step_bits = polynomials.iter().map(|p| value_at(p, &Rational::from(end)).bits()).max().unwrap_or(0);
    let product_bits = end.saturating_sub(given) as f64 * step_bits as f64;
    if product_bits > PRODUCT_BITS.min(4.0 * PRODUCT_BITS / order.pow(2) as f64) {
        return Err(Error::OutOfReach { index: end - 1 });
    }
    let known = recurrence.terms[k.min(given) as usize..end.min(given) as usize].to_vec();
    if known.len() == count {
        return Ok(Box::new(known.into_iter()));
    }

    let budget = &mut Budget::new(true);
    let mut steps = Steps::new(polynomials, given, end, budget)?;
    budget.spend((end - given) as f64 * steps.cost() / polynomials.len() as f64)?;
    if let Some(index) = (given..end).find(|&index| integer_value(&steps.polynomials[0], index).is_zero()) {
        return Err(Error::Vanishes { index });
    }
    let mut window = Window::new(&recurrence.terms[given as usize - order..], budget)?;
    let mut skip = k.saturating_sub(given) as usize;
    if skip > 0 && order <= MULTIPLIED_ORDER {
        budget.spend(steps.product_cost(skip)?)?;
        window = steps.product(skip).applied_to(&window, budget)?;
        skip = 0;
    }
    let later = window.run(steps, skip, count - known.len(), budget)?;
    Ok(Box::new(known.into_iter().chain(later)))
}

fn integer_value(polynomial: &[IBig], index: u64) -> IBig {
    polynomial.iter().rfold(IBig::ZERO, |sum, c| sum * index + c)
}

/// The equations of a polynomial recurrence, from one index up to an end. P0 has no root there.
#[derive(Clone)]
struct Steps {
    /// P0 to Pr, in integers.
    polynomials: Vec<Vec<IBig>>,
    index: u64,
    end: u64,
    current: Equation,
}

impl Equations for Steps {
    fn next(&mut self) -> &Equation {
        let value = |p: &[IBig]| integer_value(p, self.index);
        let divisor = value(&self.polynomials[0]);
        let weights = (1..self.polynomials.len()).map(|lag| (lag, -value(&self.polynomials[lag]))).collect();
        self.current = Equation { divisor, weights };
        self.index += 1;
        &self.current
    }

    fn cost(&self) -> f64 {
        self.polynomials.iter().map(|p| (p.len() + 1) as f64 * cost::product(self.value_bits(p), 64.0)).sum()
    }

    fn sizes(&self) -> (f64, Vec<f64>) {
        (self.value_bits(&self.polynomials[0]), self.polynomials[1..].iter().map(|p| self.value_bits(p)).collect())
    }
}

impl Steps {
    fn new(polynomials: &[Vec<Rational>], index: u64, end: u64, budget: &mut Budget) -> Result<Self, Error> {
        let (_, entries) = budget.over_common_denominator(&polynomials.concat())?;
        let mut entries = entries.into_iter();
        let polynomials = polynomials.iter().map(|p| entries.by_ref().take(p.len()).collect()).collect();
        Ok(Self { polynomials, index, end, current: Equation { divisor: IBig::ONE, weights: vec![] } })
    }

    /// About the bits of a polynomial's values before the end.
    fn value_bits(&self, polynomial: &[IBig]) -> f64 {
        let summands = polynomial.iter().enumerate().filter(|(_, c)| !c.is_zero());
        summands.map(|(exponent, c)| bits(c) + exponent as f64 * (self.end as f64).log2()).fold(0.0, f64::max)
    }

    /// The cost of `product`, unless its result is too large to hold.
    fn product_cost(&self, count: usize) -> Result<f64, Error> {
        let order = (self.polynomials.len() - 1) as f64;
        let step_bits = self.polynomials.iter().map(|p| self.value_bits(p)).fold(0.0, f64::max);
        within(order * order * count as f64 * step_bits, STATE_BITS)?;
        let level_cost = |level: u32| {
            let entry_bits = step_bits * count as f64 / 2f64.powi(level as i32 + 1);
            2f64.powi(level as i32) * (order.powi(3) + 1.0) * cost::long_product(entry_bits, entry_bits)
        };
        Ok(count as f64 * self.cost() + (0..=count.ilog2()).map(level_cost).sum::<f64>())
    }

    /// The next `count` steps as one, where `count` is not zero.
    fn product(&mut self, count: usize) -> Matrix {
        if count > 1 {
            let earlier = self.product(count / 2);
            return self.product(count - count / 2).after(&earlier);
        }
        // Each row but the last moves a term up by one place.
        let Equation { divisor, weights } = self.next();
        let order = weights.len();
        let mut rows = vec![vec![IBig::ZERO; order]; order - 1];
        for (i, row) in rows.iter_mut().enumerate() {
            row[i + 1] = divisor.clone();
        }
        rows.push(weights.iter().rev().map(|(_, weight)| weight.clone()).collect());
        Matrix { rows, denominator: divisor.clone() }
    }
}

/// The map from one window to a later one.
struct Matrix {
    rows: Vec<Vec<IBig>>,
    denominator: IBig,
}

impl Matrix {
    fn after(&self, earlier: &Self) -> Self {
        let entry = |row: &[IBig], column: usize| {
            row.iter().zip(&earlier.rows).map(|(x, other)| times(x, &other[column])).sum()
        };
        let rows = self.rows.iter().map(|row| (0..row.len()).map(|column| entry(row, column)).collect()).collect();
        Self { rows, denominator: times(&self.denominator, &earlier.denominator) }
    }

    /// The later window, over its least denominator.
    fn applied_to(&self, window: &Window, budget: &mut Budget) -> Result<Window, Error> {
        let entry = |row: &Vec<IBig>| row.iter().zip(&window.numerators).map(|(x, y)| x * y).sum();
        let numerators: Vec<IBig> = self.rows.iter().map(entry).collect();
        let denominator = &self.denominator * &window.denominator;

        // Integer terms need only divisions. Otherwise each gcd goes on from where the last one ended,
        // so together they cost as much as the first.
        let mut common = denominator.clone();
        let mut is_paid = false;
        for numerator in &numerators {
            budget.spend(2.0 * cost::quotient(bits(numerator), bits(&common)))?;
            let remainder = numerator % &common;
            if !remainder.is_zero() && !is_paid {
                budget.spend(cost::gcd(bits(&common), bits(&remainder)))?;
                is_paid = true;
            }
            common = common.gcd(&remainder).into();
        }
        Ok(Window { numerators: numerators.iter().map(|x| x / &common).collect(), denominator: denominator / common })
    }
}
