//! Guessing from floating-point terms.

use linrec::*;

#[test]
fn floats() {
    let terms = Vec::from_iter((0..30).map(|n| 2.0 * 0.9f64.powi(n) + (-0.5f64).powi(n) + 1.0));
    let found = guess_f64(&terms, 1e-12).unwrap();
    assert!(found.len() == 3 && found.iter().zip([1.4, 0.05, -0.45]).all(|(x, y)| (x - y).abs() < 1e-8), "{found:?}");
    let rounded = Vec::from_iter((0..12).map(|n| (1e6 * 1.1f64.powi(n)).round()));
    assert!((guess_f64(&rounded, 1e-5).unwrap()[0] - 1.1).abs() < 1e-5);
    assert_eq!(guess_f64(&rounded[..8], 1e-12), Err(Error::NoRecurrence));
    assert_eq!(guess_f64(&[0.0; 4], 1e-9), Ok(vec![]));
    assert_eq!(guess_f64(&[5.0, 1.0, 2.0, 4.0, 8.0, 16.0], 1e-9).unwrap().len(), 2);
}
