//! Berlekamp-Massey by divide and conquer, in O(n log^2 n).
//!
//! Each step acts on the pair (connection, backup) as a 2x2 polynomial matrix. Which matrix
//! depends only on the discrepancies: the coefficients of the pair times the sequence.

use crate::numbers::modulus::{Modulus, from_words, to_words};
use crate::numbers::{Ring, is_prime};
use crate::polynomials::product::{Factors, padded, product};
use crate::polynomials::simd::{SLACK, kernels};

/// The most steps for the quadratic method. `LEAF << i` steps give matrices just short of a power
/// of two in length.
pub(crate) const LEAF: usize = 124;

/// Row by row.
type Matrix = Vec<Vec<u32>>;

struct Massey {
    p: Modulus,
    order: usize,
    seen: usize,
}

fn trimmed(mut polynomial: Vec<u32>) -> Vec<u32> {
    polynomial.truncate(polynomial.iter().rposition(|&x| x != 0).map_or(0, |top| top + 1));
    polynomial
}

fn longest(matrix: &Matrix) -> usize {
    matrix.iter().fold(1, |len, entry| len.max(entry.len()))
}

impl Massey {
    fn prepare(&self, matrix: &Matrix, span: usize) -> Factors {
        Factors::new(self.p, &[&matrix[0], &matrix[1], &matrix[2], &matrix[3]], span)
    }

    /// The vectorised quadratic method, free of division.
    fn leaf(&mut self, discrepancies: [&[u32]; 2]) -> Matrix {
        // A row is one array, so that a step is one pass: its right entry, then its left entry,
        // which grows into the room that the spent discrepancies leave. Moving its start down
        // multiplies it by x.
        let n = discrepancies[0].len();
        let (left, ahead, width) = (n + 1, n + 3, (2 * n + 2 + SLACK) / SLACK * SLACK);
        let [mut first, mut second] = [[0; 3 * LEAF + 3 * SLACK]; 2];
        let (mut row, mut backup) = (&mut first[..], &mut second[..]);
        let (mut at, mut backup_at) = (n, n);
        (row[n + left], backup[n]) = (1, 1);
        row[n + ahead..][..n].copy_from_slice(discrepancies[0]);
        backup[n + ahead..][..n].copy_from_slice(discrepancies[1]);
        for i in ahead..ahead + n {
            if row[at + i] != 0 {
                let (mut a, mut b) = (backup[backup_at + i], self.p.value - row[at + i]);
                if 2 * self.order <= self.seen {
                    self.order = self.seen + 1 - self.order;
                    (row, backup, at, backup_at, a, b) = (backup, row, backup_at, at, b, a);
                }
                kernels().combine(&mut row[at..at + width], a, &backup[backup_at..], b, self.p);
            }
            backup_at -= 1;
            self.seen += 1;
        }
        let rows =
            [&row[at + left..], &row[at..], &backup[backup_at + left..], &backup[backup_at..]];
        rows.iter().map(|entry| trimmed(entry[..=n].to_vec())).collect()
    }

    /// The matrix of as many steps as there are discrepancies.
    fn steps(&mut self, [ours, backups]: [&[u32]; 2]) -> Matrix {
        let n = ours.len();
        if ours.iter().all(|&x| x == 0) {
            self.seen += n;
            return vec![vec![1], vec![], vec![], padded(&[1], -(n as isize), n + 1)];
        }
        if n <= LEAF {
            return self.leaf([ours, backups]);
        }
        let half = LEAF * ((n - 1) / LEAF + 1).next_power_of_two() / 2;
        let first = self.steps([&ours[..half], &backups[..half]]);
        let (len, factors) = (longest(&first), self.prepare(&first, longest(&first)));
        drop(first);
        let later = factors.sums(&[&[0, 1], &[2, 3]], &[ours, backups], half..n);
        let second = self.steps([&later[0], &later[1]]);
        let range = 0..len + longest(&second) - 1;
        let row = |row: &[Vec<u32>]| {
            factors.sums(&[&[0, 2], &[1, 3]], &[&row[0], &row[1]], range.clone())
        };
        second.chunks(2).flat_map(row).map(trimmed).collect()
    }
}

/// The coefficients of a shortest recurrence modulo the prime `p`.
pub(crate) fn shortest_recurrence(p: Modulus, terms: &[u32]) -> Vec<u32> {
    // A term 1 before the first gives the initial backup, x, its discrepancy.
    let series = [&[1], terms].concat();
    let mut state = Massey { p, order: 0, seen: 0 };
    let (mut connection, mut backup, mut shift) = (vec![1], vec![1], 1);
    // Blocks grow with the order and not with the input, so a low order costs linear time.
    while state.seen < terms.len() {
        let block = LEAF * (2 * state.order / LEAF).next_power_of_two();
        let start = state.seen + 1;
        let end = series.len().min(start + block.max(shift / 2));
        let ours = product(p, &connection, &series, start..end);
        let zeros = ours.iter().take_while(|&&x| x == 0).count();
        (state.seen, shift) = (state.seen + zeros, shift + zeros);
        if zeros == ours.len() {
            continue;
        }
        let (start, end) = (start + zeros, end.min(start + zeros + block));
        let backups = product(p, &backup, &series, start - shift..end - shift);
        let matrix = state.steps([&ours[zeros..][..end - start], &backups]);
        backup = padded(&backup, -(shift as isize), shift + backup.len());
        let len = connection.len().max(backup.len());
        let picks: &[&[usize]] = if end < series.len() { &[&[0, 1], &[2, 3]] } else { &[&[0, 1]] };
        let mut pair = state.prepare(&matrix, len).sums(
            picks,
            &[&connection, &backup],
            0..len + longest(&matrix) - 1,
        );
        connection = trimmed(pair.remove(0));
        backup = trimmed(pair.pop().unwrap_or_default());
        shift = backup.iter().take_while(|&&x| x == 0).count();
        backup.drain(..shift);
    }
    let mut coefficients = vec![0; state.order];
    let scale = p.neg(p.pow(connection[0], p.value - 2));
    kernels().scale(&mut coefficients, &connection[1..], scale, p);
    coefficients
}

/// The shortest c with a(i) = c1 a(i-1) + ... + cd a(i-d), in O(n log^2 n).
///
/// A low order costs close to linear time. Panics unless the modulus is a prime below 2^31.
pub fn berlekamp_massey_fast<T: Ring>(terms: &[T]) -> Vec<T> {
    assert!(is_prime(T::modulus()), "the modulus must be prime");
    from_words(&shortest_recurrence(Modulus::of::<T>(), &to_words(terms)))
}
