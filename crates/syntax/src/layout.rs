//! Cuts the tokens into statements, and matches brackets.
//!
//! A newline ends a statement unless a bracket is open, an operand is due, or an `if` or a loop awaits its next word.

use lalrpop_util::ParseError;

use crate::lexer::{Atom, Bracket, Keyword, Lexer, Sign, Token};
use crate::node::too_deep;
use crate::precedence::reserved_word;
use crate::{MAX_DEPTH, Name, Quote, Span, SyntaxError};

/// Iterates over the tokens of one statement at a time.
pub(crate) struct Layout<'a> {
    text: &'a str,
    lexer: Lexer<'a>,
    /// A statement's first token, read ahead while looking for it.
    first: Option<Result<(Token, Span), SyntaxError>>,
    open: Vec<(Opener, Span)>,
    operand_is_due: bool,
    /// The last token of the statement so far.
    last: Span,
    ended_in_semicolon: bool,
    /// Where the text of the statement before ends.
    consumed: usize,
    must_stop: &'a dyn Fn() -> bool,
    /// Where `must_stop` is next asked.
    next_poll: usize,
}

const BYTES_BETWEEN_POLLS: usize = 1 << 14;

#[derive(Clone, Copy, PartialEq)]
enum Opener {
    Bracket(Bracket),
    If,
    Loop,
}

impl<'a> Layout<'a> {
    pub fn new(text: &'a str, start: usize, must_stop: &'a dyn Fn() -> bool) -> Self {
        let lexer = Lexer::new(text, start);
        let (consumed, last) = (lexer.position(), Span::default());
        Layout {
            text,
            lexer,
            first: None,
            open: Vec::new(),
            operand_is_due: false,
            last,
            ended_in_semicolon: false,
            consumed,
            must_stop,
            next_poll: start + BYTES_BETWEEN_POLLS,
        }
    }

    /// Returns the comments on the way.
    pub fn skip_to_statement(&mut self) -> Span {
        let mut comments: Option<Span> = None;
        self.first = self.lexer.find(|scanned| match scanned {
            Ok((Token::Comment, span)) => {
                if span.start as usize >= self.consumed {
                    comments = Some(comments.unwrap_or(*span).to(*span));
                }
                false
            }
            Ok((Token::Newline | Token::Semicolon, _)) => false,
            _ => true,
        });
        self.ended_in_semicolon = false;
        comments.unwrap_or_default()
    }

    pub fn is_at_end(&self) -> bool {
        self.first.is_none()
    }

    /// Whether the statement is silent, and where its text ends.
    pub fn finish_statement(&mut self) -> (bool, u32) {
        let end = self.last.end as usize;
        let after = self.text[end..].trim_start_matches([' ', '\t']);
        self.consumed = match after.starts_with("--") {
            true => {
                self.text.len() - after.len() + after.find(['\n', '\r', '\u{2028}', '\u{2029}']).unwrap_or(after.len())
            }
            false => end,
        };
        (self.ended_in_semicolon, self.consumed as u32)
    }

    fn advance(&mut self) -> Result<Option<(Token, Span)>, SyntaxError> {
        loop {
            let Some((token, span)) = self.first.take().or_else(|| self.lexer.next()).transpose()? else {
                return self.unfinished().map_or(Ok(None), |error| Err(error.incomplete()));
            };
            let (token, span) = match token {
                Token::Newline if self.open.is_empty() && !self.operand_is_due => return Ok(None),
                Token::Newline | Token::Comment => continue,
                Token::Semicolon if self.open.is_empty() => {
                    (self.ended_in_semicolon, self.operand_is_due, self.last) = (true, false, span);
                    return Ok(None);
                }
                Token::Quote(quote) => self.quoted(quote, span)?,
                Token::Atom(Atom::Decimal(_)) if self.text[span.end as usize..].starts_with("...") => {
                    return Err(SyntaxError::new("these are only the first digits of a number", span)
                        .hint("use the solution itself, as in `sub(x, s)`; or drop the dots, for a nearby fraction"));
                }
                _ => (token, span),
            };
            self.poll(span)?;
            self.match_openers(&token, span)?;
            self.operand_is_due = match token {
                Token::Sign(Sign::Operator(operator)) => !operator.is_postfix(),
                Token::Sign(Sign::Jump(_)) => false,
                Token::Sign(_) | Token::Keyword(_) | Token::From => true,
                _ => false,
            };
            self.last = span;
            return Ok(Some((token, span)));
        }
    }

    fn poll(&mut self, span: Span) -> Result<(), SyntaxError> {
        if span.start as usize >= self.next_poll {
            self.next_poll = span.start as usize + BYTES_BETWEEN_POLLS;
            if (self.must_stop)() {
                return Err(SyntaxError::new("reading was stopped here", span));
            }
        }
        Ok(())
    }

    fn quoted(&mut self, quote: Quote, keyword: Span) -> Result<(Token, Span), SyntaxError> {
        let (name, span) = match self.lexer.next().transpose()? {
            Some((Token::Atom(Atom::Name(name)), span)) => (name, span),
            Some((Token::Sign(_) | Token::Keyword(_) | Token::From | Token::Quote(_), span)) => {
                (Name::new(&self.text[span.range()]), span)
            }
            _ => {
                let word = &self.text[keyword.range()];
                let error = SyntaxError::new(format!("`{word}` needs a name after it"), keyword);
                return Err(error.hint(format!("write it as in `{word} x`")));
            }
        };
        Ok((Token::Atom(Atom::Quoted(quote, name)), keyword.to(span)))
    }

