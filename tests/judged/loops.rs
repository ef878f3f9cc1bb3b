//! Generated DPs, pasted as they stand, against the terms that they print when they are run.

use crate::judge::{Program, joined, output_of, succeed};
use crate::oracle::quick_or;
use crate::{COMPILERS, INTERPRETERS, with_tool};
use libtest_mimic::Trial;
use rand::prelude::*;
use std::process::Command;

const TERMS: usize = 12;

fn pick<'a>(rng: &mut StdRng, choices: &[&'a str]) -> &'a str {
    choices.choose(rng).unwrap()
}

/// A DP's lines in one language, and a program round many of them that prints each one's terms on a line.
struct Language {
    /// With `NAME` and `VALUE`.
    constant: &'static str,
    /// With the counter `I`, its `START`, and the `BODY`.
    loops: &'static [&'static str],
    /// The counter as a factor, and what ends a statement.
    counter: &'static str,
    end: &'static str,
    /// Whether its terms are signed, so that a rule may subtract.
    is_signed: bool,
    /// With `DP`, and with all of those as `BLOCKS`.
    block: &'static str,
    program: &'static str,
}

const CPP: Language = Language {
    constant: "const long long NAME = VALUE;",
    loops: &[
        "for (int I = START; I <= n; I++) BODY",
        "for (int I = START; I <= n; I++) // fill\n    BODY",
        "for(long long I=START;I<n+1;++I){\n    BODY\n}",
        "for (int I = START; n >= I; I += 1)\n{\n\tBODY // the step\n}",
    ],
    counter: "1LL * I",
    end: ";",
    is_signed: true,
    block: "{ long long w[40]; DP\n for (int p = FIRST; p < FIRST + TERMS; p++) printf(\"%lld \", w[p]); puts(\"\"); }\n",
    program: "#include <cstdio>\nint main() { int n = 15; BLOCKS }",
};

const JAVA: Language = Language {
    constant: "final long NAME = VALUEL;",
    counter: "1L * I",
    loops: &["for (int I = START; I <= n; I++) {\n    BODY\n}", "for (int I = START; I < n; I = I + 1)\n    BODY"],
    // These lines are C++ too, once `final` has a meaning.
    program: "#include <cstdio>\n#define final const\nint main() { int n = 15; BLOCKS }",
    ..CPP
};

const PYTHON: Language = Language {
    constant: "NAME = VALUE",
    loops: &[
        "for I in range(START, n + 1):\n    BODY",
        "for I in range(START, 18, 1): BODY",
        "for I in range(START,len(w)-1):  # fill\n\tBODY",
    ],
    counter: "I",
    end: "",
    is_signed: true,
    block: "w = [0] * 20\nDP\nprint(*w[FIRST:FIRST + TERMS])\n",
    program: "n = 15\nBLOCKS",
};

const RUST: Language = Language {
    constant: "const NAME: usize = VALUE;",
    loops: &["for I in START..=n {\n    BODY\n}", "for I in START..w.len() - 1 { BODY }"],
    counter: "I",
    end: ";",
    is_signed: false,
    block: "{ let mut w = [0usize; 20]; DP\n for x in &w[FIRST..FIRST + TERMS] { print!(\"{x} \"); } println!(); }\n",
    program: "fn main() { let n = 15; BLOCKS }",
};

impl Language {
    /// First values and a loop. Some subtract, so that `%` may not mean the same in every language.
    fn dp(&self, rng: &mut StdRng, first: i128) -> String {
        let constant = |name: &str, value: &str| self.constant.replace("NAME", name).replace("VALUE", value) + "\n";
        let mut text = constant("MOD", pick(rng, &["11", "1000", "998244353", "1000000007"]));
        let (order, ahead) = (rng.random_range(1..4), rng.random_range(0..2));
        let i = pick(rng, &["i", "j", "day"]);
        let term = |shift: i128| format!("w[{i} + {shift}]").replace("+ -", "- ").replace(" + 0", "");
        let mut summands = vec![];
        for lag in 1..=order {
            let factor = pick(rng, &["", "3 * ", "A * ", "(MOD - 2) * ", "COUNTER * ", "MOD - "]);
            summands.push(format!("{factor}{}{}", term(ahead - lag), pick(rng, &["", "", " % MOD"])));
        }
        summands.extend(rng.random_bool(0.4).then(|| pick(rng, &["7", "COUNTER", "A"]).into()));
        summands.extend((self.is_signed && rng.random_bool(0.3)).then(|| format!("1 - 4 * {}", term(ahead - 1))));
        let (left, right, end) = (term(ahead), summands.join(" + "), self.end);
        if right.contains('A') {
            text += &constant("A", "5");
        }
        for index in first..first + order {
            text += &format!("w[{index}] = {}{end}\n", rng.random_range(0..11));
        }
        let header = pick(rng, self.loops);
        let body = match header.contains('{') && rng.random() {
            true => format!("{left} = {right}{end} {left} %= MOD{end}"),
            false if rng.random_bool(0.3) => format!("{left} = (({right}) % MOD + MOD) % MOD{end}"),
            false => format!("{left} = ({right}) % MOD{end}"),
        };
        let header = header.replace("START", &(first + order - ahead).to_string()).replace('I', i);
        text + &header.replace("BODY", &body.replace("COUNTER", &format!("({})", self.counter.replace('I', i))))
    }

    /// Generated DPs give the terms that they print when `run` runs them, unless those may be negative.
    fn assert_loops_agree(&self, run: impl Fn(&str) -> String) {
        let rng = &mut StdRng::seed_from_u64(4);
        let dps = Vec::from_iter((0..quick_or(24, 300)).map(|case| (case % 2, self.dp(rng, case % 2))));
        let block = |(first, dp): &(i128, String)| {
            self.block.replace("FIRST", &first.to_string()).replace("TERMS", &TERMS.to_string()).replace("DP", dp)
        };
        let printed = run(&self.program.replace("BLOCKS", &String::from_iter(dps.iter().map(block))));
        assert_eq!(printed.lines().count(), dps.len());
        for ((first, dp), terms) in dps.iter().zip(printed.lines()) {
            let mut nth = Command::new(env!("CARGO_BIN_EXE_linrec"));
            let ours = output_of(nth.args(format!("nth {first} --count {TERMS}").split(' ')), dp);
            let may_be_negative = dp.contains("1 - 4") && !dp.contains("+ MOD) % MOD");
            if may_be_negative && ours.as_ref().is_err_and(|refusal| refusal.contains("may be negative")) {
                continue;
            }
            assert_eq!(ours.map(|ours| joined(ours.lines())).as_deref(), Ok(terms.trim()), "{dp}");
        }
    }
}

pub fn trials() -> Vec<Trial> {
    fn compiled(compiler: &str, name: &str) -> impl Fn(&str) -> String {
        move |source| Program::compile(compiler, &[], name, source).answer("")
    }
    vec![
        with_tool("loops::rust", &["rustc"], |rustc| RUST.assert_loops_agree(compiled(rustc, "main.rs"))),
        with_tool("loops::cpp", COMPILERS, |compiler| CPP.assert_loops_agree(compiled(compiler, "main.cpp"))),
        with_tool("loops::java", COMPILERS, |compiler| JAVA.assert_loops_agree(compiled(compiler, "main.cpp"))),
        with_tool("loops::python", INTERPRETERS, |python| {
            PYTHON.assert_loops_agree(|source| succeed(&mut Command::new(python), source));
        }),
    ]
}
