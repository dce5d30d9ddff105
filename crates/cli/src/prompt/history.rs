//! The history file, with one input to a line. Each is appended in one write before it runs, and the file is never
//! rewritten, so that no kill, full disk or second prompt loses any. rustyline's own saving does rewrite it.

use std::fs::OpenOptions;
use std::io::Write;
use std::path::{Path, PathBuf};

use super::Editor;

pub struct History(Option<PathBuf>);

impl History {
    pub fn load(editor: &mut Editor) -> History {
        let path = dirs::data_dir().map(|data| data.join("gbs").join("history"));
        // There is no file on the first run.
        let bytes = path.as_ref().and_then(|path| std::fs::read(path).ok()).unwrap_or_default();
        let text = String::from_utf8_lossy(&bytes);
        // A file that rustyline wrote is the same but for this heading.
        for line in text.strip_prefix("#V2\n").unwrap_or(&text).lines() {
            let pieces: Vec<String> = line.split(r"\\").map(|piece| piece.replace(r"\n", "\n")).collect();
            let _ = editor.add_history_entry(pieces.join("\\"));
        }
        History(path)
    }

    /// Fails once if the file cannot be written, and then keeps the history in memory.
    pub fn record(&mut self, editor: &mut Editor, input: &str) -> Result<(), String> {
        let is_new = editor.add_history_entry(input).unwrap_or(false);
        let Some(path) = self.0.take_if(|_| is_new) else { return Ok(()) };
        let line = input.replace('\\', r"\\").replace('\n', r"\n") + "\n";
        append(&path, &line)
            .map_err(|error| format!("warning: cannot keep the history in {}: {error}\n", path.display()))?;
        self.0 = Some(path);
        Ok(())
    }
}

fn append(path: &Path, line: &str) -> std::io::Result<()> {
    path.parent().map_or(Ok(()), std::fs::create_dir_all)?;
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.create(true).append(true).open(path)?.write_all(line.as_bytes())
}
