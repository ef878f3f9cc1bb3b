//! How each language spells its templates, types and numbers.

use super::method::Method;
use crate::cli::{Refusal, Value, formula};
use crate::extras::exact::IBig;
use crate::modint::is_exact;

/// Python 3.11 refuses a longer decimal literal, but takes any in hexadecimal.
const PYTHON_DIGITS: usize = 4300;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub(in crate::cli) enum Language {
    Rust,
    #[value(alias = "c++")]
    Cpp,
    #[value(alias = "py")]
    Python,
}

/// The integers that a function computes in.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Integers {
    /// Residues whose product, plus one more residue, fits 64 bits.
    Narrow,
    Wide,
    /// Python's own. The other languages work modulo several primes, in 128 signed bits.
    Exact,
}

impl Integers {
    pub(super) fn of<T: Value>() -> Self {
        if is_exact::<T>() {
            Self::Exact
        } else if T::modulus() <= 1 << 32 {
            Self::Narrow
        } else {
            Self::Wide
        }
    }
}

/// The line that takes back the built-ins which a Python function calls. A solution may have a variable `sum`, or math's `pow`.
pub(super) fn builtins(function: &str) -> String {
    let names = ["bin", "enumerate", "int", "len", "pow", "range", "sum", "zip"];
    let called = Vec::from_iter(names.into_iter().filter(|name| function.contains(&format!("{name}("))));
    format!("    from builtins import {}\n", called.join(", "))
}

impl Language {
    /// The whole function, with a method's lines in it.
    pub(super) fn template(self, integers: Integers, method: Method) -> String {
        let is_exact = integers == Integers::Exact;
        let frame = match self {
            Self::Rust if is_exact => include_str!("rust/exact.txt"),
            Self::Rust => include_str!("rust/modular.txt"),
            Self::Cpp if is_exact => include_str!("cpp/exact.txt"),
            Self::Cpp => include_str!("cpp/modular.txt"),
            Self::Python if is_exact => include_str!("python/exact.txt"),
            Self::Python => include_str!("python/modular.txt"),
        };
        let body = match (self, method) {
            (Self::Rust, Method::Constant) => include_str!("rust/constant.txt"),
            (Self::Rust, Method::Polynomial) => include_str!("rust/polynomial.txt"),
            (Self::Rust, Method::Dividing) => include_str!("rust/dividing.txt"),
            (Self::Cpp, Method::Constant) => include_str!("cpp/constant.txt"),
            (Self::Cpp, Method::Polynomial) => include_str!("cpp/polynomial.txt"),
            (Self::Cpp, Method::Dividing) => include_str!("cpp/dividing.txt"),
            (Self::Python, Method::Constant) if is_exact => include_str!("python/constant_exact.txt"),
            (Self::Python, Method::Constant) => include_str!("python/constant.txt"),
            (Self::Python, Method::Polynomial) if is_exact => include_str!("python/polynomial_exact.txt"),
            (Self::Python, Method::Polynomial) => include_str!("python/polynomial.txt"),
            (Self::Python, Method::Dividing) if is_exact => include_str!("python/dividing_exact.txt"),
            (Self::Python, Method::Dividing) => include_str!("python/dividing.txt"),
        };
        let depth = if is_exact && self != Self::Python { 2 } else { 1 };
        frame.replace("@METHOD@\n", &indented(body, depth))
    }