    fn match_openers(&mut self, token: &Token, span: Span) -> Result<(), SyntaxError> {
        let innermost = self.open.last().copied();
        match (token, innermost.map(|(opener, _)| opener)) {
            (Token::Open(bracket), _) => self.open.push((Opener::Bracket(*bracket), span)),
            (Token::Keyword(Keyword::If), _) => self.open.push((Opener::If, span)),
            (Token::Keyword(Keyword::For | Keyword::While), _) => self.open.push((Opener::Loop, span)),
            (Token::Keyword(Keyword::Then), Some(Opener::If))
            | (Token::Keyword(Keyword::Do | Keyword::List), Some(Opener::Loop)) => drop(self.open.pop()),
            (Token::Close(closer), Some(Opener::Bracket(opener))) if *closer == opener => drop(self.open.pop()),
            (Token::Close(_), Some(Opener::Bracket(opener))) => {
                let (opening, closing) = pair(opener);
                let message = format!("`{}` does not match the `{opening}` before it", &self.text[span.range()]);
                let from = innermost.map_or(span, |(_, from)| from);
                return Err(SyntaxError::new(message, from.to(span))
                    .hint(format!("close the `{opening}` with `{closing}` first")));
            }
            (Token::Close(closer), None) => {
                let (opening, closing) = pair(*closer);
                let error = SyntaxError::new(format!("this `{closing}` closes nothing"), span);
                return Err(error.hint(format!("delete it, or add the `{opening}` that is missing")));
            }
            _ => {}
        }
        if self.open.len() > MAX_DEPTH { Err(too_deep(span)) } else { Ok(()) }
    }

    /// What is lacking, if the statement cannot end here.
    fn unfinished(&self) -> Option<SyntaxError> {
        let Some(&(opener, span)) = self.open.last() else {
            return self.operand_is_due.then(|| self.nothing_after(self.last));
        };
        let word = &self.text[span.range()];
        Some(match opener {
            Opener::Bracket(bracket) => SyntaxError::new(format!("this `{word}` is never closed"), span)
                .hint(format!("add the `{}` that is missing", pair(bracket).1)),
            Opener::If => SyntaxError::new("this `if` has no `then`", span).hint("write `if n > 0 then a else b`"),
            Opener::Loop => {
                let example = if word == "for" { "for i from 1 to n" } else { "while n > 0" };
                SyntaxError::new(format!("this `{word}` has no `do` or `list`"), span)
                    .hint(format!("write `{example} do (a; b)`"))
            }
        })
    }

    fn nothing_after(&self, span: Span) -> SyntaxError {
        SyntaxError::new(format!("`{}` has nothing after it", &self.text[span.range()]), span)
            .hint("add what is missing, or delete it")
    }

    /// Puts an error of the grammar into words.
    pub fn diagnose(&self, error: ParseError<u32, Token, SyntaxError>) -> SyntaxError {
        let (token, span) = match error {
            ParseError::User { error } => return error,
            ParseError::UnrecognizedToken { token: (start, token, end), .. }
            | ParseError::ExtraToken { token: (start, token, end) } => (Some(token), Span { start, end }),
            ParseError::UnrecognizedEof { .. } | ParseError::InvalidToken { .. } => (None, self.last),
        };
        let before = crate::lexemes(&self.text[..span.start as usize]).last().map(|(_, range)| Span::new(range));
        let word_before = before.map_or("", |before| &self.text[before.range()]);
        let awaits_word = matches!(self.open.last(), Some((Opener::If | Opener::Loop, _)));
        match token {
            _ if word_before == "for" => SyntaxError::new("`for` needs the name of a variable after it", span)
                .hint("write `for i from 1 to n do ...` or `for x in L do ...`"),
            Some(Token::Keyword(Keyword::In)) if !awaits_word => reserved_word("in", span)
                .hint("f is in the ideal I when `f % I == 0`; for a list, write `member(f, L)`"),
            _ if ["if", "then", "else", "try", "in", "to", "when", "while", "list", "do"].contains(&word_before) => {
                self.nothing_after(before.unwrap_or(span))
            }
            Some(Token::Keyword(Keyword::Else)) if !awaits_word => {
                SyntaxError::new("this `else` belongs to no `if ... then`", span).hint(
                    "a `;` or a new line has ended the `if`: delete the `;`, or put the whole `if` in round brackets",
                )
            }
            Some(Token::Keyword(Keyword::Then)) if !awaits_word => {
                SyntaxError::new("this `then` belongs to no `if`", span).hint("write `if a then b else if c then d`")
            }
            Some(Token::Keyword(_)) if !awaits_word => reserved_word(&self.text[span.range()], span),
            _ => self.unfinished().unwrap_or_else(|| self.nothing_after(span)),
        }
    }
}

fn pair(bracket: Bracket) -> (char, char) {
    match bracket {
        Bracket::Round => ('(', ')'),
        Bracket::Square => ('[', ']'),
        Bracket::Curly => ('{', '}'),
    }
}

impl Iterator for Layout<'_> {
    type Item = Result<(u32, Token, u32), SyntaxError>;

    fn next(&mut self) -> Option<Self::Item> {
        Some(self.advance().transpose()?.map(|(token, span)| (span.start, token, span.end)))
    }
}
