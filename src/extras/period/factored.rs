//! Numbers of any size, held as their prime powers.

use std::collections::BTreeMap;

/// The exponent of each prime.
pub(super) type PrimePowers = BTreeMap<u128, u32>;

/// Each prime as often as its exponent says.
pub(super) fn with_repeats(powers: impl IntoIterator<Item = (u128, u32)>) -> impl Iterator<Item = u128> {
    powers.into_iter().flat_map(|(p, exponent)| std::iter::repeat_n(p, exponent as usize))
}

pub(super) fn product_of(primes: impl Iterator<Item = u128>) -> PrimePowers {
    let mut product = PrimePowers::new();
    for p in primes {
        *product.entry(p).or_default() += 1;
    }
    product
}

pub(super) fn lcm_with(multiple: &mut PrimePowers, other: PrimePowers) {
    for (p, exponent) in other {
        let highest = multiple.entry(p).or_default();
        *highest = exponent.max(*highest);
    }
}

pub(super) fn decimal(number: &PrimePowers) -> String {
    // Long multiplication on decimal digits, lowest first.
    let mut digits = vec![1];
    for p in with_repeats(number.clone()) {
        // A digit times p may overflow, so the tens of p go straight into the carry.
        let mut carry = 0;
        for digit in &mut digits {
            let units = *digit * (p % 10) + carry % 10;
            carry = carry / 10 + *digit * (p / 10) + units / 10;
            *digit = units % 10;
        }
        while carry > 0 {
            digits.push(carry % 10);
            carry /= 10;
        }
    }
    digits.iter().rev().map(u128::to_string).collect()
}
