//! Times whole scripts on one thread, beside Singular and Macaulay2 if those are on the path. Their answers must agree.
//!
//! `cargo bench --bench jobs -- [modules | cliffs | grid]... [--only WORD]...`

mod grid;
mod program;

use std::fs;
use std::path::Path;

use clap::Parser;
use program::{Outcome, Program, Result};

#[derive(Parser)]
struct Arguments {
    /// Only the jobs with all these words in their names.
    #[arg(long)]
    only: Vec<String>,
    /// The seconds after which any program is stopped.
    #[arg(long, default_value_t = 20.0)]
    limit: f64,
    /// A peer is stopped once it has taken so many times as long as gbs.
    #[arg(long, default_value_t = f64::INFINITY)]
    patience: f64,
    /// The peers are not run on a job that gbs does in fewer seconds.
    #[arg(long, default_value_t = 0.0)]
    above: f64,
    #[arg(long, default_value = env!("CARGO_BIN_EXE_gbs"))]
    gbs: String,
    /// Cargo passes this to every benchmark.
    #[arg(long, hide = true)]
    bench: bool,
    #[arg(default_values = ["modules", "cliffs"])]
    suites: Vec<String>,
}

pub struct Job {
    name: String,
    /// For gbs and for Macaulay2.
    script: String,
    singular: Option<String>,
}

struct Race<'a> {
    arguments: &'a Arguments,
    folder: &'a Path,
    gbs: Program,
    singular: Option<Program>,
    macaulay2: Option<Program>,
}

fn main() -> Result<()> {
    let (arguments, temporary) = (&Arguments::parse(), tempfile::tempdir()?);
    let folder = temporary.path();
    let race = Race {
        arguments,
        folder,
        gbs: Program::find(&[&arguments.gbs, "--threads", "1", "--script"], folder)?.ok_or("gbs is missing")?,
        singular: Program::find(&["Singular", "-q", "--cpus=1"], folder)?,
        macaulay2: Program::find(&["M2", "--script"], folder)?.map(|peer| peer.without_start_up(folder)).transpose()?,
    };
    let mut disputed = Vec::new();
    for suite in &arguments.suites {
        let mut jobs = if suite == "grid" { grid::jobs() } else { scripts(suite)? };
        jobs.retain(|job| arguments.only.iter().all(|word| job.name.split(' ').any(|own| own == word)));
        println!("{suite:48}{:>10}{:>10}{:>10}{:>8}", "gbs s", "Singular", "M2", "ratio");
        let mut ratios = Vec::new();
        for job in &jobs {
            ratios.extend(race.run(job, &mut disputed)?);
        }
        if !ratios.is_empty() {
            let mean = (ratios.iter().copied().map(f64::ln).sum::<f64>() / ratios.len() as f64).exp();
            let behind = ratios.iter().filter(|&&ratio| ratio > 1.0).count();
            println!("{} jobs, {} raced, {behind} behind, geometric mean {mean:.3}\n", jobs.len(), ratios.len());
        }
    }
    if disputed.is_empty() { Ok(()) } else { Err(format!("the answers differ for {}", disputed.join(", ")).into()) }
}

/// The `.gbs` files of a folder beside this file, each perhaps with a twin for Singular.
fn scripts(suite: &str) -> Result<Vec<Job>> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/jobs").join(suite);
    let mut jobs = Vec::new();
    for entry in fs::read_dir(folder).map_err(|_| format!("there is no suite {suite}"))? {
        let path = entry?.path();
        if let Some(name) = path.file_name().and_then(|name| name.to_str()?.strip_suffix(".gbs")) {
            let singular = fs::read_to_string(path.with_extension("sing")).ok();
            jobs.push(Job { name: name.to_owned(), script: fs::read_to_string(&path)?, singular });
        }
    }
    jobs.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(jobs)
}

impl Race<'_> {
    /// Prints a line, and returns the ratio to the faster peer.
    fn run(&self, job: &Job, disputed: &mut Vec<String>) -> Result<Option<f64>> {
        let Arguments { limit, patience, above, .. } = *self.arguments;
        let ours = self.gbs.run(&job.script, limit, self.folder)?;
        let seconds = ours.seconds().unwrap_or(f64::INFINITY);
        let peer = |program: &Option<Program>, script: Option<&String>| {
            let both = program.as_ref().zip(script).filter(|_| seconds >= above);
            both.map(|(program, script)| program.run(script, limit.min(patience * seconds), self.folder)).transpose()
        };
        let peers = [peer(&self.singular, job.singular.as_ref())?, peer(&self.macaulay2, Some(&job.script))?];
        if peers.iter().flatten().any(|peer| peer.contradicts(&ours)) {
            disputed.push(job.name.clone());
        }
        // A peer that was stopped bounds the ratio only if gbs has answered.
        let counts = |peer: &&Outcome| matches!(peer, Outcome::Answered(..)) || matches!(ours, Outcome::Answered(..));
        let best = peers.iter().flatten().filter(counts).filter_map(Outcome::seconds).reduce(f64::min);
        let ratio = best.map(|best| seconds.min(limit) / best);
        let [singular, macaulay2] = peers.map(|peer| peer.map_or("-".to_owned(), |outcome| outcome.text()));
        let shown = ratio.map_or("-".to_owned(), |ratio| format!("{ratio:.3}"));
        println!("{:48}{:>10}{singular:>10}{macaulay2:>10}{shown:>8}", job.name, ours.text());
        Ok(ratio)
    }
}
