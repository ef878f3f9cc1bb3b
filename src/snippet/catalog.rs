//! Which files of `src/` each snippet copies.

/// The texts of some files of `src/`.
macro_rules! files {
    ($($path:literal),* $(,)?) => { &[$(include_str!(concat!("../", $path))),*] };
}

pub(super) type Files = &'static [&'static str];

pub(crate) struct Snippet {
    pub(crate) name: &'static str,
    pub(crate) purpose: &'static str,
    /// The header, and then the exports and the bindings of the snippet's own module.
    pub(super) face: &'static str,
    /// Files that a paste holds once.
    pub(super) shared: &'static [Files],
    /// Files that use the face's bindings, and so sit beside it.
    pub(super) own: &'static [Files],
}

/// Where a paste gets its modints.
pub(crate) struct Form {
    pub(super) files: Files,
    pub(super) exports: &'static str,
    /// The most bytes in the usual paste, `berlekamp_massey` alone.
    pub(super) usual_limit: usize,
}

pub(crate) const STD: Form = Form {
    files: files!["snippet/stand_ins/modint.rs"],
    exports: "pub use super::{Mod, ModInt, ModInt1000000007, ModInt998244353, Ring};\n",
    usual_limit: 13_000,
};
pub(crate) const AC_LIBRARY: Form = Form {
    files: files!["snippet/stand_ins/ac_library.rs"],
    exports: "pub use ac_library::modint::{ModIntBase as Ring, *};\n",
    usual_limit: 8_000,
};

pub(super) const RING: Files = files!["snippet/stand_ins/ring.rs", "modint/euclid.rs"];
const SCHOOLBOOK: Files = files!["modint/vectors.rs", "mulmod/schoolbook.rs"];
const PRIMALITY: Files = files!["modint/primality.rs"];
const POWERS: Files = files!["mulmod/naive.rs", "snippet/stand_ins/poly_modulus.rs", "mulmod/powers.rs"];
const CONFIRMATION: Files = files!["snippet/stand_ins/error.rs", "berlekamp_massey/confirm.rs"];
const GUESS_NTH: Files = files![
    "mulmod/convolve.rs",
    "snippet/stand_ins/nth_term.rs",
    "kth_term/fraction.rs",
    "recurrence/guess_nth.rs",
    "snippet/stand_ins/guess_nth_mod.rs"
];
const NTT: Files = files![
    "modint/word_modulus.rs",
    "mulmod/simd/vector.rs",
    "mulmod/simd/avx2.rs",
    "mulmod/simd/lanes.rs",
    "mulmod/simd/butterflies.rs",
    "mulmod/simd/pointwise.rs",
    "mulmod/simd/sums.rs",
    "mulmod/simd/kernels.rs",
    "snippet/stand_ins/dispatch.rs",
    "mulmod/ntt/prime.rs",
    "mulmod/ntt/crt.rs",
    "mulmod/ntt/transform.rs",
];

pub(crate) const SNIPPETS: [Snippet; 8] = [
    Snippet {
        name: "berlekamp_massey",
        purpose: "guess and k-th term, prime modulus, order up to about 2000",
        face: include_str!("headers/berlekamp_massey.rs"),
        shared: &[
            RING,
            CONFIRMATION,
            SCHOOLBOOK,
            files!["mulmod/naive.rs", "kth_term/quadratic.rs", "berlekamp_massey/quadratic.rs"],
        ],
        own: &[GUESS_NTH],
    },
    Snippet {
        name: "fast_recurrence",
        purpose: "guess, k-th term and consecutive terms by the NTT, for higher orders",
        face: include_str!("headers/fast_recurrence.rs"),
        shared: &[
            RING,
            CONFIRMATION,
            SCHOOLBOOK,
            PRIMALITY,
            NTT,
            files![
                "mulmod/product.rs",
                "mulmod/series.rs",
                "mulmod/ntt/halving.rs",
                "snippet/stand_ins/window.rs",
                "berlekamp_massey/leaf.rs",
                "berlekamp_massey/subquadratic.rs",
                "kth_term/consecutive.rs",
                "kth_term/quadratic.rs",
                "kth_term/bostan_mori.rs",
            ],
        ],
        own: &[GUESS_NTH],
    },
    Snippet {
        name: "reeds_sloane",
        purpose: "a composite modulus, decimal indices, prefix sums, an added polynomial",
        face: include_str!("headers/reeds_sloane.rs"),
        shared: &[
            RING,
            CONFIRMATION,
            SCHOOLBOOK,
            PRIMALITY,
            POWERS,
            files![
                "modint/factors.rs",
                "modint/shoup.rs",
                "extras/algebra/polynomial.rs",
                "kth_term/quadratic.rs",
                "kth_term/decimal.rs",
                "extras/combine/sums.rs",
            ],
        ],
        own: &[files!["berlekamp_massey/reeds_sloane.rs"], GUESS_NTH],
    },
    Snippet {
        name: "evaluator",
        purpose: "many indices of one recurrence",
        face: include_str!("headers/evaluator.rs"),
        shared: &[RING, SCHOOLBOOK, POWERS, files!["mulmod/power_table.rs", "kth_term/quadratic.rs"]],
        own: &[files!["kth_term/evaluator.rs", "snippet/stand_ins/nth_term.rs", "kth_term/fraction.rs"]],
    },
    Snippet {
        name: "black_box",
        purpose: "A^k v, determinant and solving for a sparse matrix or a closure",
        face: include_str!("headers/black_box.rs"),
        shared: &[
            RING,
            SCHOOLBOOK,
            PRIMALITY,
            POWERS,
            files![
                "modint/shoup.rs",
                "extras/algebra/elimination.rs",
                "mulmod/power_table.rs",
                "berlekamp_massey/quadratic.rs",
                "extras/black_box/sparse.rs",
                "extras/black_box/powers.rs",
            ],
        ],
        own: &[files!["extras/black_box/wiedemann.rs", "mulmod/convolve.rs"]],
    },
    Snippet {
        name: "p_recursive",
        purpose: "coefficients that are polynomials in n",
        face: include_str!("headers/p_recursive.rs"),
        shared: &[
            RING,
            PRIMALITY,
            NTT,
            files![
                "modint/vectors.rs",
                "mulmod/schoolbook.rs",
                "extras/algebra/elimination.rs",
                "extras/algebra/polynomial.rs",
                "extras/p_recursive/samples.rs",
            ],
        ],
        own: &[files![
            "extras/p_recursive/recurrence.rs",
            "extras/p_recursive/guess.rs",
            "extras/p_recursive/jump.rs",
            "extras/p_recursive/apparent.rs",
            "snippet/stand_ins/guess_nth_mod.rs",
        ]],
    },
    Snippet {
        name: "interpolation",
        purpose: "a term or a sum of a polynomial from its first values, in linear time",
        face: include_str!("headers/interpolation.rs"),
        shared: &[RING],
        own: &[files!["extras/interpolation/lagrange.rs"]],
    },
    Snippet {
        name: "lfsr",
        purpose: "the shortest shift register of a bit stream",
        face: include_str!("headers/lfsr.rs"),
        shared: &[],
        own: &[files!["extras/lfsr/binary.rs", "extras/lfsr/register.rs"]],
    },
];
