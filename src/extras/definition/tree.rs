//! What a text says, in one form for every notation.

use super::fault::Span;
use crate::extras::exact::Rational;
use std::fmt::{self, Display};
use std::sync::Arc;

pub(crate) type Name = Arc<str>;

#[derive(Clone, Debug)]
pub(crate) struct Expression {
    pub(crate) node: Node,
    /// The operands, as each kind of node describes them.
    pub(crate) parts: Vec<Expression>,
    pub(crate) span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Node {
    Number(Rational),
    Symbol(Name),
    /// Its part is the index.
    Term(Name),
    Sum,
    Negated,
    Product,
    /// A divisor among the factors of a product.
    Reciprocal,
    /// A modulus among the factors of a product. It reduces those before it.
    Remainder,
    /// Its parts are the base and the exponent.
    Power,
    /// A sum over a counter, which runs from its first part to its second. Its third part is the summand.
    Run(Name),
    Counter(Name),
    /// The terms that a sum, or a chain of equal values, leaves out.
    Dots,
    /// What has a shape but no one meaning, with the cause to refuse it for.
    Unread(&'static str),
}

impl Expression {
    pub(crate) fn leaf(node: Node, span: Span) -> Self {
        Self { node, parts: vec![], span }
    }

    /// A node round this expression alone.
    pub(crate) fn inside(self, node: Node) -> Self {
        Self { node, span: self.span, parts: vec![self] }
    }

    /// It and every expression inside it, from left to right.
    pub(crate) fn walk(&self) -> impl Iterator<Item = &Self> {
        let mut waiting = vec![self];
        std::iter::from_fn(move || waiting.pop().inspect(|next| waiting.extend(next.parts.iter().rev())))
    }

    /// Puts one node in the place of another, wherever it stands.
    pub(crate) fn replace(&mut self, old: &Node, new: &Node) {
        if self.node == *old {
            self.node = new.clone();
        }
        // An inner sum may have a counter of the same name.
        let is_hidden = matches!((&self.node, old), (Node::Run(inner), Node::Counter(outer)) if inner == outer);
        self.parts.iter_mut().take(if is_hidden { 2 } else { usize::MAX }).for_each(|part| part.replace(old, new));
    }

    pub(crate) fn as_symbol(&self) -> Option<&Name> {
        if let Node::Symbol(name) = &self.node { Some(name) } else { None }
    }

    /// Its name and its index, if it is a term.
    pub(crate) fn as_term(&self) -> Option<(&Name, &Self)> {
        if let Node::Term(name) = &self.node { Some((name, &self.parts[0])) } else { None }
    }

    pub(crate) fn symbols(&self) -> impl Iterator<Item = &Name> {
        self.walk().filter_map(Self::as_symbol)
    }

    pub(crate) fn first_symbol(&self) -> Option<&Name> {
        self.symbols().next()
    }

    /// The name and the variable of each term in it whose index is not a number.
    pub(crate) fn general_terms(&self) -> impl Iterator<Item = (&Name, &Name)> {
        self.walk().filter_map(Self::as_term).filter_map(|(name, index)| Some((name, index.first_symbol()?)))
    }

    pub(crate) fn has_general_term(&self) -> bool {
        self.general_terms().next().is_some()
    }

    /// The expression in brackets, unless it binds more tightly than `level`: 1 for a product, and 2 for a power.
    fn within(&self, level: u8) -> String {
        let own = match &self.node {
            Node::Sum | Node::Negated => 0,
            Node::Number(x) if *x < 0.into() => 0,
            Node::Number(x) if !x.is_integer() => 1,
            Node::Product | Node::Reciprocal | Node::Run(_) => 1,
            Node::Power => 2,
            _ => 3,
        };
        if own > level { self.to_string() } else { format!("({self})") }
    }
}

/// With every product and bracket spelled out, so that a misreading shows.
impl Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let parts = &self.parts;
        match &self.node {
            Node::Number(x) => x.fmt(f),
            Node::Symbol(name) | Node::Counter(name) => name.fmt(f),
            Node::Term(name) => write!(f, "{name}({})", parts[0].to_string().replace(' ', "")),
            Node::Sum => parts.iter().enumerate().try_for_each(|(i, part)| match part.node {
                _ if i == 0 => part.fmt(f),
                Node::Negated => write!(f, " - {}", part.parts[0].within(0)),
                _ => write!(f, " + {}", part.within(0)),
            }),
            Node::Negated => write!(f, "-{}", parts[0].within(0)),
            Node::Product => parts.iter().enumerate().try_for_each(|(i, part)| match part.node {
                Node::Reciprocal | Node::Remainder => part.fmt(f),
                _ => write!(f, "{}{}", if i == 0 { "" } else { "*" }, part.within(1)),
            }),
            Node::Reciprocal => write!(f, "/{}", parts[0].within(1)),
            Node::Remainder => write!(f, " mod {}", parts[0].within(1)),
            Node::Power => write!(f, "{}^{}", parts[0].within(2), parts[1].within(2)),
            Node::Run(counter) => write!(f, "Sum_{{{counter}={}..{}}} {}", parts[0], parts[1], parts[2].within(0)),
            Node::Dots => "...".fmt(f),
            Node::Unread(_) => "?".fmt(f),
        }
    }
}
