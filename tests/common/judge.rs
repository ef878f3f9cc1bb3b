//! Compiles and runs single files as a judge does.
#![allow(dead_code)]

use std::fs;
use std::io::{Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::sync::LazyLock;
use std::time::{Duration, Instant};
use tempfile::TempDir;
use wait_timeout::ChildExt;

/// The crates that a solution may use.
const CRATES: [&str; 3] = ["ac_library", "itertools", "proconio"];

/// The bytes of a solution's stack, and the most that it may print.
const STACK: u64 = 1 << 30;
const OUTPUT: u64 = 1 << 28;

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Where cargo has built this program and the crates that it needs.
fn built() -> PathBuf {
    std::env::current_exe().unwrap().parent().unwrap().into()
}

/// The flag that hands `rustc` a crate. Older builds, and other toolchains, may have left theirs beside the newest.
pub fn extern_flag(name: &str) -> String {
    static VERSION: LazyLock<String> = LazyLock::new(|| succeed(Command::new("rustc").arg("--version"), ""));
    let mut libraries = entries(&built());
    libraries.retain(|path| {
        let file = path.file_name().unwrap().to_string_lossy();
        file.starts_with(&format!("lib{name}-")) && file.ends_with(".rlib")
    });
    libraries.sort_by_key(|path| fs::metadata(path).unwrap().modified().unwrap());
    let is_ours = |path: &&PathBuf| String::from_utf8_lossy(&fs::read(path).unwrap()).contains(VERSION.trim());
    format!("--extern={name}={}", libraries.iter().rfind(is_ours).expect("cargo has built the crate").display())
}

/// Gives the programs that this one starts a judge's stack. Returns the flag for a system where the linker does that.
fn large_stack() -> String {
    #[cfg(unix)]
    {
        let (_, most) = rlimit::Resource::STACK.get().unwrap();
        // A system that refuses keeps its own limit.
        _ = rlimit::Resource::STACK.set(STACK.min(most), most);
    }
    match () {
        _ if cfg!(target_env = "msvc") => format!("-Clink-args=/STACK:{STACK}"),
        _ if cfg!(windows) => format!("-Clink-args=-Wl,--stack,{STACK}"),
        _ => "-Clink-args=".into(),
    }
}

/// What a folder holds, sorted. A missing folder holds nothing.
pub fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths = Vec::from_iter(fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path()));
    paths.sort();
    paths
}

/// A file as a judge would hold it, though Windows may have written UTF-16, a byte order mark or CRLF.
pub fn text_of(path: &Path) -> Result<String, String> {
    let bytes = fs::read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    let (text, _, _) = encoding_rs::UTF_8.decode(&bytes);
    Ok(text.replace("\r\n", "\n"))
}

fn file_with(input: &[u8]) -> fs::File {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(input).unwrap();
    file.rewind().unwrap();
    file
}

pub fn run(command: &mut Command, input: &[u8]) -> Output {
    command.stdin(file_with(input)).output().unwrap()
}

fn stdout_of(output: Output) -> Result<String, String> {
    if !output.status.success() {
        return Err(format!("{}\n{}", output.status, String::from_utf8_lossy(&output.stderr)));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into())
}

/// Standard output, or after a failure the exit status and standard error.
pub fn output_of(command: &mut Command, input: &str) -> Result<String, String> {
    stdout_of(run(command, input.as_bytes()))
}

pub fn succeed(command: &mut Command, input: &str) -> String {
    output_of(command, input).unwrap_or_else(|failure| panic!("{command:?}: {failure}"))
}

/// What `linrec snippet` prints for these arguments.
pub fn pasted(arguments: &str) -> String {
    succeed(Command::new(env!("CARGO_BIN_EXE_linrec")).arg("snippet").args(arguments.split_whitespace()), "")
}

/// A problem's solution, and its second one if it has one.
pub fn solutions(folder: &Path) -> Vec<PathBuf> {
    let second = Some(folder.join("notebook.rs")).filter(|path| path.exists());
    [folder.join("solution.rs")].into_iter().chain(second).collect()
}

