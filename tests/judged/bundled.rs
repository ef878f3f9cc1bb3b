//! The problems that come with linrec. Where their samples are tiny, a plain computation answers a larger case.

use crate::judge::joined;
use crate::oracle::{self, gauss, random, stepped};
use std::collections::HashMap;
use std::time::Duration;

const P: u128 = 998244353;

/// These solutions are timed by `cargo bench`. Here they may be unoptimised, and a limit only ends one that hangs.
pub const PATIENCE: Duration = Duration::from_secs(300);

/// Inputs with their answers.
type Cases = Vec<(String, String)>;

/// A bundled problem's cases beyond its samples, or `None` for a contestant's own problem.
pub fn larger_cases(problem: &str) -> Option<Cases> {
    Some(match problem {
        "abc198f_cube"
        | "abc199f_graph_smoothing"
        | "abc204f_hanjo_2"
        | "abc222h_beautiful_binary_tree"
        | "abc293e_geometric_progression"
        | "abc299h_dice_sum"
        | "cf622f_sum_of_powers"
        | "codechef_partn01"
        | "euler258_lagged_fibonacci"
        | "lc_characteristic_polynomial"
        | "lc_many_factorials"
        | "lc_pow_of_matrix"
        | "lc_sum_of_exponential_times_polynomial"
        | "luogu_p6115_p_recursive" => vec![],
        "abc300h_fibonacci_revisited" => submask_sums(),
        "cf1096g_lucky_tickets" => lucky_tickets(),
        "cf1511f_chainword" => chainwords(),
        "cf506e_kitayuta_gift" => palindromes(),
        "cses2181_counting_tilings" => [10, 9].map(|n| (format!("{n} 200"), tilings(n, 200, 1_000_000_007))).into(),
        "edpc_r_walk" => walks(),
        "lc_consecutive_terms" => on_stepped(|a, c, terms| (format!("300 4000 1000 {a} {c}"), joined(&terms[4000..]))),
        "lc_find_linear_recurrence" => {
            on_stepped(|_, c, terms| (format!("5000 {}", joined(terms)), format!("300 {c}")))
        }
        "lc_kth_term" => on_stepped(|a, c, terms| (format!("300 4999 {a} {c}"), terms[4999].to_string())),
        "lc_sparse_matrix_det" => determinants(),
        "luogu_p5175_sum_of_squares" => sums_of_squares(),
        "luogu_p5487_berlekamp_massey" => {
            on_stepped(|_, c, terms| (format!("600 4999 {}", joined(&terms[..600])), format!("{c} {}", terms[4999])))
        }
        "nowcoder_generator1" => {
            let terms = stepped(&[3, 5], &[7, 11], 4322, 2_000_000_000);
            vec![("3 5 7 11 4321 2000000000".into(), terms[4321].to_string())]
        }
        "poj3420_quad_tiling" => [1, 65536, 99991, 90090].map(|m| (format!("500 {m} 0 0"), tilings(4, 500, m))).into(),
        "s8pc3g_fibonacci_sums" => repeated_sums(),
        "spoj_findlr" => predictions(),
        "spoj_spp_range_sum" => range_sums(),
        "tdpc_t_fibonacci" => {
            vec![("100 3000".into(), stepped(&[1; 100], &[1; 100], 3000, 1_000_000_007)[2999].to_string())]
        }
        _ => return None,
    })
}

/// The most bytes of source that a bundled problem's judge accepts, or that Codeforces does.
pub fn source_limit(problem: &str) -> usize {
    match problem {
        _ if problem.starts_with("codechef") || problem.starts_with("spoj") => 50_000,
        _ if problem.starts_with("abc") => 512 << 10,
        _ => 65_535,
    }
}

/// A bundled solution must raise no warning. A quick run spares the optimiser where the samples are small.
pub fn flags(problem: &str) -> [&'static str; 2] {
    let has_large_samples = ["abc300h_fibonacci_revisited", "euler258_lagged_fibonacci"].contains(&problem);
    let level = if cfg!(debug_assertions) && !has_large_samples { "-Copt-level=0" } else { "-O" };
    [level, "-Dwarnings"]
}