    /// What a function needs above it, if anything.
    pub(super) fn imports(self, function: &str) -> &'static str {
        match self {
            Self::Cpp if function.contains("throw ") => include_str!("cpp/exceptions.txt"),
            Self::Python if function.contains("Fraction(") => "from fractions import Fraction\n\n\n",
            _ => "",
        }
    }

    /// The fields that name types, or depend on them. Python has none.
    pub(super) fn types<T: Value>(self, offset: i64) -> Vec<(&'static str, String)> {
        let integers = Integers::of::<T>();
        match self {
            Self::Rust => {
                let (int, as_int, as_result) = match integers {
                    Integers::Narrow => ("u64", "", ""),
                    Integers::Wide => ("u128", " as u128", " as u64"),
                    Integers::Exact => ("i128", " as i128", ""),
                };
                vec![
                    ("@INDEX_TYPE@", if offset < 0 { "i64" } else { "u64" }.into()),
                    ("@INT@", int.into()),
                    ("@AS_INT@", as_int.into()),
                    ("@AS_RESULT@", as_result.into()),
                ]
            }
            Self::Cpp => {
                let int = if integers == Integers::Narrow { "unsigned long long" } else { "unsigned __int128" };
                let modulus = u64::try_from(T::modulus()).map_or("Int(1) << 64".into(), cpp_unsigned);
                vec![
                    ("@INDEX_TYPE@", if offset < 0 { "long long" } else { "unsigned long long" }.into()),
                    ("@INT@", int.into()),
                    ("@MODULUS_LITERAL@", modulus),
                ]
            }
            Self::Python => vec![],
        }
    }

    /// The lines that refuse an n before the first term, if its type has one, and count k from that term.
    pub(super) fn find_k(self, offset: i64) -> String {
        let cause = "\"n is before the first term\"";
        let check = match self {
            Self::Python => format!("if n < {offset}:\n    raise ValueError({cause})\n"),
            _ if offset == 0 => String::new(),
            Self::Rust => format!("assert!(n >= {offset}, {cause});\n"),
            Self::Cpp => format!("if (n < {offset}) throw std::domain_error({cause});\n"),
        };
        let distance = offset.unsigned_abs();
        let count = match (self, offset) {
            (_, 0) => String::new(),
            (Self::Rust, 1..) => format!("let k = n - {distance};\n"),
            (Self::Rust, _) => format!("let k = n.abs_diff({offset});\n"),
            (Self::Cpp, 1..) => format!("const unsigned long long k = n - {distance};\n"),
            (Self::Cpp, _) => format!("const unsigned long long k = n + {distance}ULL;\n"),
            (Self::Python, 1..) => format!("k = n - {distance}\n"),
            (Self::Python, _) => format!("k = n + {distance}\n"),
        };
        indented(&(check + &count), 1)
    }

    pub(super) fn literal<T: Value>(self, x: &T) -> Result<String, Refusal> {
        if !is_exact::<T>() {
            return Ok(if self == Self::Cpp { cpp_unsigned(x.residue()) } else { x.to_string() });
        }
        let text = x.to_string();
        let fits = match self {
            Self::Python => return Ok(python_exact(x)),
            Self::Rust => text.parse::<i128>().is_ok(),
            Self::Cpp => text.parse::<i64>().is_ok_and(|x| x != i64::MIN),
        };
        if !fits {
            let number = formula::number(x);
            return Err(format!("{number} does not fit this language's integers; use --mod, or --emit python"));
        }
        Ok(text)
    }

    /// An array of these numbers.
    pub(super) fn list<T: Value>(self, values: &[T]) -> Result<String, Refusal> {
        let literals: Vec<String> = values.iter().map(|x| self.literal(x)).collect::<Result<_, _>>()?;
        // Past 64 bits, a product with a residue would overflow.
        let is_large = |literal: &String| literal.parse::<i64>().is_err();
        let is_reduced = self == Self::Rust && is_exact::<T>() && literals.iter().any(is_large);
        Ok(self.array(&literals) + if is_reduced { ".map(|x: i128| x % MODULUS)" } else { "" })
    }

    pub(super) fn array(self, items: &[String]) -> String {
        let items = items.join(", ");
        if self == Self::Cpp { format!("{{{items}}}") } else { format!("[{items}]") }
    }
}

fn indented(text: &str, depth: usize) -> String {
    text.lines().map(|line| format!("{}{line}\n", "    ".repeat(depth))).collect()
}

fn cpp_unsigned(x: u64) -> String {
    if i64::try_from(x).is_ok() { x.to_string() } else { format!("{x}ULL") }
}

fn python_exact<T: Value>(x: &T) -> String {
    let integer = |x: &IBig| {
        let decimal = x.to_string();
        if decimal.len() <= PYTHON_DIGITS { decimal } else { format!("{x:#x}") }
    };
    let exact = x.to_exact();
    let numerator = integer(exact.numerator());
    if exact.is_integer() {
        return numerator;
    }
    format!("Fraction({numerator}, {})", integer(&exact.denominator().clone().into()))
}
