//! What the operating system says of memory. Linux says it in files, which spares building a library.

/// Reads the resident size of this process. Measuring from outside counts GMP's memory too, and costs the
/// allocator nothing.
#[derive(Default)]
pub struct Gauge(#[cfg(not(target_os = "linux"))] Option<sysinfo::System>);

#[cfg(target_os = "linux")]
impl Gauge {
    pub fn read(&mut self) -> Option<u64> {
        size_in("/proc/self/status", "VmRSS:")
    }
}

#[cfg(not(target_os = "linux"))]
impl Gauge {
    pub fn read(&mut self) -> Option<u64> {
        let us = sysinfo::get_current_pid().ok()?;
        let only_memory = sysinfo::ProcessRefreshKind::nothing().without_tasks().with_memory();
        // Most runs end before the first reading.
        let system = self.0.get_or_insert_default();
        system.refresh_processes_specifics(sysinfo::ProcessesToUpdate::Some(&[us]), false, only_memory);
        Some(system.process(us)?.memory())
    }
}

#[cfg(target_os = "linux")]
pub fn memory_and_swap() -> Option<(u64, u64)> {
    Some((size_in("/proc/meminfo", "MemTotal:")?, size_in("/proc/meminfo", "SwapTotal:").unwrap_or(0)))
}

#[cfg(not(target_os = "linux"))]
pub fn memory_and_swap() -> Option<(u64, u64)> {
    let mut system = sysinfo::System::new();
    system.refresh_memory();
    // These systems add swap as it is needed.
    Some((system.total_memory(), u64::MAX)).filter(|&(memory, _)| memory > 0)
}

/// How many more bytes `ulimit -v` and `ulimit -d` let this process map, if either is set.
#[cfg(unix)]
pub fn free_addresses() -> Option<u64> {
    /// More than the program and its libraries take, for where we cannot look.
    const PRESUMED_USED: u64 = 64 << 20;
    let free = |(resource, used): (rlimit::Resource, &str)| {
        let limit = resource.get_soft().ok().filter(|&limit| limit != rlimit::INFINITY)?;
        Some(limit.saturating_sub(size_in("/proc/self/status", used).unwrap_or(PRESUMED_USED)))
    };
    [(rlimit::Resource::AS, "VmSize:"), (rlimit::Resource::DATA, "VmData:")].into_iter().filter_map(free).min()
}

#[cfg(not(unix))]
pub fn free_addresses() -> Option<u64> {
    None
}

/// The bytes in a line such as `MemTotal:  16384 kB`.
#[cfg(unix)]
fn size_in(file: &str, label: &str) -> Option<u64> {
    let bytes = std::fs::read(file).ok()?;
    let text = String::from_utf8_lossy(&bytes);
    let size = text.lines().find_map(|line| line.strip_prefix(label))?;
    Some(size.trim_end_matches("kB").trim().parse::<u64>().ok()? << 10)
}
