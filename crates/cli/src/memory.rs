//! How much memory gbs uses, and how much it may.

use sysinfo::{MemoryRefreshKind, ProcessRefreshKind, ProcessesToUpdate, System};

/// Three quarters of what the machine or its container has, or less under `ulimit -v`.
pub fn default_limit() -> u64 {
    let mut system = System::new();
    system.refresh_memory_specifics(MemoryRefreshKind::nothing().with_ram());
    let total = match system.total_memory() {
        0 => u64::MAX,
        machine => system.cgroup_limits().map_or(machine, |container| container.total_memory.min(machine)),
    };
    // The stack and the allocator reserve addresses, and a growing vector reserves twice what it uses.
    let space = address_space();
    let addressable = (space.saturating_sub(2 * gbs_interp::STACK_BYTES as u64) / 2).max(space / 8);
    (total / 4 * 3).min(addressable).max(16 << 20)
}

#[cfg(unix)]
fn address_space() -> u64 {
    rlimit::Resource::AS.get_soft().unwrap_or(u64::MAX)
}

#[cfg(not(unix))]
fn address_space() -> u64 {
    u64::MAX
}

/// Reads the resident size of this process. Measuring from outside counts GMP's memory too, and costs the
/// allocator nothing.
#[derive(Default)]
pub struct Gauge(Option<System>);

impl Gauge {
    pub fn read(&mut self) -> Option<u64> {
        let us = sysinfo::get_current_pid().ok()?;
        let only_memory = ProcessRefreshKind::nothing().without_tasks().with_memory();
        // Most runs end before the first reading.
        let system = self.0.get_or_insert_default();
        system.refresh_processes_specifics(ProcessesToUpdate::Some(&[us]), false, only_memory);
        Some(system.process(us)?.memory())
    }
}
