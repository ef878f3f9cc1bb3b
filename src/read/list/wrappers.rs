//! What shares a line with the list: a label before it, and arguments or a remark after it.

use super::page::{Grid, Page};
use super::tokens::{Kind, Token, count_names, count_numbers, last_name};
use super::words;
use crate::read::refusal::quoted;

/// The most numbers in a label.
const LABEL_NUMBERS: usize = 2;
/// The most bytes in a closing remark, with the terms that show it to follow a list.
const REMARK_BYTES: usize = 400;

fn starts_with_numbers(tokens: &[Token], count: usize) -> bool {
    tokens.len() >= count && tokens[..count].iter().all(Token::is_number)
}

/// Of two rows of the same length, one that is named `n` or `i` holds the indices.
pub(crate) fn index_row(page: &mut Page) {
    let [indices, terms] = page.lines().take(3).collect::<Vec<_>>()[..] else { return };
    let mut tokens = page.tokens_of(indices).filter(|token| token.kind != Kind::Assign);
    if page.stated.is_some() || !tokens.next().is_some_and(|name| words::is_index(name.text)) {
        return;
    }
    let is_other_row = page.tokens_of(terms).next().is_some_and(|name| name.is_name() && !words::is_index(name.text));
    let count = page.tokens_of(terms).filter(Token::is_number).count();
    if is_other_row
        && count > 2
        && tokens.clone().count() == count
        && let Some(grid) = Grid::through(tokens)
    {
        let end = page.place(indices).end;
        page.stated = Some(grid);
        page.start_at(end, format!("read an index row, which starts at {}", grid.first));
    }
}

/// Whether a label may end between `before` and `after`: at a mark or a bracket that starts a list.
fn starts_list(page: &Page, before: &Token, after: &[Token]) -> bool {
    if before.kind == Kind::Assign {
        let opens = after.iter().find(|token| token.kind != Kind::Word).is_some_and(|token| token.kind == Kind::Open);
        let is_column =
            after.len() > 2 && after[0].is_number() && after[1..3].iter().all(|t| t.starts_line && t.is_number());
        return opens || starts_with_numbers(after, 3) || is_column;
    }
    let is_adjacent = page.between(before.text, after[0].text).trim().is_empty();
    let opens = after[0].kind == Kind::Open && starts_with_numbers(&after[1..], 2);
    is_adjacent
        && match before.kind {
            Kind::Word => before.is_name() && opens || words::is_value(before.text) && starts_with_numbers(after, 3),
            Kind::Close => opens || before.text == "]" && starts_with_numbers(after, 3),
            Kind::Number => after[0].text == "{",
            _ => false,
        }
}

/// Whether the numbers in a label are sizes and settings, as in `int dp[10]`, `n = 10:` or `10 terms:`.
fn holds_no_term(label: &[Token]) -> bool {
    (0..label.len()).filter(|&at| label[at].is_number()).all(|at| match label[..at].last() {
        None => label.get(1).is_some_and(|next| words::is_value(next.text)),
        Some(_) if label.get(at + 1).is_some_and(|next| next.kind == Kind::Close) => true,
        Some(before) if before.is_name() && label.get(at + 1).is_some_and(|next| next.text == ":") => true,
        Some(before) if before.kind == Kind::Assign => last_name(&label[..at]).is_some_and(words::is_setting),
        Some(before) if before.is_number() => false,
        Some(before) => !words::is_value(before.text) && before.kind != Kind::Dots,
    })
}

/// A label before the list is skipped with the sizes in it, unless its last name comes again.
pub(crate) fn label(page: &mut Page) {
    let sample = page.sample(page.body());
    let first_line = 1 + sample.iter().skip(1).take_while(|token| !token.starts_line).count();
    let is_label = |&len: &usize| {
        let (label, list) = sample.split_at(len);
        let is_unique = |name: &str| {
            let mut stretches = sample.split(Token::is_number);
            let has_name = |stretch: &[Token]| stretch.iter().any(|token| token.text == name);
            stretches.any(has_name) && !stretches.any(has_name)
        };
        (1..=LABEL_NUMBERS).contains(&count_numbers(label))
            && starts_list(page, &label[len - 1], list)
            && count_numbers(list) > 1
            && last_name(label).is_some_and(is_unique)
            && holds_no_term(label)
    };
    let Some(len) = (1..sample.len().min(first_line + 1)).rfind(is_label) else { return };
    let label = page.span(sample[0].text, sample[len - 1].text);
    page.start_at(page.place(label).end, format!("skipped the label {}", quoted(label)));
}

