//! Ctrl-C, as a flag that the signal handler itself raises.
//!
//! rustyline swaps in a handler of its own for each input, and puts back the one that it found. So ours is installed
//! once, before there is an editor or a second thread. No thread passes a press on, so none can arrive late.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

#[derive(Clone, Default)]
pub struct CtrlC(Arc<AtomicBool>);

impl CtrlC {
    /// If there can be no handler, Ctrl-C keeps its usual meaning.
    pub fn listen() -> CtrlC {
        let ctrl_c = CtrlC::default();
        let is_pressed = ctrl_c.0.clone();
        #[cfg(unix)]
        let _ = signal_hook::flag::register(signal_hook::consts::SIGINT, is_pressed);
        #[cfg(not(unix))]
        let _ = ctrlc::set_handler(move || is_pressed.store(true, SeqCst));
        ctrl_c
    }

    /// Whether it was pressed since this was last asked.
    pub fn take(&self) -> bool {
        self.0.swap(false, SeqCst)
    }
}
