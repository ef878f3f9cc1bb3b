//! What a contestant's solution reaches of our code.

use super::mentions::{GLOB, Path, Segment, imports, words};
use super::names::Names;
use super::reach::reach;
use super::tree::{Author, Id, Node, ROOT, Role, Tree};
use super::{add_ours, cut};
use std::collections::HashSet;
use std::ops::Range;

/// The library's name in a solution.
pub(crate) const CRATE: &str = "linrec";

/// Whether it is `use linrec;`, or has the `self` of `use linrec::{self, Ring};`.
pub(crate) fn imports_crate_name(item: &syn::ItemUse) -> bool {
    imports(item).iter().any(|import| import.name == CRATE && matches!(&import.path[..], [only] if only.name == CRATE))
}

pub(crate) struct Solution {
    tree: Tree,
    words: HashSet<String>,
    /// Whether some of its code is not in the tree as it will be compiled, so that any of its words may be a name.
    is_in_doubt: bool,
}

pub(crate) struct Reached {
    pub(crate) code: String,
    /// Whether the solution names the library where a name at the root is out of sight, as in a module of its own.
    pub(crate) needs_crate_name: bool,
    /// A place at the solution's root that has one of the library's names for something else, or imports them all.
    pub(crate) clash: Option<Range<usize>>,
}

impl Solution {
    pub(crate) fn new(file: &syn::File, text: &str) -> Self {
        let mut tree = Tree::new();
        tree.add_file(file, text, Author::User);
        let is_in_doubt = tree.nodes.iter().any(|node| node.mentions.builds_names);
        Self { tree, words: words(quote::quote!(#file)), is_in_doubt }
    }

    /// Takes note of a file that the solution includes.
    pub(crate) fn include(&mut self, tokens: proc_macro2::TokenStream) {
        self.words.extend(words(tokens));
        self.is_in_doubt = true;
    }

    pub(crate) fn has_word(&self, word: &str) -> bool {
        self.words.contains(word)
    }

    /// Our code, cut to what the solution reaches. The error is the place of a name that our code does not have.
    pub(crate) fn reached(mut self, code: &str) -> Result<Reached, Range<usize>> {
        add_ours(&mut self.tree, code);
        let names = Names::new(&self.tree);
        if let Some(Segment { span, .. }) = self.paths().find_map(|(id, path)| names.resolve(id, path).missing) {
            return Err(span);
        }
        let is_root = |node: &Node| {
            let is_visible = node.is_public || node.scope == ROOT;
            self.is_in_doubt && is_visible && node.names.iter().any(|name| self.has_word(name))
        };
        let is_kept = reach(&self.tree, &names, is_root);
        let is_out_of_sight = |(id, path): (Id, &Path)| match &path[..] {
            [start, first, ..] if start.name.is_empty() => first.name == CRATE,
            [first, ..] => first.name == CRATE && names.lookup(self.tree.nodes[id].scope, CRATE).is_empty(),
            [] => false,
        };
        Ok(Reached {
            code: cut(code, &self.tree, &is_kept),
            needs_crate_name: self.paths().any(is_out_of_sight),
            clash: self.clash(&names, &is_kept),
        })
    }

    /// The paths in the code that a judge compiles, each with the node that mentions it.
    fn paths(&self) -> impl Iterator<Item = (Id, &Path)> {
        let nodes = self.tree.nodes.iter().enumerate();
        let compiled = nodes.filter(|(_, node)| node.author == Author::User && !node.is_switched_off);
        compiled.flat_map(|(id, node)| node.mentions.paths.iter().map(move |path| (id, path)))
    }

    fn clash(&self, names: &Names, is_kept: &[bool]) -> Option<Range<usize>> {
        let library = *names.meanings[*names.lookup(ROOT, CRATE).last()?].first()?;
        let is_exported = |name: &String| {
            names.lookup(library, name).into_iter().any(|id| is_kept[id] && self.tree.nodes[id].is_public)
        };
        let clashes = |node: &&Node| match &node.role {
            Role::Import { path } if path.first().is_some_and(|first| first.name == CRATE) => {
                path.len() == 1 && node.names[0] == GLOB
            }
            Role::Method => false,
            _ => node.names.iter().any(is_exported),
        };
        let own = self.tree.nodes.iter().filter(|node| node.author == Author::User && node.scope == ROOT);
        Some(own.filter(|node| !node.span.is_empty()).find(clashes)?.span.clone())
    }
}
