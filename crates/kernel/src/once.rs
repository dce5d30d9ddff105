//! Results that are kept.

use std::sync::OnceLock;

use crate::{Result, Watch};

/// A result that is computed once. A certifying watch trusts only what was computed under one.
#[derive(Debug)]
pub(crate) struct Once<T> {
    likely: OnceLock<T>,
    proved: OnceLock<T>,
}

impl<T> Default for Once<T> {
    fn default() -> Self {
        Self { likely: OnceLock::new(), proved: OnceLock::new() }
    }
}

impl<T> Once<T> {
    pub fn get(&self, watch: &Watch, compute: impl FnOnce() -> Result<T>) -> Result<&T> {
        let slot = if watch.certifies() { &self.proved } else { &self.likely };
        if let Some(known) = self.proved.get().or(slot.get()) {
            return Ok(known);
        }
        let value = compute()?;
        watch.check()?;
        Ok(slot.get_or_init(|| value))
    }
}
