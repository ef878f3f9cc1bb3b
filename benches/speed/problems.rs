//! Each solution in `problems/` on its worst case, as a whole process.

use crate::judge::{Program, file_to_submit, joined, root, solutions};
use crate::{random, time, wanted};

const K: u64 = 10u64.pow(18);

fn below(count: usize, modulus: u64, seed: u64) -> String {
    joined(random::<u64>(count, seed).into_iter().map(|x| x % modulus))
}

fn worst_cases() -> Vec<(&'static str, String)> {
    let residues = |count: usize| below(count, 998244353, 1);
    let cases = |count: u64, case: &dyn Fn(u64) -> String| format!("{count}\n{}", joined((0..count).map(case)));
    let diagonal = (0..3000).map(|i| format!("{i} {i} {}", i + 1));
    let entries =
        diagonal.chain((0..7000).map(|i| format!("{} {} {}", i % 3000, (i + 1 + i / 3000 * 77) % 3000, i + 1)));
    let edges = (1..=100).flat_map(|x| (1..x).map(move |y| format!("{x} {y}")));
    let adjacent = random::<u64>(2500, 1).into_iter().enumerate().map(|(i, x)| if i % 51 == 0 { 0 } else { x % 2 });
    vec![
        ("abc198f_cube", K.to_string()),
        ("abc199f_graph_smoothing", format!("100 4950 1000000000 {} {}", residues(100), joined(edges))),
        ("abc204f_hanjo_2", "6 1000000000000".into()),
        ("abc222h_beautiful_binary_tree", "10000000".into()),
        ("abc293e_geometric_progression", "999999999 1000000000000 1000000000".into()),
        ("abc299h_dice_sum", "999999999".into()),
        ("abc300h_fibonacci_revisited", format!("50000 {K}")),
        ("cf1096g_lucky_tickets", "200000 6 0 1 3 4 8 9".into()),
        ("cf1511f_chainword", "8 1000000000 aaaaa aaaab aabaa abaab baaba babab bbaaa bbbab".into()),
        ("cf506e_kitayuta_gift", format!("{} 1000000000", &"abcdefghijklmnopqrstuvwxyz".repeat(8)[..200])),
        ("cf622f_sum_of_powers", "1000000000 1000000".into()),
        ("codechef_partn01", cases(3000, &|i| format!("{K} {}", if i == 0 { 3000 } else { 0 }))),
        ("cses2181_counting_tilings", "10 1000".into()),
        ("edpc_r_walk", format!("50 {K} {}", joined(adjacent))),
        ("euler258_lagged_fibonacci", String::new()),
        ("lc_characteristic_polynomial", format!("500 {}", residues(250_000))),
        ("lc_consecutive_terms", format!("100000 {K} 500000 {}", residues(200_000))),
        ("lc_find_linear_recurrence", format!("10000 {}", residues(10_000))),
        ("lc_kth_term", format!("100000 {K} {}", residues(200_000))),
        ("lc_many_factorials", format!("100000 {}", residues(100_000))),
        ("lc_pow_of_matrix", format!("200 {K} {}", residues(40_000))),
        ("lc_sparse_matrix_det", format!("3000 10000 {}", joined(entries))),
        ("lc_sum_of_exponential_times_polynomial", format!("12345 10000000 {K}")),
        ("luogu_p5175_sum_of_squares", cases(30_000, &|i| format!("{K} {}", below(4, 1_000_000_000, i)))),
        ("luogu_p5487_berlekamp_massey", format!("10000 1000000000 {}", residues(10_000))),
        ("luogu_p6115_p_recursive", format!("600000000 7 7 {} 1 7 21 35 35 21 7 1 {}", residues(7), residues(56))),
        ("nowcoder_generator1", format!("1 2 3 4 {} 2000000000", "9".repeat(1_000_000))),
        ("poj3420_quad_tiling", "1000000000 65536 ".repeat(1000) + "0 0"),
        ("s8pc3g_fibonacci_sums", format!("200000 {K}")),
        ("spoj_findlr", cases(4000, &|i| format!("50 {} {}", 1 << 30, below(100, 1 << 30, i)))),
        ("spoj_spp_range_sum", cases(50, &|i| format!("15 {} {} {K} 100000000", below(30, 1_000_000_000, i), K / 2))),
        ("tdpc_t_fibonacci", "1000 1000000000".into()),
    ]
}

pub fn run() {
    for (problem, input) in worst_cases() {
        let name = format!("problem/{problem}");
        if wanted(&name) {
            for path in solutions(&root().join("problems").join(problem)) {
                let program = Program::submit(&path, &file_to_submit(&path), &["-O"]).unwrap();
                let file = path.file_stem().unwrap().display();
                time(&format!("{name}/{file}"), || program.answer(&input));
            }
        }
    }
}
