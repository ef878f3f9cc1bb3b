//! A file of `src/` as a paste or a bundle has it: without its reference docs, and its hints to tools.

use include_dir::{Dir, include_dir};

pub(super) static SOURCE: Dir = include_dir!("$CARGO_MANIFEST_DIR/src");

/// The line by which a file of the library says that it is pasted.
pub(super) const PASTED: &str = "//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.";

/// The text of a file under `src/`.
pub(super) fn source(path: &str) -> Option<&'static str> {
    SOURCE.get_file(path)?.contents_utf8()
}

/// The file without its imports from the others, its tests and its visibility, since a paste is one module.
pub(super) fn flattened(file: &str) -> String {
    let mut in_import = false;
    let is_kept = |line: &&str| {
        let is_import = in_import || line.starts_with("use crate::") || line.starts_with("use super::");
        in_import = is_import && !line.ends_with(';');
        !is_import && line.trim() != "#[inline]"
    };
    let lines = Vec::from_iter(file.lines().take_while(|line| *line != "#[cfg(test)]").filter(is_kept));
    lines.join("\n").replace("pub(crate) ", "").replace("pub(super) ", "").replace("#[inline] ", "")
}

/// The file, indented with tabs. A doc comment becomes a plain one, and keeps its first paragraph at most.
pub(super) fn copied(file: &str) -> String {
    let mut out = String::new();
    let mut in_details = false;
    for line in file.lines() {
        let text = line.trim_start();
        let comment = text.strip_prefix("///").or(text.strip_prefix("//!"));
        in_details = comment.is_some() && (in_details || text == "///");
        let is_for_tools = text.starts_with("#[expect(") || ["#[rustfmt::skip]", "//!", PASTED].contains(&text);
        let is_extra_blank = text.is_empty() && (out.is_empty() || out.ends_with("\n\n"));
        if !in_details && !is_for_tools && !is_extra_blank {
            out += &"\t".repeat((line.len() - text.len()) / 4);
            out += &comment.map_or(format!("{text}\n"), |comment| format!("//{comment}\n"));
        }
    }
    out.trim_end().to_string() + "\n\n"
}
