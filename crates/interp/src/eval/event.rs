//! All that a session tells its front end.

use std::cell::RefCell;
use std::io;
use std::rc::Rc;

use crate::base::{Error, Location};
use crate::markup::Markup;
use crate::value::Value;

/// Something to draw. A front end may pass over any kind that it has no use for.
#[non_exhaustive]
pub enum Event<'a> {
    /// A statement is about to run, or to be reported as unreadable.
    Started(&'a Entry),
    /// Lines of comment: those above the next statement, or those after the last.
    Comments(&'a str),
    /// What the script prints, in pieces that need not be whole lines.
    Text(&'a str),
    /// What the script writes to standard error.
    Remark(&'a str),
    /// The script asks that what it has printed be seen now.
    Flush,
    /// The working of `explain`.
    Working(&'a Markup),
    /// The value of a statement, unless it is null or hidden by `;`. [`Value::markup`] is what to draw.
    Value(&'a Value),
    /// Such a value that is a picture, and so has an [SVG](Markup::svg).
    Picture(&'a Value),
    /// A likely slip, with its place and hints. The statement goes on.
    Warning(&'a Error),
    /// Why the statement ended early. Its kind tells a failure from an interruption and from `exit`.
    Error(&'a Error),
    /// How far a long computation has come, such as `degree 7, 1200 pairs left`.
    Progress(&'a str),
    /// The statement is over, one way or another.
    Finished,
}

/// A statement, as a transcript shows it.
#[derive(Clone)]
#[non_exhaustive]
pub struct Entry {
    /// The 5 of `i5` and `o5`.
    pub number: usize,
    pub location: Location,
    /// Where it starts, counted from 1.
    pub line: usize,
    pub column: usize,
    /// No statement follows it in its input.
    pub is_last: bool,
}

impl Entry {
    /// The statement as it was written.
    pub fn input(&self) -> &str {
        &self.location.source.text[self.location.span.range()]
    }
}

/// What draws the events. A failure to draw is an error of the statement.
pub(crate) type FrontEnd = Rc<RefCell<dyn FnMut(Event) -> io::Result<()>>>;
