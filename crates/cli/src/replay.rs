//! Sessions run in memory, for checking scripts and documents against what gbs really shows.
//! Errors appear in their places. The caller's thread needs a stack of [`STACK_BYTES`].

use std::rc::Rc;

use gbs_interp::{Ending, Native, STACK_BYTES, Source};
use gbs_syntax::{Lexeme, transcript};

use crate::format::{Format, Printer};
use crate::output::Output;
use crate::runner::Runner;
use crate::supervisor::Supervisor;

fn runner() -> Runner {
    let printer = Printer::new(Format::Transcript, Output::capturing(), Some(80));
    let supervisor = Supervisor::default();
    Runner::new(Native::default().with_stack(STACK_BYTES), supervisor.watch.clone(), printer, supervisor)
}

/// What `gbs FILE` shows; an `Err` if the script fails.
pub fn transcript(source: &Rc<Source>) -> Result<String, String> {
    let mut runner = runner();
    let ending = runner.session.submit(source);
    let shown = runner.output.take();
    if runner.status(ending) == 0 && !matches!(ending, Ending::Stopped(_)) { Ok(shown) } else { Err(shown) }
}

/// Types the examples at one prompt, and gives the transcript of each. An example is code, or a transcript.
pub fn replay(examples: &[&str]) -> Vec<String> {
    let mut runner = runner();
    let type_in = |example: &&str| {
        let code = if transcript::is_transcript(example, |_| false) {
            transcript::inputs(example).concat()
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
                runner.session.submit(&Source::new(name, std::mem::take(&mut input).trim_end()));
            }
        }
        runner.output.take().trim_end().to_owned() + "\n"
    };
    examples.iter().map(type_in).collect()
}
