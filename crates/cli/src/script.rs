//! The scripts named on the command line, and the running of any text that may be a transcript.

use std::io::{ErrorKind, Read};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use gbs_interp::Source;
use gbs_kernel::Watch;
use indicatif::HumanBytes;

/// The most bytes that a script may have: a quarter of the memory limit, and what a span can count.
pub fn longest(watch: &Watch) -> u64 {
    (watch.memory_limit() / 4).min(u32::MAX.into())
}

pub fn too_long(name: &str, longest: u64) -> String {
    format!("{name} is longer than the limit of {}", HumanBytes(longest))
}

/// The error comes with its exit status.
pub fn read(path: &Path, sandbox: Option<&Path>, longest: u64) -> Result<Rc<Source>, (String, i32)> {
    let is_stdin = path == "-";
    let name = if is_stdin { "the input".into() } else { format!("`{}`", path.display()) };
    if sandbox.is_some_and(|folder| leads_out(path, folder)) {
        return Err((format!("{name} is a link that leads out of the sandbox"), crate::FAILURE));
    }
    let reader: std::io::Result<Box<dyn Read>> = if is_stdin {
        Ok(Box::new(std::io::stdin()))
    } else {
        std::fs::File::open(path).map(|file| Box::new(file) as _)
    };
    let mut bytes = Vec::new();
    if let Err(error) = reader.and_then(|reader| reader.take(longest + 1).read_to_end(&mut bytes)) {
        let message = match error.kind() {
            ErrorKind::NotFound => format!("there is no file {name}{}", advice_on_missing(path)),
            _ if path.is_dir() => format!("{name} is a folder, not a script"),
            _ => format!("cannot read {name}: {error}"),
        };
        return Err((message, crate::WRONG_USAGE));
    }
    if bytes.len() as u64 > longest {
        return Err((too_long(&name, longest), crate::FAILURE));
    }
    let text = gbs_syntax::decode(&bytes).map_err(|problem| (format!("{name} {problem}"), crate::FAILURE))?;
    if is_stdin {
        return Ok(Source::new("stdin", text));
    }
    // A sandbox reads paths from its own folder, not from the current one.
    let place = if sandbox.is_some() { path.canonicalize().ok() } else { Some(path.into()) };
    Ok(Rc::new(Source { name: path.display().to_string(), text, path: place }))
}

fn folder_of(script: &Path) -> std::io::Result<PathBuf> {
    Path::new(".").join(script.parent().unwrap_or(script)).canonicalize()
}

/// Whether a script only seems to be in the folder. A student could hand in a link to the answers.
fn leads_out(script: &Path, folder: &Path) -> bool {
    let is_inside = |path: std::io::Result<PathBuf>| path.ok().map(|path| path.starts_with(folder));
    is_inside(folder_of(script)) == Some(true) && is_inside(script.canonicalize()) == Some(false)
}

/// The folder that was chosen, or else the one that holds all the scripts.
pub fn sandbox_folder(chosen: Option<&Path>, scripts: &[PathBuf]) -> Result<PathBuf, String> {
    let folders: std::io::Result<Vec<_>> = match chosen {
        None if !scripts.is_empty() => scripts.iter().map(|script| folder_of(script)).collect(),
        _ => chosen.unwrap_or(".".as_ref()).canonicalize().map(|folder| vec![folder]),
    };
    let mut folders = folders.map_err(|error| format!("cannot find the sandbox's folder: {error}"))?;
    folders.dedup();
    let only = <[PathBuf; 1]>::try_from(folders).map(|[folder]| folder);
    only.map_err(|_| "the scripts are in different folders\nhint: choose one with `--sandbox=FOLDER`".into())
}

fn advice_on_missing(path: &Path) -> String {
    let written = path.to_string_lossy();
    // Notepad adds `.txt` without showing it.
    let lengthened = [".gbs", ".m2", ".txt"].map(|ending| format!("{written}{ending}"));
    match lengthened.iter().find(|other| Path::new(other).is_file()) {
        Some(other) => format!("\nhint: did you mean `{other}`?"),
        None if written.contains(['=', '(', '^', '+', '*']) => "\nhint: to run code, put `-e` before it".into(),
        None => String::new(),
    }
}
