//! What a path stands for. Types and values share one table here, so a name may stand for more than it does in Rust.

use super::mentions::{GLOB, Segment};
use super::tree::{Author, Id, ROOT, Role, Tree};
use std::collections::{BTreeSet, HashMap};

pub(super) struct Names<'a> {
    tree: &'a Tree,
    by_scope: HashMap<(Id, &'a str), Vec<Id>>,
    /// For each node, the declarations that it stands for: itself, unless it is an import.
    pub(super) meanings: Vec<BTreeSet<Id>>,
}

#[derive(Default)]
pub(super) struct Resolved {
    /// The declarations and the imports that the segments name.
    pub(super) steps: Vec<Id>,
    /// What the whole path stands for.
    pub(super) meanings: BTreeSet<Id>,
    /// The first segment that one of our modules should have, and has not.
    pub(super) missing: Option<Segment>,
}

impl<'a> Names<'a> {
    pub(super) fn new(tree: &'a Tree) -> Self {
        let mut names = Self { tree, by_scope: HashMap::new(), meanings: vec![] };
        for (id, node) in tree.nodes.iter().enumerate() {
            let is_import = matches!(node.role, Role::Import { .. });
            names.meanings.push(BTreeSet::from_iter((!is_import).then_some(id)));
            let is_absent = node.author == Author::Linrec && node.is_switched_off;
            for name in node.names.iter().filter(|_| !is_absent && !matches!(node.role, Role::Method)) {
                names.by_scope.entry((node.scope, name)).or_default().push(id);
            }
        }
        while names.follow_imports() {}
        names
    }

    /// An import may lead through others, so this is repeated while it learns something.
    fn follow_imports(&mut self) -> bool {
        let mut has_learnt = false;
        for (id, node) in self.tree.nodes.iter().enumerate() {
            if let Role::Import { path } = &node.role {
                for meaning in self.resolve(id, path).meanings {
                    has_learnt |= self.meanings[id].insert(meaning);
                }
            }
        }
        has_learnt
    }

    fn bound(&self, scope: Id, name: &str) -> Vec<Id> {
        self.by_scope.get(&(scope, name)).cloned().unwrap_or_default()
    }

    fn is_module(&self, id: Id) -> bool {
        matches!(self.tree.nodes[id].role, Role::Module)
    }

    /// The module, and those whose names its globs bring in.
    fn seen_from(&self, module: Id) -> Vec<Id> {
        let mut modules = vec![module];
        let mut done = 0;
        while done < modules.len() {
            for glob in self.bound(modules[done], GLOB) {
                for &other in &self.meanings[glob] {
                    if self.is_module(other) && !modules.contains(&other) {
                        modules.push(other);
                    }
                }
            }
            done += 1;
        }
        modules
    }

    /// The nodes that a name may mean in a module. A declaration there hides those that a glob brings in.
    pub(super) fn lookup(&self, module: Id, name: &str) -> Vec<Id> {
        let is_declaration = |id: &Id| matches!(self.tree.nodes[*id].role, Role::Declaration);
        let mut found = self.bound(module, name);
        let hides = self.tree.nodes[module].author == Author::Linrec && found.iter().any(is_declaration);
        let brought_in = self.seen_from(module).into_iter().skip(1).flat_map(|other| self.bound(other, name));
        found.extend(brought_in.filter(|id| !hides || !is_declaration(id)));
        found
    }

    /// Whether all of a module's names are known: it is ours, and no glob brings in those of another crate.
    fn is_closed(&self, module: Id) -> bool {
        let mut globs = self.bound(module, GLOB).into_iter();
        self.is_module(module)
            && self.tree.nodes[module].author == Author::Linrec
            && globs.all(|glob| !self.meanings[glob].is_empty())
    }

    /// Follows a path that a node mentions.
    pub(super) fn resolve(&self, from: Id, path: &[Segment]) -> Resolved {
        let node = &self.tree.nodes[from];
        let mut resolved = Resolved { meanings: BTreeSet::from([node.scope]), ..Resolved::default() };
        for (position, segment) in path.iter().enumerate() {
            let before = std::mem::take(&mut resolved.meanings);
            for &module in before.iter().filter(|&&id| self.is_module(id)) {
                let mut found = match segment.name.as_str() {
                    "" | "crate" => vec![ROOT],
                    "self" => vec![module],
                    "super" => vec![self.tree.nodes[module].scope],
                    name => self.lookup(module, name),
                };
                // A crate's name is known in every module, and a bundle has the library at its root.
                if position == 0 && node.author == Author::User {
                    found.extend(self.bound(ROOT, &segment.name));
                }
                resolved.meanings.extend(found.iter().flat_map(|&id| &self.meanings[id]));
                resolved.steps.extend(found);
            }
            if resolved.meanings.is_empty() {
                let is_external = resolved.steps.last().is_some_and(|&id| self.meanings[id].is_empty());
                let is_ours = before.iter().any(|&id| self.is_closed(id)) && position > 0;
                resolved.missing = (is_ours && !is_external).then(|| segment.clone());
                break;
            }
        }
        resolved
    }
}
