//! Which nodes are kept: those that the roots mention, and those that Rust finds without a mention.

use super::mentions::{GLOB, Path};
use super::names::Names;
use super::tree::{Author, Id, Node, Role, Tree};
use std::collections::HashSet;

struct Reach<'a> {
    tree: &'a Tree,
    names: &'a Names<'a>,
    is_kept: Vec<bool>,
    /// The methods and the associated constants that kept code names, of whichever type.
    members: HashSet<&'a str>,
}

/// For each node, whether it is kept. A method that `is_root` is kept only with its type.
pub(super) fn reach(tree: &Tree, names: &Names, is_root: impl Fn(&Node) -> bool) -> Vec<bool> {
    let mut reach = Reach { tree, names, is_kept: vec![false; tree.nodes.len()], members: HashSet::new() };
    loop {
        let is_new = |&id: &Id| !reach.is_kept[id] && reach.is_needed(id, is_root(&tree.nodes[id]));
        let needed = Vec::from_iter((0..tree.nodes.len()).filter(is_new));
        if needed.is_empty() {
            return reach.is_kept;
        }
        reach.keep(needed);
    }
}

impl Reach<'_> {
    /// Keeps these nodes, and all that they mention.
    fn keep(&mut self, mut pending: Vec<Id>) {
        while let Some(id) = pending.pop() {
            if !std::mem::replace(&mut self.is_kept[id], true) {
                let Node { owner, mentions, .. } = &self.tree.nodes[id];
                pending.push(*owner);
                pending.extend(mentions.paths.iter().flat_map(|path| self.names.resolve(id, path).steps));
                self.members.extend(mentions.members.iter().map(String::as_str));
            }
        }
    }

    fn are_kept(&self, from: Id, subjects: &[Path]) -> bool {
        let is_kept = |path: &Path| {
            let meanings = self.names.resolve(from, path).meanings;
            meanings.is_empty() || meanings.iter().any(|&id| self.is_kept[id])
        };
        subjects.iter().all(is_kept)
    }

    /// Whether the node is a trait that is kept, or that has a method which is called.
    fn is_used_trait(&self, id: Id) -> bool {
        let Role::Trait { methods } = &self.tree.nodes[id].role else { return false };
        self.is_kept[id] || methods.iter().any(|method| self.members.contains(method.as_str()))
    }

    /// Whether the node must be kept, though nothing mentions it.
    fn is_needed(&self, id: Id, is_root: bool) -> bool {
        let node = &self.tree.nodes[id];
        let is_owner_kept = self.is_kept[node.owner];
        match &node.role {
            _ if node.author == Author::User => true,
            _ if node.is_switched_off => false,
            Role::Method => {
                let Role::Block { subjects } = &self.tree.nodes[node.owner].role else { return false };
                (is_root || self.members.contains(node.names[0].as_str())) && self.are_kept(node.owner, subjects)
            }
            _ if is_root => true,
            Role::Implementation { subjects } => self.are_kept(id, subjects),
            // Code that calls a trait of an otherwise unused file must name it.
            Role::Trait { .. } => is_owner_kept && self.is_used_trait(id),
            Role::Import { .. } => {
                // What another crate exports may be a trait.
                let meanings = &self.names.meanings[id];
                let is_unknown = node.names[0] == GLOB || meanings.is_empty();
                is_owner_kept && (is_unknown || meanings.iter().any(|&id| self.is_used_trait(id)))
            }
            Role::Nameless => is_owner_kept,
            Role::Module | Role::Section | Role::Declaration | Role::Block { .. } => false,
        }
    }
}
