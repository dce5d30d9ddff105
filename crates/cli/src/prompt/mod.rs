//! The prompt, edited with rustyline.

mod assistant;
mod history;
mod piped;
mod plain;

use gbs_interp::{Ending, ErrorKind, Source};
use gbs_syntax::transcript;
use rustyline::error::ReadlineError;
use rustyline::history::DefaultHistory;
use rustyline::{Behavior, Cmd, ColorMode, CompletionType, Config, KeyCode, KeyEvent, Modifiers};

use assistant::Assistant;
use history::History;
pub use piped::run_piped;

use crate::format::Format;
use crate::runner::Runner;
use crate::screen::{self, Route};

type Editor = rustyline::Editor<Assistant, DefaultHistory>;

const HISTORY_LENGTH: usize = 100_000;

/// Reads and runs inputs until the user leaves, and gives the exit status.
pub fn run(runner: &mut Runner) -> rustyline::Result<i32> {
    let mut editor = editor(runner)?;
    let mut history = History::load(&mut editor);
    let output = runner.output.clone();
    let is_plain = screen::is_dumb() || !screen::can_be_drawn_on();
    runner.set_format(Format::Prompt);
    output.show(&format!("gbs {}. Type `help` to begin, and `exit` to leave.\n\n", env!("CARGO_PKG_VERSION")));
    loop {
        runner.session.cancel_alarm();
        runner.rest();
        let name = format!("i{}", runner.session.next_number());
        let prompt = format!("{name} : ");
        if let Some(assistant) = editor.helper_mut() {
            assistant.session = runner.session.assistant();
            assistant.room = screen::size().1.saturating_sub(prompt.len());
        }
        output.catch_up();
        let typed = match editor.helper() {
            Some(assistant) if is_plain => plain::read(&prompt, assistant, &output),
            _ => editor.readline(&prompt),
        };
        let input = match typed {
            Ok(input) => input,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(0),
            Err(ReadlineError::Io(error)) if error.kind() == std::io::ErrorKind::InvalidData => {
                output.print_error("error: that input was not UTF-8; set the terminal's encoding to UTF-8\n");
                continue;
            }
            Err(error) => return Err(error),
        };
        // What comes back through the pipe has the input in it.
        if !is_plain && output.route() == Some(Route::Pipe) && !input.trim().is_empty() {
            output.show(&erasure(&(prompt + &input)));
        }
        let code = runner.session.assistant().is_transcript(&input).then(|| transcript::inputs(&input).concat());
        if let Err(warning) = history.record(&mut editor, code.as_ref().unwrap_or(&input).trim()) {
            output.print_error(&warning);
        }
        runner.supervisor.start_job(true);
        if let Ending::Stopped(ErrorKind::Exit(status)) = runner.session.submit(&Source::new(name, input)) {
            return Ok(status);
        }
    }
}

fn editor(runner: &Runner) -> rustyline::Result<Editor> {
    let is_logged = runner.output.route() != Some(Route::Terminal);
    if is_logged {
        console::set_colors_enabled(console::colors_enabled_stderr());
    }
    let config = Config::builder()
        .behavior(if is_logged { Behavior::PreferTerm } else { Behavior::Stdio })
        .max_history_size(HISTORY_LENGTH)?
        .completion_type(CompletionType::List)
        .completion_show_all_if_ambiguous(true)
        // Ctrl-C cannot answer the question whether to list them all.
        .completion_prompt_limit(usize::MAX)
        .color_mode(if console::colors_enabled() { ColorMode::Forced } else { ColorMode::Disabled });
    let mut editor = Editor::with_config(config.build())?;
    editor.set_helper(Some(Assistant::new(runner.supervisor.ctrl_c.clone())));
    editor.bind_sequence(KeyEvent(KeyCode::Enter, Modifiers::ALT), Cmd::Newline);
    Ok(editor)
}

/// The codes that wipe this text off the lines above the cursor.
fn erasure(text: &str) -> String {
    let (_, columns) = screen::size();
    let rows: usize = text.split('\n').map(|line| console::measure_text_width(line) / columns + 1).sum();
    format!("\x1b[{rows}A\r\x1b[J")
}
