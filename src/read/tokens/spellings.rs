//! The kinds of token, and how each notation spells them.

use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::read) enum Kind {
    Number,
    /// A number that is part of a word or a calculation, as in `3ms` or `a_3`. Only a page tells those apart.
    Digits,
    /// A name that stands for a number, and one that takes an index.
    Symbol,
    Sequence,
    Plus,
    Minus,
    Times,
    Over,
    Power,
    /// `%`, which binds as in code, `mod`, which takes a whole sum, and `%=`.
    Percent,
    Modulo,
    Reduces,
    Subscript,
    /// LaTeX's `\frac`, and SymPy's `Eq`.
    Fraction,
    Equation,
    Sum,
    Equals,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Open,
    Close,
    Dots,
    /// These part the clauses: a mark, a word that means nothing else, and the end of a sentence or of a line.
    Comma,
    Word,
    Stop,
    Newline,
    /// These part the clauses too, and say something of them.
    Otherwise,
    Solver,
    Series,
    /// The start of LaTeX's `cases`.
    Cases,
    /// No formula has these: marks that dress a list, what only code has, and anything else.
    Quote,
    Arrow,
    Ornament,
    Update,
    Macro,
    Unknown,
    /// These start a line: a prompt, the position at which a row goes on, a row that goes on, and an OEIS offset.
    Prompt,
    Position(u32),
    Continuation,
    Offset,
    Comment,
    /// `//` after a value, with the rest of its line. That is a comment in C, but a division in Python.
    Remark,
    /// These never become tokens. `Text` is a command of LaTeX whose braces are no brackets.
    Space,
    Nothing,
    Text,
}

use Kind::*;

impl Kind {
    pub(in crate::read) fn is_operator(self) -> bool {
        matches!(self, Plus | Minus | Times | Over | Power | Percent)
    }

    pub(in crate::read) fn ends_operand(self) -> bool {
        matches!(self, Number | Symbol | Close)
    }

    /// Whether a clause that comes before it ends there.
    pub(in crate::read) fn is_parting(self) -> bool {
        matches!(self, Comma | Word | Stop | Newline | Close | Otherwise | Solver | Series)
    }
}

/// Marks and words, parted by `|`. Case does not matter, and the longest match wins.
const SPELLINGS: &[(Kind, &str)] = &[
    (Symbol, "int64_t|uint64_t|size_t"),
    (Plus, "+"),
    (Minus, "-"),
    (Times, "*|×|·|⋅|∗|∙|\\cdot|\\times"),
    (Over, "/|÷|⁄|\\div"),
    (Power, "^|**"),
    (Percent, "%|\\%"),
    (Modulo, "mod|modulo|\\mod|\\bmod|\\pmod"),
    (Reduces, "%="),
    (Subscript, "_"),
    (Fraction, "\\frac|\\dfrac|\\tfrac"),
    (Equation, "Eq"),
    (Sum, "\\sum|\\sum\\limits|\\sum\\nolimits|∑|Σ|\\Sigma"),
    (Equals, "=|==|:=|&=|≡|\\equiv"),
    (Less, "<|\\lt"),
    (AtMost, "<=|≤|⩽|≦|\\le|\\leq|\\leqq|\\leqslant"),
    (Greater, ">|\\gt"),
    (AtLeast, ">=|≥|⩾|≧|\\ge|\\geq|\\geqq|\\geqslant"),
    (Open, "(|[|{|\\{"),
    (Close, ")|]|}|\\}"),
    (Dots, "..|...|....|···|⋅⋅⋅|\\dots|\\ldots|\\cdots|\\dotsb|\\dotsc"),
    (Comma, ",|:|&|\\quad|\\qquad"),
    (
        Word,
        "\\forall|∀|and|with|where|for|all|every|if|when|thereafter|then|given|let|starting|initial|terms|values|\
         conditions|the|recurrence|relation|defined|by|solve|first terms|first values|seed values|base case|base cases",
    ),
    (Stop, ".|;|\\\\|\\end{cases}"),
    (Newline, "\n"),
    (Otherwise, "otherwise|else"),
    (Solver, "rsolve|RSolveValue"),
    (Series, "expansion of|g.f.|o.g.f.|gf|ogf|generating function|generating|in powers of"),
    (Cases, "\\begin{cases}"),
    (Quote, "\"|'"),
    (Arrow, "->|=>|==>|<- "),
    (Ornament, "?|•|://"),
    (Update, "+=|-=|*=|/=|^=|<<=|>>="),
    (Macro, "#define|#endif"),
    (Unknown, "e.g.f.|egf|in|<>|!=|<<|>>|&&"),
    (Space, " |\t|\r|\u{a0}|~|\\,|\\;|\\:|\\ |\\begin{aligned}|\\end{aligned}|\\begin{align*}|\\end{align*}"),
    (Nothing, "$|`|\\(|\\)|\\[|\\]|\\!|\\left|\\right|\\left.|\\right.|\\big|\\bigl|\\bigr|\\displaystyle"),
    (Text, "\\text|\\mathrm|\\mbox|\\operatorname"),
];

/// The functions of mathematics that no linear rule has.
const FUNCTIONS: &str =
    "floor ceil ceiling round sqrt √ exp log ln sin cos tan abs min max gcd lcm product binomial binom";

pub(in crate::read) fn is_function(name: &str) -> bool {
    FUNCTIONS.split(' ').any(|known| known.eq_ignore_ascii_case(name.trim_start_matches('\\')))
}

/// The spellings by their first bytes, and the longest first.
static BY_FIRST: LazyLock<Vec<Vec<(Kind, &str)>>> = LazyLock::new(|| {
    let mut table = vec![vec![]; 256];
    for &(kind, all) in SPELLINGS {
        for spelling in all.split('|') {
            table[usize::from(spelling.as_bytes()[0].to_ascii_lowercase())].push((kind, spelling));
        }
    }
    table.iter_mut().for_each(|row| row.sort_by_key(|(_, spelling)| std::cmp::Reverse(spelling.len())));
    table
});

/// The kind of a mark that long lists are full of, where it starts no longer spelling and no comment.
pub(super) fn lone_mark(text: &[u8]) -> Option<Kind> {
    match text {
        [b',', ..] => Some(Comma),
        [b'[' | b'{', ..] => Some(Open),
        [b')' | b']' | b'}', ..] => Some(Close),
        [b'=', b' ' | b'0'..=b'9', ..] => Some(Equals),
        _ => None,
    }
}

/// The kind and the length of the spelling that starts the text, if it has at least `least` bytes.
pub(super) fn known(text: &str, least: usize) -> Option<(Kind, usize)> {
    let starts = |spelling: &str| text.get(..spelling.len()).is_some_and(|start| start.eq_ignore_ascii_case(spelling));
    let row = &BY_FIRST[usize::from(text.as_bytes()[0].to_ascii_lowercase())];
    let &(kind, spelling) = row.iter().find(|(_, spelling)| spelling.len() >= least && starts(spelling))?;
    Some((kind, spelling.len()))
}
