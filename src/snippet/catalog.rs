//! Which files of `src/` each snippet copies. The algorithm comes first, and the kernels and the modint last.

/// The texts of some files of `src/`.
macro_rules! files {
    ($($path:literal),* $(,)?) => { &[$(include_str!(concat!("../", $path))),*] };
}

pub(super) type Files = &'static [&'static str];

pub(crate) struct Snippet {
    pub(crate) name: &'static str,
    pub(crate) purpose: &'static str,
    pub(super) source: Source,
}

pub(super) enum Source {
    /// A page of the notebook, which stands alone, in each form.
    Page { std: &'static str, ac_library: &'static str },
    Parts {
        /// The opening comment, and then the exports and the names that the snippet binds to its methods.
        header: &'static str,
        /// Files that use those names, and so sit in the snippet's own module.
        own: &'static [Files],
        /// Files that a paste of several snippets holds once.
        shared: &'static [Files],
    },
}

/// Where a paste gets its modints.
pub(crate) struct Form {
    pub(super) has_crate: bool,
    pub(super) modints: Files,
    pub(super) exports: &'static str,
}

pub(crate) const STD: Form = Form {
    has_crate: false,
    modints: files!["snippet/stand_ins/modint.rs"],
    exports: "pub use super::{Mod, ModInt, ModInt1000000007, ModInt998244353, Ring};\n",
};
pub(crate) const AC_LIBRARY: Form = Form {
    has_crate: true,
    modints: files!["snippet/stand_ins/ac_library.rs"],
    exports: "pub use ac_library::modint::{ModIntBase as Ring, *};\n",
};

const GUESS_NTH: Files = files!["recurrence/guess_nth.rs", "snippet/stand_ins/guess_nth_mod.rs"];
const NTH_TERM: Files = files!["snippet/stand_ins/nth_term.rs", "kth_term/fraction.rs"];
const CONVOLVE: Files = files!["mulmod/convolve.rs"];
const CONFIRMATION: Files = files!["berlekamp_massey/confirm.rs", "snippet/stand_ins/error.rs"];
const POWERS: Files = files!["mulmod/powers.rs", "snippet/stand_ins/poly_modulus.rs", "mulmod/naive.rs"];
const SCHOOLBOOK: Files = files!["kth_term/first_terms.rs", "mulmod/schoolbook.rs", "modint/vectors.rs"];
const NTT: Files = files![
    "mulmod/ntt/transform.rs",
    "mulmod/ntt/prime.rs",
    "mulmod/ntt/crt.rs",
    "snippet/stand_ins/dispatch.rs",
    "mulmod/simd/kernels.rs",
    "mulmod/simd/butterflies.rs",
    "mulmod/simd/pointwise.rs",
    "mulmod/simd/sums.rs",
    "mulmod/simd/lanes.rs",
    "mulmod/simd/vector.rs",
    "mulmod/simd/avx2.rs",
    "modint/word_modulus.rs",
];
const PRIMALITY: Files = files!["modint/primality.rs"];
pub(super) const RING: Files = files!["snippet/stand_ins/ring.rs", "modint/euclid.rs"];

