//! The items of a file, flattened to nodes that can be kept or cut one by one.

use super::mentions::{Import, Mentions, Path, imports};
use proc_macro2::TokenStream;
use quote::ToTokens;
use std::collections::HashSet;
use std::ops::Range;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{ImplItem, Item, TraitItem};

pub(super) type Id = usize;

/// The crate itself.
pub(super) const ROOT: Id = 0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Author {
    User,
    Linrec,
}

pub(super) enum Role {
    Module,
    /// A comment that stands apart, with the items below it. In a paste, that is one file of `src/`.
    Section,
    /// A function, a type, a constant or a macro.
    Declaration,
    Trait {
        methods: Vec<String>,
    },
    /// The implementation of a trait. The subjects are that trait and the type.
    Implementation {
        subjects: Vec<Path>,
    },
    /// The `impl` of a type's own methods, each of which is a node.
    Block {
        subjects: Vec<Path>,
    },
    Method,
    Import {
        path: Path,
    },
    /// Any other item.
    Nameless,
}

pub(super) struct Node {
    pub(super) role: Role,
    pub(super) names: Vec<String>,
    pub(super) author: Author,
    /// The module in which its names live, and its mentions are looked up.
    pub(super) scope: Id,
    /// The module, section or block that holds its text.
    pub(super) owner: Id,
    /// Its text, with the comments and the space above it. The leaves of one `use` share theirs.
    pub(super) span: Range<usize>,
    pub(super) is_public: bool,
    /// Whether it is for tests or for a feature, so that no judge compiles it.
    pub(super) is_switched_off: bool,
    pub(super) mentions: Mentions,
}

pub(super) struct Tree {
    pub(super) nodes: Vec<Node>,
}

/// Whether this attribute, without its spaces, starts as one that no judge switches on.
pub(crate) fn switches_off(attribute: &str) -> bool {
    let attribute = attribute.replace(' ', "");
    ["[cfg(test)", "[cfg(doctest)", "[cfg(feature"].iter().any(|start| attribute.starts_with(start))
}

/// The names of an item's variables and fields.
#[derive(Default)]
struct Variables(HashSet<String>);

impl Visit<'_> for Variables {
    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        self.0.extend(Some(pattern.ident.to_string()).filter(|name| name.starts_with(char::is_lowercase)));
        visit::visit_pat_ident(self, pattern);
    }

    fn visit_field(&mut self, field: &syn::Field) {
        self.0.extend(field.ident.iter().map(ToString::to_string));
    }

    fn visit_field_value(&mut self, field: &syn::FieldValue) {
        let name = field.member.to_token_stream().to_string();
        // In `forward: forward::<V>`, the second word is called.
        self.0.insert(name);
        visit::visit_field_value(self, field);
    }
}

/// The names that an item declares.
fn names_of(item: &Item) -> Vec<String> {
    let name = match item {
        Item::Const(syn::ItemConst { ident, .. })
        | Item::Enum(syn::ItemEnum { ident, .. })
        | Item::Mod(syn::ItemMod { ident, .. })
        | Item::Macro(syn::ItemMacro { ident: Some(ident), .. })
        | Item::Static(syn::ItemStatic { ident, .. })
        | Item::Struct(syn::ItemStruct { ident, .. })
        | Item::Trait(syn::ItemTrait { ident, .. })
        | Item::Type(syn::ItemType { ident, .. }) => ident,
        Item::Fn(function) => &function.sig.ident,
        Item::Macro(call) if call.mac.path.is_ident("thread_local") => {
            let words = Vec::from_iter(call.mac.tokens.clone().into_iter().map(|token| token.to_string()));
            return words.windows(2).filter(|pair| pair[0] == "static").map(|pair| pair[1].clone()).collect();
        }
        _ => return vec![],
    };
    Vec::from_iter((name != "_").then(|| name.to_string()))
}

