//! Makes code fit a judge: first without its comments, and then without its spare spaces.

use proc_macro2::{Span, TokenStream, TokenTree};
use std::ops::Range;

/// The most bytes in a file that keeps its comments, or its spaces. Codeforces accepts 65,535.
const ROOMY: usize = 60_000;

const BARE: &str = "// To fit the judges, this paste has no comments. linrec's src/ has them.\n";
const TIGHT: &str = "// To fit the judges, this paste has no comments and no spare spaces.\n";

/// Whether a paste or a bundle is as short as it can be made.
pub(crate) fn is_tight(text: &str) -> bool {
    text.contains(TIGHT)
}

/// `code` as it can follow `used` other bytes. A first line says what it has given up, if anything.
pub(super) fn fitted(code: &str, used: usize, is_compact: bool) -> String {
    let fits = |text: &str| !is_compact && used + text.len() <= ROOMY;
    if fits(code) {
        return code.into();
    }
    let bare = format!("{BARE}{}", bare(code));
    if fits(&bare) {
        return bare;
    }
    format!("{TIGHT}{}\n", tightened(code))
}

/// The code without its lines of comment.
fn bare(code: &str) -> String {
    let lines = code.split_inclusive('\n').filter(|line| !line.trim_start().starts_with("//"));
    lines.collect::<String>().replace("\n\n\n", "\n\n")
}

/// The places of the tokens, brackets included.
fn places(tokens: TokenStream) -> Vec<Range<usize>> {
    let place = |span: Span| vec![span.byte_range()];
    let of_token = |token: TokenTree| match token {
        TokenTree::Group(group) => {
            [place(group.span_open()), places(group.stream()), place(group.span_close())].concat()
        }
        _ => place(token.span()),
    };
    tokens.into_iter().flat_map(of_token).collect()
}

/// Whether two tokens would read as another if nothing parted them.
fn would_fuse(left: &str, right: &str) -> bool {
    let is_word = |c: char| c.is_alphanumeric() || "_\"'".contains(c);
    let is_operator = |c: char| "+-*/%<>=&|!^:.".contains(c);
    match [left.chars().last(), right.chars().next()].map(Option::unwrap_or_default) {
        [first, '='] => is_operator(first),
        ['-' | '=', '>'] | ['<', '-'] | ['/', '*'] => true,
        [first, second] => is_word(first) && is_word(second) || is_operator(first) && first == second,
    }
}

/// The tokens alone. Each function starts a line, so that it can still be found, and so does an `if` that
/// would look like an `else if`.
fn tightened(code: &str) -> String {
    let code = bare(code);
    let mut out = String::new();
    let mut last = 0..0;
    for place in places(code.parse().expect("the code has been parsed")) {
        let (left, gap, right) = (&code[last.clone()], &code[last.end..place.start], &code[place.clone()]);
        if right == "}" && left == "," {
            out.pop();
        } else if [";", "}"].contains(&left) && ["fn", "pub", "impl", "struct", "trait", "#"].contains(&right)
            || [left, right] == ["}", "if"]
        {
            out.push('\n');
        } else if !gap.is_empty() && would_fuse(left, right) {
            out.push(' ');
        }
        out += right;
        last = place;
    }
    out
}

#[cfg(test)]
mod tests {
    use super::super::copy::{SOURCE, copied};
    use super::*;
    use quote::ToTokens;

    #[test]
    fn tight_code_has_the_same_syntax_tree() {
        let tree = |code: &str| syn::parse_str::<syn::File>(code).unwrap().into_token_stream().to_string();
        let code = "fn f<'a>(x: &'a u8) { ('\"', \"a  b\", - -1, 1 < -2, 1 & &x, 2 / *x, A { a: ::b }, 1. .max(2.)) }";
        assert_eq!(tree(&tightened(code)), tree(code));
        assert!(tightened(code).starts_with("fn f<'a>(x:&'a u8){("));
    }

    #[test]
    fn our_code_keeps_its_tokens() {
        let tokens = |code: &str| {
            let texts = places(code.parse().unwrap()).into_iter().map(|place| code[place].to_string());
            Vec::from_iter(texts.filter(|text| text != ","))
        };
        for file in
            ["mulmod", "mulmod/simd", "modint"].into_iter().flat_map(|path| SOURCE.get_dir(path).unwrap().files())
        {
            let code = copied(file.contents_utf8().unwrap());
            assert!(tokens(&tightened(&code)) == tokens(&code), "{:?}", file.path());
        }
    }
}
