//! `guess --emit`: a function for term n, from a template. Only numbers and types are filled in.
//!
//! Each language's folder has two frames, `modular.txt` and `exact.txt`, and a body for each `Method`.
//! The C++ uses no name that contest templates define, such as `M`, `mod` or `x`. The Python runs on 3.6.

mod language;
mod method;

pub(super) use language::Language;

use super::sequence::{Indices, Searched};
use super::{Refusal, Value};
use language::Integers;
use method::{Filling, Method, filling};

pub(super) fn function<T: Value>(searched: &Searched<T>, language: Language) -> Result<String, Refusal> {
    let Indices { offset, step } = searched.indices;
    if step != 1 {
        return Err(format!("--emit needs consecutive indices, not a step of {step}; give the terms without theirs"));
    }
    let Some(rule) = searched.rule() else { return Ok(String::new()) };
    let Filling { method, equation, fields } = filling(&rule, searched, language)?;
    let doubt = if searched.is_confirmed() { "" } else { " (NOT confirmed)" };
    let common = [
        ("@RULE@", equation + doubt),
        ("@OFFSET@", offset.to_string()),
        ("@MODULUS@", T::modulus().to_string()),
        ("@COST@", if method == Method::Constant { "O(log n)" } else { "O(n)" }.into()),
        ("@FIND_K@", language.find_k(offset)),
        ("@K@", if offset == 0 { "n" } else { "k" }.into()),
    ];
    let mut function = language.template(Integers::of::<T>(), method);
    for (field, value) in common.into_iter().chain(language.types::<T>(offset)).chain(fields) {
        function = function.replace(field, &value);
    }
    let function = function.replace("@BUILTINS@", &language::builtins(&function));
    Ok(format!("{}{function}", language.imports(&function)))
}
