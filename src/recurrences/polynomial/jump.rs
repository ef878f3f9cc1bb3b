//! Many steps of a polynomial recurrence in O(sqrt(k) log k), by shifting sample points.
//!
//! A step is a matrix of polynomials in n, over the denominator P0(n). So `stride` steps from
//! n = start + j * stride are a matrix of polynomials in j, known from few samples. Extrapolating
//! those, and multiplying neighbours, doubles the stride.

use crate::Error;
use crate::numbers::modulus::Modulus;
use crate::polynomials::samples::extrapolate;

/// A matrix row by row, followed by its denominator.
type Step = Vec<u32>;

/// The step to a(n), for states that hold the last terms, oldest first.
fn step_at(p: Modulus, polynomials: &[Vec<u32>], n: u64) -> Step {
    let (order, n) = (polynomials.len() - 1, p.reduce(n) as u64);
    let value = |j: usize| polynomials[j].iter().rev().fold(0, |sum, &c| p.reduce(sum as u64 * n + c as u64));
    let (mut step, leading) = (vec![0; order * (order - 1)], value(0));
    (1..order).for_each(|i| step[(i - 1) * order + i] = leading);
    step.extend((1..=order).rev().map(|j| p.neg(value(j))).chain([leading]));
    step
}

/// The samples of twice as many steps, from enough samples of these.
fn paired(p: Modulus, samples: &[Vec<u32>], order: usize) -> Vec<Vec<u32>> {
    let (cells, count) = (order * order, samples[0].len() / 2);
    let (mut out, mut rows, mut columns) = (vec![vec![0; count]; cells + 1], vec![0; cells], vec![0; cells]);
    for j in 0..count {
        for cell in 0..cells {
            (rows[cell], columns[cell]) =
                (samples[cell][2 * j + 1], samples[cell % order * order + cell / order][2 * j]);
        }
        let pairs = rows.chunks(order).flat_map(|row| columns.chunks(order).map(move |column| p.dot(row, column)));
        out.iter_mut().zip(pairs).for_each(|(entry, x)| entry[j] = x);
        out[cells][j] = p.mul(samples[cells][2 * j], samples[cells][2 * j + 1]);
    }
    out
}

/// Takes each state through `steps <= p` steps, the first of which makes a(start).
fn advance(p: Modulus, polynomials: &[Vec<u32>], states: &mut [Vec<u32>], start: u64, steps: u64) -> Result<(), Error> {
    let (order, width) = (polynomials.len() - 1, polynomials.iter().fold(2, |len, q| len.max(q.len())));
    let first = Vec::from_iter((0..width as u64).map(|j| step_at(p, polynomials, start + j)));
    let mut samples =
        Vec::from_iter((0..=order * order).map(|cell| Vec::from_iter(first.iter().map(|step| step[cell]))));
    let mut stride = 1;
    while steps / stride > 8 * samples[0].len() as u64 {
        let count = 4 * samples[0].len() - 2;
        extrapolate(p, &mut samples, count);
        (samples, stride) = (paired(p, &samples, order), 2 * stride);
    }
    extrapolate(p, &mut samples, (steps / stride) as usize);
    let (mut done, mut denominator, mut step, mut old) = (0, 1, vec![], vec![]);
    while done < steps {
        // Single steps finish the run, and find the index in a stride whose denominator vanishes.
        let j = (done / stride) as usize;
        if done / stride < steps / stride && samples[order * order][j] != 0 {
            step.clear();
            step.extend(samples.iter().map(|entry| entry[j]));
            done += stride;
        } else {
            step = step_at(p, polynomials, start + done);
            done += 1;
        }
        denominator = p.mul(denominator, step[order * order]);
        if denominator == 0 {
            return Err(Error::Vanishes { index: start + done - 1 });
        }
        for state in states.iter_mut() {
            old.clone_from(state);
            state.iter_mut().zip(step.chunks(order)).for_each(|(x, row)| *x = p.dot(row, &old));
        }
    }
    let scale = p.pow(denominator, p.value - 2);
    states.iter_mut().flatten().for_each(|x| *x = p.mul(*x, scale));
    Ok(())
}

/// Takes the last terms before a(start) through any number of steps.
pub(crate) fn jump(
    p: Modulus,
    polynomials: &[Vec<u32>],
    mut state: Vec<u32>,
    start: u64,
    steps: u64,
) -> Result<Vec<u32>, Error> {
    // The steps repeat with period p, so whole periods are a power of one matrix.
    let (order, mut periods) = (state.len(), steps / p.value as u64);
    let mut columns = Vec::from_iter((0..order).map(|i| Vec::from_iter((0..order).map(|j| (i == j) as u32))));
    if periods > 0 {
        advance(p, polynomials, &mut columns, start, p.value as u64)?;
    }
    while periods > 0 {
        let rows = Vec::from_iter((0..order).map(|i| Vec::from_iter(columns.iter().map(|column| column[i]))));
        for vector in columns.iter_mut().chain((periods % 2 == 1).then_some(&mut state)) {
            *vector = rows.iter().map(|row| p.dot(row, vector)).collect();
        }
        periods /= 2;
    }
    advance(p, polynomials, std::slice::from_mut(&mut state), start, steps % p.value as u64)?;
    Ok(state)
}
