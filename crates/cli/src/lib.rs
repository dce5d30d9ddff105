//! The `gbs` command: arguments, the prompt, transcripts and error reports.
//!
//! The session runs on a deep stack, while another thread supervises it.

mod arguments;
mod ctrl_c;
mod format;
mod memory;
mod output;
mod prompt;
mod replay;
mod report;
mod runner;
mod screen;
mod script;
mod supervisor;

use std::io::IsTerminal;
use std::mem::ManuallyDrop;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::rc::Rc;

use clap::{ColorChoice, CommandFactory, Parser};
use gbs_interp::{Ending, ErrorKind, Native, STACK_BYTES, Sandbox, Source};

use arguments::Arguments;
use ctrl_c::CtrlC;
use format::{Format, Printer};
use memory::Allowance;
use output::Output;
pub use replay::{replay, transcript};
use runner::Runner;
use supervisor::{Limits, Supervisor};

const FAILURE: i32 = 1;
const WRONG_USAGE: i32 = 2;
const INTERRUPTED: i32 = 130;

const TOO_LITTLE_MEMORY: &str =
    "there is too little memory for gbs to start\nhint: it needs `ulimit -v` and `ulimit -d` to be 350000 or more";

/// Does what the command line says, and exits.
pub fn main() -> ! {
    let ctrl_c = CtrlC::listen();
    let output = Output::default();
    let arguments = Arguments::try_parse().unwrap_or_else(|notice| match notice.print() {
        Err(error) => output::exit_unwritten(&error),
        Ok(()) => output.exit(notice.exit_code()),
    });
    if let Some(shell) = arguments.completions {
        clap_complete::generate(shell, &mut Arguments::command(), "gbs", &mut output.clone());
        output.exit(0);
    }
    choose_colors(arguments.color);
    // A panic is reported with the statement that caused it; Rust's own report is for those who ask.
    if std::env::var_os("GBS_SHOW_PANICS").is_none() {
        std::panic::set_hook(Box::new(|_| {}));
    }

    let allowance = Allowance::measure();
    allowance.limit_arenas();
    let threads = allowance.threads(arguments.threads);
    let limits = Limits { time: arguments.timeout, memory: allowance.memory_limit(arguments.max_memory) };
    // Reading anything but a file may never end, and then Ctrl-C has to leave.
    let supervisor =
        Supervisor::new(ctrl_c, arguments.has_prompt() && arguments.files.iter().all(|path| path.is_file()));
    supervisor.watch.set_memory_limit(limits.memory.bytes);
    let work = || {
        let ending = catch_unwind(AssertUnwindSafe(|| run(&arguments, threads, supervisor.clone(), &output)));
        ending.unwrap_or_else(|_| Err(("gbs failed through a bug of its own; please report it".into(), FAILURE)))
    };
    let ending =
        if allowance.is_workable() && supervisor.start(limits, &output).is_ok() { on_deep_stack(work) } else { None };
    let ending = ending.unwrap_or_else(|| Err((TOO_LITTLE_MEMORY.into(), FAILURE)));
    output.exit(ending.unwrap_or_else(|(message, status)| {
        output.print_error(&format!("error: {message}\n"));
        status
    }))
}

/// This keeps to the main thread, since on any other glibc makes a system call for each page of new memory.
#[cfg(unix)]
fn on_deep_stack<T>(work: impl FnOnce() -> T) -> Option<T> {
    catch_unwind(AssertUnwindSafe(|| stacker::grow(STACK_BYTES, work))).ok()
}

#[cfg(not(unix))]
fn on_deep_stack<T: Send>(work: impl FnOnce() -> T + Send) -> Option<T> {
    let thread = std::thread::Builder::new().stack_size(STACK_BYTES);
    std::thread::scope(|scope| thread.spawn_scoped(scope, work).ok()?.join().ok())
}

fn choose_colors(choice: ColorChoice) {
    let is_refused = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    if choice != ColorChoice::Auto || is_refused {
        console::set_colors_enabled(choice == ColorChoice::Always);
        console::set_colors_enabled_stderr(choice == ColorChoice::Always);
    }
}

