//! The snippets, and the files of `src/` that they draw on. A paste holds only what its exports reach.

/// Paths under `src/`.
pub(super) type Files = &'static [&'static str];

pub(crate) struct Snippet {
    pub(crate) name: &'static str,
    pub(crate) purpose: &'static str,
    pub(super) source: Source,
}

pub(super) enum Source {
    /// A page of the notebook, which stands alone, in each form.
    Page { std: &'static str, ac_library: &'static str },
    /// The file of the snippet's name in `headers/` has its opening comment, its exports, and some names that it binds
    /// for itself. The files that use those names sit in the snippet's `own` module.
    Header { own: Files },
}

/// Where a paste gets its modints.
pub(crate) struct Form {
    pub(super) has_crate: bool,
    pub(super) modints: &'static str,
    pub(super) exports: &'static str,
}

pub(crate) const STD: Form = Form {
    has_crate: false,
    modints: "snippet/stand_ins/modint.rs",
    exports: "pub use super::{Mod, ModInt, ModInt1000000007, ModInt998244353, Ring};\n",
};
pub(crate) const AC_LIBRARY: Form = Form {
    has_crate: true,
    modints: "snippet/stand_ins/ac_library.rs",
    exports: "pub use ac_library::modint::{ModIntBase as Ring, *};\n",
};

/// A paste that holds this snippet takes the `FAST` methods throughout, and any other the `PLAIN` ones.
pub(super) const FAST_SNIPPET: &str = "fast_recurrence";
pub(super) const FAST: &str = "snippet/stand_ins/fast.rs";
pub(super) const PLAIN: &str = "snippet/stand_ins/plain.rs";

/// The one snippet that works on bits, and so exports no modint.
pub(super) const BITS_SNIPPET: &str = "lfsr";

/// What the snippets of one paste share. The algorithms come first, and the kernels last.
pub(super) const SHARED: Files = &[
    "extras/black_box/sparse.rs",
    "extras/black_box/powers.rs",
    "extras/matrix/dense.rs",
    "extras/matrix/hessenberg.rs",
    "extras/p_recursive/samples.rs",
    "extras/p_recursive/differences.rs",
    "berlekamp_massey/quadratic.rs",
    "berlekamp_massey/runs.rs",
    "berlekamp_massey/subquadratic.rs",
    "berlekamp_massey/leaf.rs",
    "snippet/stand_ins/rows.rs",
    "kth_term/evaluator.rs",
    "snippet/stand_ins/nth_term.rs",
    "kth_term/first_terms.rs",
    "kth_term/near.rs",
    "kth_term/fraction.rs",
    "kth_term/bostan_mori.rs",
    "kth_term/quadratic.rs",
    "kth_term/unrolled.rs",
    "kth_term/consecutive.rs",
    "snippet/stand_ins/window.rs",
    "kth_term/decimal.rs",
    "mulmod/power_table.rs",
    "mulmod/powers.rs",
    "mulmod/poly_modulus.rs",
    "mulmod/naive.rs",
    "mulmod/short.rs",
    "mulmod/series.rs",
    "mulmod/stepping.rs",
    "mulmod/convolve.rs",
    "mulmod/product.rs",
    "mulmod/schoolbook.rs",
    "berlekamp_massey/telling.rs",
    "snippet/stand_ins/error.rs",
    "extras/combine/sums.rs",
    "extras/algebra/elimination.rs",
    "extras/algebra/polynomial.rs",
    "mulmod/ntt/halving.rs",
    "snippet/stand_ins/products.rs",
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
    "mulmod/linear/vectors.rs",
    "mulmod/linear/shoup.rs",
    "snippet/stand_ins/vectorised.rs",
    "modint/word_modulus.rs",
    "modint/factors.rs",
    "modint/primality.rs",
    "snippet/stand_ins/ring.rs",
    "modint/euclid.rs",
];

const GUESSING: Source = Source::Header {
    own: &["recurrence/guess_nth.rs", "snippet/stand_ins/guess_nth_mod.rs", "berlekamp_massey/confirm.rs"],
};