fn subjects(block: &syn::ItemImpl) -> Vec<Path> {
    let mut head = block.self_ty.to_token_stream();
    head.extend(block.trait_.iter().map(|(path, _)| quote::quote!(, #path)));
    Mentions::of(head, &HashSet::new()).paths
}

impl Node {
    /// A node with no name and no mentions, inside `owner`.
    fn inside(tree: &Tree, owner: Id, author: Author, role: Role, span: Range<usize>) -> Self {
        let parent = &tree.nodes[owner];
        Self {
            role,
            names: vec![],
            author,
            scope: if matches!(parent.role, Role::Module) { owner } else { parent.scope },
            owner,
            span,
            is_public: false,
            is_switched_off: parent.is_switched_off,
            mentions: Mentions::default(),
        }
    }

    /// Reads the attributes and the visibility with which an item starts.
    fn headed_by(mut self, tokens: TokenStream) -> Self {
        let mut tokens = tokens.into_iter().map(|token| token.to_string());
        let mut first = tokens.next().unwrap_or_default();
        while first == "#" {
            self.is_switched_off |= tokens.next().is_some_and(|attribute| switches_off(&attribute));
            first = tokens.next().unwrap_or_default();
        }
        self.is_public = first == "pub";
        self
    }
}

impl Tree {
    pub(super) fn new() -> Self {
        let root = Node {
            role: Role::Module,
            names: vec![],
            author: Author::User,
            scope: ROOT,
            owner: ROOT,
            span: 0..0,
            is_public: true,
            is_switched_off: false,
            mentions: Mentions::default(),
        };
        Self { nodes: vec![root] }
    }

    /// Adds a file's items to the root.
    pub(super) fn add_file(&mut self, file: &syn::File, text: &str, author: Author) {
        self.add_items(&file.items, ROOT, 0, text, author);
    }

    fn push(&mut self, node: Node) -> Id {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    /// `end` is where the text before the items ends.
    fn add_items(&mut self, items: &[Item], module: Id, mut end: usize, text: &str, author: Author) {
        let mut owner = module;
        for item in items {
            let span = item.span().byte_range();
            let apart = text[end..span.start].rsplit_once("\n\n").map_or("", |(above, _)| above);
            if apart.contains("//") {
                owner = self.push(Node::inside(self, module, author, Role::Section, end..end));
                end += apart.len();
            }
            if owner != module {
                self.nodes[owner].span.end = span.end;
            }
            let blank = || Node::inside(self, owner, author, Role::Nameless, end..span.end);
            match item {
                Item::Use(statement) => {
                    let node = |import: Import| as_import(blank().headed_by(item.to_token_stream()), import);
                    let leaves = Vec::from_iter(imports(statement).into_iter().map(node));
                    self.nodes.extend(leaves);
                }
                _ => self.add_item(item, blank().headed_by(item.to_token_stream()), text),
            }
            end = span.end;
        }
    }

    fn add_item(&mut self, item: &Item, mut node: Node, text: &str) {
        let author = node.author;
        node.names = names_of(item);
        node.role = match item {
            Item::Mod(syn::ItemMod { content: Some((braces, items)), .. }) => {
                let module = self.push(Node { role: Role::Module, ..node });
                return self.add_items(items, module, braces.span.open().byte_range().end, text, author);
            }
            Item::Impl(block) if block.trait_.is_none() => return self.add_block(block, node),
            Item::Impl(block) => Role::Implementation { subjects: subjects(block) },
            Item::Trait(definition) => {
                let method = |item: &TraitItem| match item {
                    TraitItem::Fn(method) => Some(method.sig.ident.to_string()),
                    _ => None,
                };
                Role::Trait { methods: definition.items.iter().filter_map(method).collect() }
            }
            _ if node.names.is_empty() => Role::Nameless,
            _ => Role::Declaration,
        };
        let mut variables = Variables::default();
        variables.visit_item(item);
        self.add_mentioning(node, item.to_token_stream(), variables);
    }

    fn add_block(&mut self, block: &syn::ItemImpl, node: Node) {
        let (author, id) = (node.author, self.nodes.len());
        let (generics, subject) = (&block.generics, &block.self_ty);
        let bounds = &generics.where_clause;
        let node = Node { role: Role::Block { subjects: subjects(block) }, ..node };
        self.add_mentioning(node, quote::quote!(#generics #subject #bounds), Variables::default());
        let mut end = block.brace_token.span.open().byte_range().end;
        for item in &block.items {
            let span = end..item.span().byte_range().end;
            end = span.end;
            let mut node = Node::inside(self, id, author, Role::Method, span).headed_by(item.to_token_stream());
            match item {
                ImplItem::Fn(method) => node.names.push(method.sig.ident.to_string()),
                ImplItem::Const(constant) => node.names.push(constant.ident.to_string()),
                _ => node.role = Role::Nameless,
            }
            let mut variables = Variables::default();
            variables.visit_impl_item(item);
            self.add_mentioning(node, item.to_token_stream(), variables);
        }
    }

    /// The imports inside the item count for its whole module. In the user's code, a variable counts as a mention too.
    fn add_mentioning(&mut self, mut node: Node, tokens: TokenStream, Variables(mut variables): Variables) {
        if node.author == Author::User {
            variables.clear();
        }
        node.mentions = Mentions::of(tokens, &variables);
        let (author, inner) = (node.author, std::mem::take(&mut node.mentions.imports));
        let id = self.push(node);
        for import in inner {
            self.push(as_import(Node::inside(self, id, author, Role::Nameless, 0..0), import));
        }
    }
}

fn as_import(node: Node, Import { path, name }: Import) -> Node {
    let mentions = Mentions { paths: vec![path.clone()], ..Mentions::default() };
    Node { role: Role::Import { path }, names: vec![name], mentions, ..node }
}