/// In a call, what follows the list is skipped, unless it holds another list.
pub(crate) fn further_arguments(page: &mut Page) {
    let mut tokens = page.tokens();
    let opening: Vec<Token> = page.sample(page.body()).into_iter().take_while(|token| !token.is_number()).collect();
    let is_call = |pair: &[Token]| pair[0].is_name() && matches!(pair[1].text, "(" | "[");
    let Some(call) = opening.windows(2).position(is_call) else { return };
    // The depth is counted from inside the call, and the list ends when it returns to 0.
    let mut depth = 0;
    let mut count = 0;
    let end = tokens.by_ref().skip(call + 2).find(|token| {
        match token.kind {
            Kind::Open => depth += 1,
            Kind::Close => depth -= 1,
            Kind::Number => count += 1,
            _ => {}
        }
        count > 0 && depth <= 0
    });
    let Some(end) = end.filter(|end| end.kind == Kind::Close && depth == 0) else { return };
    let rest = page.after(end.text).trim();
    let tokens = page.sample(rest);
    let is_list = |at: usize| {
        let is_keyword = at > 0 && tokens[at - 1].kind == Kind::Assign;
        tokens[at].kind == Kind::Open && starts_with_numbers(&tokens[at + 1..], 1) && !is_keyword
    };
    let has_content = tokens.iter().any(|token| token.kind != Kind::Close);
    let numbers = count_numbers(&tokens);
    if rest.starts_with(',') && has_content && numbers < count.min(4) && !(0..tokens.len()).any(is_list) {
        let note = format!("skipped the further arguments {}", quoted(&rest[1..]));
        page.end_at(page.place(rest).start, note);
    }
}

/// After a list, the rest of the last line is skipped if it has several names, and fewer numbers.
pub(crate) fn closing_remark(page: &mut Page) {
    let body = page.body().trim_end();
    let start = (body.len().saturating_sub(REMARK_BYTES)..body.len()).find(|&at| body.is_char_boundary(at));
    let tokens = page.sample(&body[start.unwrap_or(0)..]);
    let Some(list_end) = (3..=tokens.len()).rfind(|&end| starts_with_numbers(&tokens[end - 3..], 3)) else { return };
    let closers = tokens[list_end..].iter().take_while(|token| token.kind == Kind::Close).count();
    let remark = &tokens[list_end + closers..];
    let Some(first) = remark.first().filter(|_| !remark.iter().any(|token| token.starts_line)) else { return };
    let is_remark = match remark.iter().find(|token| token.kind == Kind::Word) {
        // PARI ends a column vector with a tilde, and zsh an unfinished line with a percent sign.
        Some(word) if !word.is_name() => remark.len() == 1 && matches!(word.text, "~" | "%" | "$" | "."),
        Some(word) => {
            let is_set_apart = closers > 0 || first.kind == Kind::Open;
            let enough_names = count_numbers(remark).max(1) + usize::from(!is_set_apart);
            let mut records = tokens[..list_end].iter().skip_while(|token| !token.is_number());
            count_names(remark) >= enough_names && !records.any(|token| token.is_like(word))
        }
        // Maple numbers its results at the right margin.
        None => remark.len() == 3 && first.text == "(" && page.between(&body[..0], first.text).ends_with("   "),
    };
    if !is_remark {
        return;
    }
    let from_offset = remark.iter().skip_while(|token| !token.text.eq_ignore_ascii_case("offset"));
    let offset = from_offset.take(3).find(|token| token.is_number()).and_then(Token::index);
    let text = page.span(first.text, body);
    page.end_at(page.place(text).start, format!("skipped the remark {}", quoted(text)));
    if let Some(first) = offset {
        page.state_offset(first);
    }
}
