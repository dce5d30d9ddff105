//! The memory limits of Linux's control groups, as containers, Slurm and systemd set them.

use std::fs::read_to_string;
use std::path::{Path, PathBuf};

/// The least limit on this process's group or any above it. `root` is that of the file system.
pub fn limit(root: &Path) -> Option<u64> {
    let groups = read_to_string(root.join("proc/self/cgroup")).ok()?;
    let mounts = std::fs::read(root.join("proc/self/mountinfo")).ok()?;
    let mounts = String::from_utf8_lossy(&mounts);
    let limits = mounts.lines().filter_map(Mount::of).filter_map(|mount| {
        // A container may be told of a group that lies outside what it can see.
        let group = Path::new(mount.group_in(&groups)?).strip_prefix(&mount.top_group).unwrap_or(Path::new(""));
        let top = root.join(mount.place.strip_prefix("/").ok()?);
        group.ancestors().filter_map(|group| limit_in(&top.join(group), mount.is_version_2)).min()
    });
    limits.min()
}

fn limit_in(folder: &Path, is_version_2: bool) -> Option<u64> {
    // Where there is no limit, version 2 says `max`, and version 1 a huge number.
    let number = |file: &&str| read_to_string(folder.join(file)).ok()?.trim().parse().ok();
    let files: &[&str] = if is_version_2 { &["memory.max", "memory.high"] } else { &["memory.limit_in_bytes"] };
    files.iter().filter_map(number).min()
}

/// A tree of groups that can limit memory.
struct Mount {
    top_group: PathBuf,
    place: PathBuf,
    is_version_2: bool,
}

impl Mount {
    /// Reads a line such as `40 36 0:36 / /sys/fs/cgroup/memory rw - cgroup cgroup rw,memory`.
    fn of(line: &str) -> Option<Mount> {
        let (mount, file_system) = line.split_once(" - ")?;
        let is_version_2 = file_system.starts_with("cgroup2 ");
        let has_memory = file_system.starts_with("cgroup ") && lists_memory(file_system.rsplit(' ').next()?);
        if !is_version_2 && !has_memory {
            return None;
        }
        let mut paths = mount.split(' ').skip(3).map(|path| path.replace(r"\040", " ").replace(r"\134", r"\").into());
        Some(Mount { top_group: paths.next()?, place: paths.next()?, is_version_2 })
    }

    /// Finds our group among lines such as `4:memory:/slurm/job_7`, or for version 2 `0::/user.slice`.
    fn group_in<'a>(&self, groups: &'a str) -> Option<&'a str> {
        groups.lines().find_map(|line| {
            let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
            (if self.is_version_2 { controllers.is_empty() } else { lists_memory(controllers) }).then_some(group)
        })
    }
}

fn lists_memory(names: &str) -> bool {
    names.split(',').any(|name| name == "memory")
}

#[cfg(test)]
mod tests {
    const VERSION_1: &str = "40 36 0:36 / /cg/memory rw - cgroup cgroup rw,memory\n";
    const VERSION_2: &str = "46 36 0:42 / /cg rw shared:9 - cgroup2 cgroup2 rw,nsdelegate\n";

    fn limit(mounts: &str, groups: &str, files: &[(&str, &str)]) -> Option<u64> {
        let root = tempfile::tempdir().unwrap();
        for (name, text) in [("proc/self/mountinfo", mounts), ("proc/self/cgroup", groups)].iter().chain(files) {
            let path = root.path().join(name);
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, format!("{text}\n")).unwrap();
        }
        super::limit(root.path())
    }

    #[test]
    fn the_least_limit_along_the_path_counts() {
        let files = [
            ("cg/job/memory.max", "900"),
            ("cg/job/step/memory.max", "max"),
            ("cg/job/step/memory.high", "700"),
            ("cg/job/step/task/memory.max", "800"),
            ("cg/other/memory.max", "1"),
            ("cg/free/memory.max", "max"),
        ];
        assert_eq!(limit(VERSION_2, "0::/job/step/task", &files), Some(700));
        assert_eq!(limit(VERSION_2, "0::/job/other", &files), Some(900));
        assert_eq!(limit(VERSION_2, "0::/free", &files), None);
    }

    #[test]
    fn version_1_counts_beside_version_2() {
        let files = [
            ("cg/memory/slurm/job_7/memory.limit_in_bytes", "500"),
            ("cg/memory/slurm/job_7/step_0/memory.limit_in_bytes", "9223372036854771712"),
            ("cg/memory/cpus/memory.limit_in_bytes", "1"),
        ];
        let groups = "5:cpu,cpuacct:/cpus\n4:memory:/slurm/job_7/step_0\n0::/";
        assert_eq!(limit(&format!("{VERSION_2}{VERSION_1}"), groups, &files), Some(500));
    }

    #[test]
    fn a_container_sees_only_its_own_part_of_the_tree() {
        let mounts = "40 36 0:36 /docker/abc /my\\040cg ro - cgroup cgroup rw,memory";
        let files = [("my cg/memory.limit_in_bytes", "300"), ("my cg/inner/memory.limit_in_bytes", "200")];
        assert_eq!(limit(mounts, "4:memory:/docker/abc/inner", &files), Some(200));
        assert_eq!(limit(mounts, "4:memory:/elsewhere", &files), Some(300));
        assert_eq!(limit("", "", &files), None);
    }
}
