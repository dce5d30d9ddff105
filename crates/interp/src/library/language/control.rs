//! Errors and assertions, loading files and packages, and ending or restarting.

use std::path::PathBuf;

use gbs_syntax::transcript;

use crate::base::ErrorKind;
use crate::prelude::*;

/// The packages of Macaulay2 whose main functions are built in.
const PACKAGES: &[&str] = &[
    "Classic",
    "Core",
    "Elimination",
    "MinimalPrimes",
    "PrimaryDecomposition",
    "Saturation",
    "ConwayPolynomials",
    "Graphs",
    "EdgeIdeals",
    "RealRoots",
    "RationalPoints",
    "Msolve",
    "FGLM",
    "Complexes",
    "OldChainComplexes",
    "Depth",
    "Truncations",
];

/// A file is looked for beside the script that is running, and then in the current folder.
fn locate(cx: &Interpreter, name: &str) -> PathBuf {
    let beside = cx.running.iter().rev().find_map(|source| Some(source.path.as_ref()?.parent()?.join(name)));
    beside.filter(|path| cx.host.exists(path)).unwrap_or_else(|| name.into())
}

fn load(cx: &mut Interpreter, path: PathBuf) -> Result<()> {
    let text = cx.read_file(&path)?;
    let is_saved = transcript::is_transcript(&text, |name| cx.globals.is_assigned(name));
    let source = Source::from_file(&path, if is_saved { transcript::inputs(&text).concat() } else { text });
    cx.loaded.push(path.clone());
    let result = cx.run_apart(&source);
    if result.is_err() {
        cx.loaded.retain(|loaded| *loaded != path);
    }
    result.map(drop)
}

fn exit(status: i64) -> Error {
    Error::of_kind(ErrorKind::Exit(status.rem_euclid(256) as i32), "exit")
}

fn is_output(name: &str) -> bool {
    name.strip_prefix('o').is_some_and(|rest| rest.parse::<usize>().is_ok() || matches!(rest, "o" | "oo" | "ooo"))
}

builtin! {
    /// Stops with a message, unless a `try` catches it.
    ///
    /// > try error "no" else "caught"
    fn error(_, message: &Value) -> () {
        return Err(Error::new(message.as_arguments().iter().map(Value::text).collect::<String>()));
    }

    /// Stops with an error unless its argument is true.
    ///
    /// > assert(1 + 1 == 2)
    fn assert(cx, claim: &Value) -> () {
        ensure!(bool::accept(claim).ok_or_else(|| cx.globals.not_a_truth_value(claim))?, "the assertion is false")
    }

    /// Runs a file. It is looked for beside the running script, and then in the current folder.
    ///
    /// > try load "lemmas.m2" else "there is no such file"
    fn load | input(cx, file: &str) -> () { load(cx, locate(cx, file))? }

    /// Runs a file, unless it has been run already.
    ///
    /// > try needs "lemmas.m2" else "there is no such file"
    fn needs(cx, file: &str) -> () {
        let path = locate(cx, file);
        if !cx.loaded.contains(&path) {
            load(cx, path)?;
        }
    }

    /// Accepts a package of Macaulay2 whose main functions are built in, and refuses any other.
    ///
    /// > needsPackage "Elimination"
    #[ignores(Reload)]
    fn needsPackage | loadPackage(cx, name: &str) -> () {
        let known = PACKAGES.join(", ");
        let lacking = || error!("gbs does not have the package {name}"; hint: "it has the main functions of {known}");
        cx.packages.push(PACKAGES.iter().find(|package| **package == name).ok_or_else(lacking)?);
    }

    /// Ends the program, with a status if one is given.
    ///
    /// > if 1 + 1 != 2 then exit 1
    fn exit | quit(_, status: i64) -> () { return Err(exit(status)) }
    fn exit(_) -> () { return Err(exit(0)) }

    /// Forgets every variable and every loaded file, and numbers the statements from 1 again.
    ///
    /// > n = 1; restart; n
    fn restart(cx) -> () {
        cx.globals = crate::resolve::Globals::new(cx.globals.vocabulary);
        cx.loaded.clear();
        cx.packages.clear();
        cx.statements_run = 0;
    }

    /// Forgets every variable.
    ///
    /// > n = 1; clearAll; n
    fn clearAll(cx) -> () { cx.globals.clear() }

    /// Forgets the numbered outputs.
    ///
    /// > clearOutput
    fn clearOutput(cx) -> () {
        cx.globals.assigned().filter(|symbol| is_output(symbol.name())).for_each(|symbol| symbol.reset(None))
    }

    /// Makes a symbol stand for itself again.
    ///
    /// > n = 1; erase symbol n; n
    fn erase(_, x: &Symbol) -> () { x.reset(None) }

    /// The names to which you have given values.
    ///
    /// > n = 1; listUserSymbols
    fn listUserSymbols | userSymbols(cx) -> Value {
        cx.globals.assigned().filter(|symbol| !is_output(symbol.name())).cloned().map(Value::from).collect()
    }

    /// Does nothing: gbs frees a value as soon as nothing holds it. One that holds itself stays until gbs ends.
    ///
    /// > collectGarbage()
    fn collectGarbage(_) -> () {}
}
