//! One paste, with a module for each snippet.

use super::catalog::{BITS_SNIPPET, FAST, FAST_SNIPPET, Form, PLAIN, SHARED, Snippet, Source};
use super::copy::{copied, flattened, source};
use super::prune::exported;
use super::room::fitted;
use std::collections::HashSet;

/// A formatter would swell a large paste past a judge's limit.
pub(super) const ATTRIBUTES: &str = "#[rustfmt::skip]\n#[allow(unused)]\n";

/// What editions 2015 and 2018 lack in their prelude.
const PRELUDE: &str = "use std::{convert::TryInto, iter::FromIterator};\n";

fn listed(path: &str) -> &'static str {
    source(path).expect("the catalogue lists files that exist")
}

/// The comment that starts a file, and the rest of it.
pub(super) fn split_header(file: &str) -> (String, &str) {
    let lines = || file.split_inclusive('\n').take_while(|line| line.starts_with("//"));
    let header = lines().map(|line| line.trim_end().replacen("//!", "//", 1) + "\n").collect();
    (header, &file[lines().map(str::len).sum()..])
}

/// The files one after another, as the inside of one module.
fn joined(paths: &[&str]) -> String {
    let text: String = paths.iter().map(|path| copied(&flattened(listed(path)))).collect();
    // Several files may import the same item from `std`, which a module does once.
    let mut imports = HashSet::new();
    let is_new = |line: &&str| !line.starts_with("use std::") || imports.insert(line.to_string());
    text.split_inclusive('\n').filter(is_new).collect::<String>().trim_end().into()
}

/// The snippets' headers, and their code with its comments.
pub(super) fn assembled(snippets: &[&Snippet], form: &Form) -> (String, String) {
    let mut headers = String::new();
    let mut pages = String::new();
    let mut names = vec![];
    let mut modules = String::new();
    let mut seen = HashSet::new();
    for Snippet { name, source, .. } in snippets.iter().filter(|snippet| seen.insert(snippet.name)) {
        match *source {
            Source::Page { std, ac_library } => {
                let (header, code) = split_header(listed(if form.has_crate { ac_library } else { std }));
                headers += &header;
                pages += &format!("{ATTRIBUTES}mod {name} {{\n{}\n}}\n", copied(code).trim_end());
            }
            Source::Header { own } => {
                let (header, bindings) = split_header(listed(&format!("snippet/headers/{name}.rs")));
                let exports = if *name == BITS_SNIPPET { "" } else { form.exports };
                let code = copied(&format!("use super::*;\n{exports}{bindings}")) + &joined(own);
                headers += &header;
                names.push(*name);
                modules += &format!("pub mod {name} {{\n{}\n}}\n", code.trim_end());
            }
        }
    }
    if names.is_empty() {
        return (headers, pages);
    }
    let methods = if names.contains(&FAST_SNIPPET) { FAST } else { PLAIN };
    let shared = joined(&[&[methods], SHARED, &[form.modints]].concat());
    let outer = format!("linrec_{}", names.join("_"));
    let import = format!("#[allow(unused)]\nuse {outer}::{{{}}};\n", names.join(", "));
    (headers, pages + &import + &exported(&format!("{ATTRIBUTES}mod {outer} {{\n{PRELUDE}{modules}\n{shared}\n}}\n")))
}

/// The snippets as one paste. It gives up its comments, and then its spare spaces, if it must.
pub(crate) fn paste(snippets: &[&Snippet], form: &Form, is_compact: bool) -> String {
    let (headers, code) = assembled(snippets, form);
    let code = fitted(&code, headers.len(), is_compact);
    headers + &code
}
