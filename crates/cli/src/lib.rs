//! The `gbs` command: arguments, the prompt, transcripts and error reports.
//!
//! The session runs on a thread with a deep stack, while the main thread supervises it.

mod arguments;
mod format;
mod memory;
mod output;
mod prompt;
mod replay;
mod report;
mod runner;
mod script;
mod supervisor;

use std::io::IsTerminal;
use std::mem::ManuallyDrop;

use clap::{ColorChoice, CommandFactory, Parser};
use gbs_interp::{STACK_BYTES, Settings, Source};

use arguments::Arguments;
use format::{Format, Printer};
use output::Output;
pub use replay::{replay, transcript};
use runner::{Halt, Runner};
use supervisor::{Limits, Supervisor};

const FAILURE: i32 = 1;
const WRONG_USAGE: i32 = 2;
const INTERRUPTED: i32 = 130;

/// Does what the command line says, and exits.
pub fn main() -> ! {
    let arguments = Arguments::parse();
    let output = Output::default();
    if let Some(shell) = arguments.completions {
        clap_complete::generate(shell, &mut Arguments::command(), "gbs", &mut output.clone());
        output.exit(0);
    }
    choose_colors(arguments.color);
    // A panic is reported with the statement that caused it; Rust's own report is for those who ask.
    if std::env::var_os("GBS_SHOW_PANICS").is_none() {
        std::panic::set_hook(Box::new(|_| {}));
    }

    let supervisor = Supervisor::default();
    let limits = Limits { time: arguments.timeout, memory: arguments.max_memory.unwrap_or_else(memory::default_limit) };
    supervisor.watch.set_memory_limit(limits.memory);
    supervisor.handle_ctrl_c(&output);
    let (its_supervisor, its_output) = (supervisor.clone(), output.clone());
    let session = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
        let work = std::panic::AssertUnwindSafe(|| run(&arguments, its_supervisor, &its_output));
        let ending = std::panic::catch_unwind(work)
            .unwrap_or_else(|_| Err(("gbs failed through a bug of its own; please report it".into(), FAILURE)));
        its_output.exit(ending.unwrap_or_else(|(message, status)| {
            its_output.print_error(&format!("error: {message}\n"));
            status
        }))
    });
    if let Err(error) = session {
        output.print_error(&format!("error: there is too little memory for gbs to start: {error}\n"));
        output.exit(FAILURE);
    }
    supervisor.run(&limits, &output)
}

fn choose_colors(choice: ColorChoice) {
    let is_refused = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    if choice != ColorChoice::Auto || is_refused {
        console::set_colors_enabled(choice == ColorChoice::Always);
        console::set_colors_enabled_stderr(choice == ColorChoice::Always);
    }
}

/// Gives the exit status, with a message if the trouble lies outside any script.
fn run(arguments: &Arguments, supervisor: Supervisor, output: &Output) -> Result<i32, (String, i32)> {
    let wrong_usage = |message| (message, WRONG_USAGE);
    gbs_kernel::set_threads(arguments.threads.map_or(0, usize::from));
    if let Some(simd) = arguments.simd {
        simd.force().map_err(|error| wrong_usage(error.to_string()))?;
    }
    let has_terminal = std::io::stdin().is_terminal();
    let mut sources = arguments
        .files
        .iter()
        .map(|path| script::read(path, arguments.sandbox.is_some()))
        .collect::<Result<Vec<_>, _>>()?;
    let sandbox = arguments.sandbox.as_ref().map(|chosen| script::sandbox_folder(chosen.as_deref(), &arguments.files));
    let sandbox = sandbox.transpose().map_err(wrong_usage)?;
    let file_count = sources.len();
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
        sources.push(script::read("-".as_ref(), false)?);
    }

    let watch = if arguments.certify { supervisor.watch.certifying() } else { supervisor.watch.clone() };
    let printer = Printer { format, output: output.clone(), fixed_width: arguments.width.map(|width| width as usize) };
    // The process is about to exit when this would be dropped, and freeing huge values takes long.
    let mut runner =
        ManuallyDrop::new(Runner::new(printer, supervisor, Settings { watch, sandbox, ..Settings::default() }));
    runner.colors_errors = console::colors_enabled_stderr();
    runner.printer.open();
    runner.supervisor.start_job(arguments.interactive && has_terminal);
    let ending = sources.iter().enumerate().try_for_each(|(index, source)| {
        if format == Format::Script && index >= file_count && !arguments.script {
            runner.printer.format = Format::LastValue;
        }
        runner.run(source)
    });
    runner.printer.close();
    Ok(match ending {
        Err(Halt::Exit(status)) => status,
        _ if !arguments.interactive && !sources.is_empty() => ending.err().map_or(0, |halt| halt.status()),
        _ if has_terminal => {
            prompt::run(&mut runner).map_err(|error| (format!("cannot use the terminal: {error}"), FAILURE))?
        }
        _ => prompt::run_piped(&mut runner).map_err(|message| (message, FAILURE))?,
    })
}
