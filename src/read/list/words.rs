//! The words that say what the number beside them is. Case does not matter.

/// What stands where a term could not be computed.
const MISSING: &str = "nan inf infinity null none nil na n/a true false undefined missing indeterminate";
const INDICES: &str = "n i j k idx index";
const VALUES: &str = "a f dp ans answer answers res result results term terms value values val seq sequence series \
                      numbers output out ways bits are";
/// What describes a run of the program, and not one of its terms.
const SETTINGS: &str = "n m k mod modulo modulus size length len width height rows columns order degree base seed limit \
                        max offset time count case test table sheet version problem of by for";
/// How a program asks for input.
const REQUESTS: &str = "enter input type give please how";

fn is_among(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known.eq_ignore_ascii_case(word))
}

/// Whether a word may name something, rather than be a sign, or a mistyped or missing term.
pub(crate) fn is_name(word: &str) -> bool {
    let word = word.trim_start_matches(['-', '+']);
    if word.starts_with(|c: char| c.is_ascii_digit()) {
        let is_date = word.matches(['-', '/']).count() == 2;
        let is_duration = word.ends_with('s');
        return is_date || is_duration;
    }
    word.contains(char::is_alphabetic) && !word.starts_with('#') && !is_among(MISSING, word)
}

pub(crate) fn is_index(word: &str) -> bool {
    is_among(INDICES, word)
}

pub(crate) fn is_value(word: &str) -> bool {
    is_among(VALUES, word)
}

pub(crate) fn is_setting(word: &str) -> bool {
    is_among(SETTINGS, word)
}

pub(crate) fn is_amount(word: &str) -> bool {
    is_among("number count amount", word)
}

pub(crate) fn is_request(word: &str) -> bool {
    is_among(REQUESTS, word) || word.ends_with('?')
}
