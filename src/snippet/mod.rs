//! Makes a paste from whole files of `src/`. It drops imports, tests, hints to tools, visibility and
//! some comments, and indents with tabs. It renames and rewrites nothing.

mod catalog;

pub(crate) use catalog::{AC_LIBRARY, SNIPPETS, STD, Snippet};

use catalog::{Files, Form, RING};

/// The most bytes in one snippet and in several, which leave room under the judges' 50,000 and 65,535.
const ONE_LIMIT: usize = 46_000;
const SEVERAL_LIMIT: usize = 62_000;

/// How much of a file's comments and spacing a paste can afford.
#[derive(Clone, Copy, PartialEq)]
enum Room {
    Comments,
    Spaces,
    Neither,
}

/// The line with no space after punctuation, nor around the usual operators. Strings stay as they are.
fn tightened(line: &str) -> String {
    let tight = |code: &str| {
        let separated = code.replace(", ", ",").replace(": ", ":").replace("; ", ";");
        let operators = "+ - * / % = == != <= >= += << >> -= *= -> =>".split(' ');
        operators.fold(separated, |code, operator| code.replace(&format!(" {operator} "), operator))
    };
    let pieces = line.split('"').enumerate().map(|(i, piece)| if i % 2 == 0 { tight(piece) } else { piece.into() });
    pieces.collect::<Vec<String>>().join("\"")
}

/// A file as a paste has it. A doc comment keeps its first paragraph at most.
fn copied(file: &str, room: Room) -> String {
    let mut out = String::new();
    let mut in_details = false;
    let mut lines = file.lines().take_while(|line| *line != "#[cfg(test)]");
    while let Some(line) = lines.next() {
        let text = line.trim_start();
        in_details = text.starts_with("///") && (in_details || text == "///");
        if text.starts_with("use crate::") || text.starts_with("use super::") {
            if !text.ends_with(';') {
                lines.find(|line| line.ends_with(';'));
            }
            continue;
        }
        let is_unwanted_comment = in_details || text.starts_with("//") && room != Room::Comments;
        let is_for_tools = text.starts_with("#[expect(") || ["#[rustfmt::skip]", "#[inline]"].contains(&text);
        let is_extra_blank = text.is_empty() && (out.is_empty() || out.ends_with("\n\n") || room == Room::Neither);
        if is_unwanted_comment || is_for_tools || is_extra_blank {
            continue;
        }
        let code = match text.strip_prefix("///").or(text.strip_prefix("//!")) {
            Some(comment) => format!("//{comment}"),
            None => text.replace("pub(crate) ", "").replace("pub(super) ", "").replace("#[inline] ", ""),
        };
        out += &"\t".repeat((line.len() - text.len()) / 4);
        out += &if room == Room::Neither { tightened(&code) } else { code };
        out += "\n";
    }
    format!("{}\n\n", out.trim_end())
}

/// Each file once, in the order of its first mention.
fn distinct(groups: impl Iterator<Item = Files>) -> Vec<&'static str> {
    let mut files = vec![];
    for &file in groups.flatten() {
        if !files.contains(&file) {
            files.push(file);
        }
    }
    files
}

/// Several files may import the same item from `std`, which a module does once.
fn without_repeated_imports(module: &str) -> String {
    let mut imports = std::collections::HashSet::new();
    module.split_inclusive('\n').filter(|line| !line.starts_with("use std::") || imports.insert(*line)).collect()
}

fn assembled(snippets: &[&Snippet], form: &Form, room: Room) -> String {
    let copy = |file: &str| copied(file, room);
    let mut headers = String::new();
    let mut modules = String::new();
    let has_modints = |snippet: &&Snippet| snippet.shared.contains(&RING);
    for snippet in snippets {
        let lines = snippet.face.split_inclusive('\n');
        let header: String = lines.take_while(|line| line.starts_with("//")).collect();
        let exports = if has_modints(snippet) { form.exports } else { "" };
        let bindings = snippet.face[header.len()..].replace("    ", "\t");
        let files: String = distinct(snippet.own.iter().copied()).into_iter().map(copy).collect();
        headers += &header;
        modules +=
            &format!("pub mod {} {{\nuse super::*;\n{exports}{bindings}\n{}\n}}\n", snippet.name, files.trim_end());
    }
    let modints = snippets.iter().any(has_modints).then_some(form.files);
    let groups = modints.into_iter().chain(snippets.iter().flat_map(|snippet| snippet.shared).copied());
    let shared = without_repeated_imports(&distinct(groups).into_iter().map(copy).collect::<String>());
    let names: Vec<&str> = snippets.iter().map(|snippet| snippet.name).collect();
    let outer = format!("linrec_{}", names.join("_"));
    let import = format!("#[allow(unused)]\nuse {outer}::{{{}}};\n", names.join(", "));
    format!("{headers}{import}#[allow(unused)]\nmod {outer} {{\n{modules}\n{}\n}}\n", shared.trim_end())
}

/// One paste with a module for each snippet. It gives up its comments, and then some spaces, if it must.
pub(crate) fn paste(snippets: &[&Snippet], form: &Form) -> String {
    let limit = match snippets {
        [only] if only.name == "berlekamp_massey" => form.usual_limit,
        [_] => ONE_LIMIT,
        _ => SEVERAL_LIMIT,
    };
    let in_room = |room: Room| assembled(snippets, form, room);
    let roomy = [Room::Comments, Room::Spaces].into_iter().map(in_room).find(|text| text.len() <= limit);
    roomy.unwrap_or_else(|| in_room(Room::Neither))
}
