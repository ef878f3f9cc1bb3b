// Many terms of one recurrence a(i) = c1 a(i-1) + ... + cd a(i-d).
//   Evaluator::new(&terms, &c) -> Evaluator<T>  prepares tables of powers
//   evaluator.nth(k) -> T                       term k
// Example:
//   use evaluator::{Evaluator, ModInt1000000007 as Mint};
//   let fibonacci = Evaluator::new(&[0, 1].map(Mint::new), &[1, 1].map(Mint::new));
//   assert_eq!(fibonacci.nth(10u64.pow(18)).val(), 209783453);
// Preparing takes about 3600 d^2 steps and a term 12 d^2, so it pays from about 80 terms on.
// It needs d terms, and any modulus up to 2^31.
pub use super::Evaluator;
