//! Berlekamp-Massey over GF(2) by divide and conquer, on packed bits.
//!
//! As modulo a prime, a run of steps is a 2x2 polynomial matrix on (connection, backup), and
//! depends only on that pair's discrepancies. Here a run is a whole number of words.

use crate::polynomials::binary::{add_shifted, word_at};
use crate::polynomials::karatsuba::sum_of_products;

type Pair = [Vec<u64>; 2];

#[derive(Default)]
pub(super) struct Massey {
    pub(super) length: usize,
    /// A bit for each step, set where the length grew.
    pub(super) jumps: Vec<u64>,
    total: usize,
}

/// The sum of `row[i] * column[i]`.
fn combine(row: &Pair, column: [&[u64]; 2]) -> Vec<u64> {
    sum_of_products(&[(&row[0], column[0]), (&row[1], column[1])])
}

/// Words `start..end` of that sum.
fn window(row: &Pair, column: [&[u64]; 2], start: usize, end: usize) -> Vec<u64> {
    let low = start.saturating_sub(row[0].len().max(row[1].len()));
    let sum = combine(row, column.map(|words| words.get(low..end.min(words.len())).unwrap_or(&[])));
    (start..end).map(|i| word_at(&sum, 64 * (i - low))).collect()
}

impl Massey {
    /// One word of steps, in registers and without branches.
    fn leaf(&mut self, mut ours: u64, mut backups: u64) -> [Pair; 2] {
        let (seen, mut jumps) = (64 * self.jumps.len(), 0);
        let (mut row, mut backup) = ([1u128, 0], [0, 1u128]);
        for i in 0..64.min(self.total - seen) {
            let fails = (ours >> i & 1).wrapping_neg();
            let grows = fails & u64::from(2 * self.length <= seen + i).wrapping_neg();
            self.length ^= (self.length ^ (seen + i + 1 - self.length)) & grows as usize;
            jumps |= grows & 1 << i;
            // The sum of the two, added to the backup, turns it into the old connection.
            ours ^= backups & fails;
            backups = (backups ^ ours & grows) << 1;
            for (x, y) in row.iter_mut().zip(&mut backup) {
                *x ^= *y & fails as i64 as u128;
                *y = (*y ^ *x & grows as i64 as u128) << 1;
            }
        }
        self.jumps.push(jumps);
        [row, backup].map(|pair| pair.map(|x| [x as u64, (x >> 64) as u64][..1 + usize::from(x >> 64 != 0)].to_vec()))
    }

    fn steps(&mut self, ours: &[u64], backups: &[u64]) -> [Pair; 2] {
        let (n, half) = (ours.len(), ours.len() / 2);
        if ours.iter().all(|&word| word == 0) {
            self.jumps.extend(ours);
            return [[vec![1], vec![]], [vec![], [ours, &[1]].concat()]];
        }
        if n == 1 {
            return self.leaf(ours[0], backups[0]);
        }
        let first = self.steps(&ours[..half], &backups[..half]);
        let later = first.each_ref().map(|row| window(row, [ours, backups], half, n));
        self.steps(&later[0], &later[1]).map(|row| [0, 1].map(|j| combine(&row, [&first[0][j], &first[1][j]])))
    }

    /// Runs through the first `total` bits, and returns the connection polynomial too.
    pub(super) fn run(words: &[u64], total: usize) -> (Vec<u64>, Self) {
        let (mut state, count) = (Self { total, ..Self::default() }, total.div_ceil(64));
        // A bit 1 before the first gives the initial backup, x, its discrepancy.
        let series = [&[1 << 63], &words[..count]].concat();
        // The backup is kept apart from a shift by whole words, which grows while nothing fails.
        let (mut pair, mut shift): (Pair, usize) = ([vec![1], vec![2]], 0);
        while state.jumps.len() < count {
            let start = state.jumps.len() + 1;
            let end = series.len().min(start + (state.length / 32).max(4));
            let alone =
                |i: usize, shift: usize| window(&[pair[i].clone(), vec![]], [&series, &[]], start - shift, end - shift);
            let ours = alone(0, 0);
            if ours.iter().all(|&word| word == 0) {
                shift += ours.len();
                state.jumps.extend(ours);
                continue;
            }
            let matrix = state.steps(&ours, &alone(1, shift));
            let mut backup = vec![0; shift + pair[1].len()];
            add_shifted(&mut backup, &pair[1], 64 * std::mem::take(&mut shift));
            let rows = if end < series.len() { 2 } else { 1 };
            pair = [0, 1].map(|i| if i < rows { combine(&matrix[i], [&pair[0], &backup]) } else { vec![] });
        }
        let [mut connection, _] = pair;
        connection.resize(state.length / 64 + 1, 0);
        (connection, state)
    }
}
