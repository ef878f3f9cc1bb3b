//! What a definition says, in one form for every notation.

use crate::extras::exact::Rational;
use std::fmt::{self, Display};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Expression {
    Number(Rational),
    Symbol(String),
    Term {
        name: String,
        index: Box<Expression>,
    },
    Sum(Vec<Expression>),
    Negated(Box<Expression>),
    Product(Vec<Expression>),
    /// A divisor among the factors of a product.
    Reciprocal(Box<Expression>),
    Power {
        base: Box<Expression>,
        exponent: Box<Expression>,
    },
}

/// The values that a statement's variable takes. An end that is not stated is open.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Range {
    pub(super) variable: String,
    pub(super) from: Option<i64>,
    pub(super) to: Option<i64>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Clause {
    /// Expressions that are all equal, or a lone one.
    Chain(Vec<Expression>),
    Range(Range),
    /// `a(0..2) = 0, 2, 11`.
    Values {
        name: String,
        from: i64,
        to: i64,
        values: Vec<Rational>,
    },
    /// One value of a bare list.
    Listed(Rational),
    /// `else` or `otherwise`.
    Otherwise,
    /// The end of a sentence or a line.
    Stop,
}

impl Expression {
    /// Whether it, or any expression inside it, passes the test.
    pub(super) fn any<'a>(&'a self, test: &mut impl FnMut(&'a Self) -> bool) -> bool {
        test(self)
            || match self {
                Self::Number(_) | Self::Symbol(_) => false,
                Self::Term { index: inner, .. } | Self::Negated(inner) | Self::Reciprocal(inner) => inner.any(test),
                Self::Sum(parts) | Self::Product(parts) => parts.iter().any(|part| part.any(test)),
                Self::Power { base, exponent } => base.any(test) || exponent.any(test),
            }
    }

    /// The first result of `pick` on it and on the expressions inside it.
    pub(super) fn find<'a, R>(&'a self, pick: impl Fn(&'a Self) -> Option<R>) -> Option<R> {
        let mut found = None;
        self.any(&mut |part| {
            found = pick(part);
            found.is_some()
        });
        found
    }

    pub(super) fn first_symbol(&self) -> Option<&str> {
        self.find(|part| if let Self::Symbol(name) = part { Some(name.as_str()) } else { None })
    }

    /// The name and the variable of its first term whose index is not a number.
    pub(super) fn first_term(&self) -> Option<(&str, &str)> {
        self.find(|part| match part {
            Self::Term { name, index } => Some((name.as_str(), index.first_symbol()?)),
            _ => None,
        })
    }

    /// The expression in brackets, unless it binds more tightly than `level`: 1 for a product, and 2 for a power.
    fn within(&self, level: u8) -> String {
        let own = match self {
            Self::Sum(_) | Self::Negated(_) => 0,
            Self::Number(x) if !x.is_integer() => 1,
            Self::Product(_) | Self::Reciprocal(_) => 1,
            Self::Power { .. } => 2,
            _ => 3,
        };
        if own > level { self.to_string() } else { format!("({self})") }
    }
}

/// With every product and bracket spelled out, so that a misreading shows.
impl Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(x) => x.fmt(f),
            Self::Symbol(name) => name.fmt(f),
            Self::Term { name, index } => write!(f, "{name}({})", index.to_string().replace(' ', "")),
            Self::Sum(parts) => parts.iter().enumerate().try_for_each(|(i, part)| match part {
                _ if i == 0 => part.fmt(f),
                Self::Negated(inner) => write!(f, " - {}", inner.within(0)),
                _ => write!(f, " + {}", part.within(0)),
            }),
            Self::Negated(inner) => write!(f, "-{}", inner.within(0)),
            Self::Product(parts) => parts.iter().enumerate().try_for_each(|(i, part)| match part {
                Self::Reciprocal(_) => part.fmt(f),
                _ => write!(f, "{}{}", if i == 0 { "" } else { "*" }, part.within(1)),
            }),
            Self::Reciprocal(inner) => write!(f, "/{}", inner.within(1)),
            Self::Power { base, exponent } => write!(f, "{}^{}", base.within(2), exponent.within(2)),
        }
    }
}

impl Display for Clause {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fn joined(values: &[impl Display], separator: &str) -> String {
            Vec::from_iter(values.iter().map(ToString::to_string)).join(separator)
        }
        match self {
            Self::Chain(sides) => joined(sides, " = ").fmt(f),
            Self::Range(Range { variable, from, to }) => {
                let end = |end: &Option<i64>| end.map_or(String::new(), |end| end.to_string());
                write!(f, "{variable} = {}..{}", end(from), end(to))
            }
            Self::Values { name, from, to, values } => write!(f, "{name}({from}..{to}) = {}", joined(values, ", ")),
            Self::Listed(value) => value.fmt(f),
            Self::Otherwise | Self::Stop => Ok(()),
        }
    }
}
