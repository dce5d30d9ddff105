//! How much memory gbs may use, and how many threads fit beside it.

mod cgroup;
mod system;

use std::num::NonZeroUsize;
use std::path::Path;

use gbs_interp::STACK_BYTES;

pub use system::Gauge;

const MIB: u64 = 1 << 20;
const LEAST_LIMIT: u64 = 16 * MIB;
/// The stacks of the supervisor, a reader, an alarm and a step on big numbers.
const HELPER_STACKS: u64 = 8 * MIB;
/// A worker's stack, and as much again for its scratch space.
const WORKER_BYTES: u64 = 4 * MIB;

#[derive(Clone, Copy, PartialEq)]
pub struct MemoryLimit {
    pub bytes: u64,
    pub is_all_there_is: bool,
}

/// What the system lets this process have.
///
/// Of the addresses that `ulimit` leaves, a sixteenth is for workers and a sixteenth for the allocator's arenas.
/// Half of the rest may be filled, since a growing vector reserves twice what it uses. The shares do not depend on
/// the number of threads, so neither does the limit.
pub struct Allowance {
    /// The machine's memory, or its container's.
    resident: u64,
    /// The same with the machine's swap.
    with_swap: u64,
    /// What `ulimit -v` and `ulimit -d` leave once gbs has started.
    addresses: Option<u64>,
}

impl Allowance {
    pub fn measure() -> Allowance {
        let (machine, swap) = system::memory_and_swap().unwrap_or((u64::MAX, 0));
        let container = cgroup::limit(Path::new("/")).unwrap_or(u64::MAX);
        Allowance {
            resident: machine.min(container),
            with_swap: machine.saturating_add(swap).min(container),
            addresses: system::free_addresses().map(|free| free.saturating_sub(STACK_BYTES as u64 + HELPER_STACKS)),
        }
    }

    pub fn is_workable(&self) -> bool {
        self.addresses.is_none_or(|addresses| addresses >= LEAST_LIMIT)
    }

    pub fn memory_limit(&self, wanted: Option<u64>) -> MemoryLimit {
        let addressable = self.addresses.map_or(u64::MAX, |addresses| addresses / 16 * 7);
        // Passing a container's limit is fatal, and we measure only now and then.
        let most = ((self.with_swap / 8 * 7).min(addressable) / MIB * MIB).max(LEAST_LIMIT);
        let wanted = wanted.unwrap_or(self.resident / 4 * 3).max(LEAST_LIMIT);
        MemoryLimit { bytes: wanted.min(most), is_all_there_is: wanted >= most }
    }

    /// The count for the kernel, to which 0 means one for each core.
    pub fn threads(&self, wanted: Option<NonZeroUsize>) -> usize {
        let Some(addresses) = self.addresses else { return wanted.map_or(0, usize::from) };
        let wanted = wanted.or_else(|| std::thread::available_parallelism().ok()).map_or(1, usize::from);
        wanted.min(usize::try_from(addresses / 16 / WORKER_BYTES).unwrap_or(usize::MAX)).max(1)
    }

    /// glibc reserves an arena for every thread that allocates, and only the environment at the start can stop that
    /// without `unsafe`. So under `ulimit` gbs starts itself anew, and this returns only if there is no need or no way.
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    pub fn limit_arenas(&self) {
        use std::os::unix::process::CommandExt;

        const SETTING: &str = "MALLOC_ARENA_MAX";
        const ARENA_BYTES: u64 = 64 * MIB;
        let Some(addresses) = self.addresses else { return };
        // The first arena reserves nothing.
        let most = 1 + addresses / 16 / ARENA_BYTES;
        let setting = std::env::var(SETTING).ok().and_then(|count| count.parse::<u64>().ok());
        if let (false, Ok(program)) =
            (setting.is_some_and(|count| (1..=most).contains(&count)), std::env::current_exe())
        {
            let mut anew = std::process::Command::new(program);
            let _ = anew.args(std::env::args_os().skip(1)).env(SETTING, most.to_string()).exec();
        }
    }

    #[cfg(not(all(target_os = "linux", target_env = "gnu")))]
    pub fn limit_arenas(&self) {}
}

#[cfg(test)]
mod tests {
    use super::{Allowance, MIB};

    #[test]
    fn a_container_bounds_both_the_default_and_what_is_asked_for() {
        let allowance = Allowance { resident: 800 * MIB, with_swap: 800 * MIB, addresses: None };
        let limits = [None, Some(100 * MIB), Some(8000 * MIB)].map(|wanted| allowance.memory_limit(wanted).bytes / MIB);
        assert_eq!(limits, [600, 100, 700]);
    }
}
