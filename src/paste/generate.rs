//! Writes `snippets/` from `src/`: `cargo run --example snippets`.
//!
//! A snippet is its template, with each `// paste` line replaced by source code:
//!
//! | Line | Becomes |
//! |---|---|
//! | `// paste FILE` | Every item of `src/FILE` |
//! | `// paste FILE: a b=c` | Item `a`, and item `b` renamed to `c` |
//! | `// paste FILE: * -a b=c` | Every item but `a`, with `b` renamed |
//! | `// part NAME` | `parts/NAME.rs`; `modint` is `ac_library` in that form |
//!
//! Imports stay behind, and so does a line that ends in "library only", or the statement under a
//! comment that says only that. The code then meets ac-library's `ModIntBase`, or a look-alike, in
//! place of `Ring`. Judges limit the source's bytes, so indents become tabs, short blocks go on one
//! line, and a doc comment keeps its first paragraph. In a template that says `// brief`, a
//! file's summary line takes the place of its private items' doc comments.

use std::fs;
use std::path::{Path, PathBuf};

/// Applied in order to pasted code.
const REWRITES: &[(&str, &str)] = &[
    ("pub(crate) ", ""),
    ("pub(super) ", ""),
    ("#[inline] ", ""),
    (".residue() as u32", ".val()"),
    (".residue()", ".val() as u64"),
    ("modulus() as u32", "modulus()"),
    ("x.clone() * y.clone()", "*x * *y"),
    ("y.clone() * scale.clone()", "*y * *scale"),
    ("x.clone() * scale.clone()", "*x * scale"),
    ("discrepancy.clone()", "discrepancy"),
    ("/// ", "// "),
    ("`", ""),
];
const WIDTH: usize = 130;

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn read(path: &str) -> String {
    fs::read_to_string(root().join("src").join(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}

fn indent(line: &str) -> &str {
    &line[..line.len() - line.trim_start().len()]
}

/// The top-level items of formatted source, with their comments and without the imports.
fn items(source: &str) -> Vec<Vec<&str>> {
    let (mut items, mut item, mut in_details) = (vec![], vec![], false);
    let mut lines = source.lines().filter(|line| !line.starts_with("//!"));
    while let Some(line) = lines.next() {
        let text = line.trim();
        if text == "// library only" {
            lines.find(|next| indent(next) == indent(line) && next.ends_with([';', '}']));
        }
        in_details = text.starts_with("///") && (in_details || text == "///");
        let is_noise = ["#[inline]", "#[rustfmt::skip]"].contains(&text) || text.starts_with("// SAFETY");
        if !(in_details || is_noise || text.ends_with("library only") || text.is_empty() && item.is_empty()) {
            item.push(line);
        }
        if !line.starts_with([' ', '/']) && line.ends_with([';', '}']) {
            items.push(std::mem::take(&mut item));
        }
    }
    items.retain(|item| !item[0].starts_with("use "));
    items
}

/// Whether `item` defines `name`, or is an `impl` for it.
fn concerns(item: &[&str], name: &str) -> bool {
    let head = item.iter().find(|line| !line.starts_with(['/', '#'])).unwrap_or(&"");
    let mut words = head.split(|c: char| !c.is_alphanumeric() && c != '_');
    if head.starts_with("impl") {
        return words.any(|word| word == name);
    }
    words.skip_while(|word| !["fn", "struct", "const", "type"].contains(word)).nth(1) == Some(name)
}

/// Writes out the library's `simd!` macro, since a snippet may hold no `$`.
fn without_macros(code: &str) -> String {
    let mut pieces = code.split("simd!(");
    let head = pieces.next().unwrap_or_default().to_string();
    pieces.fold(head, |done, piece| {
        let (arguments, rest) = piece.split_once(')').expect("the macro call closes");
        let (kernel, constant) = arguments.split_at(arguments.find(',').unwrap_or(arguments.len()));
        format!("{done}[{kernel}::<u32{constant}>, {kernel}::<Avx2{constant}>][avx2()]{rest}")
    })
}

fn pasted(request: &str, brief: bool) -> String {
    let (file, names) = request.split_once(':').unwrap_or((request, ""));
    let source = read(file);
    let mut chosen = items(&source);
    let names: Vec<(&str, &str)> =
        names.split_whitespace().map(|name| name.split_once('=').unwrap_or((name, name))).collect();
    let is_whole = names.is_empty() || names[0].0 == "*";
    for (name, _) in &names[usize::from(is_whole).min(names.len())..] {
        assert!(chosen.iter().any(|item| concerns(item, name.trim_start_matches('-'))), "{file} has no `{name}`");
    }
    let is_listed = |item: &[&str], sign: &str| {
        names.iter().any(|(name, _)| name.strip_prefix(sign).is_some_and(|name| concerns(item, name)))
    };
    chosen.retain(|item| (is_whole || is_listed(item, "")) && !is_listed(item, "-"));
    for item in chosen.iter_mut().filter(|item| brief && !item.iter().any(|line| line.starts_with("pub fn"))) {
        item.retain(|line| !line.trim().starts_with("///"));
    }
    let mut code = chosen.iter().map(|item| item.join("\n")).collect::<Vec<_>>().join("\n\n");
    if brief && (is_whole || chosen.len() > 1) {
        code = format!("{}\n{code}", source.lines().next().unwrap_or_default().replace("//!", "//"));
    }
    without_macros(&names.iter().chain(REWRITES).fold(code, |code, (old, new)| code.replace(old, new)))
}

fn expand(template: &str, modint: &str, brief: bool) -> String {
    let expand_line = |line: &str| match line.strip_prefix("// ").and_then(|words| words.split_once(' ')) {
        Some(("paste", request)) => pasted(request, brief) + "\n",
        Some(("part", name)) => {
            expand(&read(&format!("paste/parts/{}.rs", if name == "modint" { modint } else { name })), modint, brief)
        }
        _ => format!("{line}\n"),
    };
    template.lines().filter(|line| *line != "// brief").map(expand_line).collect()
}

fn is_one_liner(line: &str) -> bool {
    line.starts_with("const ") && line.ends_with(';')
        || line.contains("fn ") && line.ends_with(" }") && !line.starts_with("pub")
}

/// Puts a block of one line, a short struct, or a closure's attribute on the line that opens it.
fn compact(code: &str) -> String {
    let mut lines: Vec<String> = vec![];
    for line in code.lines() {
        lines.push(line.to_string());
        match &lines[..] {
            [.., open, body, close] if open.ends_with('{') && close.trim() == "}" && !body.contains("//") => {
                let joined = format!("{open} {} }}", body.trim());
                if joined.len() <= WIDTH && (!body.ends_with('}') || body.trim().starts_with("unsafe")) {
                    lines.splice(lines.len() - 3.., [joined]);
                }
            }
            [.., close] if close == "}" && lines.iter().rev().nth(1).is_some_and(|line| line.ends_with(',')) => {
                let fields =
                    lines.iter().rev().skip(1).take_while(|line| line.starts_with("    ") && !line.contains("//"));
                let at = lines.len() - 2 - fields.count();
                let joined =
                    lines[at..].iter().map(|line| line.trim()).collect::<Vec<_>>().join(" ").replace(", }", " }");
                if lines[at].contains("struct ") && joined.len() <= WIDTH {
                    lines.splice(at.., [joined]);
                }
            }
            [.., before, blank, line] if blank.is_empty() && [before, line].iter().all(|line| is_one_liner(line)) => {
                lines.remove(lines.len() - 2);
            }
            [.., closure, close] if closure.trim() == "}," && [")", ");"].contains(&close.trim()) => {
                let Some(at) = lines.iter().rposition(|line| line.ends_with("V::run(")) else { continue };
                let (head, tail) = (format!("{}#[inline(always)] {}", lines[at], lines[at + 2].trim()), close.trim());
                let mut block = vec![head];
                block.extend(lines[at + 3..lines.len() - 2].iter().map(|line| line[4..].to_string()));
                block.push(format!("{}}}{tail}", indent(close)));
                lines.splice(at.., block);
            }
            _ => {}
        }
    }
    lines.iter().map(|line| format!("{}{}\n", "\t".repeat(indent(line).len() / 4), line.trim())).collect()
}

/// Each snippet's path and text.
pub fn snippets() -> Vec<(PathBuf, String)> {
    let mut all = vec![];
    for entry in fs::read_dir(root().join("src/paste/templates")).expect("the templates are readable") {
        let name = entry.expect("the templates are readable").file_name();
        let template = read(&format!("paste/templates/{}", name.display()));
        for (folder, modint) in [("snippets", "modint"), ("snippets/ac_library", "ac_library")] {
            let code = expand(&template, modint, template.contains("\n// brief\n"));
            all.push((root().join(folder).join(&name), compact(&code)));
        }
    }
    all
}

fn main() -> std::io::Result<()> {
    for (path, text) in snippets() {
        println!("{:6} bytes  {}", text.len(), path.display());
        fs::write(path, text)?;
    }
    Ok(())
}
