//! `linrec snippet`.

use super::Outcome;
use super::terminal::{print, quoted};
use clap::Args;
use std::io::Write;

#[derive(Args)]
pub(super) struct Arguments {
    /// The snippet to print
    name: Option<String>,
    /// Use the judge's ac-library-rs instead of a modint of its own
    #[arg(long)]
    ac_library: bool,
}

/// A name, what it is for, and its two forms.
macro_rules! snippet {
    ($name:literal, $purpose:literal) => {
        (
            $name,
            $purpose,
            [
                include_str!(concat!("../../snippets/", $name, ".rs")),
                include_str!(concat!("../../snippets/ac_library/", $name, ".rs")),
            ],
        )
    };
}

const SNIPPETS: [(&str, &str, [&str; 2]); 6] = [
    snippet!("berlekamp_massey", "guess and k-th term, prime modulus, order up to about 1000"),
    snippet!("fast_recurrence", "the same by NTT, any order, and consecutive terms"),
    snippet!("reeds_sloane", "any modulus, decimal indices, prefix sums"),
    snippet!("black_box", "A^k v, determinant and solving for a sparse matrix or a closure"),
    snippet!("p_recursive", "coefficients that are polynomials in n"),
    snippet!("lfsr", "the shortest shift register of a bit stream"),
];

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let form = usize::from(arguments.ac_library);
    let text = match &arguments.name {
        None => SNIPPETS
            .map(|(name, purpose, forms)| format!("{name:17}{:6} bytes  {purpose}\n", forms[form].len()))
            .concat(),
        Some(wanted) => {
            let found = SNIPPETS.iter().find(|(name, ..)| *name == wanted.trim_end_matches(".rs").replace('-', "_"));
            let names = SNIPPETS.map(|(name, ..)| name).join(", ");
            found.ok_or_else(|| format!("there is no snippet {}; choose from {names}", quoted(wanted)))?.2[form].into()
        }
    };
    print(|out| out.write_all(text.as_bytes())).map(|()| None)
}
