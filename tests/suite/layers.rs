//! The order of each crate's folders, as the book's architecture page writes it down, is the order of its imports.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use crate::{Verdict, files, read, root};

/// For each module, by its path in the crate, the modules and items that it names.
type Imports = BTreeMap<Vec<String>, BTreeSet<Vec<String>>>;

/// The first column of the table under a heading of the page.
fn written_order(heading: &str) -> Vec<String> {
    let page = read(&root().join("book/src/architecture.md"));
    let section = page.lines().skip_while(|line| line.trim_start_matches(['#', ' ']) != heading).skip(1);
    let rows = section.take_while(|line| !line.starts_with('#')).filter_map(|line| line.strip_prefix("| `"));
    rows.flat_map(|row| row.split(" |").next().unwrap().split(", ")).map(|name| name.trim_matches('`').into()).collect()
}

/// The paths in a `use` tree or a plain path, which `text` starts with.
fn paths(text: &mut &str, mut prefix: Vec<String>, found: &mut BTreeSet<Vec<String>>) {
    loop {
        *text = text.trim_start();
        if let Some(rest) = text.strip_prefix('{') {
            *text = rest;
            while !text.trim_start().starts_with('}') {
                paths(text, prefix.clone(), found);
                *text = text.trim_start_matches(|c| c != ',' && c != '}').trim_start_matches(',');
            }
            *text = &text.trim_start()[1..];
            return;
        }
        let (name, rest) = text.split_at(text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len()));
        match name {
            "crate" => prefix.clear(),
            "super" => drop(prefix.pop()),
            _ => prefix.push(name.into()),
        }
        *text = rest.strip_prefix("::").unwrap_or(rest);
        if !rest.starts_with("::") {
            found.insert(prefix);
            return;
        }
    }
}

/// Tests, comments and exported macros may name anything.
fn imports(name: &str) -> Imports {
    let source = Path::new("crates").join(name).join("src");
    let of_file = |file: std::path::PathBuf| {
        let inside = file.strip_prefix(root().join(&source)).unwrap().with_extension("");
        let module: Vec<String> =
            inside.iter().map(|part| part.to_string_lossy().into()).filter(|part| part != "mod").collect();
        let text = read(&file);
        let lines = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
        let code = lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n");
        let mut found = BTreeSet::new();
        for (start, _) in code.match_indices("crate::").chain(code.match_indices("super::")) {
            if !code[..start].ends_with([':', '$']) {
                paths(&mut &code[start..], module.clone(), &mut found);
            }
        }
        (module, found)
    };
    let is_test = |module: &[String]| module.iter().any(|part| part == "tests" || part == "laws");
    files(&source, "rs").into_iter().map(of_file).filter(|(module, _)| !is_test(module)).collect()
}

/// What each entry of a folder, whether file or folder, uses of the others.
fn among(imports: &Imports, folder: &[String]) -> BTreeSet<(String, String)> {
    let entry = |path: &Vec<String>| path.strip_prefix(folder)?.first().cloned();
    let entries: BTreeSet<String> = imports.keys().filter_map(entry).collect();
    let uses = imports.iter().flat_map(|(module, used)| used.iter().filter_map(|path| entry(module).zip(entry(path))));
    uses.filter(|(user, used)| user != used && entries.contains(used)).collect()
}

fn against_order(imports: &Imports, folder: &[String], order: &[String]) -> Vec<String> {
    let is_folder =
        |name: &String| imports.keys().any(|module| module.len() > folder.len() + 1 && module[folder.len()] == *name);
    let place = |name: &String| order.iter().position(|listed| listed == name);
    let fault = |(user, used): (String, String)| match (place(&user), place(&used)) {
        (Some(above), Some(below)) => (above < below).then(|| format!("{user} uses {used}, which comes after it")),
        _ => [user, used]
            .iter()
            .find(|name| place(name).is_none() && is_folder(name))
            .map(|name| format!("{name} is not listed")),
    };
    among(imports, folder).into_iter().filter_map(fault).collect()
}

/// The uses that are left once every entry that uses nothing, or that nothing uses, has been taken away.
fn circles(mut uses: BTreeSet<(String, String)>) -> BTreeSet<(String, String)> {
    loop {
        let before = uses.clone();
        uses.retain(|(user, used)| {
            before.iter().any(|(next, _)| next == used) && before.iter().any(|(_, last)| last == user)
        });
        if uses == before {
            return uses;
        }
    }
}

pub fn check() -> Verdict {
    let mut faults = Vec::new();
    for (name, folder, heading) in
        [("kernel", None, "Kernel"), ("interp", None, "Interpreter"), ("interp", Some("library"), "The library")]
    {
        faults.extend(against_order(
            &imports(name),
            &Vec::from_iter(folder.map(String::from)),
            &written_order(heading),
        ));
    }
    for name in ["syntax", "kernel", "interp", "cli"] {
        let imports = imports(name);
        let folders: BTreeSet<&[String]> = imports.keys().filter_map(|module| Some(module.split_last()?.1)).collect();
        for &folder in &folders {
            // Files side by side may need each other, as values and rings do. In the library they may not.
            let is_strict = |entry: &String| {
                folder.first().is_some_and(|top| top == "library")
                    || folders.contains(&*[folder, std::slice::from_ref(entry)].concat())
            };
            let circle = circles(among(&imports, folder));
            if circle.iter().any(|(user, _)| is_strict(user)) {
                faults.push(format!("a circle in {name}/{}: {circle:?}", folder.join("/")));
            }
        }
    }
    if faults.is_empty() { Ok(()) } else { Err(faults.join("\n")) }
}

/// Only the host may touch the system, and only the released wrappers may unwind.
pub fn check_purity() -> Verdict {
    const SYSTEM: [&str; 9] = [
        "std::fs",
        "std::env",
        "std::process",
        "std::thread",
        "Instant",
        "UNIX_EPOCH",
        "thread_local!",
        "stdout()",
        "stderr()",
    ];
    const UNWINDING: [&str; 3] = ["resume_unwind", ".unwind()", "catch_errors("];
    let mut faults = Vec::new();
    for file in files("crates/interp/src", "rs").into_iter().chain(files("crates/kernel/src", "rs")) {
        let is_in = |name: &str| file.strip_prefix(root()).unwrap().with_extension("").iter().any(|part| part == name);
        let banned = SYSTEM.iter().filter(|_| is_in("interp") && !is_in("host"));
        let banned = banned.chain(UNWINDING.iter().filter(|_| !is_in("released") && !is_in("tests")));
        let text = read(&file);
        faults.extend(banned.filter(|word| text.contains(**word)).map(|word| format!("{} has {word}", file.display())));
    }
    if faults.is_empty() { Ok(()) } else { Err(faults.join("\n")) }
}
