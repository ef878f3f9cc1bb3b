//! Many steps of a polynomial recurrence in O(sqrt(k) log k), by shifting sample points.
//!
//! A step is a matrix of polynomials in n, over the denominator P0(n). So `stride` steps from
//! n = start + j * stride are a matrix of polynomials in j, known from few samples. Extending
//! those, and multiplying neighbours, doubles the stride.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::samples::extend_samples;
use crate::Error;
use crate::extras::algebra::polynomial::value_at;
use crate::modint::{Ring, inverse, modulus_of, zero};
use crate::mulmod::linear::{dot, scaled};

/// The step to a(n), for states that hold the last terms, oldest first: its rows, then its denominator.
fn step_at<T: Ring>(polynomials: &[Vec<T>], n: u64) -> Vec<T> {
    let order = polynomials.len() - 1;
    let value = |p: &Vec<T>| value_at(p, &T::from(n));
    let mut step = vec![zero(); order * (order - 1)];
    for row in 0..order - 1 {
        step[row * order + row + 1] = value(&polynomials[0]);
    }
    step.extend(polynomials[1..].iter().rev().map(|p| -value(p)));
    step.push(value(&polynomials[0]));
    step
}

fn transposed<T: Ring>(rows: &[Vec<T>]) -> Vec<Vec<T>> {
    (0..rows[0].len()).map(|j| rows.iter().map(|row| row[j].clone()).collect()).collect()
}

/// The samples of each entry for twice as many steps, from enough samples for these.
fn pair_samples<T: Ring>(samples: &[Vec<T>], order: usize) -> Vec<Vec<T>> {
    let cells = order * order;
    let mut out = vec![vec![]; cells + 1];
    let (mut rows, mut columns) = (vec![], vec![]);
    for j in (0..samples[0].len()).step_by(2) {
        // The later step's rows meet the earlier one's columns.
        rows.clear();
        rows.extend(samples[..cells].iter().map(|entry| entry[j + 1].clone()));
        columns.clear();
        columns.extend(
            (0..order).flat_map(|column| samples[column..cells].iter().step_by(order)).map(|entry| entry[j].clone()),
        );
        let products = rows.chunks(order).flat_map(|row| columns.chunks(order).map(move |column| dot(row, column)));
        for (entry, product) in out.iter_mut().zip(products) {
            entry.push(product);
        }
        out[cells].push(samples[cells][j].clone() * samples[cells][j + 1].clone());
    }
    out
}

/// A stride of at most `longest` steps, and for each entry its values in all the strides that lie within `steps <= p`.
pub(super) fn strides<T: Ring>(polynomials: &[Vec<T>], start: u64, steps: u64, longest: u64) -> (u64, Vec<Vec<T>>) {
    let width = polynomials.iter().fold(2, |len, p| len.max(p.len()));
    let mut samples = transposed(&Vec::from_iter((0..width as u64).map(|j| step_at(polynomials, start + j))));
    let mut stride = 1;
    while steps / stride > 8 * samples[0].len() as u64 && 2 * stride <= longest {
        // The degree doubles, and each new sample takes two old ones.
        let count = 4 * samples[0].len() - 2;
        extend_samples(&mut samples, count);
        samples = pair_samples(&samples, polynomials.len() - 1);
        stride *= 2;
    }
    extend_samples(&mut samples, (steps / stride) as usize);
    (stride, samples)
}

/// Takes each state through `steps <= p` steps, the first of which makes a(start).
fn take_steps<T: Ring>(polynomials: &[Vec<T>], states: &mut [Vec<T>], start: u64, steps: u64) -> Result<(), Error> {
    let order = polynomials.len() - 1;
    let cells = order * order;
    let (stride, samples) = strides(polynomials, start, steps, steps);
    let strides = (steps / stride) as usize;
    let mut denominator = T::from(1);
    let (mut step, mut old) = (vec![], vec![]);
    let mut done = 0;
    while done < steps {
        // Single steps finish the run, and find the index in a stride whose denominator vanishes.
        let j = (done / stride) as usize;
        if j < strides && samples[cells][j] != zero() {
            step.clear();
            step.extend(samples.iter().map(|entry| entry[j].clone()));
            done += stride;
        } else {
            step = step_at(polynomials, start + done);
            done += 1;
        }
        denominator = denominator * step[cells].clone();
        if denominator == zero() {
            return Err(Error::Vanishes { index: start + done - 1 });
        }
        for state in states.iter_mut() {
            std::mem::swap(state, &mut old);
            state.clear();
            state.extend(step[..cells].chunks(order).map(|row| dot(row, &old)));
        }
    }
    for state in states {
        *state = scaled(state, inverse(&denominator));
    }
    Ok(())
}

/// Takes the last terms before a(start) through any number of steps, modulo a prime.
pub(super) fn jump<T: Ring>(
    polynomials: &[Vec<T>],
    mut state: Vec<T>,
    start: u64,
    steps: u64,
) -> Result<Vec<T>, Error> {
    // A root of P0 shows at order 1 too, before the dear work is done in vain.
    if state.len() > 8 {
        jump(&polynomials[..2], vec![zero()], start, steps)?;
    }
    // The steps repeat with period p, so whole periods are a power of one matrix.
    let p = modulus_of::<T>() as u64;
    let mut periods = steps / p;
    if periods > 0 {
        let unit = |i: usize| (0..state.len()).map(|j| T::from((i == j) as u64)).collect();
        let mut columns: Vec<Vec<T>> = (0..state.len()).map(unit).collect();
        take_steps(polynomials, &mut columns, start, p)?;
        while periods > 0 {
            let rows = transposed(&columns);
            let apply = |v: &Vec<T>| rows.iter().map(|row| dot(row, v)).collect();
            if periods % 2 == 1 {
                state = apply(&state);
            }
            columns = columns.iter().map(apply).collect();
            periods /= 2;
        }
    }
    take_steps(polynomials, std::slice::from_mut(&mut state), start, steps % p)?;
    Ok(state)
}
