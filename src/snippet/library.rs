//! The library as one module of a solution: `src/` without the command and the big numbers.

use super::copy::{copied, source};
use super::paste::ATTRIBUTES;
use super::prune::switches_off;

/// The module that holds the library. The solution knows it as `linrec`.
pub(super) const MODULE: &str = "linrec_lib";

/// `has_crate` says whether the judge has ac-library.
pub(super) fn inlined(has_crate: bool) -> String {
    let code = with_modules("lib.rs", "", has_crate).replace("crate::", &format!("crate::{MODULE}::"));
    format!("{ATTRIBUTES}mod {MODULE} {{\n{}\n}}\n", code.trim_end())
}

/// A file with the text of each module in the place of its `mod NAME;`. Those files lie in `folder`.
fn with_modules(path: &str, folder: &str, has_crate: bool) -> String {
    let mut out = String::new();
    let mut is_switched_off = false;
    for line in copied(source(path).expect("a module has a file")).lines() {
        let declared = line.strip_suffix(';').and_then(|head| Some((head, head.split_once("mod ")?.1)));
        match declared.filter(|(_, name)| name.chars().all(|c| c.is_alphanumeric() || c == '_')) {
            Some((head, name)) if is_switched_off || name == "ac_library" && !has_crate => {
                out += &format!("{head} {{}}\n")
            }
            Some((head, name)) => {
                let single = format!("{folder}{name}.rs");
                let path = if source(&single).is_some() { single } else { format!("{folder}{name}/mod.rs") };
                let inside = with_modules(&path, &format!("{folder}{name}/"), has_crate);
                out += &format!("{head} {{\n{}\n}}\n", inside.trim_end());
            }
            None => out += &format!("{line}\n"),
        }
        is_switched_off = line.strip_prefix('#').is_some_and(|attribute| is_switched_off || switches_off(attribute));
    }
    out
}
