//! Watches the session from another thread: shows progress, and stops it for Ctrl-C, time or memory.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use gbs_kernel::Watch;
use indicatif::{FormattedDuration, HumanBytes};

use crate::memory::Gauge;
use crate::output::Output;

const BUSY_TICK: Duration = Duration::from_millis(10);
const IDLE_TICK: Duration = Duration::from_millis(100);
const SILENCE_BEFORE_PROGRESS: Duration = Duration::from_secs(1);
/// How long a script may take to notice that it must stop; one operation on huge numbers cannot be interrupted.
const GRACE: Duration = Duration::from_millis(400);

#[derive(Clone, Copy, PartialEq)]
pub enum Stop {
    Interrupt,
    Timeout(Duration),
    Memory(u64),
}

impl Stop {
    pub fn message(self) -> String {
        match self {
            Stop::Interrupt => "interrupted".into(),
            Stop::Timeout(limit) => format!("stopped at the time limit of {} s", limit.as_secs_f64()),
            Stop::Memory(limit) => format!("stopped at the memory limit of {}", HumanBytes(limit)),
        }
    }

    pub fn hint(self) -> Option<&'static str> {
        match self {
            Stop::Interrupt => None,
            Stop::Timeout(_) => Some("`--timeout SECONDS` sets the limit"),
            Stop::Memory(_) => Some("`--max-memory SIZE` sets the limit"),
        }
    }

    pub fn status(self) -> i32 {
        if self == Stop::Interrupt { crate::INTERRUPTED } else { crate::FAILURE }
    }
}

#[derive(Clone, Default)]
pub struct Supervisor {
    pub watch: Watch,
    state: Arc<Mutex<State>>,
}

#[derive(Default)]
struct State {
    /// When the script, or the input at the prompt, began to run.
    job: Option<Instant>,
    statement: Option<Instant>,
    stop: Option<(Stop, Instant)>,
    presses: u32,
    /// The user's variables are worth waiting for, however slow the work is to stop.
    is_interactive: bool,
}

pub struct Limits {
    pub time: Option<Duration>,
    pub memory: u64,
}

impl Supervisor {
    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn start_job(&self, is_interactive: bool) {
        let mut state = self.state();
        *state = State { job: Some(Instant::now()), is_interactive, ..State::default() };
        self.watch.reset();
    }

    pub fn finish_job(&self) {
        self.state().job = None;
    }

    /// Runs one statement, with a progress line if it is slow.
    pub fn supervise<T>(&self, output: &Output, statement: impl FnOnce() -> T) -> T {
        self.state().statement = Some(Instant::now());
        let result = statement();
        self.state().statement = None;
        self.watch.report(String::new());
        output.clear_progress();
        result
    }

    pub fn reason_to_stop(&self) -> Option<Stop> {
        self.state().stop.map(|(stop, _)| stop)
    }

    fn stop(&self, state: &mut State, reason: Stop) {
        state.stop.get_or_insert((reason, Instant::now()));
        self.watch.stop();
    }

    pub fn handle_ctrl_c(&self, output: &Output) {
        let (supervisor, output) = (self.clone(), output.clone());
        // If there can be no handler, Ctrl-C keeps its usual meaning.
        let _ = ctrlc::set_handler(move || supervisor.on_ctrl_c(&output));
    }

    fn on_ctrl_c(&self, output: &Output) {
        let mut state = self.state();
        self.stop(&mut state, Stop::Interrupt);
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

    /// Keeps watch until the process exits.
    pub fn run(&self, limits: &Limits, output: &Output) -> ! {
        let shows_progress = console::Term::stderr().is_term();
        let mut gauge = Gauge::default();
        let mut ceiling = (None, limits.memory);
        loop {
            let is_idle = self.state().job.is_none() && self.state().is_interactive;
            std::thread::sleep(if is_idle { IDLE_TICK } else { BUSY_TICK });
            output.send_if_free();
            let mut state = self.state();
            if let Some((stop, _)) = state.stop.filter(|(_, since)| !state.is_interactive && since.elapsed() > GRACE) {
                output.print_error(&format!("error: {}\n", stop.message()));
                output.exit(stop.status());
            }
            let Some(job) = state.job else { continue };
            if let Some(limit) = limits.time.filter(|&limit| job.elapsed() > limit) {
                self.stop(&mut state, Stop::Timeout(limit));
            }
            let used = gauge.read().unwrap_or(0);
            if ceiling.0 != Some(job) {
                // After a stop the allocator may keep its memory, which must not stop every later input.
                ceiling = (Some(job), limits.memory.max(used + limits.memory / 16));
            }
            if used > ceiling.1 {
                self.stop(&mut state, Stop::Memory(limits.memory));
            }
            let elapsed = state.statement.map_or(Duration::ZERO, |start| start.elapsed());
            if shows_progress && elapsed > SILENCE_BEFORE_PROGRESS {
                let parts =
                    [FormattedDuration(elapsed).to_string(), HumanBytes(used).to_string(), self.watch.progress()];
                output.show_progress(parts.join("  "));
            }
        }
    }
}
