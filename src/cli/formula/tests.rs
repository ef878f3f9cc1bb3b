//! The text of closed forms and growth, and what that text evaluates to.

use super::{ClosedForm, growth};
use crate::extras::exact::{self, Rational};
use crate::mulmod::multiply;
use crate::oracle::seeded;
use crate::{ModInt64, Recurrence, Ring};
use proptest::prelude::*;

fn numbers(text: &str) -> Vec<Rational> {
    text.split_whitespace().map(|word| word.parse().unwrap()).collect()
}

fn sequence(first: &str, coefficients: &str) -> Recurrence<Rational> {
    Recurrence::new(&numbers(first), &numbers(coefficients)).unwrap()
}

fn report(first: &str, coefficients: &str, offset: i64) -> String {
    ClosedForm::find(&sequence(first, coefficients), offset, 1).unwrap().lines().join("\n")
}

/// This prime is 3 mod 4, so one power gives a square root. Every radicand below has one.
const PRIME: u64 = (1 << 61) - 1;

/// Evaluates the text of an expression modulo `PRIME`, by recursive descent.
struct Reader<'a> {
    text: &'a str,
    n: i64,
}

impl Reader<'_> {
    fn take(&mut self, token: &str) -> bool {
        self.text.trim_start().strip_prefix(token).map(|rest| self.text = rest).is_some()
    }

    fn sum(&mut self) -> ModInt64 {
        let mut sum = if self.take("-") { -self.product() } else { self.product() };
        loop {
            match () {
                _ if self.take("+") => sum += self.product(),
                _ if self.take("-") => sum -= self.product(),
                _ => return sum,
            }
        }
    }

    fn product(&mut self) -> ModInt64 {
        let mut product = self.power();
        loop {
            match () {
                _ if self.take("*") => product *= self.power(),
                _ if self.take("/") => product *= self.power().inverse().unwrap(),
                _ => return product,
            }
        }
    }

    fn power(&mut self) -> ModInt64 {
        let base = self.atom();
        if !self.take("^") {
            return base;
        }
        let exponent = self.atom().val();
        // The residue PRIME - k stands for -k, which is PRIME - 1 - k as an exponent.
        base.pow(if exponent > PRIME / 2 { exponent - 1 } else { exponent })
    }

    fn atom(&mut self) -> ModInt64 {
        if self.take("sqrt") {
            let square = self.atom();
            let root = square.pow((PRIME + 1) / 4);
            assert_eq!(root * root, square);
            return root;
        }
        if self.take("(") {
            let inside = self.sum();
            assert!(self.take(")"));
            return inside;
        }
        if self.take("n") {
            return ModInt64::new(self.n);
        }
        let text = self.text.trim_start();
        self.text = text.trim_start_matches(|c: char| c.is_ascii_digit());
        text[..text.len() - self.text.len()].parse::<Rational>().unwrap().reduced().unwrap()
    }
}

/// Denominators of generating functions, with rational roots, the radicands 5, 2, -3 and -7, roots
/// of unity, and strides.
const FACTORS: [&str; 14] = [
    "1 -1",
    "1 1",
    "1 -2",
    "1 2/3",
    "1 -1 -1",
    "1 -1 -1/4",
    "1 -3 3",
    "1 -1 2",
    "1 0 -3",
    "1 0 1",
    "1 1 1",
    "1 1 1 1 1",
    "1 -1 1",
    "1 0 0 -5",
];

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_text_gives_the_terms(
        factors in prop::collection::vec(prop::sample::select(&FACTORS[..]), 0..5),
        numerator in prop::collection::vec(-3..4i32, 0..7),
        offset in prop_oneof![-20..20i64, Just(-1 << 50), Just(1 << 50)],
        step in prop_oneof![Just(1), 1..5u64],
    ) {
        let times = |a: Vec<Rational>, b: Vec<Rational>| multiply(&a, &b, 0..a.len() + b.len() - 1);
        let denominator = factors.into_iter().map(numbers).fold(numbers("1"), times);
        let numerator = Vec::from_iter(numerator.into_iter().map(Rational::from));
        let terms = Vec::from_iter(Recurrence::from_generating_function(&numerator, &denominator).unwrap().iter().take(70));
        let recurrence = exact::guess(&terms).unwrap().recurrence;
        let form = ClosedForm::find(&recurrence, offset, step).unwrap();
        let irregular = recurrence.coefficients().iter().rev().take_while(|c| c.is_zero()).count();
        prop_assert_eq!(form.start(), i128::from(offset) + irregular as i128 * i128::from(step));
        let expressions = form.expressions();
        ModInt64::set_modulus(PRIME.into());
        for (i, term) in terms.iter().enumerate().skip(irregular) {
            let n = offset + i as i64 * step as i64;
            let mut reader = Reader { text: &expressions[n.rem_euclid(expressions.len() as i64) as usize], n };
            prop_assert_eq!((Some(reader.sum()), reader.text), (term.reduced(), ""));
        }
    }
}

