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
    files: files!["paste/glue/modint.rs"],
    exports: "pub use super::{Mod, ModInt, ModInt1000000007, ModInt998244353, Ring};\n",
    usual_limit: 13_000,
};
pub(crate) const AC_LIBRARY: Form = Form {
    files: files!["paste/glue/ac_library.rs"],
    exports: "pub use ac_library::modint::{ModIntBase as Ring, *};\n",
    usual_limit: 8_000,
};

pub(super) const RING: Files = files!["paste/glue/ring.rs", "numbers/euclid.rs"];
const SCHOOLBOOK: Files = files!["numbers/vectors.rs", "polynomials/naive.rs"];
const PRIMALITY: Files = files!["numbers/primality.rs"];
const POWERS: Files = files!["polynomials/mulmod.rs", "paste/glue/remainders.rs", "polynomials/powers.rs"];
const CONFIRMATION: Files = files!["paste/glue/unconfirmed.rs", "recurrences/guess/spare.rs", "recurrences/confirm.rs"];
const GUESS_NTH: Files = files![
    "polynomials/convolve.rs",
    "recurrences/evaluate/fraction.rs",
    "recurrences/guess_nth.rs",
    "paste/glue/guess_nth_mod.rs"
];
const NTT: Files = files![
    "numbers/modulus.rs",
    "polynomials/simd/vector.rs",
    "polynomials/simd/avx2.rs",
    "polynomials/simd/lanes.rs",
    "polynomials/simd/butterflies.rs",
    "polynomials/simd/pointwise.rs",
    "polynomials/simd/sums.rs",
    "polynomials/simd/kernels.rs",
    "paste/glue/dispatch.rs",
    "polynomials/ntt/prime.rs",
    "polynomials/ntt/crt.rs",
    "polynomials/ntt/transform.rs",
];

pub(crate) const SNIPPETS: [Snippet; 8] = [
    Snippet {
        name: "berlekamp_massey",
        purpose: "guess and k-th term, prime modulus, order up to about 2000",
        face: include_str!("faces/berlekamp_massey.rs"),
        shared: &[
            RING,
            CONFIRMATION,
            SCHOOLBOOK,
            files!["polynomials/mulmod.rs", "recurrences/evaluate/quadratic.rs", "recurrences/guess/quadratic.rs"],
        ],
        own: &[GUESS_NTH],
    },
    Snippet {
        name: "fast_recurrence",
        purpose: "guess, k-th term and consecutive terms by the NTT, for higher orders",
        face: include_str!("faces/fast_recurrence.rs"),
        shared: &[
            RING,
            CONFIRMATION,
            SCHOOLBOOK,
            PRIMALITY,
            NTT,
            files![
                "polynomials/trimmed.rs",
                "polynomials/product.rs",
                "polynomials/series.rs",
                "polynomials/ntt/halving.rs",
                "paste/glue/plainly.rs",
                "recurrences/guess/leaf.rs",
                "recurrences/guess/subquadratic.rs",
                "recurrences/evaluate/graeffe.rs",
                "recurrences/evaluate/consecutive.rs",
                "recurrences/evaluate/quadratic.rs",
                "recurrences/evaluate/bostan_mori.rs",
            ],
        ],
        own: &[GUESS_NTH],
    },
    Snippet {
        name: "reeds_sloane",
        purpose: "a composite modulus, decimal indices, prefix sums, an added polynomial",
        face: include_str!("faces/reeds_sloane.rs"),
        shared: &[
            RING,
            CONFIRMATION,
            SCHOOLBOOK,
            PRIMALITY,
            POWERS,
            files![
                "numbers/factors.rs",
                "numbers/shoup.rs",
                "polynomials/horner.rs",
                "recurrences/evaluate/quadratic.rs",
                "recurrences/evaluate/decimal.rs",
                "recurrences/sums.rs",
            ],
        ],
        own: &[files!["recurrences/guess/reeds_sloane.rs"], GUESS_NTH],
    },
    Snippet {
        name: "evaluator",
        purpose: "many indices of one recurrence",
        face: include_str!("faces/evaluator.rs"),
        shared: &[RING, SCHOOLBOOK, POWERS, files!["polynomials/power_table.rs", "recurrences/evaluate/quadratic.rs"]],
        own: &[files!["recurrences/evaluate/prepared.rs", "recurrences/evaluate/fraction.rs"]],
    },
    Snippet {
        name: "black_box",
        purpose: "A^k v, determinant and solving for a sparse matrix or a closure",
        face: include_str!("faces/black_box.rs"),
        shared: &[
            RING,
            SCHOOLBOOK,
            PRIMALITY,
            POWERS,
            files![
                "numbers/shoup.rs",
                "numbers/elimination.rs",
                "numbers/system.rs",
                "polynomials/power_table.rs",
                "recurrences/guess/quadratic.rs",
                "applications/black_box/sparse.rs",
                "applications/black_box/powers.rs",
            ],
        ],
        own: &[files!["applications/black_box/wiedemann.rs", "polynomials/convolve.rs"]],
    },
    Snippet {
        name: "p_recursive",
        purpose: "coefficients that are polynomials in n",
        face: include_str!("faces/p_recursive.rs"),
        shared: &[
            RING,
            PRIMALITY,
            NTT,
            files![
                "numbers/vectors.rs",
                "numbers/elimination.rs",
                "polynomials/horner.rs",
                "polynomials/translate.rs",
                "polynomials/samples.rs",
            ],
        ],
        own: &[files![
            "recurrences/polynomial/recurrence.rs",
            "recurrences/polynomial/guess.rs",
            "recurrences/polynomial/jump.rs",
            "recurrences/polynomial/apparent.rs",
            "paste/glue/guess_nth_mod.rs",
        ]],
    },
    Snippet {
        name: "interpolation",
        purpose: "a term or a sum of a polynomial from its first values, in linear time",
        face: include_str!("faces/interpolation.rs"),
        shared: &[RING],
        own: &[files!["recurrences/interpolation/lagrange.rs"]],
    },
    Snippet {
        name: "lfsr",
        purpose: "the shortest shift register of a bit stream",
        face: include_str!("faces/lfsr.rs"),
        shared: &[],
        own: &[files!["polynomials/binary.rs", "applications/lfsr/register.rs"]],
    },
];
