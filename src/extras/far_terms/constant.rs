//! Far terms of a recurrence with constant coefficients.

use super::limits;
use super::request::{Failure, Request, Terms, check_sums, from_exact, to_exact};
use crate::extras::exact::{self, IBig, UBig};
use crate::extras::rule::Term;
use crate::extras::rule::guessable::guessable_terms;
use crate::modint::compact::{ModInt32, converted};
use crate::modint::{Kind, kind};
use crate::{Recurrence, Ring, consecutive_terms};
use dashu_int::ops::{BitTest, UnsignedAbs};

/// The residues that are computed at once, unless the order is higher.
const BLOCK: usize = 1 << 21;
const BIG_BLOCK: usize = 1 << 13;

pub(super) fn terms<T: Term + 'static>(recurrence: Recurrence<T>, request: Request) -> Result<Terms<T>, Failure> {
    let Request { position, count, is_sum, .. } = request;
    let distance = (&position).unsigned_abs();
    match (position < IBig::ZERO, is_sum) {
        (true, true) => Err(Failure::NothingToSum),
        (true, false) => backwards(recurrence, distance, count),
        (false, true) => {
            check_sums(recurrence.first_terms())?;
            check_sums(recurrence.coefficients())?;
            forwards(recurrence.prefix_sums(), distance, count)
        }
        (false, false) => forwards(recurrence, distance, count),
    }
}

/// `count` terms from position `-distance` on.
fn backwards<T: Term + 'static>(recurrence: Recurrence<T>, distance: UBig, count: usize) -> Result<Terms<T>, Failure> {
    let order = recurrence.order();
    // With no inverse, a composite modulus needs a guess from twice as many terms as the order.
    if 2 * order > guessable_terms::<T>() && recurrence.coefficients().last().and_then(T::inverse).is_none() {
        return Err(Failure::NoWayBack);
    }
    limits::check_constant::<T>(order, distance.bit_len(), count)?;
    let reversed = recurrence.reversed().map_err(|_| Failure::NoWayBack)?;
    // Term k is term order - 1 - k of the reversed sequence, so a single one needs no window.
    if count == 1 && order > 0 {
        return forwards(reversed, distance + (order - 1), 1);
    }
    let mut first: Vec<T> = forwards(reversed, distance, order)?.collect();
    first.reverse();
    forwards(Recurrence { first, ..recurrence }, UBig::ZERO, count)
}

fn forwards<T: Term + 'static>(recurrence: Recurrence<T>, k: UBig, count: usize) -> Result<Terms<T>, Failure> {
    if kind::<T>() == Kind::Exact {
        let Recurrence { first, coefficients } = recurrence;
        let recurrence = Recurrence { first: to_exact(&first), coefficients: to_exact(&coefficients) };
        return Ok(from_exact(exact::terms(&recurrence, &k, count)?));
    }
    limits::check_constant::<T>(recurrence.order(), k.bit_len(), count)?;
    let (recurrence, k) = match u64::try_from(&k) {
        Ok(k) => (recurrence, k),
        Err(_) if count == 1 => return Ok(Box::new(std::iter::once(recurrence.nth_big(k)?))),
        Err(_) => (recurrence.shifted(k)?, 0),
    };
    if kind::<T>() != Kind::Word {
        return Ok(Box::new(in_blocks(recurrence, k, count)));
    }
    // Four-byte residues halve the memory that the recurrence and its terms hold during the jump.
    let compact: Recurrence<ModInt32> =
        Recurrence { first: converted(recurrence.first), coefficients: converted(recurrence.coefficients) };
    Ok(Box::new(in_blocks(compact, k, count).map(|term| T::raw(term.residue() as u32))))
}

/// `count` residues from position `k` on. The first block is computed now, and each other once it is due.
fn in_blocks<T: Ring>(recurrence: Recurrence<T>, k: u64, count: usize) -> impl Iterator<Item = T> {
    let order = recurrence.order();
    let longest = if T::HAS_BIG_MODULUS { BIG_BLOCK } else { BLOCK };
    let mut block = recurrence.range(k, count.min(longest.max(order)));
    let mut used = 0;
    (0..count).map(move |done| {
        if used == block.len() {
            let last = &block[used - order..];
            block = consecutive_terms(last, recurrence.coefficients(), order as u64, used.min(count - done));
            used = 0;
        }
        used += 1;
        block[used - 1].clone()
    })
}
