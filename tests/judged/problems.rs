//! Makes each folder of `problems/` a test, which compiles its solution as a judge does and runs its samples.

use crate::bundled;
use crate::judge::{Program, entries, file_to_submit, shown, solutions, text_of};
use libtest_mimic::Trial;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// The most characters of an input or an answer that a failure shows.
const SHOWN: usize = 1000;

/// The seconds for one case, unless the folder's README has a line such as `Time limit: 2 s`.
const SECONDS: f64 = 5.0;

/// How far a number may be from an expected one that has a decimal point: absolutely, or relatively.
const TOLERANCE: f64 = 1e-6;

struct Case {
    name: String,
    input: String,
    wanted: String,
}

fn name_of(path: &Path) -> String {
    path.file_name().unwrap().to_string_lossy().into()
}

/// What a folder holds, without the hidden files that editors and systems leave.
fn visible(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    entries(folder).into_iter().filter(|path| !name_of(path).starts_with('.'))
}

pub fn trials(problems: &Path) -> Vec<Trial> {
    visible(problems)
        .filter(|folder| visible(folder).next().is_some())
        .map(|folder| {
            Trial::test(format!("problems::{}", name_of(&folder)), move || {
                print!("{}", solve(&folder, file_to_submit)?);
                Ok(())
            })
        })
        .collect()
}

/// The pairs of `.in` and `.out` files in the folder, and in its `test/`, where `oj download` puts them.
fn samples(folder: &Path) -> Result<Vec<Case>, String> {
    let mut samples = vec![];
    for path in visible(folder).chain(visible(&folder.join("test"))) {
        if path.extension().is_some_and(|extension| extension == "in") {
            let name = path.strip_prefix(folder).unwrap().display().to_string();
            samples.push(Case { name, input: text_of(&path)?, wanted: text_of(&path.with_extension("out"))? });
        }
    }
    if samples.is_empty() {
        return Err("there are no samples: put NAME.in and NAME.out in the folder, or in its test/".into());
    }
    Ok(samples)
}

fn time_limit(folder: &Path) -> Result<Duration, String> {
    let readme = text_of(&folder.join("README.md")).unwrap_or_default().to_lowercase();
    let Some((_, rest)) = readme.split_once("time limit:") else { return Ok(Duration::from_secs_f64(SECONDS)) };
    let (number, _) = rest.split_once('s').unwrap_or_default();
    let limit = number.trim().parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    limit.ok_or("README.md must give its time limit in seconds, as in `Time limit: 2 s`".into())
}

/// Each case's time, and where the file to submit is. `place` chooses that for a solution.
pub fn solve(folder: &Path, place: impl Fn(&Path) -> PathBuf) -> Result<String, String> {
    let problem = name_of(folder);
    let larger = bundled::larger_cases(&problem);
    let is_bundled = larger.is_some();
    let mut cases = samples(folder)?;
    for (input, wanted) in larger.unwrap_or_default() {
        cases.push(Case { name: "a larger case".into(), input, wanted });
    }
    let limit = if is_bundled { bundled::PATIENCE } else { time_limit(folder)? };
    let flags: &[&str] = if is_bundled { &bundled::flags(&problem) } else { &["-O", "-Awarnings"] };
    let mut report = String::new();
    for solution in solutions(folder) {
        let (name, file) = (name_of(&solution), place(&solution));
        let program =
            Program::submit(&solution, &file, flags).map_err(|errors| format!("{name} does not compile: {errors}"))?;
        let size = text_of(&file)?.len();
        if is_bundled && size > bundled::source_limit(&problem) {
            return Err(format!("{name} is past its judge's source limit"));
        }
        let mut times = vec![];
        for case in &cases {
            let time = judge(&problem, &program, case, limit)
                .map_err(|fault| format!("{name} fails on {}\n{fault}", case.name))?;
            times.push(format!("{} {} ms", case.name, time.as_millis()));
        }
        let build = if flags.contains(&"-O") { "" } else { " (not optimised)" };
        report += &format!("    submit {} ({size} bytes): {}{build}\n", shown(&file), times.join(", "));
    }
    Ok(report)
}

fn is_same(word: &str, wanted: &str) -> bool {
    let numbers = word.parse::<f64>().ok().zip(wanted.parse::<f64>().ok()).filter(|_| wanted.contains('.'));
    word == wanted || numbers.is_some_and(|(got, wanted)| (got - wanted).abs() <= TOLERANCE * wanted.abs().max(1.0))
}

/// Compares word by word, so spacing and line ends do not matter. Returns the time taken.
fn judge(
    problem: &str,
    program: &Program,
    Case { input, wanted, .. }: &Case,
    limit: Duration,
) -> Result<Duration, String> {
    let sample = || format!("input:\n{}\nexpected:\n{}", shortened(input), shortened(wanted));
    let (answer, time) =
        program.timed(input, limit).map_err(|crash| format!("{}\ngot {}", sample(), shortened(&crash)))?;
    let [wanted_words, words] = [wanted, &answer].map(|text| Vec::from_iter(text.split_whitespace()));
    let same = words.iter().zip(&wanted_words).take_while(|(word, wanted)| is_same(word, wanted)).count();
    if same == words.len().max(wanted_words.len()) || bundled::is_alternative(problem, input, wanted, &answer) {
        return Ok(time);
    }
    let [expected, got] = [wanted_words, words].map(|words| shortened(words.get(same).unwrap_or(&"missing")));
    Err(format!("{}\ngot:\n{}\nword {} is {got}, and should be {expected}", sample(), shortened(&answer), same + 1))
}

fn shortened(text: &str) -> String {
    let text = text.trim_end();
    match text.char_indices().nth(SHOWN) {
        Some((end, _)) => format!("{} ...", &text[..end]),
        None => text.into(),
    }
}
