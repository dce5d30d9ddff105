//! Sessions run in memory, for checking scripts and documents against what gbs really shows.
//! Errors appear in their places. The caller's thread needs a stack of [`gbs_interp::STACK_BYTES`].

use std::rc::Rc;

use gbs_interp::{Settings, Source};
use gbs_syntax::Lexeme;

use crate::format::{Format, Printer};
use crate::output::Output;
use crate::prompt::paste;
use crate::runner::Runner;
use crate::supervisor::Supervisor;

fn runner() -> Runner {
    let printer = Printer::new(Format::Transcript, Output::capturing(), Some(80));
    Runner::new(printer, Supervisor::default(), Settings::default())
}

/// What `gbs FILE` shows; an `Err` if the script fails.
pub fn transcript(source: &Rc<Source>) -> Result<String, String> {
    let mut runner = runner();
    let ending = crate::script::run(&mut runner, source);
    let shown = runner.printer.output.take();
    if ending.is_ok() { Ok(shown) } else { Err(shown) }
}

/// Types the examples at one prompt, and gives the transcript of each. An example is code, or a transcript.
pub fn replay(examples: &[&str]) -> Vec<String> {
    let mut runner = runner();
    let type_in = |example: &&str| {
        let code = if paste::is_transcript(example, |_| false) {
            paste::inputs(example).concat()
        } else {
            example.to_string()
        };
        let mut lines = code.lines().peekable();
        let mut input = String::new();
        while let Some(line) = lines.next() {
            input = format!("{input}\n{line}").trim_start().into();
            let has_code = gbs_syntax::lexemes(&input).any(|(lexeme, _)| lexeme != Lexeme::Comment);
            if (has_code && gbs_syntax::is_complete(&input)) || lines.peek().is_none() {
                let name = format!("i{}", runner.session.next_number());
                // A failure is in the transcript.
                let _ = runner.run(&Source::new(name, std::mem::take(&mut input).trim_end()));
            }
        }
        runner.printer.output.take().trim_end().to_owned() + "\n"
    };
    examples.iter().map(type_in).collect()
}
