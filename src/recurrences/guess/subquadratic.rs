//! Berlekamp-Massey by divide and conquer: a run of steps is a 2x2 matrix on (connection, backup).
//!
//! Which matrix depends only on the discrepancies: the coefficients of that pair times the sequence.

use crate::numbers::modulus::{Modulus, from_words, to_words};
use crate::numbers::{Ring, is_prime};
use crate::polynomials::product::{Factors, longest, product};
use crate::polynomials::simd::kernels::{SLACK, combine};
use crate::polynomials::simd::simd;

/// The most steps for the quadratic method. Its matrices, doubled, fall just short of a power of two.
pub(crate) const LEAF: usize = 124;

struct Massey {
    p: Modulus,
    order: usize,
    seen: usize,
}

fn trimmed(mut a: Vec<u32>) -> Vec<u32> {
    a.truncate(a.iter().rposition(|&x| x != 0).map_or(0, |top| top + 1));
    a
}

impl Massey {
    /// The vectorised quadratic method, free of division.
    fn leaf(&mut self, ours: &[u32], backups: &[u32]) -> Vec<Vec<u32>> {
        // A row is one array: its right entry, then its left, which grows over the spent
        // discrepancies. Moving its start down multiplies it by x.
        let n = ours.len();
        let (left, ahead, width) = (n + 1, n + 3, (2 * n + 2 + SLACK) / SLACK * SLACK);
        let [row, backup] = &mut [[0; 3 * (LEAF + SLACK)]; 2];
        let (mut row, mut backup, mut at, mut backup_at) = (row, backup, n, n);
        (row[n + left], backup[n]) = (1, 1);
        row[n + ahead..][..n].copy_from_slice(ours);
        backup[n + ahead..][..n].copy_from_slice(backups);
        for i in ahead..ahead + n {
            if row[at + i] != 0 {
                let (mut a, mut b) = (backup[backup_at + i], self.p.value - row[at + i]);
                if 2 * self.order <= self.seen {
                    self.order = self.seen + 1 - self.order;
                    (row, backup, at, backup_at, a, b) = (backup, row, backup_at, at, b, a);
                }
                simd!(combine)(&mut row[at..at + width], a, &backup[backup_at..], b, self.p);
            }
            backup_at -= 1;
            self.seen += 1;
        }
        let entries = [&row[at + left..], &row[at..], &backup[backup_at + left..], &backup[backup_at..]];
        entries.iter().map(|entry| trimmed(entry[..=n].to_vec())).collect()
    }

    /// The matrix, row by row, of as many steps as there are discrepancies.
    fn steps(&mut self, ours: &[u32], backups: &[u32]) -> Vec<Vec<u32>> {
        let n = ours.len();
        // library only
        if ours.iter().all(|&x| x == 0) {
            self.seen += n;
            return vec![vec![1], vec![], vec![], [vec![0; n], vec![1]].concat()];
        }
        if n <= LEAF {
            return self.leaf(ours, backups);
        }
        let half = LEAF * ((n - 1) / LEAF + 1).next_power_of_two() / 2;
        let first = self.steps(&ours[..half], &backups[..half]);
        let factors = Factors::new(self.p, &first, longest(&first));
        let later = factors.sums(&[[0, 1], [2, 3]], &[ours, backups], half..n);
        let second = self.steps(&later[0], &later[1]);
        let len = longest(&first) + longest(&second) - 1;
        second.chunks(2).flat_map(|row| factors.sums(&[[0, 2], [1, 3]], row, 0..len)).map(trimmed).collect()
    }
}

pub(crate) fn shortest_recurrence(p: Modulus, terms: &[u32]) -> Vec<u32> {
    // A term 1 before the first gives the initial backup, x, its discrepancy.
    let series = [&[1], terms].concat();
    let mut state = Massey { p, order: 0, seen: 0 };
    let (mut pair, mut shift) = (vec![vec![1]; 2], 1);
    // Blocks grow with the order, so a low order costs linear time.
    while state.seen < terms.len() {
        let block = LEAF * (2 * state.order / LEAF).next_power_of_two();
        let end = series.len().min(state.seen + 1 + block.max(shift / 2));
        let ours = product(p, &pair[0], &series, state.seen + 1..end);
        let zeros = ours.iter().take_while(|&&x| x == 0).count();
        (state.seen, shift) = (state.seen + zeros, shift + zeros);
        let (start, n) = (state.seen + 1 - shift, block.min(ours.len() - zeros));
        if n > 0 {
            let matrix = state.steps(&ours[zeros..][..n], &product(p, &pair[1], &series, start..start + n));
            pair[1].splice(..0, vec![0; std::mem::take(&mut shift)]);
            let (factors, len) = (Factors::new(p, &matrix, longest(&pair)), longest(&matrix) + longest(&pair) - 1);
            pair = factors.sums(&[[0, 1], [2, 3]], &pair, 0..len).into_iter().map(trimmed).collect();
        }
    }
    let scale = p.neg(p.pow(pair[0][0], p.value - 2));
    (1..=state.order).map(|i| pair[0].get(i).map_or(0, |&x| p.mul(x, scale))).collect()
}

/// The shortest c with a(i) = c1 a(i-1) + ... + cd a(i-d), in O(n log^2 n).
///
/// A low order costs close to linear time. Panics unless the modulus is a prime below 2^31.
pub fn berlekamp_massey_fast<T: Ring>(terms: &[T]) -> Vec<T> {
    assert!(is_prime(T::modulus()), "the modulus must be prime");
    from_words(&shortest_recurrence(Modulus::of::<T>(), &to_words(terms)))
}
