//! Reed-Solomon codes over GF(2^m).

use super::{CodeError, Galois, GaloisField, check_length, with_roots};
use crate::berlekamp_massey_quadratic;
use crate::numbers::inverse;
use crate::polynomials::horner::value_at;
use crate::polynomials::multiply;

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
    /// The generator's multiples, less their top symbol: by each low byte, then by each high byte.
    multiples: Vec<u16>,
}

impl ReedSolomon {
    /// The code whose generator has the roots a^first_root to a^(first_root + parity - 1), where a
    /// generates the field with this polynomial.
    pub fn new(polynomial: u32, parity: usize, first_root: usize) -> Result<Self, CodeError> {
        Self::with_root_step(polynomial, parity, first_root, 1)
    }

    /// The same with a^step in place of a. CCSDS is `with_root_step(0x187, 32, 112, 11)`.
    pub fn with_root_step(polynomial: u32, parity: usize, first_root: usize, step: usize) -> Result<Self, CodeError> {
        let field = GaloisField::new(polynomial).ok_or(CodeError::NotPrimitive(polynomial))?;
        let units = field.units();
        if !(1..units).contains(&parity) {
            return Err(CodeError::BadParity);
        }
        if (1..units).any(|i| (i * (step % units)).is_multiple_of(units)) {
            return Err(CodeError::BadRootStep(step));
        }
        let (first_root, step) = (first_root % units, step % units);
        let generator = with_roots((0..parity).map(|j| field.power((first_root + j) * step)));
        let factors =
            (0..256).chain((0..256).map(|byte| byte << 8)).map(|bits| field.element(bits).unwrap_or(Galois::from(0)));
        let multiples = factors.flat_map(|factor| generator[1..].iter().map(move |&g| (g * factor).val())).collect();
        Ok(Self { field, parity, first_root, step, multiples })
    }

    fn check_symbols(&self, symbols: &[u16]) -> Result<(), CodeError> {
        let outside = symbols.iter().position(|&symbol| usize::from(symbol) > self.field.units());
        outside.map_or(Ok(()), |at| Err(CodeError::BadSymbol(at)))
    }

    /// The data's parity: long division by the generator, a table row for each symbol.
    fn parity_of(&self, data: &[u16]) -> Vec<u16> {
        let row = |i: u16| &self.multiples[usize::from(i) * self.parity..][..self.parity];
        let [mut rest, mut next] = [0; 2].map(|_| vec![0; self.parity + 1]);
        for symbol in data {
            let top = symbol ^ rest[0];
            for ((next, rest), (low, high)) in
                next.iter_mut().zip(&rest[1..]).zip(row(top & 255).iter().zip(row(256 + (top >> 8))))
            {
                *next = rest ^ low ^ high;
            }
            (rest, next) = (next, rest);
        }
        rest.pop();
        rest
    }

    /// The data followed by its parity.
    pub fn encode(&self, data: &[u16]) -> Result<Vec<u16>, CodeError> {
        check_length(data.len(), 1..=self.field.units() - self.parity)?;
        self.check_symbols(data)?;
        Ok([data, &self.parity_of(data)].concat())
    }

    /// Repairs the word whenever 2 * errors + erasures <= parity, and counts the symbols changed.
    ///
    /// `erasures` are positions known to be unreliable. On an error the word is left as it was.
    pub fn decode(&self, word: &mut [u16], erasures: &[usize]) -> Result<usize, CodeError> {
        let (field, units, last) = (&self.field, self.field.units(), word.len().saturating_sub(1));
        check_length(word.len(), self.parity + 1..=units)?;
        self.check_symbols(word)?;
        let mut erased = vec![false; word.len()];
        if let Some(&at) =
            erasures.iter().find(|&&at| erased.get_mut(at).is_none_or(|seen| std::mem::replace(seen, true)))
        {
            return Err(CodeError::BadErasure(at));
        }
        let room = self.parity.checked_sub(erasures.len()).ok_or(CodeError::TooManyErrors)?;
        let (data, parity) = word.split_at(word.len() - self.parity);
        let expected = self.parity_of(data);
        if expected == parity {
            return Ok(0);
        }
        // The word and its remainder agree at the generator's roots.
        let remainder: Vec<Galois> =
            expected.iter().zip(parity).rev().filter_map(|(x, y)| field.element(x ^ y)).collect();
        let syndromes = field.values(&remainder, self.first_root * self.step % units, self.step, self.parity);

        // The key equation: syndromes * locator = evaluator, modulo x^parity. With the erasures'
        // own factors multiplied in, what is left obeys the errors' recurrence.
        let known = with_roots(erasures.iter().map(|at| field.power((last - at) * self.step)));
        let errors = berlekamp_massey_quadratic(&multiply(&known, &syndromes, erasures.len()..self.parity));
        let count = erasures.len() + errors.len();
        if 2 * errors.len() > room {
            return Err(CodeError::TooManyErrors);
        }
        let locator = multiply(&known, &[&[Galois::from(1)], &errors[..]].concat(), 0..count + 1);
        let evaluator = multiply(&locator, &syndromes, 0..count);

        // Chien's search for the roots, and Forney's formula for the value at each.
        let values = field.values(&locator, 0, units - self.step, word.len());
        let degrees: Vec<usize> = (0..word.len()).filter(|&degree| values[degree].val() == 0).collect();
        if degrees.len() != count {
            return Err(CodeError::TooManyErrors);
        }
        let (odd_part, mut changed) = (Vec::from_iter(locator.iter().skip(1).step_by(2).copied()), 0);
        for degree in degrees {
            let exponent = degree * (units - self.step) % units;
            let root = field.power(exponent);
            let scale = field.power(exponent * (self.first_root + units - 1));
            let error = scale * value_at(&evaluator, &root) * inverse(&value_at(&odd_part, &(root * root)));
            word[last - degree] ^= error.val();
            changed += usize::from(error.val() != 0);
        }
        Ok(changed)
    }
}
