//! The `linrec` command. Its code lives in the library, where it can reach private helpers.

fn main() -> std::process::ExitCode {
    linrec::run_command()
}
