//! Many terms of one recurrence, from tables of powers of x.

use super::bostan_mori::nth_term_bostan_mori;
use super::consecutive::consecutive_terms_fast;
use super::power::first_terms;
use crate::numbers::Ring;
use crate::numbers::modulus::{Modulus, to_words};
use crate::polynomials::quotient::{Quotient, TABLED};

/// The highest order whose powers are worth their memory.
pub(crate) const PREPARED: usize = 2048;

/// One recurrence, prepared for many indices under a modulus up to 2^31.
///
/// A term then takes six polynomial products in place of sixty Bostan-Mori steps. The tables hold
/// 7 KB for each unit of order; above order 2048 there are none, and no gain.
///
/// ```
/// use ac_library::ModInt1000000007 as Mint;
///
/// let fibonacci = linrec::Evaluator::new(&[0, 1].map(Mint::new), &[1, 1].map(Mint::new));
/// assert_eq!(fibonacci.nth(10u64.pow(18)).val(), 209783453);
/// ```
pub struct Evaluator<T> {
    terms: Vec<T>,
    coefficients: Vec<T>,
    /// The first `255 + order` terms, and x^(j 256^i) for each byte j in each place i from 1 up.
    tables: Option<(Quotient, Vec<u32>, Vec<u32>)>,
}

impl<T: Ring> Evaluator<T> {
    /// Panics with fewer terms than coefficients, or with a modulus above 2^31.
    pub fn new(terms: &[T], coefficients: &[T]) -> Self {
        let (m, order) = (Modulus::of::<T>(), coefficients.len());
        let tables = (1..=PREPARED).contains(&order).then(|| {
            let quotient = Quotient::new(m, &to_words(coefficients));
            let ([_, mut power], mut powers) = (quotient.one_and_x(), vec![]);
            for place in 0..8 {
                let base = power.clone();
                for _ in 1..256 {
                    powers.extend(power.iter().filter(|_| place > 0));
                    quotient.multiply(&mut power, &base);
                }
            }
            (quotient, to_words(&consecutive_terms_fast(terms, coefficients, 0, 255 + order)), powers)
        });
        Self { terms: first_terms(terms, coefficients.len()).to_vec(), coefficients: coefficients.to_vec(), tables }
    }

    /// Term `k`.
    pub fn nth(&self, k: u64) -> T {
        let (quotient, terms, powers) = match &self.tables {
            Some(tables) => tables,
            None => return nth_term_bostan_mori(&self.terms, &self.coefficients, k),
        };
        let (order, bytes) = (self.terms.len(), k.to_le_bytes().map(usize::from));
        let places = (1..8).filter(|&place| bytes[place] > 0);
        let mut factors = places.map(|place| &powers[(255 * place + bytes[place] - 256) * order..][..order]);
        let (mut stack, mut heap) = ([0; TABLED], vec![0; if order > TABLED { order } else { 0 }]);
        let power = stack.get_mut(..order).unwrap_or(&mut heap);
        match factors.next() {
            Some(first) => power.copy_from_slice(first),
            None => power[0] = 1,
        }
        factors.for_each(|factor| quotient.multiply(power, factor));
        T::raw(quotient.m.dot(power, &terms[bytes[0]..]))
    }
}
