//! The least preperiod and period of a sequence under a modulus.