/// What `linrec bundle` prints for a solution.
pub fn submission(solution: &Path) -> Result<String, String> {
    output_of(Command::new(env!("CARGO_BIN_EXE_linrec")).arg("bundle").arg(solution), "")
}

/// A path as someone at the repository's root would type it.
pub fn shown(path: &Path) -> String {
    path.strip_prefix(root()).unwrap_or(path).display().to_string()
}

/// Where the file to submit for a solution in `problems/` is kept.
pub fn file_to_submit(solution: &Path) -> PathBuf {
    let problem = solution.parent().unwrap().file_name().unwrap();
    Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("submit").join(problem).join(solution.file_name().unwrap())
}

pub struct Program(TempDir);

impl Program {
    pub fn compile(compiler: &str, flags: &[&str], name: &str, source: &str) -> Self {
        let folder = TempDir::new().unwrap();
        fs::write(folder.path().join(name), source).unwrap();
        Self::try_compile(compiler, flags, &folder.path().join(name)).unwrap_or_else(|errors| panic!("{errors}"))
    }

    pub fn try_compile(compiler: &str, flags: &[&str], path: &Path) -> Result<Self, String> {
        let program = Self(TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap());
        let source = text_of(path)?;
        let mut command = Command::new(compiler);
        if path.extension().is_some_and(|extension| extension == "rs") {
            command.args(CRATES.into_iter().filter(|name| source.contains(name)).map(extern_flag));
            command.arg("--crate-name=main").arg(format!("-Ldependency={}", built().display()));
        }
        output_of(command.args(flags).arg(path).arg("-o").arg(program.command().get_program()), "")?;
        Ok(program)
    }

    /// Bundles a solution into `file`, and compiles that as a judge does. A bundle starts with the solution's text,
    /// so an error or a panic can name the solution's own line.
    pub fn submit(solution: &Path, file: &Path, flags: &[&str]) -> Result<Self, String> {
        _ = fs::remove_file(file);
        fs::create_dir_all(file.parent().unwrap()).unwrap();
        fs::write(file, submission(solution)?).unwrap();
        let own_name = format!("--remap-path-prefix={}={}", file.display(), shown(solution));
        Self::try_compile("rustc", &[&["--edition=2024", &own_name, &large_stack()], flags].concat(), file)
    }

    /// The answer and the time that it took, or what went wrong.
    pub fn timed(&self, input: &str, limit: Duration) -> Result<(String, Duration), String> {
        fn bounded(pipe: impl Read) -> Vec<u8> {
            let mut bytes = vec![];
            pipe.take(OUTPUT).read_to_end(&mut bytes).unwrap();
            bytes
        }
        let mut command = self.command();
        command.stdin(file_with(input.as_bytes())).stdout(Stdio::piped()).stderr(Stdio::piped());
        let start = Instant::now();
        let mut child = command.spawn().unwrap();
        let (out, errors) = child.stdout.take().zip(child.stderr.take()).unwrap();
        let [out, errors] = [std::thread::spawn(|| bounded(out)), std::thread::spawn(|| bounded(errors))];
        let Some(status) = child.wait_timeout(limit).unwrap() else {
            child.kill().and(child.wait()).unwrap();
            return Err(format!("no answer within the time limit of {limit:?}"));
        };
        let time = start.elapsed();
        Ok((stdout_of(Output { status, stdout: out.join().unwrap(), stderr: errors.join().unwrap() })?, time))
    }

    pub fn folder(&self) -> &Path {
        self.0.path()
    }

    pub fn command(&self) -> Command {
        Command::new(self.0.path().join("main").with_extension(std::env::consts::EXE_EXTENSION))
    }

    pub fn answer(&self, input: &str) -> String {
        succeed(&mut self.command(), input)
    }
}

pub fn joined<T: ToString>(values: impl IntoIterator<Item = T>) -> String {
    Vec::from_iter(values.into_iter().map(|value| value.to_string())).join(" ")
}
