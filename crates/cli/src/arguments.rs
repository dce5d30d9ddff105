//! The command line.

use std::io::IsTerminal;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::{ColorChoice, Parser};
use gbs_kernel::field::Simd;

const EXAMPLES: &str = "\
Examples:
  gbs                    start the prompt; type `help` there
  gbs homework.gbs       show each statement with its value
  gbs --script job.gbs   show only what the script prints
  gbs -e 'R = QQ[x,y, Lex]; gens gb ideal(x^2 + y^2 - 1, x - y)'

The exit status is 0, 1 for an error in the script, 2 for wrong usage, or 130 after Ctrl-C.";

/// Gröbner bases at a prompt or from a script, in the language of Macaulay2.
#[derive(Parser)]
#[command(name = "gbs", version, after_help = EXAMPLES)]
pub struct Arguments {
    /// Scripts to run in turn; `-` is standard input
    #[arg(value_name = "FILE", value_hint = clap::ValueHint::FilePath)]
    pub files: Vec<PathBuf>,

    /// Run CODE, after any files, and show its last value
    #[arg(short, long, value_name = "CODE", allow_hyphen_values = true)]
    pub eval: Vec<String>,

    /// Stay at the prompt afterwards
    #[arg(short, long, conflicts_with_all = ["latex", "json"])]
    pub interactive: bool,

    /// Show only what the script prints
    #[arg(long, group = "format")]
    pub script: bool,

    /// Write the transcript as a LaTeX document
    #[arg(long, group = "format")]
    pub latex: bool,

    /// Write one JSON object for each statement
    #[arg(long, group = "format")]
    pub json: bool,

    /// Prove every basis, however large, rather than check it at random
    #[arg(long)]
    pub certify: bool,

    /// Use N threads [default: all cores]
    #[arg(long, value_name = "N", value_parser = threads)]
    pub threads: Option<NonZeroUsize>,

    /// Use these vector instructions: portable, avx2 or avx512 [default: the widest there is]
    #[arg(long, value_name = "SET", value_parser = simd)]
    pub simd: Option<Simd>,

    /// Stop a script, or one input at the prompt, after this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,

    /// Stop a computation that needs more than SIZE, such as 500M or 8G [default: 3/4 of the machine's memory]
    #[arg(long, value_name = "SIZE", value_parser = bytes)]
    pub max_memory: Option<u64>,

    /// Write no files, read only within FOLDER, and let `exit` end only its own file [default: the script's folder]
    #[arg(long, value_name = "FOLDER", require_equals = true)]
    pub sandbox: Option<Option<PathBuf>>,

    /// Break values that are wider than this [default: the terminal's width, or 80]
    #[arg(long, value_name = "COLUMNS", value_parser = clap::value_parser!(u32).range(20..))]
    pub width: Option<u32>,

    /// When to use colour; `auto` follows the terminal and NO_COLOR
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    pub color: ColorChoice,

    /// Print the completions for a shell
    #[arg(long, value_name = "SHELL", exclusive = true)]
    pub completions: Option<clap_complete::Shell>,
}

impl Arguments {
    /// Whether the run leads to a prompt at a terminal.
    pub fn has_prompt(&self) -> bool {
        let is_bare = self.files.is_empty() && self.eval.is_empty() && !(self.script || self.latex || self.json);
        (self.interactive || is_bare) && std::io::stdin().is_terminal()
    }
}

fn threads(text: &str) -> Result<NonZeroUsize, &'static str> {
    text.parse().ok().filter(|count: &NonZeroUsize| count.get() <= 1024).ok_or("expected a number from 1 to 1024")
}

fn simd(text: &str) -> Result<Simd, &'static str> {
    let sets = [("portable", Simd::Portable), ("avx2", Simd::Avx2), ("avx512", Simd::Avx512)];
    sets.into_iter().find(|(name, _)| *name == text).map(|(_, set)| set).ok_or("expected portable, avx2 or avx512")
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("expected a positive number of seconds")
}

fn bytes(text: &str) -> Result<u64, &'static str> {
    const EXPECTED: &str = "expected a size of at least 16M, with its unit, such as 500M or 8G";
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let shift = match unit.to_uppercase().trim_end_matches('B').trim_end_matches('I') {
        "" => 0,
        "K" => 10,
        "M" => 20,
        "G" => 30,
        "T" => 40,
        _ => return Err(EXPECTED),
    };
    let size = (number.trim().parse::<f64>().map_err(|_| EXPECTED)? * (1u64 << shift) as f64) as u64;
    if size >= 16 << 20 { Ok(size) } else { Err(EXPECTED) }
}
