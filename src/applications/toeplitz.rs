//! Toeplitz and Hankel systems of equations.
