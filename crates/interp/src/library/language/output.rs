//! Printing, and reading and writing files.

use std::io::Write;
use std::path::{Path, PathBuf};

use crate::eval::{Event, file_error};
use crate::prelude::*;

/// `None` once it has been closed.
type Writer = RefCell<Option<Box<dyn Write>>>;

#[derive(Clone)]
pub(crate) enum File {
    Output,
    Errors,
    /// It is not buffered, so nothing is lost if it is never closed.
    Disk(Rc<(PathBuf, Writer)>),
}

impl Object for File {
    const CLASS: &'static str = "File";

    fn show(&self, _: Style) -> Markup {
        match self {
            File::Output => Markup::keyword("stdio"),
            File::Errors => Markup::keyword("stderr"),
            File::Disk(disk) => Markup::verbatim(disk.0.display().to_string()),
        }
    }

    fn same(&self, other: &File) -> bool {
        match (self, other) {
            (File::Disk(a), File::Disk(b)) => Rc::ptr_eq(a, b),
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }
}

impl File {
    fn open(cx: &Interpreter, name: &str, append: bool) -> Result<File> {
        ensure!(!name.starts_with(['!', '$']), "gbs does not start programs or open connections");
        let file = cx.create_file(Path::new(name), append)?;
        Ok(File::Disk(Rc::new((name.into(), RefCell::new(Some(file))))))
    }

    fn put(&self, cx: &mut Interpreter, text: &str) -> Result<File> {
        cx.watch().check()?;
        match self {
            File::Output => cx.write(text)?,
            File::Errors => cx.emit(Event::Remark(text))?,
            File::Disk(disk) => match &mut *disk.1.borrow_mut() {
                Some(file) => file.write_all(text.as_bytes()).map_err(|error| file_error("write", &disk.0, &error))?,
                None => bail!("{} has been closed", disk.0.display()),
            },
        }
        Ok(self.clone())
    }

    /// `file << x`, where x may be `endl`, `flush` or `close`.
    fn send(&self, cx: &mut Interpreter, value: &Value) -> Result<Value> {
        let is_action = |f: &Function| matches!(f.name(), Some("endl" | "flush" | "close"));
        match value {
            Value::Function(f) if is_action(f) => cx.apply(f, &self.clone().into()),
            _ => printed(cx, value).and_then(|text| self.put(cx, &text)).map(Value::from),
        }
    }
}

/// What `print` writes. A user's type may have its own `net` or `toString`.
fn printed(cx: &mut Interpreter, value: &Value) -> Result<String> {
    let own = |name: &&str| cx.globals.functions.get(name)?.as_generic()?.method_for(from_ref(value));
    match value.as_object::<Instance>().and_then(|_| ["net", "toString"].iter().find_map(own)) {
        Some(method) => Ok(cx.call(&method, from_ref(value))?.printed()),
        None => Ok(value.printed()),
    }
}

builtin! {
    fn "<<"(cx, x: &Value) -> Value { File::Output.send(cx, x)? }
    fn "<<"(cx, file: &File, x: &Value) -> Value { file.send(cx, x)? }
    fn "<<"(cx, name: &str, x: &Value) -> Value { File::open(cx, name, false)?.send(cx, x)? }

    /// Writes a value and a new line.
    ///
    /// > print(2^10)
    fn print(cx, text: &str) -> () { cx.print(text)? }
    fn print(cx, x: &Value) -> () { printed(cx, x).and_then(|text| cx.print(&text))? }

    /// Writes a remark to standard error.
    ///
    /// > printerr "halfway there"
    fn printerr(cx, x: &Value) -> () {
        let text: String = x.as_arguments().iter().map(Value::printed).collect();
        File::Errors.put(cx, &format!(" -- {text}\n"))?;
    }

    /// Ends a line that `<<` is writing.
    ///
    /// > << "n = " << 3 << endl;
    fn endl(cx, file: &File) -> File { file.put(cx, "\n")? }

    /// Sends on at once what has been written.
    ///
    /// > << "working" << flush << endl;
    fn flush(cx, file: &File) -> File {
        cx.emit(Event::Flush)?;
        file.clone()
    }

    /// Finishes writing a file, as in `"out.txt" << f << endl << close`.
    ///
    /// > close stdio;
    fn close(_, file: &File) -> File {
        if let File::Disk(disk) = file {
            disk.1.take();
        }
        file.clone()
    }

    /// A new file for `<<` to write to.
    ///
    /// > try openOut "no/such/folder/out.txt" else "it cannot be written"
    fn openOut(cx, name: &str) -> File { File::open(cx, name, false)? }

    /// A file for `<<` to add to.
    ///
    /// > try openOutAppend "no/such/folder/log.txt" else "it cannot be written"
    fn openOutAppend(cx, name: &str) -> File { File::open(cx, name, true)? }

    /// The text of a file.
    ///
    /// > try value get "system.txt" else "there is no such file"
    fn get(cx, name: &str) -> String { cx.read_file(Path::new(name))? }

    /// Whether there is a file of this name.
    ///
    /// > fileExists "system.txt"
    fn fileExists(cx, name: &str) -> bool { cx.host.exists(Path::new(name)) }

    /// Calls f on each line of a file.
    ///
    /// > try scanLines(print, "system.txt") else "there is no such file"
    fn scanLines(cx, f: &Function, name: &str) -> () {
        cx.read_file(Path::new(name))?.lines().try_for_each(|line| cx.apply(f, &line.into()).map(drop))?
    }
}
