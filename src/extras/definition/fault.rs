//! Why a definition is refused, and where.

/// A part of the text, in bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Span {
    pub(crate) start: usize,
    pub(crate) end: usize,
}

impl Span {
    pub(crate) fn through(self, last: Self) -> Self {
        Self { start: self.start, end: last.end }
    }

    /// The cause completes a sentence about this part. What to write instead follows a semicolon.
    pub(crate) fn fault(self, cause: impl Into<String>) -> Fault {
        Fault::new(cause).at(self)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Fault {
    pub(crate) span: Option<Span>,
    pub(crate) cause: String,
    /// Whether the text gives one term two values. It is then no title, whatever else it holds.
    pub(crate) is_contradiction: bool,
}

impl Fault {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self { span: None, cause: cause.into(), is_contradiction: false }
    }

    pub(crate) fn contradiction(self) -> Self {
        Self { is_contradiction: true, ..self }
    }

    /// Blames this part, unless a smaller one has the blame already.
    pub(crate) fn at(self, span: Span) -> Self {
        Self { span: self.span.or(Some(span)), ..self }
    }
}
