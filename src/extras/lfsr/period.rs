//! The period of a short register, as that of a recurrence modulo 2.

use super::Lfsr;
use crate::{ModInt64, Recurrence, period};

/// The longest register whose period always fits a `u64`.
const LONGEST: usize = 64;

impl Lfsr {
    /// The period with which the bits repeat, after any irregular start. `None` above length 64.
    pub fn period(&self) -> Option<u64> {
        if self.length() > LONGEST {
            return None;
        }
        let period = ModInt64::under(2, || {
            let seed = Vec::from_iter(self.seed().iter().map(|&bit| ModInt64::new(u8::from(bit))));
            let mut coefficients = vec![ModInt64::new(0); self.length()];
            for tap in self.taps() {
                coefficients[tap - 1] = ModInt64::new(1);
            }
            period::find(&Recurrence::of(&seed, coefficients))
        });
        period.ok()?.length()?.try_into().ok()
    }

    /// Whether the register runs through every non-zero state. `None` above length 64.
    pub fn is_maximal(&self) -> Option<bool> {
        let period = self.period()?;
        // At length 1, a register that is or becomes zero has the same period as a maximal one.
        let is_moving = self.seed().contains(&true) && self.taps().last() == Some(&self.length());
        Some(is_moving && u128::from(period) + 1 == 1 << self.length())
    }
}
