//! Sessions pasted from a book or a terminal.

use std::borrow::Cow;

/// What follows a label such as `i3` or `o3`.
fn after_label(line: &str, letter: char) -> Option<&str> {
    let numbered = line.trim_start().strip_prefix(letter)?;
    Some(numbered.trim_start_matches(|c: char| c.is_ascii_digit())).filter(|rest| rest.len() < numbered.len())
}

/// What follows a prompt such as `i3 : `.
fn after_prompt(line: &str) -> Option<&str> {
    let code = after_label(line, 'i')?.strip_prefix(" :")?;
    if code.is_empty() { Some(code) } else { code.strip_prefix(' ') }
}

fn is_remark(line: &str) -> bool {
    line.trim().is_empty() || line.trim_start().starts_with("--")
}

pub fn starts_with_prompt(text: &str) -> bool {
    text.lines().find(|line| !is_remark(line)).and_then(after_prompt).is_some()
}

/// The code in what was typed or pasted.
pub fn without_prompts(text: &str) -> Cow<'_, str> {
    if !starts_with_prompt(text) {
        text.into()
    } else if text.lines().any(is_result) {
        inputs(text).into()
    } else {
        // With no results among them, the lines after a prompt are more input.
        text.lines().map(|line| after_prompt(line).unwrap_or(line)).collect::<Vec<_>>().join("\n").into()
    }
}

/// The inputs of a transcript, with their comments. What is dropped leaves empty lines, so that line numbers hold.
pub fn inputs(transcript: &str) -> String {
    let (mut code, mut statement_start, mut margin) = (String::new(), 0, String::new());
    let mut is_between_statements = true;
    for line in transcript.lines() {
        is_between_statements = line.is_empty() || (is_between_statements && is_remark(line));
        if let Some(input) = after_prompt(line) {
            (statement_start, margin) = (code.len(), " ".repeat(line.len() - input.len()));
            code += input;
        } else if !gbs_syntax::is_complete(&code[statement_start..]) && !line.starts_with("error: ") {
            code += line.strip_prefix(&margin).unwrap_or(line);
        } else {
            code += if is_between_statements { line } else { "" };
            statement_start = code.len();
        }
        code.push('\n');
    }
    code
}

/// Whether the line starts like `o3 = ` or `o3 : `.
fn is_result(line: &str) -> bool {
    after_label(line, 'o').is_some_and(|rest| rest.starts_with(" = ") || rest.starts_with(" : "))
}

#[cfg(test)]
mod tests {
    use super::without_prompts;

    #[test]
    fn a_transcript_keeps_only_its_inputs() {
        let pasted = "i1 : f = (x +\n     y)^2\n\n      2\no1 = x  + y\no1 : R\ni2 : f\n";
        assert_eq!(without_prompts(pasted), "f = (x +\ny)^2\n\n\n\n\nf\n");
        assert_eq!(without_prompts("i12 : a\nb"), "a\nb");
        assert_eq!(without_prompts("i1 := 3\ni1 : 4"), "i1 := 3\ni1 : 4");
    }
}
