//! An integer in an option, as statements spell it: `1e18`, `10^{9}+7`, `2**61-1`, `1,000,000,007`.

use super::grammar;
use crate::extras::definition::{Expression, Node, Span, Work, exact};
use crate::extras::exact::IBig;
use crate::read::refusal::Refusal;
use crate::read::text;
use crate::read::tokens::{Numerals, Tokens};

/// The most tokens. So few nest too little to need a larger stack.
const TOKENS: usize = 50;

/// The value of a constant expression, which must be whole.
pub(crate) fn integer(bytes: &[u8]) -> Result<IBig, Refusal> {
    let malformed = || "expected an integer, such as 1000, 1e18, 10^18 or 1e9+7".to_string();
    let text = text::decoded(bytes)?;
    let text = text.trim();
    let tokens = Tokens::new(text, Span::within(text, text), Numerals::Grouped);
    let tokens = Vec::from_iter(tokens.take(TOKENS + 1));
    let is_constant =
        |expression: &Expression| expression.walk().all(|part| !matches!(part.node, Node::Symbol(_) | Node::Dots));
    let expression = (tokens.len() <= TOKENS).then(|| grammar::expression(&tokens)).flatten();
    let expression = expression.filter(is_constant).ok_or_else(malformed)?;
    let value = exact(&expression, &mut Work::new()).map_err(|fault| format!("it {}", fault.cause))?;
    if value.is_integer() { Ok(value.numerator().clone()) } else { Err(malformed()) }
}
