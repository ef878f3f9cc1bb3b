//! Why a definition is refused, and where.

/// A part of the text, in bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Span {
    pub(crate) start: usize,
    pub(crate) end: usize,
}

impl Span {
    /// The place of a slice of the text.
    pub(crate) fn within(text: &str, part: &str) -> Self {
        let start = part.as_ptr().addr() - text.as_ptr().addr();
        Self { start, end: start + part.len() }
    }

    pub(crate) fn of(self, text: &str) -> &str {
        &text[self.start..self.end]
    }

    /// What lies between it and a later part.
    pub(crate) fn up_to(self, next: Self) -> Self {
        Self { start: self.end, end: next.start }
    }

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
}

impl Fault {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self { span: None, cause: cause.into() }
    }

    /// Blames this part, unless a smaller one has the blame already.
    pub(crate) fn at(self, span: Span) -> Self {
        Self { span: self.span.or(Some(span)), ..self }
    }
}
