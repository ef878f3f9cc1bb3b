//! Terms and sums of a polynomial that is known by its first values.
