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

/// The least-squares coefficients of one order, by Gram-Schmidt on equations of equal weight.
fn fit(terms: &[f64], order: usize) -> Vec<f64> {
    let size = |window: &[f64]| window.iter().fold(f64::MIN_POSITIVE, |size, x| size.max(x.abs()));
    let column = |lag: usize| terms.windows(order + 1).map(|w| w[order - lag] / size(w)).collect();
    // Each column, with the combination of lags that it is. The last is the residual.
    let mut columns: Vec<(Vec<f64>, Vec<f64>)> =
        (1..=order).chain([0]).map(|lag| (column(lag), (0..=order).map(|j| f64::from(j == lag)).collect())).collect();
    loop {
        let (values, lags) = columns.remove(0);
        if columns.is_empty() {
            return lags[1..].iter().map(|x| 0.0 - x).collect();
        }
        let norm = dot(&values, &values);
        for (other_values, other_lags) in columns.iter_mut().filter(|_| norm > 0.0) {
            let share = dot(other_values, &values) / norm;
            let pairs = other_values.iter_mut().zip(&values).chain(other_lags.iter_mut().zip(&lags));
            pairs.for_each(|(x, y)| *x -= share * y);
        }
    }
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
/// Panics if a term is not finite, or unless `0 < tolerance < 1`.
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
    let holds = |coefficients: &Vec<f64>| {
        terms.windows(coefficients.len() + 1).all(|window| {
            let predicted: f64 = coefficients.iter().zip(window.iter().rev().skip(1)).map(|(c, x)| c * x).sum();
            let error = (predicted - window[coefficients.len()]).abs();
            window.iter().any(|x| error <= tolerance * x.abs())
        })
    };
    (0..(terms.len() / 2).min(HIGHEST + 1)).map(|order| fit(terms, order)).find(holds).ok_or(Error::NoRecurrence)
}
