//! Runs everything that is written in gbs: the cases, the scripts, the library's examples and the manual.
//!
//! `cargo test -p gbs-tests WORD` runs the tests with WORD in their names. With `BLESS=1`, transcripts and the
//! manual are rewritten from what gbs shows; cases never are.

mod cases;
mod layers;
mod manual;
mod markup;
mod read_back;
mod reference;
mod sweep;

use std::path::{Path, PathBuf};

use gbs_interp::{Event, Native, STACK_BYTES, Session, Source, help};
use libtest_mimic::{Arguments, Trial};

type Verdict = Result<(), String>;

fn main() -> std::process::ExitCode {
    // Examples may write files.
    let scratch = tempfile::tempdir().expect("a temporary folder");
    std::env::set_current_dir(&scratch).expect("a temporary folder");

    let pages = files("book/src", "md").into_iter().chain([root().join("README.md")]);
    let mut trials = Vec::new();
    trials.extend(files("tests/cases", "gbs").into_iter().map(|path| file_trial(path, cases::check)));
    trials.extend(files("scripts", "gbs").into_iter().map(|path| file_trial(path, check_script)));
    trials.extend(files("tests/sweep", "laws").into_iter().map(|path| file_trial(path, sweep::check)));
    trials
        .extend(pages.filter(|page| !page.ends_with("reference.md")).map(|path| file_trial(path, manual::check_page)));
    trials.push(file_trial(root().join("book/src/reference.md"), |path| compare(path, &reference::page())));
    trials.extend(help::topics().map(|topic| trial(format!("library/{}", topic.name()), move || check_topic(topic))));
    trials.push(trial("tests/sweep names every function".into(), sweep::check_coverage));
    trials.push(trial("read back".into(), read_back::check));
    trials.push(trial("markup/colours".into(), markup::check_colours));
    trials.push(trial("markup/pictures".into(), markup::check_pictures));
    trials.push(trial("markup/documents".into(), markup::check_documents));
    trials.push(trial("layers".into(), layers::check));
    trials.push(trial("layers touch no system".into(), layers::check_purity));
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("the workspace")
}

fn files(folder: impl AsRef<Path>, extension: &str) -> Vec<PathBuf> {
    let entries = walkdir::WalkDir::new(root().join(folder)).sort_by_file_name().into_iter();
    let paths = entries.map(|entry| entry.expect("a readable folder").into_path());
    paths.filter(|path| path.extension().is_some_and(|ending| ending == extension)).collect()
}

fn trial(name: String, check: impl FnOnce() -> Verdict + Send + 'static) -> Trial {
    Trial::test(name, || {
        let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(check)?;
        Ok(thread.join().map_err(|_| "panicked")??)
    })
}

fn file_trial(path: PathBuf, check: fn(&Path) -> Verdict) -> Trial {
    trial(path.strip_prefix(root()).unwrap_or(&path).display().to_string(), move || check(&path))
}

/// A missing file is empty, so that blessing can make it.
fn read(path: &Path) -> String {
    std::fs::read_to_string(path).unwrap_or_default().replace("\r\n", "\n")
}

/// Checks that the file holds `actual`, or with `BLESS=1` makes it so.
fn compare(path: &Path, actual: &str) -> Verdict {
    let expected = read(path);
    if expected == actual {
        return Ok(());
    }
    if std::env::var_os("BLESS").is_some() {
        let written = path.parent().map_or(Ok(()), std::fs::create_dir_all).and_then(|()| std::fs::write(path, actual));
        return written.map_err(|error| error.to_string());
    }
    let difference = similar::TextDiff::from_lines(expected.as_str(), actual).unified_diff().to_string();
    Err(format!("{} differs from what gbs shows. If gbs is right, run with BLESS=1.\n{difference}", path.display()))
}

fn quiet_session() -> Session {
    session_with(|_| {})
}

fn session_with(mut listen: impl FnMut(Event) + 'static) -> Session {
    let draw = move |event: Event| {
        listen(event);
        Ok(())
    };
    Session::with_front_end(Native::default().with_stack(STACK_BYTES), Default::default(), draw)
}

fn check_script(path: &Path) -> Verdict {
    let shown = gbs::transcript(&Source::from_file(path, read(path)))?;
    let name = path.strip_prefix(root().join("scripts")).unwrap_or(path);
    compare(&root().join("tests/transcripts").join(name).with_extension("txt"), &shown)
}

/// Every library function has a description, and an example that runs.
fn check_topic(topic: help::Topic) -> Verdict {
    if topic.description().is_empty() || topic.example().is_empty() {
        return Err("the declaration needs a description and an example".into());
    }
    let outcome = quiet_session().run(&Source::new("example", topic.example()));
    outcome.map(drop).map_err(|error| format!("{}\nerror: {error}", topic.example()))
}