/// Whether the judge also takes `answer`, which is not the wanted one. Any shortest recurrence is accepted.
pub fn is_alternative(problem: &str, input: &str, wanted: &str, answer: &str) -> bool {
    if problem != "lc_find_linear_recurrence" {
        return false;
    }
    let numbers = |text: &str| Vec::from_iter(text.split_whitespace().map(|word| word.parse::<u64>().unwrap()));
    let (terms, wanted, answer) = (numbers(input), numbers(wanted), numbers(answer));
    answer.len() == wanted.len() && answer[0] == wanted[0] && oracle::fits(&terms[1..], &answer[1..], P)
}

/// A case from the first terms, the coefficients and 5000 terms of a recurrence of order 300.
fn on_stepped(case: fn(String, String, &[u64]) -> (String, String)) -> Cases {
    let (first, coefficients) = (random(300, P, 1), random(300, P, 2));
    vec![case(joined(&first), joined(&coefficients), &stepped(&first, &coefficients, 5000, P))]
}

/// Whole columns at a time: the cells that no horizontal domino covers must pair up.
fn tilings(rows: usize, columns: usize, m: u64) -> String {
    let pairs_up = |free: usize| format!("{free:b}").split('0').all(|run| run.len() % 2 == 0);
    let (full, mut ways) = ((1 << rows) - 1, vec![0; 1 << rows]);
    let moves = (0..=full).flat_map(|a| (0..=full).map(move |b| (a, b)));
    let moves = Vec::from_iter(moves.filter(|(a, b)| a & b == 0 && pairs_up(full ^ a ^ b)));
    ways[0] = 1 % m;
    for _ in 0..columns {
        let mut next = vec![0; full + 1];
        moves.iter().for_each(|&(a, b)| next[b] = (next[b] + ways[a]) % m);
        ways = next;
    }
    ways[0].to_string()
}

/// The digit sums of one half, past the 400 digits that the solution counts.
fn lucky_tickets() -> Cases {
    let (half, digits) = (450, [0, 2, 3, 7, 9]);
    let mut ways = vec![1];
    for _ in 0..half {
        let before = |sum: usize| digits.iter().filter_map(|&digit| ways.get(sum.checked_sub(digit)?)).sum::<u64>();
        ways = (0..ways.len() + 9).map(|sum| before(sum) % P as u64).collect();
    }
    vec![(format!("{} 5 {}", 2 * half, joined(digits)), oracle::dot(&ways, &ways, P).to_string())]
}