pub(crate) const SNIPPETS: &[Snippet] = &[
    Snippet {
        name: "notebook",
        purpose: "guess and k-th term on one page, prime modulus, order up to about 500",
        source: Source::Page { std: "notebook/quadratic.rs", ac_library: "notebook/quadratic_ac_library.rs" },
    },
    Snippet {
        name: "notebook_ntt",
        purpose: "k-th term by a plain NTT, modulo 998244353",
        source: Source::Page { std: "notebook/ntt.rs", ac_library: "notebook/ntt_ac_library.rs" },
    },
    Snippet {
        name: "berlekamp_massey",
        purpose: "checked guess and k-th term, prime modulus, order up to about 5000",
        source: GUESSING,
    },
    Snippet { name: FAST_SNIPPET, purpose: "the same by the NTT, for higher orders", source: GUESSING },
    Snippet {
        name: "reeds_sloane",
        purpose: "the same as berlekamp_massey under a composite modulus, and an added polynomial",
        source: Source::Header {
            own: &[
                "berlekamp_massey/reeds_sloane.rs",
                "recurrence/guess_nth.rs",
                "snippet/stand_ins/guess_nth_mod.rs",
                "berlekamp_massey/confirm.rs",
            ],
        },
    },
    Snippet { name: "evaluator", purpose: "many indices of one recurrence", source: Source::Header { own: &[] } },
    Snippet {
        name: "matrix",
        purpose: "products, powers and the characteristic polynomial of a dense matrix",
        source: Source::Header { own: &[] },
    },
    Snippet {
        name: "black_box",
        purpose: "A^k v, determinant and solving for a sparse matrix or a closure",
        source: Source::Header { own: &["extras/black_box/wiedemann.rs"] },
    },
    Snippet {
        name: "p_recursive",
        purpose: "coefficients that are polynomials in n",
        source: Source::Header {
            own: &[
                "extras/p_recursive/recurrence.rs",
                "extras/p_recursive/guess.rs",
                "extras/p_recursive/solve.rs",
                "extras/p_recursive/jump.rs",
                "extras/p_recursive/checkpoints.rs",
                "extras/p_recursive/apparent.rs",
                "extras/p_recursive/true_roots.rs",
                "snippet/stand_ins/guess_nth_mod.rs",
            ],
        },
    },
    Snippet {
        name: "interpolation",
        purpose: "a term or a sum of a polynomial from its first values, in linear time",
        source: Source::Header { own: &["extras/interpolation/lagrange.rs"] },
    },
    Snippet {
        name: BITS_SNIPPET,
        purpose: "the shortest shift register of a bit stream",
        source: Source::Header { own: &["extras/lfsr/register.rs", "extras/lfsr/binary.rs"] },
    },
];

/// The snippet of this name, which may be spelled as its file is.
pub(crate) fn named(wanted: &str) -> Option<&'static Snippet> {
    let name = wanted.trim_end_matches(".rs").replace('-', "_");
    SNIPPETS.iter().find(|snippet| snippet.name == name)
}

/// Completes a sentence about a name that no snippet has.
pub(crate) fn unknown_name() -> String {
    format!("is no snippet; choose from {}", Vec::from_iter(SNIPPETS.iter().map(|snippet| snippet.name)).join(", "))
}

#[cfg(test)]
mod tests {
    use super::super::copy::{PASTED, SOURCE};

    #[test]
    fn exactly_the_pasted_files_say_so() {
        let mut folders = vec![&SOURCE];
        while let Some(folder) = folders.pop() {
            folders.extend(folder.dirs().filter(|inner| !inner.path().ends_with("snippet")));
            for file in folder.files().filter(|file| !file.path().starts_with("notebook")) {
                let is_listed = include_str!("catalog.rs").contains(&format!("\"{}\"", file.path().display()));
                assert_eq!(file.contents_utf8().unwrap().contains(PASTED), is_listed, "{:?}", file.path());
            }
        }
    }
}
