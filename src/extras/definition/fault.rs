//! Why a definition is refused.

/// The cause, in words.
pub(crate) type Fault = String;

/// The user's text as a message may show it: short, and with no control characters.
pub(crate) fn quoted(text: &str) -> String {
    let shown: String = text.trim().chars().take(50).map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("`{shown}{}`", if text.trim().chars().nth(50).is_some() { "..." } else { "" })
}
