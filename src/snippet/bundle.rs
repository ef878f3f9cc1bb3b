//! The file to submit: a solution's own text, and below it the part of linrec that it reaches.

use super::catalog::{AC_LIBRARY, STD, named, unknown_name};
use super::library::{MODULE, inlined};
use super::paste::{assembled, split_header};
use super::prune::{CRATE, Reached, Solution, imports_crate_name};
use super::room::fitted;
use crate::extras::definition::{Fault, Span};
use std::collections::BTreeSet;
use std::ops::Range;
use std::path::Path;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};

/// The start of a line that stands for a paste.
const PASTE_LINE: &str = "// linrec snippet ";

const CREDIT: &str = "\n// What this solution uses of linrec, which is in the public domain (CC0 1.0).\n";

/// The cause completes a sentence about that part of the solution's text.
fn fault(Range { start, end }: Range<usize>, cause: impl Into<String>) -> Fault {
    Span { start, end }.fault(cause)
}

/// A file's text, which may be in UTF-8, or in UTF-16 with its mark.
pub(crate) fn read_source(path: &Path) -> Result<String, String> {
    let bytes = std::fs::read(path).map_err(|error| error.to_string())?;
    match encoding_rs::UTF_8.decode(&bytes) {
        (text, _, false) => Ok(text.into()),
        (_, _, true) => Err("it is not in UTF-8".into()),
    }
}

/// The place of an `include!`, with its semicolon if it is an item, and the file's name.
struct Include {
    span: Range<usize>,
    name: syn::LitStr,
}

/// The places at which a solution refers to another file, and what it defines that may reach into ours.
#[derive(Default)]
struct References {
    includes: Vec<Include>,
    /// The macros that it defines.
    macros: BTreeSet<String>,
    /// The first that no single file can satisfy.
    fault: Option<Fault>,
}

impl References {
    fn add_include(&mut self, whole: &impl Spanned, call: &syn::Macro) {
        match call.parse_body() {
            Ok(name) => self.includes.push(Include { span: whole.span().byte_range(), name }),
            Err(_) => self.refuse(whole, "needs a file's name as one string"),
        }
    }

    fn refuse(&mut self, part: &impl Spanned, cause: &str) {
        self.fault.get_or_insert(fault(part.span().byte_range(), cause));
    }
}

impl Visit<'_> for References {
    fn visit_item(&mut self, item: &syn::Item) {
        match item {
            syn::Item::Macro(call) if call.mac.path.is_ident("include") => self.add_include(item, &call.mac),
            syn::Item::Macro(syn::ItemMacro { ident: Some(name), .. }) => _ = self.macros.insert(name.to_string()),
            // A module with an attribute may be switched off on the judge.
            syn::Item::Mod(module) if module.content.is_none() && module.attrs.is_empty() => {
                self.refuse(item, "needs another file; put its text between braces here");
            }
            syn::Item::ExternCrate(import) if import.ident == CRATE => self.refuse(item, "needs the crate; remove it"),
            _ => visit::visit_item(self, item),
        }
    }

    fn visit_item_use(&mut self, import: &syn::ItemUse) {
        if imports_crate_name(import) {
            self.refuse(import, "imports the name `linrec`, which needs the crate; remove that part");
        }
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        if call.path.is_ident("include") {
            self.add_include(call, call);
        } else if call.path.is_ident("include_str") || call.path.is_ident("include_bytes") {
            self.refuse(call, "needs another file; put its contents here");
        }
    }
}

/// A bundle in the making.
struct Parts {
    solution: Solution,
    /// The solution's text.
    own: String,
    /// Our code, with all that it has.
    ours: String,
    is_compact: bool,
}

impl Parts {
    fn add_pastes(&mut self, text: &str) -> Result<(), Fault> {
        for line in text.lines().filter_map(|line| line.trim_start().strip_prefix(PASTE_LINE)) {
            let mut form = STD;
            let mut snippets = vec![];
            for word in line.split_whitespace() {
                match word {
                    "--ac-library" => form = AC_LIBRARY,
                    "--compact" => self.is_compact = true,
                    _ => snippets.push(named(word).ok_or_else(|| Span::within(text, word).fault(unknown_name()))?),
                }
            }
            self.ours += &assembled(&snippets, &form).1;
        }
        Ok(())
    }

