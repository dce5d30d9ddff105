//! The book's reference, made from the library's declarations.

use gbs_interp::help::{self, Topic};

const OPENING: &str = "\
# Functions

<!-- Made from the library's declarations by `BLESS=1 cargo test -p gbs-tests reference`. -->

`help NAME` shows the same at the prompt. A function of one argument needs no brackets: `gb I` is `gb(I)`.
";

pub fn page() -> String {
    let subjects = help::subjects();
    let mut page = format!("{OPENING}\n| Subject | Functions |\n| --- | --- |\n");
    for (title, topics) in &subjects {
        page += &format!("| {title} | {} |\n", links(topics.iter().map(|topic| topic.name())));
    }
    for (title, topics) in subjects {
        page += &format!("\n## {title}\n");
        page.extend(topics.into_iter().map(entry));
    }
    page
}

/// Anchors of our own, since those of headings lose their case and would confuse `ideal` with a subject.
fn links<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    names.into_iter().map(|name| format!("[{name}](#fn-{name})")).collect::<Vec<_>>().join(", ")
}

fn entry(topic: Topic) -> String {
    let name = topic.name();
    let quoted = |words: &[&str]| words.iter().map(|word| format!("`{word}`")).collect::<Vec<_>>().join(", ");
    let usages = topic.usages().into_iter().map(|usage| format!("- `{usage}`\n")).collect::<String>();
    let mut entry = format!("\n<a id=\"fn-{name}\"></a>\n\n### {name}\n\n{usages}\n{}\n", topic.description());
    entry += &format!("\n```gbs\n{}```\n", gbs::replay(&[&topic.example()]).concat().replace("\n\ni", "\ni"));
    let lists = [
        ("Options", quoted(&topic.options())),
        ("Also called", quoted(topic.aliases())),
        ("See also", links(topic.related())),
    ];
    for (title, list) in lists.iter().filter(|(_, list)| !list.is_empty()) {
        entry += &format!("\n{title}: {list}.\n");
    }
    entry
}
