//! Text to syntax trees.
//!
//! Bytes are decoded, split into tokens, and cut into statements. The grammar then finds the brackets and keywords
//! of a statement, and Macaulay2's precedence table groups the operators between them.

mod ast;
mod encoding;
mod error;
mod layout;
mod lexer;
mod name;
mod node;
mod operator;
mod precedence;
mod scope;
mod slips;
#[cfg(test)]
mod tests;
pub mod transcript;

#[allow(clippy::all, unused_imports, unused_extern_crates)]
mod grammar {
    include!("grammar.generated");
}

pub use ast::*;
pub use encoding::decode;
pub use error::SyntaxError;
pub use lexer::{KEYWORDS, Lexeme, lexemes, open_calls, quoted};
pub use name::Name;
pub use operator::Operator;
pub use scope::{Capture, Local, Scopes};
pub use slips::{Outline, as_product};

use layout::Layout;

/// Reads as many statements as it can.
pub fn parse(text: &str) -> Program {
    parse_from(text, 0)
}

/// Reads the statements from the byte `start` on.
pub fn parse_from(text: &str, start: usize) -> Program {
    parse_unless(text, start, &|| false)
}

/// The same, but it gives up with an error once `must_stop` says so, which it is asked after every few kilobytes.
pub fn parse_unless(text: &str, start: usize, must_stop: &dyn Fn() -> bool) -> Program {
    let mut program = Program::default();
    if u32::try_from(text.len()).is_err() {
        program.error = Some(SyntaxError::new("the text is longer than the limit of 4 GB", Span::default()));
        return program;
    }
    program.error = read_statements(Layout::new(text, start, must_stop), &mut program).err();
    program
}

/// Whether the prompt should run this text, rather than wait for another line.
pub fn is_complete(text: &str) -> bool {
    !parse(text).error.is_some_and(|error| error.incomplete)
}

fn read_statements(mut layout: Layout, program: &mut Program) -> Result<(), SyntaxError> {
    let mut comments = layout.skip_to_statement();
    while !layout.is_at_end() {
        let parsed = grammar::StatementParser::new().parse(&mut layout);
        let expr = parsed.map_err(|error| layout.diagnose(error))?.expr;
        if matches!(expr.kind, ExprKind::Name(name) if name.as_str() == "end") {
            program.says_end = true;
            break;
        }
        let (silent, end) = layout.finish_statement();
        program.statements.push(Statement { silent, comments, text: Span { start: expr.span.start, end }, expr });
        comments = layout.skip_to_statement();
    }
    program.closing_comments = comments;
    Ok(())
}