    /// The text that takes the place of an `include!`. A snippet goes below instead, so that no line changes its number.
    fn included(&mut self, call: &str, path: &Path, is_at_root: bool) -> Result<String, String> {
        let text = read_source(path).map_err(|cause| format!("cannot be read: {cause}"))?.replace("\r\n", "\n");
        let not_rust = |error: syn::Error| format!("is not Rust at its line {}: {error}", error.span().start().line);
        if is_at_root && path.file_stem().and_then(|stem| named(stem.to_str()?)).is_some() {
            syn::parse_str::<syn::File>(&text).map_err(not_rust)?;
            self.ours += split_header(&text).1;
            return Ok(format!("/* {call} */"));
        }
        if ["include!", "include_str!", "include_bytes!"].iter().any(|call| text.contains(call)) {
            return Err("includes a further file; include each from the solution itself".into());
        }
        self.solution.include(syn::parse_str(&text).map_err(not_rust)?);
        Ok(text)
    }

    fn add_own(&mut self, text: &str, file: &syn::File, folder: &Path, includes: Vec<Include>) -> Result<(), Fault> {
        let mut done = 0;
        for Include { span, name } in includes {
            let is_at_root = file.items.iter().any(|item| item.span().byte_range() == span);
            let included = self.included(&text[span.clone()], &folder.join(name.value()), is_at_root);
            self.own += &text[done..span.start];
            self.own += &included.map_err(|cause| fault(name.span().byte_range(), cause))?;
            done = span.end;
        }
        self.own += &text[done..];
        Ok(())
    }
}

/// A part of the text without the space and the comments above it, and without its further lines.
fn first_line(text: &str, span: Range<usize>) -> Span {
    let is_code = |line: &&str| !line.is_empty() && !line.starts_with("//");
    Span::within(text, text[span].lines().map(str::trim).find(is_code).unwrap_or(text))
}

/// A solution's own `vec!` or `assert!` would reach all the code below it. These lines give ours those of `std` again.
fn restored_macros(defined: &BTreeSet<String>, code: &str) -> String {
    let calls = |name: &str| {
        code.split(|c: char| !c.is_alphanumeric() && !"_!".contains(c)).any(|word| word.strip_suffix('!') == Some(name))
    };
    let is_from_std = |name: &&String| calls(name) && !code.contains(&format!("macro_rules! {name} "));
    let restored =
        |name: &String| format!("macro_rules! {name} {{ ($($all:tt)*) => {{ std::{name}! {{ $($all)* }} }} }}\n");
    defined.iter().filter(is_from_std).map(restored).collect()
}

/// `folder` is where the solution lies.
pub(crate) fn bundle(text: &str, folder: &Path, is_compact: bool) -> Result<String, Fault> {
    let not_rust = |error: syn::Error| fault(error.span().byte_range(), format!("is not valid Rust here; {error}"));
    let file: syn::File = syn::parse_str(text).map_err(not_rust)?;
    let mut parts = Parts { solution: Solution::new(&file, text), own: String::new(), ours: String::new(), is_compact };
    parts.add_pastes(text)?;
    let mut references = References::default();
    references.visit_file(&file);
    references.fault.map_or(Ok(()), Err)?;
    parts.add_own(text, &file, folder, references.includes)?;
    let Parts { solution, own, mut ours, is_compact } = parts;

    let alias = format!("use {MODULE} as {CRATE};\n");
    if solution.has_word(CRATE) {
        ours += &alias;
        ours += &inlined(solution.has_word("ac_library"));
    }
    let absent =
        "is not there to bundle; check its spelling. `exact` and `search` need other crates, which no judge has";
    let Reached { mut code, needs_crate_name, clash } = solution.reached(&ours).map_err(|span| fault(span, absent))?;
    if needs_crate_name {
        // Only a crate's name is seen in every module. So the solution's own crate takes that name, and our exports.
        if let Some(span) = clash {
            let cause = "clashes with the library in one file; add `use super::*;` to each module that names `linrec`";
            return Err(first_line(text, span).fault(cause));
        }
        code =
            code.replacen(&alias, &format!("extern crate self as {CRATE};\n#[allow(unused)]\nuse {MODULE}::*;\n"), 1);
    }
    if code.trim().is_empty() {
        return Ok(own);
    }
    let code = restored_macros(&references.macros, &code) + code.trim();
    let code = fitted(&code, own.len() + CREDIT.len(), is_compact);
    Ok(own + CREDIT + code.trim_end() + "\n")
}
