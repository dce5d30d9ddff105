//! The prompt, edited with rustyline.

mod assistant;
mod history;
pub mod paste;
mod piped;

use gbs_interp::Source;
use rustyline::error::ReadlineError;
use rustyline::history::DefaultHistory;
use rustyline::{Cmd, ColorMode, CompletionType, Config, KeyCode, KeyEvent, Modifiers};

use assistant::Assistant;
use history::History;
pub use piped::run_piped;

use crate::format::Format;
use crate::runner::{Halt, Runner};

type Editor = rustyline::Editor<Assistant, DefaultHistory>;

const HISTORY_LENGTH: usize = 100_000;

/// Reads and runs inputs until the user leaves, and gives the exit status.
pub fn run(runner: &mut Runner) -> rustyline::Result<i32> {
    let config = Config::builder()
        .max_history_size(HISTORY_LENGTH)?
        .completion_type(CompletionType::List)
        .completion_show_all_if_ambiguous(true)
        .color_mode(if console::colors_enabled() { ColorMode::Forced } else { ColorMode::Disabled });
    let mut editor = Editor::with_config(config.build())?;
    editor.set_helper(Some(Assistant::default()));
    editor.bind_sequence(KeyEvent(KeyCode::Enter, Modifiers::ALT), Cmd::Newline);
    let mut history = History::load(&mut editor);
    let output = runner.printer.output.clone();
    runner.printer.format = Format::Prompt;
    output.print(&format!("gbs {}. Type `help` to begin, and `exit` to leave.\n\n", env!("CARGO_PKG_VERSION")));
    loop {
        runner.session.cancel_alarm();
        runner.rest();
        let name = format!("i{}", runner.session.next_number());
        let prompt = format!("{name} : ");
        if let Some(assistant) = editor.helper_mut() {
            assistant.user_names = runner.session.user_names().into_iter().map(String::from).collect();
            assistant.room = runner.printer.width() - prompt.len();
        }
        let input = match editor.readline(&prompt) {
            Ok(input) => input,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(0),
            Err(ReadlineError::Io(error)) if error.kind() == std::io::ErrorKind::InvalidData => {
                output.print_error("error: that input was not UTF-8; set the terminal's encoding to UTF-8\n");
                continue;
            }
            Err(error) => return Err(error),
        };
        let code = paste::without_prompts(&input);
        if let Err(warning) = history.record(&mut editor, code.trim()) {
            output.print_error(&warning);
        }
        runner.supervisor.start_job(true);
        if let Err(Halt::Exit(status)) = runner.run(&Source::new(name, code)) {
            return Ok(status);
        }
    }
}
