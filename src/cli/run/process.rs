//! One run of a program, in bounded time and memory. Whatever it has started ends with it.

use process_wrap::std::{ChildWrapper, CommandWrap};
use std::io::{self, Read, Write};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

/// The most bytes that a run may print.
pub(super) const OUTPUT_BYTES: usize = 1 << 20;

/// The last bytes of its standard error that are kept.
const ERROR_BYTES: usize = 1 << 12;

/// The run under way. Its process group is its own, so the terminal's Ctrl-C does not reach it.
static RUNNING: Mutex<Option<Box<dyn ChildWrapper>>> = Mutex::new(None);

pub(super) enum Ending {
    /// What it printed, up to one byte past [`OUTPUT_BYTES`].
    Printed(Vec<u8>),
    Failed {
        status: ExitStatus,
        last_errors: Vec<u8>,
    },
    OutOfTime,
}

fn running() -> MutexGuard<'static, Option<Box<dyn ChildWrapper>>> {
    RUNNING.lock().unwrap_or_else(PoisonError::into_inner)
}

fn end(running: &mut Option<Box<dyn ChildWrapper>>) {
    if let Some(mut child) = running.take() {
        // This fails if the whole group has ended by itself.
        let _ = child.kill();
    }
}

/// From now on, a signal that ends the command ends the run under way first.
pub(super) fn end_runs_on_interrupt() -> Result<(), ctrlc::Error> {
    ctrlc::set_handler(|| {
        let mut running = running();
        end(&mut running);
        std::process::exit(130);
    })
}

/// Nothing waits for such a thread, since a process that has left the group may hold its pipe open.
fn in_background<R: Send + 'static>(work: impl FnOnce() -> R + Send + 'static) -> Receiver<R> {
    let (sender, receiver) = channel();
    thread::spawn(move || sender.send(work()));
    receiver
}

fn first_bytes(stream: &mut impl Read, count: usize) -> Vec<u8> {
    let mut bytes = vec![];
    // A pipe that breaks has ended.
    let _ = stream.take(count as u64).read_to_end(&mut bytes);
    bytes
}

fn last_bytes(stream: &mut impl Read, count: usize) -> Vec<u8> {
    let mut bytes = vec![];
    while let more @ [_, ..] = &first_bytes(stream, count)[..] {
        bytes.extend(more);
        bytes.drain(..bytes.len().saturating_sub(count));
    }
    bytes
}

pub(super) fn run(mut command: Command, input: String, deadline: Instant) -> io::Result<Ending> {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut command = CommandWrap::from(command);
    #[cfg(unix)]
    command.wrap(process_wrap::std::ProcessGroup::leader());
    #[cfg(windows)]
    command.wrap(process_wrap::std::JobObject);

    let mut slot = running();
    let child = slot.insert(command.spawn()?);
    let mut stdin = child.stdin().take().expect("it is piped");
    let mut stdout = child.stdout().take().expect("it is piped");
    let mut stderr = child.stderr().take().expect("it is piped");
    drop(slot);
    in_background(move || stdin.write_all(input.as_bytes()));
    let errors = in_background(move || last_bytes(&mut stderr, ERROR_BYTES));
    let output = in_background(move || first_bytes(&mut stdout, OUTPUT_BYTES + 1));

    let ending = wait(&output, &errors, deadline);
    end(&mut running());
    ending
}

/// The end of the output is no sign of the end of the run: a child may keep the pipe, or the program may close it.
fn wait(output: &Receiver<Vec<u8>>, errors: &Receiver<Vec<u8>>, deadline: Instant) -> io::Result<Ending> {
    let start = Instant::now();
    let mut printed: Option<Vec<u8>> = None;
    let status = loop {
        if let Some(status) = running().as_mut().expect("a run is under way").try_wait()? {
            break status;
        }
        let pause = (start.elapsed() / 32).min(Duration::from_millis(20));
        match printed {
            Some(flood) if flood.len() > OUTPUT_BYTES => return Ok(Ending::Printed(flood)),
            _ if Instant::now() >= deadline => return Ok(Ending::OutOfTime),
            Some(_) => thread::sleep(pause),
            None => printed = output.recv_timeout(pause + Duration::from_millis(5)).ok(),
        }
    };
    end(&mut running());
    let rest_of = |stream: &Receiver<Vec<u8>>| stream.recv_timeout(deadline.saturating_duration_since(Instant::now()));
    Ok(match printed.or_else(|| rest_of(output).ok()) {
        None => Ending::OutOfTime,
        Some(printed) if status.success() || printed.len() > OUTPUT_BYTES => Ending::Printed(printed),
        Some(_) => Ending::Failed { status, last_errors: rest_of(errors).unwrap_or_default() },
    })
}
