//! Sessions as a program meets them.

mod events;
mod hosts;
mod released;

use std::cell::RefCell;
use std::rc::Rc;

use gbs_interp::{Ending, Event, Host, Session, Source};
use gbs_kernel::Watch;

/// A session whose front end writes down each event.
struct Recorded {
    session: Session,
    log: Rc<RefCell<Vec<String>>>,
}

impl Recorded {
    fn on(host: impl Host + 'static) -> Recorded {
        let log = Rc::new(RefCell::new(Vec::new()));
        let its_log = log.clone();
        let draw = move |event: Event| {
            let line = match event {
                Event::Started(entry) => format!("i{} at {}: {}", entry.number, entry.line, entry.input()),
                Event::Comments(text) => format!("comments {text}"),
                Event::Text(text) => format!("text {text:?}"),
                Event::Remark(text) => format!("remark {text:?}"),
                Event::Working(_) => "working".into(),
                Event::Value(value) => format!("value {}", value.markup().text(80)),
                Event::Picture(value) => format!("picture {}", &value.markup().svg().unwrap()[..4]),
                Event::Warning(warning) => format!("warning at {:?}", warning.location().unwrap().span.range()),
                Event::Error(error) => format!("error {error}"),
                Event::Progress(_) => "progress".into(),
                _ => return Ok(()),
            };
            its_log.borrow_mut().push(line);
            Ok(())
        };
        Recorded { session: Session::with_front_end(host, Watch::default(), draw), log }
    }

    fn submit(&mut self, code: &str) -> (Ending, Vec<String>) {
        (self.session.submit(&Source::new("test", code)), self.log.take())
    }

    /// The last event that the code causes.
    fn last(&mut self, code: &str) -> String {
        self.submit(code).1.pop().unwrap()
    }
}
