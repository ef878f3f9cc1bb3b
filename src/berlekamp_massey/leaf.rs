//! The matrix of a short run of Berlekamp-Massey steps, by the quadratic method and free of division.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::Ring;
use crate::modint::word_modulus::Modulus;
use crate::mulmod::simd::kernels;
use crate::mulmod::simd::vector::MOST_LANES;

/// The most steps in a leaf. Its matrices, doubled, fall just short of a power of two.
pub(crate) const LEAF: usize = 124;

/// A leaf's discrepancies, and as far past them as its steps and the kernel may run.
const ROOM: usize = 2 * LEAF + MOST_LANES;

/// Plain residues modulo a prime.
pub(super) trait RowArithmetic: Copy {
    type Word: Copy + PartialEq + Into<u64>;
    fn word(residue: u64) -> Self::Word;
    /// Sets at least `len` words of `row` to `a * row - b * other`, times some constant.
    fn combine(self, row: &mut [Self::Word], a: Self::Word, other: &[Self::Word], b: Self::Word, len: usize);
}

impl RowArithmetic for Modulus {
    type Word = u32;

    fn word(residue: u64) -> u32 {
        residue as u32
    }

    #[inline]
    fn combine(self, row: &mut [u32], a: u32, other: &[u32], b: u32, len: usize) {
        (kernels().combine_rows)(&mut row[..len + MOST_LANES - 1], a, other, self.value - b, self);
    }
}

/// The connection or the backup, as a multiple of the first connection plus one of the first backup.
struct LeafRow<W> {
    /// The two multipliers, interleaved from `start` on. Moving `start` down by two multiplies them by x.
    multipliers: [W; 2 * ROOM],
    start: usize,
    len: usize,
    /// The discrepancies to come, from `next` on.
    discrepancies: [W; ROOM],
    next: usize,
}

impl<W: Copy + Into<u64>> LeafRow<W> {
    fn new<T: Ring>(which: usize, discrepancies: &[T], word: fn(u64) -> W) -> Self {
        let mut row =
            Self { multipliers: [word(0); 2 * ROOM], start: 2 * LEAF, len: 2, discrepancies: [word(0); ROOM], next: 0 };
        row.multipliers[row.start + which] = word(1);
        for (to, from) in row.discrepancies.iter_mut().zip(discrepancies) {
            *to = word(from.residue());
        }
        row
    }

    fn polynomials<T: Ring>(&self) -> [Vec<T>; 2] {
        let pairs = self.multipliers[self.start..][..self.len].chunks_exact(2);
        [0, 1].map(|which| pairs.clone().map(|pair| T::from(pair[which].into())).collect())
    }
}

/// Where Berlekamp-Massey stands.
pub(super) struct Progress<A> {
    pub(super) arithmetic: A,
    pub(super) order: usize,
    pub(super) seen: usize,
}

impl<A: RowArithmetic> Progress<A> {
    /// Takes a step for each discrepancy of the connection, given those of the backup too.
    pub(super) fn leaf<T: Ring>(&mut self, ours: &[T], backups: &[T]) -> Vec<[Vec<T>; 2]> {
        let mut row = &mut LeafRow::new(0, ours, A::word);
        let mut backup = &mut LeafRow::new(1, backups, A::word);
        for left in (0..ours.len()).rev() {
            if row.discrepancies[row.next] != A::word(0) {
                // When the order grows, the old connection becomes the backup.
                if 2 * self.order <= self.seen {
                    self.order = self.seen + 1 - self.order;
                    std::mem::swap(&mut row, &mut backup);
                }
                // Each is scaled by the other's discrepancy, so the difference has none.
                let (a, b) = (backup.discrepancies[backup.next], row.discrepancies[row.next]);
                row.len = row.len.max(backup.len);
                let other = &backup.discrepancies[backup.next + 1..];
                self.arithmetic.combine(&mut row.discrepancies[row.next + 1..], a, other, b, left);
                let other = &backup.multipliers[backup.start..];
                self.arithmetic.combine(&mut row.multipliers[row.start..], a, other, b, row.len);
            }
            // The backup is multiplied by x, which keeps its discrepancy in step.
            row.next += 1;
            backup.start -= 2;
            backup.len += 2;
            self.seen += 1;
        }
        vec![row.polynomials(), backup.polynomials()]
    }
}
