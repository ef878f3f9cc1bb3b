//! Reed-Solomon codes over GF(2^m).

use super::{CodeError, Galois, GaloisField, check_length, with_roots};
use crate::berlekamp_massey_quadratic;
use crate::extras::algebra::polynomial::value_at;
use crate::modint::inverse;
use crate::mulmod::multiply;

/// A systematic Reed-Solomon code. Any length up to 2^m - 1 works, so shortened codes do.
///
/// ```
/// let code = linrec::codes::ReedSolomon::new(0x11d, 4, 0)?;
/// let mut word = code.encode(&[72, 105, 33])?;
/// (word[0], word[2], word[5]) = (0, 0, 7);
/// assert_eq!(code.decode(&mut word, &[0, 2])?, 3);
/// assert_eq!(word[..3], [72, 105, 33]);
/// # Ok::<(), linrec::codes::CodeError>(())
/// ```
#[derive(Clone, Debug)]
pub struct ReedSolomon {
    pub(super) field: GaloisField,
    parity: usize,
    first_root: usize,
    step: usize,
    multiples: Multiples,
}

/// The generator's multiples without their top symbol, as rows of `parity` symbols.
/// A factor is the sum of its low byte and its high byte, and each has a table.
#[derive(Clone, Debug)]
struct Multiples {
    by_low_byte: Vec<u16>,
    by_high_byte: Vec<u16>,
}

impl Multiples {
    fn new(field: &GaloisField, generator: &[Galois]) -> Self {
        let table = |shift: u32| {
            let factors = (0..256).map_while(|byte| field.element(byte << shift));
            factors.flat_map(|factor| generator[1..].iter().map(move |&g| (g * factor).val())).collect()
        };
        Self { by_low_byte: table(0), by_high_byte: table(8) }
    }
}

fn check_erasures(erasures: &[usize], len: usize) -> Result<(), CodeError> {
    let mut is_erased = vec![false; len];
    for &at in erasures {
        if at >= len || is_erased[at] {
            return Err(CodeError::BadErasure(at));
        }
        is_erased[at] = true;
    }
    Ok(())
}

impl ReedSolomon {
    /// The code whose generator has the roots a^first_root to a^(first_root + parity - 1), where a
    /// generates the field with this polynomial.
    ///
    /// # Errors
    /// If the polynomial is not primitive, or the parity is 0 or leaves no room for data.
    pub fn new(polynomial: u32, parity: usize, first_root: usize) -> Result<Self, CodeError> {
        Self::with_root_step(polynomial, parity, first_root, 1)
    }

    /// The same with a^step in place of a. CCSDS is `with_root_step(0x187, 32, 112, 11)`.
    ///
    /// # Errors
    /// As for `new`, or if the step shares a factor with the number of units.
    pub fn with_root_step(polynomial: u32, parity: usize, first_root: usize, step: usize) -> Result<Self, CodeError> {
        let field = GaloisField::new(polynomial).ok_or(CodeError::NotPrimitive(polynomial))?;
        let units = field.units();
        if !(1..units).contains(&parity) {
            return Err(CodeError::BadParity);
        }
        // Positions are told apart by powers of a^step, so none of those may be 1.
        if (1..units).any(|i| (i * (step % units)).is_multiple_of(units)) {
            return Err(CodeError::BadRootStep(step));
        }
        let first_root = first_root % units;
        let step = step % units;
        let generator = with_roots((0..parity).map(|j| field.power((first_root + j) * step)));
        let multiples = Multiples::new(&field, &generator);
        Ok(Self { field, parity, first_root, step, multiples })
    }

    fn check_symbols(&self, symbols: &[u16]) -> Result<(), CodeError> {
        match symbols.iter().position(|&symbol| usize::from(symbol) > self.field.units()) {
            Some(at) => Err(CodeError::BadSymbol(at)),
            None => Ok(()),
        }
    }

    /// The data's parity: the remainder of a long division by the generator.
    fn parity_of(&self, data: &[u16]) -> Vec<u16> {
        // Each symbol shifts the remainder by one place. Its extra last entry stays 0, and is shifted in.
        let mut remainder = vec![0; self.parity + 1];
        let mut next = remainder.clone();
        for symbol in data {
            let quotient = usize::from(symbol ^ remainder[0]);
            let low = &self.multiples.by_low_byte[quotient % 256 * self.parity..][..self.parity];
            let high = &self.multiples.by_high_byte[quotient / 256 * self.parity..][..self.parity];
            for ((next, shifted), (low, high)) in next.iter_mut().zip(&remainder[1..]).zip(low.iter().zip(high)) {
                *next = shifted ^ low ^ high;
            }
            std::mem::swap(&mut remainder, &mut next);
        }
        remainder.pop();
        remainder
    }

