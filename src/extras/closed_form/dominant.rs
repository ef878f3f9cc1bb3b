//! The root of largest size, in floating point, with a proof that no other is as large.

use num_complex::Complex64 as Complex;

const ROUNDS: usize = 200;

/// The real root that is larger in size than every other, of a monic polynomial with distinct roots
/// that runs constant first. There is none if rounding leaves the matter in doubt.
pub(super) fn dominant_root(polynomial: &[f64]) -> Option<f64> {
    let degree = polynomial.len() - 1;
    let radius = polynomial[0].abs().powf(1.0 / degree as f64);
    let start = |i: usize| Complex::from_polar(radius, std::f64::consts::TAU * i as f64 / degree as f64 + 0.4);
    let mut roots = Vec::from_iter((0..degree).map(start));
    for _ in 0..ROUNDS {
        let mut is_settled = true;
        for i in 0..degree {
            // Aberth's method: Newton's, on the polynomial divided by x - z for the other estimates z.
            let Evaluation { value, slope, rounding } = evaluate(polynomial, roots[i]);
            if value.norm() > rounding {
                let repulsion = gaps(&roots, i).map(Complex::finv).sum::<Complex>();
                roots[i] -= value.fdiv(slope - value * repulsion);
                is_settled = false;
            }
        }
        if is_settled {
            break;
        }
    }

    // By Gershgorin's theorem, discs of these radii hold all the roots, and a lone disc holds one.
    let error = |i: usize| {
        let Evaluation { value, rounding, .. } = evaluate(polynomial, roots[i]);
        gaps(&roots, i).fold(degree as f64 * (value.norm() + rounding), |error, gap| error / gap.norm())
    };
    let top = (0..degree).max_by(|&i, &j| roots[i].norm().total_cmp(&roots[j].norm()))?;
    let least = roots[top].norm() - error(top);
    // A root that is alone in its size is its own conjugate.
    let is_alone = least > 0.0 && (0..degree).all(|i| i == top || roots[i].norm() + error(i) < least);
    is_alone.then_some(roots[top].re)
}

/// The differences between estimate i and the others.
fn gaps(roots: &[Complex], i: usize) -> impl Iterator<Item = Complex> {
    (0..roots.len()).filter(move |&j| j != i).map(move |j| roots[i] - roots[j])
}

struct Evaluation {
    value: Complex,
    slope: Complex,
    /// A bound on the error of the value.
    rounding: f64,
}

fn evaluate(polynomial: &[f64], z: Complex) -> Evaluation {
    let size = z.norm();
    let mut value = Complex::from(0.0);
    let mut slope = Complex::from(0.0);
    let mut bound = 0.0;
    for &c in polynomial.iter().rev() {
        slope = slope * z + value;
        value = value * z + c;
        bound = bound * size + c.abs();
    }
    Evaluation { value, slope, rounding: bound * 2.0 * polynomial.len() as f64 * f64::EPSILON }
}