/// The cutting that lags takes the next word; the state is the overhang that it must match.
fn chainwords() -> Cases {
    fn count(
        words: &[&'static str],
        left: usize,
        ahead: &'static str,
        memo: &mut HashMap<(usize, &str), u128>,
    ) -> u128 {
        if left == 0 || memo.contains_key(&(left, ahead)) {
            return *memo.get(&(left, ahead)).unwrap_or(&ahead.is_empty().into());
        }
        let mut total = 0;
        for word in words {
            if let Some(rest) = ahead.strip_prefix(word) {
                total += count(words, left - word.len(), rest, memo);
            } else if let Some(rest) = word.strip_prefix(ahead).filter(|_| word.len() <= left) {
                total += count(words, left - ahead.len(), rest, memo);
            }
        }
        *memo.entry((left, ahead)).or_insert(total % P)
    }
    let words = ["a", "ab", "aab", "bab", "abba", "baaba", "bbaab", "ababa"];
    vec![(format!("8 700 {}", joined(words)), count(&words, 700, "", &mut HashMap::new()).to_string())]
}

/// From the middle outwards, trying each letter: the palindromes of each length that hold s[l..r].
fn palindromes() -> Cases {
    let case = |(s, added): (&str, usize)| {
        let (bytes, total) = (s.as_bytes(), s.len() + added);
        let table = |entry: &dyn Fn(usize, usize) -> u64| {
            Vec::from_iter((0..=s.len()).map(|l| Vec::from_iter((0..=s.len()).map(|r| entry(l, r)))))
        };
        let mut ways = table(&|l, r| [[1, 0, 0], [26, 1, 0]][total % 2][r.saturating_sub(l).min(2)]);
        for _ in 0..total / 2 {
            let inner = |l: usize, r: usize, letter: u8| match l < r {
                true => ways[l + usize::from(bytes[l] == letter)][r - usize::from(bytes[r - 1] == letter)],
                false => ways[0][0],
            };
            ways = table(&|l, r| (b'a'..=b'z').map(|letter| inner(l, r, letter)).sum::<u64>() % 10007);
        }
        (format!("{s} {added}"), ways[0][s.len()].to_string())
    };
    [("abracadabraxy", 3000), ("abracadabraxy", 3001)].map(case).into()
}

/// A random graph, a path, on which walks die out only at the last moment, and a cycle with a chord.
fn walks() -> Cases {
    let (size, m, coins) = (50, 1_000_000_007, random(2500, 2, 1));
    let case = |length: usize, has_edge: &dyn Fn(usize, usize) -> bool| {
        let row = |from: usize| Vec::from_iter((0..size).map(|to| u64::from(from != to && has_edge(from, to))));
        let rows = Vec::from_iter((0..size).map(row));
        let mut starting_at = vec![1; size];
        for _ in 0..length {
            starting_at = rows.iter().map(|row| oracle::dot(row, &starting_at, m)).collect();
        }
        let total = starting_at.iter().sum::<u64>() % m as u64;
        (format!("{size} {length} {}", joined(rows.concat())), total.to_string())
    };
    vec![
        case(300, &|from, to| coins[from * size + to] == 1),
        case(120, &|from, to| to == from + 1),
        case(300, &|from, to| to == (from + 1) % size || (from, to) == (0, 2)),
    ]
}

fn determinants() -> Cases {
    let (size, values) = (60, random(180, P, 1));
    let entries = Vec::from_iter((0..180).map(|i| (i % size, (i % size * 7 + i / size * 11) % size, values[i])));
    let mut rows = vec![vec![0; size]; size];
    entries.iter().for_each(|&(i, j, x)| rows[i][j] = x);
    vec![(
        format!("{size} 180 {}", joined(entries.iter().map(|(i, j, x)| format!("{i} {j} {x}")))),
        gauss(rows, P).1.to_string(),
    )]
}

fn predictions() -> Cases {
    let case = |m: u128| {
        let terms = stepped(&random(50, m, 1), &random(50, m, 2), 101, m);
        (format!("1 50 {m} {}", joined(&terms[..100])), terms[100].to_string())
    };
    [1, 1 << 30, 3u128.pow(19), 735134400, (1 << 31) - 1].map(case).into()
}

fn range_sums() -> Cases {
    let (m, first, coefficients) = (100_000_000, random(15, 1_000_000_000, 1), random(15, 1_000_000_000, 2));
    let terms = stepped(&first, &coefficients, 3000, m.into());
    let input = |from: usize| format!("1 15 {} {} {from} 3000 {m}", joined(&first), joined(&coefficients));
    [1, 777].map(|from| (input(from), (terms[from - 1..].iter().sum::<u64>() % m).to_string())).into()
}

fn submask_sums() -> Cases {
    let (terms, mask) = (stepped(&[1; 100], &[1; 100], 3000, P), 0b1011_0110_1101);
    let sum: u128 = (0..3000).filter(|i| i & !mask == 0).map(|i| terms[i] as u128).sum();
    vec![(format!("100 {mask}"), (sum % P).to_string())]
}

fn sums_of_squares() -> Cases {
    let m = 1_000_000_007;
    let case = |[a, b, x, y]: [u64; 4]| {
        let terms = stepped(&[a, b], &[x, y], 500, m);
        (format!("1 500 {a} {b} {x} {y}"), oracle::dot(&terms, &terms, m).to_string())
    };
    [[3, 5, 7, 11], [3, 5, 7, 0], [3, 5, 0, 0], [0, 0, 1, 1], [1, 2, 2, 1_000_000_006]].map(case).into()
}

fn repeated_sums() -> Cases {
    let mut row = stepped(&[1, 1], &[1, 1], 1000, P);
    for _ in 1..200 {
        (1..1000).for_each(|i| row[i] = (row[i] + row[i - 1]) % P as u64);
    }
    vec![("200 1000".into(), row[999].to_string())]
}
