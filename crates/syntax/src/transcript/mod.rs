//! The inputs of a session that was saved to a file, or pasted from a book or a terminal: ours or Macaulay2's.
//!
//! These are functions of text alone. Each entry of a transcript is comments, a prompt, an input that goes on for as
//! long as its statement does, and output up to the next entry.

mod input;
mod line;
mod output;

use crate::{Lexeme, lexemes};

use input::{Input, may_print};
use line::{Banner, Lines, Prompt, is_result, without_colors};
use output::Outputs;

/// `i1 : J` is also a quotient of ideals, so the caller says which names have values.
pub fn is_transcript(text: &str, is_variable: impl Fn(&str) -> bool) -> bool {
    let text = &*without_colors(text);
    let starts_with_prompt = |start: usize| {
        let label = text[start..].split(char::is_whitespace).next().unwrap_or_default();
        text[start..].lines().next().and_then(Prompt::of).is_some()
            && (!is_variable(label) || text.lines().any(is_result))
    };
    Banner::of(text).is_some() || first_code(text).is_some_and(starts_with_prompt)
}

/// The inputs of a transcript, with their comments. What is dropped leaves empty lines, so that line numbers hold.
///
/// The code comes in parts, to be read separately: one ends after each input that was left unfinished.
pub fn inputs(transcript: &str) -> Vec<String> {
    let transcript = &*without_colors(transcript);
    let (lines, banner) = (Lines::new(transcript), Banner::of(transcript));
    if banner.is_none() && has_no_output(&lines) {
        return vec![joined(lines.iter().map(|&line| Prompt::of(line).map_or(line, |prompt| prompt.code)))];
    }
    let mut outputs = Outputs::new(&lines);
    let mut comments = match banner {
        Some(_) => outputs.skip_banner(),
        None => 0..lines.code_from(0),
    };
    let (mut parts, mut code) = (Vec::new(), vec![""; lines.len()]);
    let mut part_start = 0;
    loop {
        code[comments.clone()].copy_from_slice(&lines[comments.clone()]);
        let Some(input) = Input::read(&lines, comments.end, banner == Some(Banner::Ours)) else { break };
        code[input.place()].copy_from_slice(&input.lines);
        comments = outputs.skip_after(&input);
        if !input.is_finished && comments.end < lines.len() {
            parts.push(joined(code[part_start..comments.start].iter().copied()));
            part_start = comments.start;
        }
    }
    parts.push(joined(code[part_start..].iter().copied()));
    parts
}

/// Where the first token that is no comment starts.
fn first_code(text: &str) -> Option<usize> {
    lexemes(text).find(|(lexeme, _)| *lexeme != Lexeme::Comment).map(|(_, range)| range.start)
}

/// Whether this is only code, typed with prompts before some of its lines.
fn has_no_output(lines: &[&str]) -> bool {
    let is_answered = |line: &&str| is_result(line) || Prompt::of(line).is_some_and(|prompt| may_print(prompt.code));
    let mut entries = lines.iter().skip_while(|line| Prompt::of(line).is_none());
    !lines.iter().any(is_answered) && !entries.any(|line| line.trim().is_empty() || line::is_error(line))
}

fn joined<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    lines.flat_map(|line| [line, "\n"]).collect()
}

#[cfg(test)]
mod tests {
    use super::{inputs, is_transcript};

    #[test]
    fn a_transcript_keeps_only_its_inputs() {
        let pasted = "i1 : f = (x +\n     y)^2\n\n      2\no1 = x  + y\no1 : R\ni2 : f\n";
        assert_eq!(inputs(pasted), ["f = (x +\ny)^2\n\n\n\n\nf\n"]);
        assert_eq!(inputs("i1 : a\no1 = 1\n\x1b[1mi2 : \x1b[0;33m2\x1b[m"), ["a\n\n2\n"]);
        assert_eq!(inputs("i1 : a;\nwarning: b\nhint: c\n"), ["a;\n\n\n"]);
        assert_eq!(inputs("i12 : a\nb"), ["a\nb\n"]);
        assert_eq!(inputs("i1 : (a +\n\n-- b\ni1 : b\n\n"), ["(a +\n\n", "-- b\nb\n\n"]);
    }

    #[test]
    fn a_script_is_no_transcript() {
        let quoted = ["-*\ni1 : 4\n*-\n5", "s = \"\ni1 : 4\"", "s = ///\nMacaulay2, version 1.26\n///"];
        for script in ["i1 := 3\ni1 : 4", "i : 4", "i7 : J", ""].iter().chain(&quoted) {
            assert!(!is_transcript(script, |name| name == "i7"), "{script}");
        }
    }
}
