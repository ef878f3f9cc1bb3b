// Term k of an order d recurrence, from 2d+ terms mod a prime < 2^31. O(d^2 log k).
//   assert_eq!(berlekamp_massey::guess_nth_mod(&[1, 2, 4, 8], 9, 997), 512);
#[allow(unused)]
mod berlekamp_massey {
// part modint

// paste numbers/linear.rs: dot add_scaled scaled

// paste recurrences/guess/quadratic.rs: massey_step berlekamp_massey_quadratic=berlekamp_massey

// paste polynomials/naive.rs: mulmod_naive

// paste recurrences/evaluate/power.rs: power_of_x first_terms nth_term_naive=nth_term

// part guess_nth
}