/// Gives the exit status, with a message if the trouble lies outside any script.
fn run(arguments: &Arguments, threads: usize, supervisor: Supervisor, output: &Output) -> Result<i32, (String, i32)> {
    let wrong_usage = |message| (message, WRONG_USAGE);
    if let Some(simd) = arguments.simd {
        supervisor.watch.set_simd(simd).map_err(|error| wrong_usage(error.to_string()))?;
    }
    let has_terminal = std::io::stdin().is_terminal();
    let sandbox = arguments.sandbox.as_ref().map(|chosen| script::sandbox_folder(chosen.as_deref(), &arguments.files));
    let sandbox = sandbox.transpose().map_err(wrong_usage)?;
    let longest = script::longest(&supervisor.watch);
    let read = |path: &PathBuf| script::read(path, sandbox.as_deref(), longest);
    let mut sources = arguments.files.iter().map(read).collect::<Result<Vec<_>, _>>()?;
    sources.extend(arguments.eval.iter().map(|code| Source::new("-e", code)));
    let format = match arguments {
        Arguments { json: true, .. } => Format::Json,
        Arguments { latex: true, .. } => Format::Latex,
        _ if arguments.script || !arguments.eval.is_empty() => Format::Script,
        _ => Format::Transcript,
    };
    if sources.is_empty() && format != Format::Transcript && !arguments.interactive {
        if has_terminal {
            return Err(wrong_usage("name a script to run, as in `gbs --script job.gbs`".into()));
        }
        sources.push(script::read("-".as_ref(), None, longest)?);
    }

    if arguments.has_prompt() {
        output.attend(supervisor.watch.clone());
    }
    if sandbox.is_some() {
        output.insist_on_reader();
    }
    let watch = if arguments.certify { supervisor.watch.certifying() } else { supervisor.watch.clone() };
    let mut printer = Printer::new(format, output.clone(), arguments.width.map(|width| width as usize));
    printer.colors_errors = console::colors_enabled_stderr();
    printer.open();
    let native = Native::default().with_stack(STACK_BYTES).with_threads(threads);
    // The process is about to exit when this would be dropped, and freeing huge values takes long.
    let mut runner = ManuallyDrop::new(match sandbox {
        Some(folder) => Runner::new(Sandbox::new(native, folder), watch, printer, supervisor),
        None => Runner::new(native, watch, printer, supervisor),
    });
    runner.supervisor.start_job(arguments.has_prompt());
    let ending = run_in_turn(&mut runner, &sources, arguments, format);
    Ok(match ending {
        Ending::Stopped(ErrorKind::Exit(status)) => status,
        _ if !arguments.interactive && !sources.is_empty() => runner.status(ending),
        _ if has_terminal => {
            prompt::run(&mut runner).map_err(|error| (format!("cannot use the terminal: {error}"), FAILURE))?
        }
        _ => prompt::run_piped(&mut runner).map_err(|message| (message, FAILURE))?,
    })
}

fn run_in_turn(runner: &mut Runner, sources: &[Rc<Source>], arguments: &Arguments, format: Format) -> Ending {
    for (index, source) in sources.iter().enumerate() {
        if format == Format::Script && index >= arguments.files.len() && !arguments.script {
            runner.set_format(Format::LastValue);
        }
        let outlives_exit = arguments.sandbox.is_some() && (index + 1 < sources.len() || arguments.interactive);
        match runner.session.submit(source) {
            Ending::Stopped(ErrorKind::Exit(0)) if outlives_exit => {}
            Ending::Stopped(ErrorKind::Exit(status)) if outlives_exit => {
                let warning = format!("warning: `exit {status}` ended only {}, and the run goes on\n", source.name);
                runner.output.print_error(&warning);
            }
            ending if matches!(ending, Ending::Stopped(_)) || runner.status(ending) != 0 => return ending,
            _ => {}
        }
    }
    Ending::Completed
}
