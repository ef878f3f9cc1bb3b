//! Guessing from floating-point terms.
//!
//! Berlekamp-Massey divides by discrepancies that may be mere rounding noise. So this fits each
//! order in turn by least squares, which uses every term at once.

use crate::Error;

/// The highest order tried. Double precision seldom resolves a third as many roots.
const HIGHEST: usize = 64;

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(x, y)| x * y).sum()
}

/// A combination of the lags 0 to d, with the value that it has in each equation.
struct Column {
    weights: Vec<f64>,
    values: Vec<f64>,
}

impl Column {
    /// The term at one lag. Each equation is divided by its largest term, so that all count equally.
    fn of_lag(terms: &[f64], order: usize, lag: usize) -> Self {
        let largest = |window: &[f64]| window.iter().fold(f64::MIN_POSITIVE, |size, x| size.max(x.abs()));
        let mut weights = vec![0.0; order + 1];
        weights[lag] = 1.0;
        Self { weights, values: terms.windows(order + 1).map(|window| window[order - lag] / largest(window)).collect() }
    }

    /// Subtracts the multiple of `other` that leaves the values at right angles to those of `other`.
    fn project_out(&mut self, other: &Self) {
        let norm = dot(&other.values, &other.values);
        if norm > 0.0 {
            let share = dot(&self.values, &other.values) / norm;
            subtract_multiple(&mut self.values, &other.values, share);
            subtract_multiple(&mut self.weights, &other.weights, share);
        }
    }
}

fn subtract_multiple(a: &mut [f64], b: &[f64], factor: f64) {
    for (x, y) in a.iter_mut().zip(b) {
        *x -= factor * y;
    }
}

/// The least-squares coefficients of one order, by the modified Gram-Schmidt method.
fn fit(terms: &[f64], order: usize) -> Vec<f64> {
    let mut basis = vec![];
    let orthogonal = |lag: usize, basis: &[Column]| {
        let mut column = Column::of_lag(terms, order, lag);
        for earlier in basis {
            column.project_out(earlier);
        }
        column
    };
    for lag in 1..=order {
        basis.push(orthogonal(lag, &basis));
    }
    // What is left of lag 0 is the residual a(n) - c1 a(n-1) - ... - cd a(n-d).
    // Subtracting from zero, unlike negating, never gives -0.
    orthogonal(0, &basis).weights[1..].iter().map(|weight| 0.0 - weight).collect()
}

/// Whether each term is predicted to within `tolerance` times the largest term of its equation.
fn predicts(coefficients: &[f64], terms: &[f64], tolerance: f64) -> bool {
    let order = coefficients.len();
    terms.windows(order + 1).all(|window| {
        let predicted: f64 = coefficients.iter().zip(window[..order].iter().rev()).map(|(c, x)| c * x).sum();
        let error = (predicted - window[order]).abs();
        window.iter().any(|x| error <= tolerance * x.abs())
    })
}

/// The shortest recurrence that predicts every term to within `tolerance`, relative to the
/// largest of the terms in that equation, and leaves two terms to spare.
///
/// Set `tolerance` about a hundred times above the terms' relative error: `1e-12` suits a DP in
/// `f64`. The limits are those of the data. A root whose share of the terms stays below the
/// tolerance is lost, and close or repeated roots blur, so orders past 10 or 20 come out too low.
/// Such a recurrence predicts the next terms well, but an error `e` in a root grows to `k * e` by
/// term `k`. Orders above 64 are not tried. Takes O(n d^3) time.
///
/// # Errors
/// [`Error::NoRecurrence`] if no order predicts the terms.
///
/// # Panics
/// If a term is not finite, or unless `0 < tolerance < 1`.
///
/// ```
/// let terms: Vec<f64> = (0..12).map(|n| (0.3 * n as f64).sin()).collect();
/// let c = linrec::guess_f64(&terms, 1e-12)?;
/// assert!(c.len() == 2 && (c[0] - 2.0 * 0.3f64.cos()).abs() < 1e-9);
/// # Ok::<(), linrec::Error>(())
/// ```
pub fn guess_f64(terms: &[f64], tolerance: f64) -> Result<Vec<f64>, Error> {
    assert!(terms.iter().all(|x| x.is_finite()), "every term must be finite");
    assert!(tolerance > 0.0 && tolerance < 1.0, "the tolerance must be between 0 and 1");
    let orders = (0..terms.len() / 2).take(HIGHEST + 1);
    let mut fits = orders.map(|order| fit(terms, order));
    fits.find(|coefficients| predicts(coefficients, terms, tolerance)).ok_or(Error::NoRecurrence)
}
