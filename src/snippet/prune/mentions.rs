//! The names that a piece of code mentions. They are read off its tokens, so the inside of a macro counts too.

use proc_macro2::{Delimiter, Ident, Spacing, TokenStream, TokenTree};
use std::collections::HashSet;
use std::ops::Range;
use syn::UseTree;

/// One name in a path, and its place in the text.
#[derive(Clone)]
pub(super) struct Segment {
    pub(super) name: String,
    pub(super) span: Range<usize>,
}

/// `a::b::c`. One that starts with `::` has a first segment with no name.
pub(super) type Path = Vec<Segment>;

/// The name that a glob binds.
pub(super) const GLOB: &str = "*";

/// One leaf of a `use`.
#[derive(Clone)]
pub(super) struct Import {
    pub(super) path: Path,
    pub(super) name: String,
}

#[derive(Default)]
pub(super) struct Mentions {
    pub(super) paths: Vec<Path>,
    /// The names that are called after a dot, or that follow `::`.
    pub(super) members: Vec<String>,
    /// The imports inside functions and macros.
    pub(super) imports: Vec<Import>,
    /// Whether a macro builds a path or a call from its arguments, so that any word may be part of one.
    pub(super) builds_names: bool,
}

fn segment(word: &Ident) -> Segment {
    Segment { name: word.to_string(), span: word.span().byte_range() }
}

fn path_start(is_global: bool) -> Path {
    Vec::from_iter(is_global.then(|| Segment { name: String::new(), span: 0..0 }))
}

pub(super) fn imports(item: &syn::ItemUse) -> Vec<Import> {
    leaves(&item.tree, path_start(item.leading_colon.is_some()))
}

fn leaves(tree: &UseTree, prefix: Path) -> Vec<Import> {
    let with = |word: &Ident| {
        let is_prefix_itself = word == "self" && !prefix.is_empty();
        if is_prefix_itself { prefix.clone() } else { [&prefix[..], &[segment(word)]].concat() }
    };
    match tree {
        UseTree::Path(path) => leaves(&path.tree, with(&path.ident)),
        UseTree::Group(group) => group.items.iter().flat_map(|tree| leaves(tree, prefix.clone())).collect(),
        UseTree::Glob(_) => vec![Import { path: prefix, name: GLOB.into() }],
        UseTree::Rename(leaf) => vec![Import { path: with(&leaf.ident), name: leaf.rename.to_string() }],
        UseTree::Name(leaf) => {
            let path = with(&leaf.ident);
            vec![Import { name: path[path.len() - 1].name.clone(), path }]
        }
    }
}

fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

fn are_colons(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [TokenTree::Punct(first), second, ..]
        if first.as_char() == ':' && first.spacing() == Spacing::Joint && is_mark(second, ':'))
}

/// Whether a path can go on from this token. `return ::a` is no path that starts with `return`.
fn is_segment(token: &TokenTree) -> bool {
    let is_plain = syn::parse2::<Ident>(token.clone().into()).is_ok();
    is_plain || ["crate", "self", "Self", "super"].contains(&token.to_string().as_str())
}

/// Every identifier among the tokens.
pub(super) fn words(tokens: TokenStream) -> HashSet<String> {
    let of_token = |token: TokenTree| match token {
        TokenTree::Group(group) => words(group.stream()),
        TokenTree::Ident(word) => HashSet::from([word.to_string()]),
        _ => HashSet::new(),
    };
    tokens.into_iter().flat_map(of_token).collect()
}

impl Mentions {
    /// `variables` are names that mention no item, unless they are called.
    pub(super) fn of(tokens: TokenStream, variables: &HashSet<String>) -> Self {
        let mut mentions = Self::default();
        mentions.scan(tokens, variables);
        mentions
    }

    fn scan(&mut self, tokens: TokenStream, variables: &HashSet<String>) {
        let tokens = Vec::from_iter(tokens);
        for (i, token) in tokens.iter().enumerate() {
            let (before, after) = (&tokens[..i], &tokens[i + 1..]);
            match token {
                TokenTree::Group(group) => self.scan(group.stream(), variables),
                TokenTree::Ident(word) if word == "use" => self.add_imports(&tokens[i..]),
                TokenTree::Ident(word) => self.add_word(segment(word), before, after, variables),
                TokenTree::Literal(literal) => self.add_captures(&literal.to_string(), literal.span().byte_range()),
                TokenTree::Punct(_) if is_mark(token, '$') => {
                    let ends_name = before.last().is_some_and(|last| is_mark(last, '.') || is_mark(last, ':'));
                    self.builds_names |= ends_name || after.get(1..).is_some_and(are_colons);
                }
                TokenTree::Punct(_) => {}
            }
        }
    }

    fn add_imports(&mut self, tokens: &[TokenTree]) {
        let statement = tokens.split_inclusive(|token| is_mark(token, ';')).next().unwrap_or_default();
        // A macro spells the root as `$crate`.
        let plain = statement.iter().filter(|token| !is_mark(token, '$')).cloned().collect();
        for import in syn::parse2(plain).iter().flat_map(imports) {
            self.paths.push(import.path.clone());
            self.imports.push(import);
        }
    }

    /// A format string may capture a constant, as in `"{LIMIT}"`.
    fn add_captures(&mut self, literal: &str, span: Range<usize>) {
        for inside in literal.split('{').skip(1) {
            let name = inside.split(['}', ':']).next().unwrap_or_default();
            if name.starts_with(char::is_uppercase) {
                self.paths.push(vec![Segment { name: name.into(), span: span.clone() }]);
            }
        }
    }

    fn add_word(&mut self, word: Segment, before: &[TokenTree], after: &[TokenTree], variables: &HashSet<String>) {
        let has_arguments =
            matches!(after, [TokenTree::Group(group), ..] if group.delimiter() == Delimiter::Parenthesis);
        let is_called = has_arguments || are_colons(after);
        match before {
            [earlier @ .., _, _] if are_colons(&before[earlier.len()..]) => {
                self.members.push(word.name.clone());
                if !earlier.last().is_some_and(is_segment) {
                    self.paths.push(path_start(true));
                }
                self.paths.last_mut().into_iter().for_each(|path| path.push(word.clone()));
            }
            [earlier @ .., dot] if is_mark(dot, '.') && !earlier.last().is_some_and(|last| is_mark(last, '.')) => {
                self.members.extend(is_called.then_some(word.name));
            }
            [.., TokenTree::Ident(keyword)] if keyword == "fn" => {}
            _ if is_called || !variables.contains(&word.name) => self.paths.push(vec![word]),
            _ => {}
        }
    }
}