#[test]
fn familiar_sequences() {
    let binet = "a(n) = (1/5)*sqrt(5)*((1+sqrt(5))/2)^n - (1/5)*sqrt(5)*((1-sqrt(5))/2)^n";
    assert_eq!(report("0 1", "1 1", 0), binet);
    assert_eq!(report("1 1", "1 1", 1), binet);
    assert_eq!(report("0 1", "1 2", 0), "a(n) = (1/3)*2^n - (1/3)*(-1)^n");
    assert_eq!(report("2 2", "2 -2", 0), "a(n) = (1+sqrt(-1))^n + (1-sqrt(-1))^n");
    assert_eq!(report("2 -2", "-2 -2", 0), "a(n) = (-1+sqrt(-1))^n + (-1-sqrt(-1))^n");
    assert_eq!(report("1", "2", 1), "a(n) = 2^(n-1)");
    assert_eq!(report("7 2", "2 0", 0), "a(n) = 2^n for n >= 1");
    assert_eq!(report("", "", 0), "a(n) = 0");
    assert_eq!(report("1 1", "0 3", 0), "by the value of n mod 2\n0: a(n) = 3^(n/2)\n1: a(n) = 3^((n-1)/2)");
    assert_eq!(report("4 5 6", "0 0 1", 1), "by the value of n mod 3\n0: a(n) = 6\n1: a(n) = 4\n2: a(n) = 5");
    assert!(report("1 0 0 0 0", "0 0 0 0 32", 0).contains("0: a(n) = 32^(n/5)\n1: a(n) = 0"));
}

#[test]
fn large_and_many_roots() {
    assert_eq!(report("2 1e30", "1e30 -1", 0).matches("sqrt").count(), 2);
    let roots = (1..=25).map(|root| [Rational::from(1), Rational::from(-root)]);
    let denominator = roots.fold(numbers("1"), |product, factor| multiply(&product, &factor, 0..product.len() + 1));
    let stirling = Recurrence::from_generating_function(&numbers("1"), &denominator).unwrap();
    assert_eq!(ClosedForm::find(&stirling, 0, 1).unwrap().expressions()[0].matches("^n").count(), 24);
}

#[test]
fn a_formula_that_would_be_slow_is_left_out() {
    let factors = ["1 1 1 1 1", "1 1 1 1 1 1 1", "1 0 0 0 1", "1 -1e200"].map(numbers);
    let denominator = factors.iter().fold(numbers("1"), |a, b| multiply(&a, b, 0..a.len() + b.len() - 1));
    assert!(
        ClosedForm::find(&Recurrence::from_generating_function(&numbers("1"), &denominator).unwrap(), 0, 1).is_none()
    );
}

#[test]
fn under_a_modulus_only_small_numbers_make_a_formula() {
    ModInt64::set_modulus(998244353);
    let lines =
        |terms: &[ModInt64], offset| Some(ClosedForm::find(&Recurrence::guess(terms).recurrence, offset, 1)?.lines());
    let powers = Vec::from_iter((1000..1030).map(|n| ModInt64::new(n).pow(10)));
    assert_eq!(lines(&powers, 1000).unwrap(), ["a(n) = n^10"]);
    assert_eq!(lines(&[2, 1, 3, 4, 7, 11].map(ModInt64::new), 0).unwrap(), [report("2 1", "1 1", 0)]);
    assert_eq!(lines(&Vec::from_iter((0..6).map(|n| ModInt64::new(314159265).pow(n))), 0), None);
    assert_eq!(lines(&Vec::from_iter((100..106).map(|n| ModInt64::new(3).pow(n))), 0), None);
    ModInt64::set_modulus(1000);
    assert_eq!(lines(&[0, 1, 3, 6, 10, 15, 21, 28].map(ModInt64::new), 0), None);
}

#[test]
fn growth_where_one_root_dominates() {
    let text = |first, coefficients, offset| growth(&sequence(first, coefficients), offset, 1);
    assert!(ClosedForm::find(&sequence("0 0 1", "1 1 1"), 0, 1).is_none());
    assert_eq!(text("0 0 1", "1 1 1", 0).unwrap(), "a(n) ~ 0.1828 * 1.8393^n");
    assert_eq!(text("0 1 1", "1 1 1", 1).unwrap(), "a(n) ~ 0.1828 * 1.8393^n");
    assert_eq!(text("9 0 0 1", "1 1 1 0", -1).unwrap(), "a(n) ~ 0.1828 * 1.8393^n");
    assert_eq!(text("0 0 1", "1 1 1", 5000).unwrap(), "a(n) ~ 0.1828 * 1.8393^(n-5000)");
    assert_eq!(text("0 0 1", "-1 1 -1", 0).unwrap(), "a(n) ~ 0.1828 * (-1.8393)^n");
    // n times the first of these.
    assert_eq!(text("0 0 2 3 8 20", "2 1 0 -3 -2 -1", 0).unwrap(), "a(n) ~ 0.1828 * n * 1.8393^n");
    assert_eq!(growth(&sequence("0 0 1", "1 1 1"), 0, 2).unwrap(), "a(n) ~ 0.1828 * 1.8393^(n/2)");
    // The terms follow 2^n for a long time, but 3^n has the weight 10^-20.
    let faint = sequence("1.00000000000000000001 2.00000000000000000003", "5 -6");
    assert_eq!(growth(&faint, 0, 1).unwrap(), "a(n) ~ 1.000e-20 * 3.0000^n");
    // The largest roots are complex, or differ only in sign.
    assert_eq!(text("0 0 1", "-1 -1 1", 0), None);
    assert_eq!(text("1 1 1 1 1 1", "0 1 0 1 0 1", 0), None);
}
