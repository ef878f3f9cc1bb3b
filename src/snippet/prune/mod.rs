//! Leaves out the items that a solution, or a snippet's exports, cannot reach.
//!
//! `tree` lists the items of a syntax tree, and `mentions` the paths in each. `names` says what a path stands for,
//! and `reach` follows those from the roots. A method counts as called wherever its name is, since types are not
//! inferred. The text of what is kept stays as it is, comments included.

mod mentions;
mod names;
mod reach;
mod solution;
mod tree;

pub(super) use solution::{CRATE, Reached, Solution, imports_crate_name};
pub(super) use tree::switches_off;

use mentions::{GLOB, Path};
use names::Names;
use reach::reach;
use tree::{Author, Node, ROOT, Role, Tree};

fn add_ours(tree: &mut Tree, code: &str) {
    tree.add_file(&syn::parse_str(code).expect("our own code parses"), code, Author::Linrec);
}

/// The code with only what its innermost modules export, and the public methods of those types.
pub(super) fn exported(code: &str) -> String {
    let mut tree = Tree::new();
    add_ours(&mut tree, code);
    let is_inner = |node: &Node| tree.nodes[node.scope].scope != ROOT;
    let is_root = |node: &Node| node.is_public && (is_inner(node) || matches!(node.role, Role::Method));
    cut(code, &tree, &reach(&tree, &Names::new(&tree), is_root))
}

/// The code without the nodes that are not kept.
fn cut(code: &str, tree: &Tree, is_kept: &[bool]) -> String {
    let ours = tree.nodes.iter().zip(is_kept).filter(|(node, _)| node.author == Author::Linrec);
    let ours = Vec::from_iter(ours.filter(|(node, _)| is_kept[node.owner] && !node.span.is_empty()));
    let mut out = String::new();
    let mut done = 0;
    for item in ours.chunk_by(|(a, _), (b, _)| a.span == b.span) {
        let kept = Vec::from_iter(item.iter().filter(|(_, is_kept)| **is_kept).map(|(node, _)| *node));
        if kept.len() < item.len() {
            let span = item[0].0.span.clone();
            out += &code[done..span.start];
            out += &with_leaves(&code[span.clone()], &kept);
            done = span.end;
        }
    }
    out + &code[done..]
}

/// A `use` with only these of its leaves, or nothing if there are none.
fn with_leaves(statement: &str, leaves: &[&Node]) -> String {
    // The first brace of the last `use` opens its list, so all that is before it stays.
    let Some(keyword) = statement.rfind("use ").filter(|_| !leaves.is_empty()) else { return String::new() };
    let (prefix, _) = statement[keyword..].split_once('{').expect("several leaves are in braces");
    let shared = prefix.matches("::").count();
    let spelled = |leaf: &&Node| {
        let path: &Path = &leaf.mentions.paths[0];
        let mut words = Vec::from_iter(path[shared..].iter().map(|segment| segment.name.as_str()));
        match leaf.names[0].as_str() {
            GLOB => words.push(GLOB),
            _ if words.is_empty() => words.push("self"),
            _ => {}
        }
        let is_renamed = leaf.names[0] != GLOB && path.last().is_some_and(|last| last.name != leaf.names[0]);
        words.join("::") + &if is_renamed { format!(" as {}", leaf.names[0]) } else { String::new() }
    };
    format!("{}{prefix}{{{}}};", &statement[..keyword], Vec::from_iter(leaves.iter().map(spelled)).join(", "))
}