pub(crate) const SNIPPETS: [Snippet; 10] = [
    Snippet {
        name: "notebook",
        purpose: "guess and k-th term on one page, prime modulus, order up to about 500",
        source: Source::Page {
            std: include_str!("../notebook/quadratic.rs"),
            ac_library: include_str!("../notebook/quadratic_ac_library.rs"),
        },
    },
    Snippet {
        name: "notebook_ntt",
        purpose: "k-th term by a plain NTT, modulo 998244353",
        source: Source::Page {
            std: include_str!("../notebook/ntt.rs"),
            ac_library: include_str!("../notebook/ntt_ac_library.rs"),
        },
    },
    Snippet {
        name: "berlekamp_massey",
        purpose: "checked guess and k-th term, prime modulus, order up to about 5000",
        source: Source::Parts {
            header: include_str!("headers/berlekamp_massey.rs"),
            own: &[GUESS_NTH, NTH_TERM, CONVOLVE],
            shared: &[
                files!["berlekamp_massey/quadratic.rs", "kth_term/quadratic.rs", "mulmod/naive.rs"],
                CONFIRMATION,
                SCHOOLBOOK,
                RING,
            ],
        },
    },
    Snippet {
        name: "fast_recurrence",
        purpose: "guess, k-th term and consecutive terms by the NTT, for higher orders",
        source: Source::Parts {
            header: include_str!("headers/fast_recurrence.rs"),
            own: &[GUESS_NTH, NTH_TERM, CONVOLVE],
            shared: &[
                files![
                    "berlekamp_massey/runs.rs",
                    "berlekamp_massey/subquadratic.rs",
                    "berlekamp_massey/leaf.rs",
                    "snippet/stand_ins/rows.rs",
                    "kth_term/bostan_mori.rs",
                    "kth_term/quadratic.rs",
                    "kth_term/consecutive.rs",
                    "snippet/stand_ins/window.rs",
                    "mulmod/series.rs",
                    "mulmod/product.rs",
                    "mulmod/ntt/halving.rs",
                    "snippet/stand_ins/products.rs",
                ],
                CONFIRMATION,
                SCHOOLBOOK,
                NTT,
                PRIMALITY,
                RING,
            ],
        },
    },
    Snippet {
        name: "reeds_sloane",
        purpose: "a composite modulus, decimal indices, prefix sums, an added polynomial",
        source: Source::Parts {
            header: include_str!("headers/reeds_sloane.rs"),
            own: &[files!["berlekamp_massey/reeds_sloane.rs"], GUESS_NTH, NTH_TERM, CONVOLVE],
            shared: &[
                files![
                    "kth_term/quadratic.rs",
                    "kth_term/decimal.rs",
                    "extras/combine/sums.rs",
                    "extras/algebra/polynomial.rs",
                ],
                POWERS,
                CONFIRMATION,
                SCHOOLBOOK,
                files!["modint/shoup.rs", "modint/factors.rs"],
                PRIMALITY,
                RING,
            ],
        },
    },
    Snippet {
        name: "evaluator",
        purpose: "many indices of one recurrence",
        source: Source::Parts {
            header: include_str!("headers/evaluator.rs"),
            own: &[files!["kth_term/evaluator.rs"], NTH_TERM],
            shared: &[files!["mulmod/power_table.rs", "kth_term/quadratic.rs"], POWERS, SCHOOLBOOK, RING],
        },
    },
    Snippet {
        name: "black_box",
        purpose: "A^k v, determinant and solving for a sparse matrix or a closure",
        source: Source::Parts {
            header: include_str!("headers/black_box.rs"),
            own: &[files!["extras/black_box/wiedemann.rs"], CONVOLVE],
            shared: &[
                files![
                    "extras/black_box/sparse.rs",
                    "extras/black_box/powers.rs",
                    "extras/algebra/elimination.rs",
                    "berlekamp_massey/quadratic.rs",
                    "mulmod/power_table.rs",
                ],
                POWERS,
                SCHOOLBOOK,
                files!["modint/shoup.rs"],
                PRIMALITY,
                RING,
            ],
        },
    },
    Snippet {
        name: "p_recursive",
        purpose: "coefficients that are polynomials in n",
        source: Source::Parts {
            header: include_str!("headers/p_recursive.rs"),
            own: &[files![
                "extras/p_recursive/recurrence.rs",
                "extras/p_recursive/guess.rs",
                "extras/p_recursive/solve.rs",
                "extras/p_recursive/jump.rs",
                "extras/p_recursive/apparent.rs",
                "snippet/stand_ins/guess_nth_mod.rs",
            ]],
            shared: &[
                files![
                    "extras/p_recursive/samples.rs",
                    "extras/algebra/elimination.rs",
                    "extras/algebra/polynomial.rs",
                    "modint/vectors.rs"
                ],
                NTT,
                PRIMALITY,
                RING,
            ],
        },
    },
    Snippet {
        name: "interpolation",
        purpose: "a term or a sum of a polynomial from its first values, in linear time",
        source: Source::Parts {
            header: include_str!("headers/interpolation.rs"),
            own: &[files!["extras/interpolation/lagrange.rs"]],
            shared: &[RING],
        },
    },
    Snippet {
        name: "lfsr",
        purpose: "the shortest shift register of a bit stream",
        source: Source::Parts {
            header: include_str!("headers/lfsr.rs"),
            own: &[files!["extras/lfsr/register.rs", "extras/lfsr/binary.rs"]],
            shared: &[],
        },
    },
];

#[cfg(test)]
mod tests {
    use super::super::copy::PASTED;
    use std::path::Path;

    fn check_marks(folder: &Path, root: &Path) {
        for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            let name = path.strip_prefix(root).unwrap().to_str().unwrap().replace('\\', "/");
            if path.is_dir() && name != "snippet" {
                check_marks(&path, root);
            } else if name.ends_with(".rs") {
                let is_listed = include_str!("catalog.rs").contains(&format!("\"{name}\""));
                assert_eq!(std::fs::read_to_string(&path).unwrap().contains(PASTED), is_listed, "{name}");
            }
        }
    }

    #[test]
    fn exactly_the_pasted_files_say_so() {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
        check_marks(&root, &root);
    }
}