    /// The data followed by its parity.
    ///
    /// # Errors
    /// If the data is empty or too long, or has a symbol outside the field.
    pub fn encode(&self, data: &[u16]) -> Result<Vec<u16>, CodeError> {
        check_length(data.len(), 1..=self.field.units() - self.parity)?;
        self.check_symbols(data)?;
        Ok([data, &self.parity_of(data)].concat())
    }

    /// Repairs the word whenever 2 * errors + erasures <= parity, and counts the symbols changed.
    ///
    /// `erasures` are positions known to be unreliable. On an error the word is left as it was.
    ///
    /// # Errors
    /// If the length, a symbol or an erasure is out of range, or the errors are too many.
    pub fn decode(&self, word: &mut [u16], erasures: &[usize]) -> Result<usize, CodeError> {
        check_length(word.len(), self.parity + 1..=self.field.units())?;
        self.check_symbols(word)?;
        check_erasures(erasures, word.len())?;
        if erasures.len() > self.parity {
            return Err(CodeError::TooManyErrors);
        }
        let Some(syndromes) = self.syndromes(word) else { return Ok(0) };
        // The symbol at position `at` is the coefficient of x^(last - at).
        let last = word.len() - 1;
        let locator = self.locator(&syndromes, erasures.iter().map(|at| last - at))?;
        let degrees = self.wrong_degrees(&locator, word.len())?;
        let mut changed = 0;
        for (degree, error) in degrees.iter().zip(self.error_values(&syndromes, &locator, &degrees)) {
            word[last - degree] ^= error;
            changed += usize::from(error != 0);
        }
        Ok(changed)
    }

    /// The word's values at the generator's roots, or `None` for a codeword.
    ///
    /// An error e at degree i adds e X^(first_root + j) to syndrome j, where X = a^(i step).
    fn syndromes(&self, word: &[u16]) -> Option<Vec<Galois<'_>>> {
        let (data, parity) = word.split_at(word.len() - self.parity);
        let expected = self.parity_of(data);
        if expected == parity {
            return None;
        }
        // The word and its remainder agree at those roots, and the remainder is the shorter.
        let difference = expected.iter().zip(parity).map(|(x, y)| x ^ y);
        let remainder: Vec<Galois> = difference.rev().filter_map(|symbol| self.field.element(symbol)).collect();
        let first_exponent = self.first_root * self.step % self.field.units();
        Some(self.field.values(&remainder, first_exponent, self.step, self.parity))
    }

    /// The product of 1 + X x over the erasures and the errors.
    fn locator<'a>(
        &'a self,
        syndromes: &[Galois<'a>],
        erased_degrees: impl Iterator<Item = usize>,
    ) -> Result<Vec<Galois<'a>>, CodeError> {
        // The syndromes are a sum of geometric sequences, one for each X. A factor 1 + X x cancels one of
        // them, so after the erasures' factors what is left obeys the errors' recurrence.
        let of_erasures = with_roots(erased_degrees.map(|degree| self.field.power(degree * self.step)));
        let erasures = of_erasures.len() - 1;
        let left = multiply(&of_erasures, syndromes, erasures..self.parity);
        let recurrence = berlekamp_massey_quadratic(&left);
        if 2 * recurrence.len() > left.len() {
            return Err(CodeError::TooManyErrors);
        }
        let of_errors = [&[Galois::from(1)], &recurrence[..]].concat();
        Ok(multiply(&of_erasures, &of_errors, 0..erasures + of_errors.len()))
    }

    /// Chien's search: the degrees whose 1 / X is a root of the locator. All of its roots must be such.
    fn wrong_degrees(&self, locator: &[Galois], len: usize) -> Result<Vec<usize>, CodeError> {
        let values = self.field.values(locator, 0, self.field.units() - self.step, len);
        let degrees: Vec<usize> = (0..len).filter(|&degree| values[degree].val() == 0).collect();
        if degrees.len() + 1 == locator.len() { Ok(degrees) } else { Err(CodeError::TooManyErrors) }
    }

    /// Forney's formula: the error is X^(1 - first_root) evaluator(1 / X) / locator'(1 / X).
    fn error_values<'a>(&'a self, syndromes: &[Galois<'a>], locator: &[Galois<'a>], degrees: &[usize]) -> Vec<u16> {
        let units = self.field.units();
        // The key equation: as a series, the syndromes are evaluator / locator.
        let evaluator = multiply(locator, syndromes, 0..degrees.len());
        // In characteristic 2 a derivative keeps only the odd powers, so it is a polynomial in x^2.
        let derivative: Vec<Galois> = locator.iter().skip(1).step_by(2).copied().collect();
        let error_at = |degree: &usize| {
            let exponent = degree * (units - self.step) % units;
            let root = self.field.power(exponent);
            let scale = self.field.power(exponent * (self.first_root + units - 1));
            (scale * value_at(&evaluator, &root) * inverse(&value_at(&derivative, &(root * root)))).val()
        };
        degrees.iter().map(error_at).collect()
    }
}
