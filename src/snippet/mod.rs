//! Makes a paste from whole files of `src/`.
//!
//! - `catalog` lists each snippet's files, the algorithm first.
//! - `headers/` has what a snippet says about itself, and the names that it exports.
//! - `stand_ins/` has plain versions of the files that only the library can use.
//! - `copy` drops what a paste has no use for. It renames and rewrites nothing.
//!
//! Headers and stand-ins make sense only inside a paste, so the tests compile and lint them there.

mod catalog;
mod copy;

pub(crate) use catalog::{AC_LIBRARY, SNIPPETS, STD, Snippet};

use catalog::{Files, Form, RING, Source};
use copy::{Room, copied, without_imports_and_tests};
use std::collections::HashSet;

/// The most bytes in a paste that keeps its comments, or its spaces. Codeforces accepts 65,535.
const ROOMY: usize = 60_000;

/// A formatter would swell a large paste past a judge's limit.
const ATTRIBUTES: &str = "#[rustfmt::skip]\n#[allow(unused)]\n";

/// The comment that starts a file, and the rest of it.
fn split_header(file: &str) -> (String, &str) {
    let lines = || file.split_inclusive('\n').take_while(|line| line.starts_with("//"));
    let header = lines().map(|line| line.trim_end().replacen("//!", "//", 1) + "\n").collect();
    (header, &file[lines().map(str::len).sum()..])
}

/// The files one after another. Each comes once, where it is last mentioned, so after all that use it.
fn joined(groups: impl DoubleEndedIterator<Item = Files>, room: Room) -> String {
    let mut seen = HashSet::new();
    let files: Vec<&str> = groups.flatten().copied().rev().filter(|file| seen.insert(*file)).collect();
    let text: String = files.into_iter().rev().map(|file| copied(&without_imports_and_tests(file), room)).collect();
    // Several files may import the same item from `std`, which a module does once.
    let mut imports = HashSet::new();
    let is_new = |line: &&str| !line.starts_with("use std::") || imports.insert(line.to_string());
    text.split_inclusive('\n').filter(is_new).collect::<String>().trim_end().into()
}

fn assembled(snippets: &[&Snippet], form: &Form, room: Room) -> String {
    let mut headers = String::new();
    let mut pages = String::new();
    let mut names = vec![];
    let mut modules = String::new();
    let mut groups: Vec<Files> = vec![];
    for &Snippet { name, source, .. } in snippets {
        match *source {
            Source::Page { std, ac_library } => {
                let (header, code) = split_header(if form.has_crate { ac_library } else { std });
                headers += &header;
                pages += &format!("{ATTRIBUTES}mod {name} {{\n{}\n}}\n", copied(code, room).trim_end());
            }
            Source::Parts { header, own, shared } => {
                let (header, bindings) = split_header(header);
                let exports = if shared.contains(&RING) { form.exports } else { "" };
                let code = copied(&format!("use super::*;\n{exports}{bindings}"), room);
                headers += &header;
                names.push(*name);
                modules += &format!("pub mod {name} {{\n{code}{}\n}}\n", joined(own.iter().copied(), room));
                groups.extend(shared);
            }
        }
    }
    headers += room.notice();
    if names.is_empty() {
        return headers + &pages;
    }
    if groups.contains(&RING) {
        groups.push(form.modints);
    }
    let outer = format!("linrec_{}", names.join("_"));
    let import = format!("#[allow(unused)]\nuse {outer}::{{{}}};\n", names.join(", "));
    let shared = joined(groups.into_iter(), room);
    format!("{headers}{pages}{import}{ATTRIBUTES}mod {outer} {{\n{modules}\n{shared}\n}}\n")
}

/// One paste with a module for each snippet. It gives up its comments, and then its spare spaces, if it must.
pub(crate) fn paste(snippets: &[&Snippet], form: &Form, is_compact: bool) -> String {
    let in_room = |room: Room| assembled(snippets, form, room);
    let rooms: &[Room] = if is_compact { &[] } else { &[Room::Comments, Room::Spaces] };
    rooms.iter().copied().map(in_room).find(|text| text.len() <= ROOMY).unwrap_or_else(|| in_room(Room::Neither))
}
