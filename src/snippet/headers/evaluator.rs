// Many terms of one recurrence a(i) = c1 a(i-1) + ... + cd a(i-d).
//   Evaluator::new(&terms, &c) -> Evaluator<T>  takes d terms or more
//   evaluator.nth(k) -> T                       term k
// Example:
//   use evaluator::{Evaluator, ModInt1000000007 as Mint};
//   let fibonacci = Evaluator::new(&[0, 1].map(Mint::new), &[1, 1].map(Mint::new));
//   assert_eq!(fibonacci.nth(10u64.pow(18)).val(), 209783453);
// Its tables grow as they are used: a term takes about 12 d^2 steps after 256 terms, and 6 d^2 after 4096.
// The modulus is at most 2^31. Above order 100, paste fast_recurrence with it.
pub use super::Evaluator;
