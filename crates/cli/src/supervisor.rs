//! Watches the session from another thread: shows progress, and stops it for Ctrl-C, time or memory.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use gbs_kernel::Watch;
use indicatif::{FormattedDuration, HumanBytes};

use crate::ctrl_c::CtrlC;
use crate::memory::{Gauge, MemoryLimit};
use crate::output::Output;

const BUSY_TICK: Duration = Duration::from_millis(10);
const IDLE_TICK: Duration = Duration::from_millis(100);
const SILENCE_BEFORE_PROGRESS: Duration = Duration::from_secs(1);
/// How long a script may take to notice that it must stop.
const GRACE: Duration = Duration::from_millis(400);

#[derive(Clone, Copy, PartialEq)]
pub enum Stop {
    Interrupt,
    Timeout(Duration),
    Memory(MemoryLimit),
}

impl Stop {
    pub fn message(self) -> String {
        match self {
            Stop::Interrupt => "interrupted".into(),
            Stop::Timeout(limit) => format!("stopped at the time limit of {} s", limit.as_secs_f64()),
            Stop::Memory(limit) => format!("stopped at the memory limit of {}", HumanBytes(limit.bytes)),
        }
    }

    pub fn hints(self) -> Vec<String> {
        match self {
            Stop::Interrupt => Vec::new(),
            Stop::Timeout(_) => vec!["`--timeout SECONDS` sets the limit".into()],
            Stop::Memory(limit) if limit.is_all_there_is => {
                vec!["the machine, its container or `ulimit` allows no more, whatever `--max-memory` says".into()]
            }
            Stop::Memory(_) => vec!["`--max-memory SIZE` sets the limit".into()],
        }
    }

    pub fn status(self) -> i32 {
        if self == Stop::Interrupt { crate::INTERRUPTED } else { crate::FAILURE }
    }
}

/// Reports the running statement, if gbs has to exit in the middle of it.
pub type LastWords = Box<dyn FnOnce(Stop) + Send>;

#[derive(Clone, Default)]
pub struct Supervisor {
    pub watch: Watch,
    pub ctrl_c: CtrlC,
    state: Arc<Mutex<State>>,
}

#[derive(Default)]
struct State {
    /// When the script, or the input at the prompt, began to run.
    job: Option<Instant>,
    statement: Option<(Instant, LastWords)>,
    /// The memory at which the job is stopped; unknown until its first measurement.
    ceiling: Option<u64>,
    stop: Option<(Stop, Instant)>,
    presses: u32,
    /// The user's variables are worth waiting for, however slow the work is to stop.
    is_interactive: bool,
}

pub struct Limits {
    pub time: Option<Duration>,
    pub memory: MemoryLimit,
}

impl Supervisor {
    pub fn new(ctrl_c: CtrlC, is_interactive: bool) -> Supervisor {
        let state = Arc::new(Mutex::new(State { is_interactive, ..State::default() }));
        Supervisor { watch: Watch::default(), ctrl_c, state }
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn start_job(&self, is_interactive: bool) {
        let mut state = self.state();
        // Away from the prompt, Ctrl-C is meant for the whole run.
        let stop = state.stop.filter(|&(stop, _)| stop == Stop::Interrupt && !state.is_interactive);
        *state = State { job: Some(Instant::now()), is_interactive, stop, ..State::default() };
        if stop.is_none() {
            self.watch.reset();
        }
    }

    pub fn finish_job(&self) {
        self.state().job = None;
    }

    /// Lets the job go on after it was stopped.
    pub fn resume(&self) {
        let mut state = self.state();
        (state.stop, state.ceiling) = (None, None);
        self.watch.reset();
    }

    pub fn start_statement(&self, last_words: LastWords) {
        self.state().statement = Some((Instant::now(), last_words));
    }

    pub fn finish_statement(&self) {
        self.state().statement = None;
        self.watch.report(String::new());
    }

    pub fn reason_to_stop(&self) -> Option<Stop> {
        self.state().stop.map(|(stop, _)| stop)
    }

    fn stop(&self, state: &mut State, reason: Stop) {
        state.stop.get_or_insert((reason, Instant::now()));
        self.watch.stop();
    }

    /// Keeps watch until the process exits.
    pub fn start(&self, limits: Limits, output: &Output) -> std::io::Result<()> {
        let (supervisor, output) = (self.clone(), output.clone());
        std::thread::Builder::new().spawn(move || supervisor.keep_watch(&limits, &output)).map(drop)
    }

    fn on_ctrl_c(&self, state: &mut State, output: &Output) {
        self.stop(state, Stop::Interrupt);
        state.presses += 1;
        let is_stuck = state.statement.is_some() && state.stop.is_some_and(|(_, since)| since.elapsed() > GRACE);
        if is_stuck && state.presses == 2 {
            output.print_error("\nThis step cannot be interrupted. Wait, or press Ctrl-C again to leave gbs.\n");
        } else if is_stuck && state.presses > 2 {
            output.exit(crate::INTERRUPTED);
        } else {
            state.presses = 1;
        }
    }

    fn keep_watch(&self, limits: &Limits, output: &Output) {
        let shows_progress = console::Term::stderr().is_term() && !crate::screen::is_dumb();
        let mut gauge = Gauge::default();
        loop {
            let is_idle = matches!(*self.state(), State { job: None, is_interactive: true, .. });
            std::thread::sleep(if is_idle { IDLE_TICK } else { BUSY_TICK });
            output.send_if_free();
            let mut state = self.state();
            // Between the inputs of a prompt, a press is for the prompt to take.
            if (state.job.is_some() || !state.is_interactive) && self.ctrl_c.take() {
                self.on_ctrl_c(&mut state, output);
            }
            state.exit_if_overdue(output);
            let Some(job) = state.job else { continue };
            if let Some(limit) = limits.time.filter(|&limit| job.elapsed() > limit) {
                self.stop(&mut state, Stop::Timeout(limit));
            }
            let used = gauge.read().unwrap_or(0);
            // After a stop the allocator may keep its memory, which must not stop every later input.
            if used > *state.ceiling.get_or_insert(limits.memory.bytes.max(used + limits.memory.bytes / 16)) {
                self.stop(&mut state, Stop::Memory(limits.memory));
            }
            let elapsed = state.statement.as_ref().map_or(Duration::ZERO, |(start, _)| start.elapsed());
            if shows_progress && elapsed > SILENCE_BEFORE_PROGRESS {
                let parts =
                    [FormattedDuration(elapsed).to_string(), HumanBytes(used).to_string(), self.watch.progress()];
                output.show_progress(parts.join("  "));
            }
        }
    }
}

impl State {
    fn exit_if_overdue(&mut self, output: &Output) {
        let Some((stop, _)) = self.stop.filter(|(_, since)| !self.is_interactive && since.elapsed() > GRACE) else {
            return;
        };
        match self.statement.take() {
            Some((_, last_words)) => last_words(stop),
            None => output.print_error(&format!("error: {}\n", stop.message())),
        }
        output.exit(stop.status());
    }
}
