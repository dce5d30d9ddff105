//! Joins a session to the printer that draws its events and to the supervisor that watches it.

use std::cell::RefCell;
use std::rc::Rc;

use gbs_interp::{Ending, Error, ErrorKind, Event, Host, Session};
use gbs_kernel::Watch;

use crate::format::{Entry, Format, Printer};
use crate::output::Output;
use crate::report::Problem;
use crate::supervisor::{Stop, Supervisor};

pub struct Runner {
    pub session: Session,
    pub supervisor: Supervisor,
    pub output: Output,
    desk: Rc<RefCell<Desk>>,
}

/// What drawing the events takes.
struct Desk {
    printer: Printer,
    supervisor: Supervisor,
    /// The running statement, until what came of it has been printed.
    entry: Option<Entry>,
    has_failed: bool,
}

impl Runner {
    pub fn new(host: impl Host + 'static, watch: Watch, printer: Printer, supervisor: Supervisor) -> Runner {
        let output = printer.output.clone();
        let desk =
            Rc::new(RefCell::new(Desk { printer, supervisor: supervisor.clone(), entry: None, has_failed: false }));
        let its_desk = desk.clone();
        let draw = move |event: Event| {
            its_desk.borrow_mut().draw(event);
            Ok(())
        };
        Runner { session: Session::with_front_end(host, watch, draw), supervisor, output, desk }
    }

    pub fn set_format(&self, format: Format) {
        self.desk.borrow_mut().printer.format = format;
    }

    pub fn forget_failures(&self) {
        self.desk.borrow_mut().has_failed = false;
    }

    /// The exit status of a run that ended so. It remembers errors that the run went on after.
    pub fn status(&self, ending: Ending) -> i32 {
        match (ending, self.supervisor.reason_to_stop()) {
            (Ending::Stopped(ErrorKind::Exit(status)), _) => status,
            (Ending::Stopped(ErrorKind::Interrupted), Some(stop)) => stop.status(),
            _ if self.desk.borrow().has_failed => crate::FAILURE,
            _ => 0,
        }
    }

    /// Prepares to wait for input.
    pub fn rest(&mut self) {
        self.supervisor.finish_job();
        self.output.end_line();
        self.output.send();
    }
}

impl Desk {
    fn draw(&mut self, event: Event) {
        let (printer, watch) = (&self.printer, &self.supervisor.watch);
        match event {
            Event::Comments(comments) => printer.comments(comments),
            Event::Started(entry) => self.start(printer.entry(entry)),
            Event::Text(text) => printer.text(text),
            Event::Remark(text) => printer.output.print_error(text),
            Event::Flush => printer.output.send(),
            Event::Working(working) => printer.working(working, watch),
            Event::Warning(warning) => printer.warning(&warning.into()),
            Event::Value(value) | Event::Picture(value) => {
                self.entry.take_if(|entry| printer.value(entry, value, watch));
            }
            Event::Error(error) => self.fail(error),
            Event::Finished => {
                self.supervisor.finish_statement();
                printer.output.clear_progress();
                self.entry.take().inspect(|entry| printer.no_value(entry, None));
            }
            // The supervisor draws progress, beside the time and the memory, from its own thread.
            _ => {}
        }
    }

    fn start(&mut self, entry: Entry) {
        self.printer.before(&entry);
        let (printer, its_entry) = (self.printer.clone(), entry.clone());
        self.supervisor.start_statement(Box::new(move |stop| {
            printer.no_value(&its_entry, Some(&Problem::unstoppable(stop, &its_entry.place)));
        }));
        self.entry = Some(entry);
    }

    fn fail(&mut self, error: &Error) {
        self.supervisor.finish_statement();
        let stop = self.supervisor.reason_to_stop();
        let problem = match (error.kind(), stop) {
            (ErrorKind::Exit(_), _) => {
                return self.entry.take().iter().for_each(|entry| self.printer.after_exit(entry));
            }
            (ErrorKind::Interrupted, Some(stop)) => {
                Problem { message: stop.message(), hints: stop.hints(), ..error.into() }
            }
            _ => error.into(),
        };
        self.has_failed = true;
        match self.entry.take() {
            Some(entry) => self.printer.no_value(&entry, Some(&problem)),
            None => self.printer.error(&problem),
        }
        // What took the memory is gone now, so a run that goes on after errors can.
        if let Some(Stop::Memory(_)) = stop {
            self.supervisor.resume();
        }
    }
}
