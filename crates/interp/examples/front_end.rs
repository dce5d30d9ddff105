// A prompt in colour, on standard input: `cargo run -p gbs-interp --example front_end`.

use std::io::{self, Write};

use gbs_interp::{Ending, ErrorKind, Event, Native, Role, Session, Source};
use gbs_kernel::Watch;

fn draw(event: Event) -> io::Result<()> {
    let mut out = io::stdout();
    match event {
        Event::Text(text) | Event::Remark(text) => write!(out, "{text}"),
        Event::Working(working) => writeln!(out, "{}", working.text(80)),
        Event::Value(value) | Event::Picture(value) => {
            for (role, piece) in value.markup().pieces(80) {
                write!(out, "\x1b[{}m{piece}\x1b[m", if role == Role::Number { 33 } else { 0 })?;
            }
            writeln!(out)
        }
        Event::Warning(warning) => writeln!(out, "warning: {warning}"),
        Event::Error(error) if error.kind() == ErrorKind::Failure => writeln!(out, "error: {error}"),
        Event::Progress(report) => write!(out, "{report}\r"),
        _ => out.flush(),
    }
}

fn main() -> io::Result<()> {
    let mut session = Session::with_front_end(Native::default(), Watch::default(), draw);
    let mut input = String::new();
    while io::stdin().read_line(&mut input)? > 0 {
        if let Some(typed) = input.strip_suffix("\t\n") {
            println!("{}", session.assistant().completions(typed).1.join("  "));
        } else if !session.assistant().is_complete(&input) {
            continue;
        } else if let Ending::Stopped(ErrorKind::Exit(status)) = session.submit(&Source::new("input", &input)) {
            std::process::exit(status);
        }
        input.clear();
    }
    Ok(())
}
