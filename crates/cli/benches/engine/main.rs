//! Times gbs as a whole process, printing included, beside msolve if that is on the path. Their bases must agree.
//!
//! `cargo bench -- [--threads N] [--runs N] [--simd SET] [--certify] [SUITE | SYSTEM:PRIME]...`, where 0 stands for QQ.

mod basis;
mod elimination;
mod families;

use std::error::Error;
use std::fs::{self, File};
use std::io::ErrorKind;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use clap::Parser;
use gbs_kernel::field::Domain;
use gbs_kernel::poly::{MonomialOrder, Ring};

const SUITES: [(&str, &str); 4] = [
    ("modp", "cyclic8:65521 katsura12:65521 eco13:65521 noon9:65521 reimer7:65521 quadrics11:65521"),
    ("modp", "cyclic8 katsura12 eco13 noon9 reimer7 quadrics11"),
    ("rational", "cyclic7:0 katsura11:0 eco12:0 noon8:0 reimer7:0 quadrics7:0"),
    (
        "shapes",
        "forms8:32003 surface11:32003 overdetermined15:32003 inconsistent11:32003 minors7:32003 colouring40:32003 boolean15:2 block7:32003",
    ),
];
const DEFAULT_PRIME: &str = "2147483647";

#[derive(Parser)]
struct Arguments {
    #[arg(long, default_value = "1")]
    threads: String,
    #[arg(long, default_value_t = 3)]
    runs: usize,
    #[arg(long)]
    simd: Option<String>,
    #[arg(long)]
    certify: bool,
    /// Cargo passes this to every benchmark.
    #[arg(long, hide = true)]
    bench: bool,
    #[arg(default_values = ["modp", "rational", "shapes", "elimination"])]
    names: Vec<String>,
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments = Arguments::parse();
    let folder = tempfile::tempdir()?;
    for name in &arguments.names {
        if name == "elimination" {
            elimination::report()?;
            continue;
        }
        let members = SUITES.iter().filter(|(suite, _)| suite == name).flat_map(|(_, members)| members.split(' '));
        let members: Vec<&str> = members.collect();
        println!("{name:28}{:>9}{:>10}{:>7}", "gbs s", "msolve s", "ratio");
        let mut logarithms = Vec::new();
        for member in if members.is_empty() { vec![&name[..]] } else { members } {
            logarithms.extend(race(member, &arguments, folder.path())?.map(f64::ln));
        }
        if logarithms.len() > 1 {
            println!(
                "{:47}{:7.2}\n",
                "geometric mean",
                (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp()
            );
        }
    }
    Ok(())
}

/// Prints the best time of each program, which take turns, and returns their ratio.
fn race(member: &str, arguments: &Arguments, folder: &Path) -> Result<Option<f64>, Box<dyn Error>> {
    let (name, prime) = member.split_once(':').unwrap_or((member, DEFAULT_PRIME));
    let system = families::named(name).ok_or(format!("there is no suite or system {name}"))?;
    let variables = (1..=system.variables).map(|i| format!("x{i}")).collect::<Vec<String>>().join(",");
    let polynomials = system.polynomials.join(",\n");
    let field = if prime == "0" { "QQ".to_owned() } else { format!("ZZ/{prime}") };
    let order = match system.eliminated {
        0 => String::new(),
        first => format!(", MonomialOrder => {{{first}, {}}}", system.variables - first),
    };
    let print = "scan(flatten entries gens gb I, g -> print toString g)";
    fs::write(
        folder.join("system.gbs"),
        format!("R = {field}[{variables}{order}];\nI = ideal({polynomials});\n{print}\n"),
    )?;
    fs::write(folder.join("system.ms"), format!("{variables}\n{prime}\n{polynomials}\n"))?;

    let mut gbs = Command::new(env!("CARGO_BIN_EXE_gbs"));
    gbs.args(["--threads", &arguments.threads, "--script", "system.gbs"]);
    gbs.args(arguments.simd.iter().flat_map(|set| ["--simd", set])).args(arguments.certify.then_some("--certify"));
    let mut msolve = Command::new("msolve");
    // Its random linear algebra is its fastest, but is not meant for QQ or tiny primes.
    msolve.args([
        "-f",
        "system.ms",
        "-g",
        "2",
        "-t",
        &arguments.threads,
        "-l",
        if prime.len() > 3 { "44" } else { "2" },
    ]);
    if system.eliminated > 0 {
        msolve.args(["-e", &system.eliminated.to_string()]);
    }
    let (mut ours, mut theirs) = (f64::INFINITY, None::<f64>);
    for _ in 0..arguments.runs {
        ours = ours.min(time(&mut gbs, folder, "ours.txt")?.ok_or("gbs is missing")?);
        if let Some(seconds) = time(&mut msolve, folder, "theirs.txt")? {
            theirs = Some(theirs.map_or(seconds, |best| best.min(seconds)));
        }
    }
    if theirs.is_some() {
        let domain = if prime == "0" { Domain::Rationals } else { Domain::modulo(&prime.parse::<u64>()?.into())? };
        let ring = Ring::new(domain, MonomialOrder::grevlex(system.variables));
        let read = |file: &str| basis::read(&ring, &fs::read_to_string(folder.join(file))?);
        if read("ours.txt")? != read("theirs.txt")? {
            return Err(format!("gbs and msolve give different bases for {member}").into());
        }
    }
    let ratio = theirs.map(|theirs| ours / theirs);
    let beside = theirs.zip(ratio).map(|(theirs, ratio)| format!("{theirs:10.2}{ratio:7.2}"));
    let beside = beside.unwrap_or_else(|| format!("{:>10}", "absent"));
    println!("{:28}{ours:9.2}{beside}", format!("{name} {field}"));
    Ok(ratio)
}

/// The seconds taken to print into a file; `None` if the program is not installed, and an error if it fails.
fn time(command: &mut Command, folder: &Path, file: &str) -> Result<Option<f64>, Box<dyn Error>> {
    command.current_dir(folder).stdout(File::create(folder.join(file))?);
    let (program, start) = (command.get_program().display().to_string(), Instant::now());
    match command.status() {
        Ok(status) if status.success() => Ok(Some(start.elapsed().as_secs_f64())),
        Ok(status) => Err(format!("{program} failed: {status}").into()),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Err(error) => Err(format!("{program} did not start: {error}").into()),
    }
}
