// Dense matrices, whose entries are a[row][column].
//   Matrix::new(&rows) -> Matrix<T>          from rows; also zeros(h, w), identity(n), from_fn(h, w, |i, j| ...)
//   &a * &b, a.apply(&v) -> Vec<T>           A B, and A v
//   a.pow(k) -> Matrix<T>                    A^k
//   a.recurrence() -> Vec<T>                 the c1 to cn that each entry of A^k v obeys
//   a.characteristic_polynomial() -> Vec<T>  det(x I - A), constant first
//   a.determinant() -> T                     det A
//   a.rows()                                 each row in turn
// Example:
//   use matrix::{Matrix, ModInt998244353 as Mint};
//   let fibonacci = Matrix::new(&[[0, 1], [1, 1]].map(|row| row.map(Mint::new)));
//   assert_eq!(fibonacci.pow(10)[0][1].val(), 55);
//   assert_eq!(fibonacci.recurrence(), [1, 1].map(Mint::new));
// Each takes O(n^3). A power takes about 2 sqrt(n) products, or up to 2 log k under a composite modulus.
// The modulus is at most 2^31, and prime for a recurrence, a characteristic polynomial or a determinant.
pub use super::Matrix;
