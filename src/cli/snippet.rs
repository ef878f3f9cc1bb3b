//! `linrec snippet` and `linrec bundle`.

use super::terminal::{note, print, quoted};
use super::{Outcome, Refusal};
use crate::read::shown;
use crate::snippet::{AC_LIBRARY, SNIPPETS, STD, Snippet, bundle, is_tight, named, paste, read_source, unknown_name};
use clap::Args;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// The most bytes of source that the judges accept.
const JUDGES: [(&str, usize); 6] = [
    ("CodeChef and SPOJ", 50_000),
    ("Codeforces", 65_535),
    ("Kattis", 128 << 10),
    ("DOMjudge", 256_000),
    ("AtCoder", 512 << 10),
    ("Library Checker", 1 << 20),
];

#[derive(Args)]
pub(super) struct Arguments {
    /// The snippets to print as one paste, which holds their shared code once
    names: Vec<String>,
    /// Use the judge's ac-library-rs instead of a modint of its own
    #[arg(long)]
    ac_library: bool,
    /// Drop the comments and the spare spaces
    #[arg(long)]
    compact: bool,
    /// Write every snippet, in both forms, into this folder. That keeps `snippets/` up to date
    #[arg(long, value_name = "FOLDER", hide = true, exclusive = true)]
    into: Option<PathBuf>,
}

#[derive(Args)]
pub(super) struct Bundle {
    /// The solution: it has paste lines, or calls `linrec::`
    file: PathBuf,
    /// Drop the comments and the spare spaces from linrec's part
    #[arg(long)]
    compact: bool,
}

/// Names the judges that would refuse the text, if any would, and a way to shorten it.
fn too_large_for(text: &str, advice: &str) -> Option<String> {
    let exceeded = JUDGES.iter().filter(|(_, limit)| text.len() > *limit);
    let judges = Vec::from_iter(exceeded.map(|(name, limit)| format!("{name} ({limit})")));
    (!judges.is_empty()).then(|| format!(", too many for {}{advice}", judges.join(", ")))
}

fn write_all(folder: &Path) -> io::Result<()> {
    for (folder, form) in [(folder.to_owned(), STD), (folder.join("ac_library"), AC_LIBRARY)] {
        std::fs::create_dir_all(&folder)?;
        for snippet in SNIPPETS {
            std::fs::write(folder.join(snippet.name).with_extension("rs"), paste(&[snippet], &form, false))?;
        }
    }
    Ok(())
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    if let Some(folder) = &arguments.into {
        write_all(folder).map_err(|error| format!("cannot write into {}: {error}", folder.display()))?;
        return Ok(None);
    }
    let form = if arguments.ac_library { AC_LIBRARY } else { STD };
    let snippet = |name: &String| named(name).ok_or_else(|| format!("{} {}", quoted(name), unknown_name()));
    let chosen: Vec<&Snippet> = arguments.names.iter().map(snippet).collect::<Result<_, Refusal>>()?;
    let listed = |snippet: &Snippet| {
        format!(
            "{:17}{:6} bytes  {}\n",
            snippet.name,
            paste(&[snippet], &form, arguments.compact).len(),
            snippet.purpose
        )
    };
    let text: String = if chosen.is_empty() {
        SNIPPETS.iter().map(listed).collect()
    } else {
        paste(&chosen, &form, arguments.compact)
    };
    if let Some(excess) = too_large_for(&text, "; `linrec bundle` keeps only what a solution calls") {
        note(&format!("this paste has {} bytes{excess}", text.len()));
    }
    print(|out| out.write_all(text.as_bytes())).map(|()| None)
}

pub(super) fn run_bundle(Bundle { file, compact }: &Bundle) -> Outcome {
    let solution = read_source(file).map_err(|cause| format!("cannot read {}: {cause}", file.display()))?;
    let folder = file.parent().unwrap_or(Path::new(""));
    let explain = |fault| format!("{}, {}", file.display(), shown(&solution, fault));
    let text = bundle(&solution, folder, *compact).map_err(explain)?;
    let excess = too_large_for(&text, if is_tight(&text) { "" } else { "; --compact shortens it" });
    note(&format!("the file to submit has {} bytes{}", text.len(), excess.unwrap_or_default()));
    print(|out| out.write_all(text.as_bytes())).map(|()| None)
}
