//! A window of the series 1/q, with a transform held for every bit of the index.

/// The d coefficients of 1/q that end at k, whose lowest bits these are. `deepest` gives the same
/// for the rest of k, from the denominator that those bits leave.
fn reciprocal_window<T: Ring>(halving: &Halving, q: &[T], bits: &[bool], deepest: impl Fn(&[T]) -> Vec<T>) -> Vec<T> {
    let mut levels = vec![];
    let last = halving.steps(q, bits.len(), |level| levels.push(level.clone()));
    levels.into_iter().zip(bits).rfold(deepest(&last), |window, (level, &odd)| halving.undo(level, &window, odd))
}
