//! A session as a front end uses it: input goes in by one call, and events come out.

mod assistant;
pub mod help;
mod statements;

use std::cell::RefCell;
use std::io::{self, Write};
use std::rc::Rc;

use gbs_kernel::Watch;

pub use assistant::Assistant;
pub use statements::Ending;

use crate::base::{Result, Source};
use crate::eval::{Event, Interpreter};
use crate::host::{Entered, Host, enter};
use crate::library::{EXPLAINER, VOCABULARY};
use crate::value::{Symbol, Value};

/// The stack that a thread needs for a session to reach the limit on recursion.
pub const STACK_BYTES: usize = 256 << 20;

/// A running interpreter with its variables. Two sessions share nothing but what their hosts and watches share.
pub struct Session {
    pub(crate) interpreter: Interpreter,
    pub(crate) released_output: Box<dyn Write>,
}

impl Session {
    /// A session that reaches the system through `host`, stops when `watch` does, and tells `draw` all that happens.
    /// An error from `draw` ends the running statement.
    pub fn with_front_end(
        host: impl Host + 'static,
        watch: Watch,
        draw: impl FnMut(Event) -> io::Result<()> + 'static,
    ) -> Session {
        if let Some(count) = host.threads() {
            watch.set_threads(count);
        }
        let interpreter = Interpreter::new(Rc::new(host), watch, &VOCABULARY, EXPLAINER, Rc::new(RefCell::new(draw)));
        Session { interpreter, released_output: Box::new(io::sink()) }
    }

    pub(crate) fn enter(&self) -> Entered {
        let front_end = self.interpreter.front_end.clone();
        // Work that the front end itself began, by drawing a value, shows no progress. Nor can a report fail.
        let on_progress =
            move |report: &str| drop(front_end.try_borrow_mut().map(|mut draw| draw(Event::Progress(report))));
        enter(&self.interpreter.host, self.watch(), on_progress)
    }

    pub fn watch(&self) -> &Watch {
        self.interpreter.watch()
    }

    /// The number that the next statement will have.
    pub fn next_number(&self) -> usize {
        self.interpreter.statements_run + 1
    }

    /// The global names to which the user has given values.
    pub fn user_names(&self) -> Vec<&'static str> {
        self.interpreter.globals.assigned().map(Symbol::name).collect()
    }

    /// What helps while the next input is typed.
    pub fn assistant(&self) -> Assistant {
        Assistant { user_names: self.user_names() }
    }

    /// Runs a whole text for its last value, as `value` does. Its statements get no numbers and are not shown.
    pub fn run(&mut self, source: &Rc<Source>) -> Result<Value> {
        let _entered = self.enter();
        self.interpreter.run(source)
    }

    /// Calls off the script's `alarm`, which at a prompt should not outlast the input that set it.
    pub fn cancel_alarm(&mut self) {
        self.interpreter.alarm = None;
    }
}
