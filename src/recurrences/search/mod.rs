//! The search for the rule behind some terms, among every kind of candidate.
