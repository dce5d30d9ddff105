//! The history file. Each input is appended before it runs, under a lock, so that neither a kill nor a second
//! prompt loses any.

use std::path::PathBuf;

use super::Editor;

pub struct History(Option<PathBuf>);

impl History {
    pub fn load(editor: &mut Editor) -> History {
        let path = dirs::data_dir().map(|data| data.join("gbs").join("history"));
        if let Some(path) = &path {
            // There is no file on the first run.
            let _ = editor.load_history(path);
        }
        History(path)
    }

    /// Fails once if the file cannot be written, and then keeps the history in memory.
    pub fn record(&mut self, editor: &mut Editor, input: &str) -> Result<(), String> {
        let is_new = editor.add_history_entry(input).unwrap_or(false);
        let Some(path) = self.0.take_if(|_| is_new) else { return Ok(()) };
        let mut append = || -> rustyline::Result<()> {
            path.parent().map_or(Ok(()), std::fs::create_dir_all)?;
            editor.append_history(&path)
        };
        append().map_err(|error| format!("warning: cannot keep the history in {}: {error}\n", path.display()))?;
        self.0 = Some(path);
        Ok(())
    }
}
