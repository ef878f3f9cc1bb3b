//! `linrec snippet`.

use super::terminal::{note, print, quoted};
use super::{Outcome, Refusal};
use crate::snippet::{AC_LIBRARY, SNIPPETS, STD, Snippet, paste};
use clap::Args;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// The most bytes of source that CodeChef and SPOJ accept.
const TIGHTEST_JUDGE: usize = 50_000;

#[derive(Args)]
pub(super) struct Arguments {
    /// The snippets to print as one paste, which holds their shared code once
    names: Vec<String>,
    /// Use the judge's ac-library-rs instead of a modint of its own
    #[arg(long)]
    ac_library: bool,
    /// Drop the comments and the spare spaces, for judges that accept only 50,000 bytes
    #[arg(long)]
    compact: bool,
    /// Write every snippet, in both forms, into this folder. That keeps `snippets/` up to date
    #[arg(long, value_name = "FOLDER", hide = true, exclusive = true)]
    into: Option<PathBuf>,
}

fn named(wanted: &str) -> Result<&'static Snippet, Refusal> {
    let name = wanted.trim_end_matches(".rs").replace('-', "_");
    SNIPPETS.iter().find(|snippet| snippet.name == name).ok_or_else(|| {
        let names: Vec<&str> = SNIPPETS.iter().map(|snippet| snippet.name).collect();
        format!("there is no snippet {}; choose from {}", quoted(wanted), names.join(", "))
    })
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
    let mut chosen: Vec<&Snippet> = vec![];
    for name in &arguments.names {
        let snippet = named(name)?;
        if chosen.iter().all(|other| other.name != snippet.name) {
            chosen.push(snippet);
        }
    }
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
    if text.len() > TIGHTEST_JUDGE {
        let advice = if arguments.compact { "" } else { "; --compact shortens it" };
        let size = text.len();
        note(&format!("this paste has {size} bytes; CodeChef and SPOJ accept 50000, and Codeforces 65535{advice}"));
    }
    print(|out| out.write_all(text.as_bytes())).map(|()| None)
}
