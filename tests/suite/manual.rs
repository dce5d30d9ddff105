//! The examples in the README and the book.
//!
//! The blocks marked `gbs` on one page are one session at the prompt; `gbs,fresh` starts another. To add an example,
//! write only its code and bless the page.

use std::ops::Range;
use std::path::Path;

use crate::{Verdict, compare, read};

pub fn check_page(path: &Path) -> Verdict {
    let page = read(path);
    let shown = replayed(&page);
    // Statements that shared a line get one each, which moves their error markers.
    compare(path, &if shown == page { shown } else { replayed(&shown) })
}

/// The page, with each example as gbs shows it.
fn replayed(page: &str) -> String {
    let (mut result, mut done) = (String::new(), 0);
    for session in sessions(page) {
        let examples: Vec<&str> = session.iter().map(|block| &page[block.clone()]).collect();
        for (block, shown) in session.iter().zip(gbs::replay(&examples)) {
            result.extend([&page[done..block.start], &shown]);
            done = block.end;
        }
    }
    result + &page[done..]
}

fn sessions(page: &str) -> Vec<Vec<Range<usize>>> {
    let (mut sessions, mut start, mut offset) = (vec![Vec::new()], None, 0);
    for line in page.split_inclusive('\n') {
        match line.trim_end() {
            "```gbs" => start = Some(offset + line.len()),
            "```gbs,fresh" => {
                start = Some(offset + line.len());
                sessions.push(Vec::new());
            }
            "```" => sessions.last_mut().expect("a session").extend(start.take().map(|start| start..offset)),
            _ => {}
        }
        offset += line.len();
    }
    sessions
}
