//! The prompt without a terminal. Input is run as it arrives, so that another program can hold a conversation,
//! and an error does not end the run.

use std::io::Read;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use gbs_interp::{Ending, Source};
use gbs_syntax::transcript;

use crate::runner::Runner;
use crate::script;

/// Input that pauses this long is run, as far as it is complete.
const PAUSE: Duration = Duration::from_millis(20);

pub fn run_piped(runner: &mut Runner) -> Result<i32, String> {
    let chunks = read_in_background();
    let (mut bytes, mut lines_done) = (Vec::new(), 0);
    runner.forget_failures();
    // A transcript stays in `bytes`, since only its start tells what the rest is. This much of it has been run.
    let mut transcript_lines = 0;
    loop {
        let has_ended = gather(&chunks, &mut bytes, script::longest(&runner.supervisor.watch))?;
        // Zero bytes mean UTF-16, which is decoded only as a whole.
        if !has_ended && (!bytes.ends_with(b"\n") || bytes.contains(&0)) {
            continue;
        }
        let text = gbs_syntax::decode(&bytes).map_err(|problem| format!("the input {problem}"))?;
        let is_transcript = transcript_lines > 0 || runner.session.assistant().is_transcript(&text);
        let line_count = text.lines().count();
        let parts = if is_transcript { without_lines(transcript::inputs(&text), transcript_lines) } else { vec![text] };
        if !has_ended && parts.last().is_some_and(|code| !gbs_syntax::is_complete(code)) {
            continue;
        }
        runner.supervisor.start_job(false);
        let ending = runner.session.submit_parts(&Source::new("stdin", ""), &parts, lines_done);
        if has_ended || ending != Ending::Completed {
            return Ok(runner.status(ending));
        }
        runner.rest();
        lines_done += line_count - transcript_lines;
        if is_transcript {
            transcript_lines = line_count;
        } else {
            bytes.clear();
        }
    }
}

fn without_lines(parts: Vec<String>, mut count: usize) -> Vec<String> {
    let rest_of = |part: String| {
        let rest = part.split_inclusive('\n').skip(count).collect();
        count = count.saturating_sub(part.lines().count());
        rest
    };
    parts.into_iter().map(rest_of).collect()
}

type Chunks = Receiver<std::io::Result<Vec<u8>>>;

fn read_in_background() -> Chunks {
    let (sender, receiver) = mpsc::sync_channel(16);
    std::thread::spawn(move || {
        let mut buffer = vec![0; 1 << 16];
        loop {
            let chunk = std::io::stdin().read(&mut buffer).map(|length| buffer[..length].to_vec());
            if chunk.as_ref().is_ok_and(Vec::is_empty) || sender.send(chunk).is_err() {
                break;
            }
        }
    });
    receiver
}

/// Waits for input and takes it until it pauses. Says whether it has ended.
fn gather(chunks: &Chunks, bytes: &mut Vec<u8>, longest: u64) -> Result<bool, String> {
    let mut patience = Duration::MAX;
    while bytes.len() as u64 <= longest {
        match chunks.recv_timeout(patience) {
            Ok(chunk) => bytes.extend(chunk.map_err(|error| format!("cannot read the input: {error}"))?),
            Err(reason) => return Ok(reason == RecvTimeoutError::Disconnected),
        }
        patience = PAUSE;
    }
    Err(script::too_long("the input", longest))
}
