//! The library as its declarations describe it, for `help`, completion and the book's reference.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use crate::declare::Overload;
use crate::library::TOPICS;

/// A library function.
#[derive(Clone, Copy)]
pub struct Topic(&'static Entry);

#[derive(Default)]
struct Entry {
    /// The main name, then its aliases.
    names: Vec<&'static str>,
    overloads: Vec<&'static Overload>,
    /// The library file that describes it, as an index into `TOPICS`.
    file: usize,
}

/// Entries by each of their names. Built on first use, since scripts rarely need it.
static INDEX: LazyLock<BTreeMap<&str, Topic>> = LazyLock::new(|| {
    let (mut entries, mut places) = (Vec::<Entry>::new(), BTreeMap::new());
    let declared =
        TOPICS.iter().enumerate().flat_map(|(file, (_, overloads))| overloads.iter().map(move |one| (file, one)));
    for (file, overload) in declared.filter(|(_, overload)| overload.names().all(is_word)) {
        let place = overload.names().find_map(|name| places.get(name).copied()).unwrap_or_else(|| {
            entries.push(Entry::default());
            entries.len() - 1
        });
        let entry = &mut entries[place];
        if entry.overloads.iter().all(|earlier| earlier.doc.is_empty()) {
            entry.file = file;
        }
        entry.overloads.push(overload);
        entry.names.extend(overload.names().filter(|name| places.insert(*name, place).is_none()));
    }
    let entries: &[Entry] = entries.leak();
    places.into_iter().map(|(name, place)| (name, Topic(&entries[place]))).collect()
});

pub fn topic(name: &str) -> Option<Topic> {
    INDEX.get(name).copied()
}

/// Every function once, in order of name.
pub fn topics() -> impl Iterator<Item = Topic> {
    INDEX.iter().filter(|(name, topic)| **name == topic.name()).map(|(_, topic)| *topic)
}

/// Every word that the library gives a meaning to, in order.
pub fn names() -> Vec<&'static str> {
    crate::library::names().filter(|name| is_word(name)).collect::<BTreeSet<_>>().into_iter().collect()
}

/// The functions of each library file, under its name as a title.
pub fn subjects() -> Vec<(String, Vec<Topic>)> {
    let subject = |(file, (name, _)): (usize, &(&str, _))| {
        let title = name[..1].to_uppercase() + &name[1..].replace('_', " ");
        (title, topics().filter(|topic| topic.0.file == file).collect::<Vec<_>>())
    };
    TOPICS.iter().enumerate().map(subject).filter(|(_, topics)| !topics.is_empty()).collect()
}

impl Topic {
    pub fn name(self) -> &'static str {
        self.0.names[0]
    }

    pub fn aliases(self) -> &'static [&'static str] {
        &self.0.names[1..]
    }

    fn doc_lines(self) -> impl Iterator<Item = &'static str> {
        self.0
            .overloads
            .iter()
            .flat_map(|overload| overload.doc.lines())
            .map(|line| line.strip_prefix(' ').unwrap_or(line))
    }

    /// Paragraphs, each on one line.
    pub fn description(self) -> String {
        let prose: Vec<&str> = self.doc_lines().map(|line| if line.starts_with('>') { "" } else { line }).collect();
        let paragraphs = prose.split(|line| line.is_empty()).filter(|lines| !lines.is_empty());
        paragraphs.map(|lines| lines.join(" ")).collect::<Vec<_>>().join("\n\n")
    }

    pub fn example(self) -> String {
        let code = self.doc_lines().filter_map(|line| line.strip_prefix('>'));
        code.map(|line| line.strip_prefix(' ').unwrap_or(line)).collect::<Vec<_>>().join("\n")
    }

    /// Such as `saturate(I: Ideal, f: RingElement)`.
    pub fn usages(self) -> Vec<String> {
        let usage = |overload: &&Overload| {
            let parameters =
                overload.parameters.iter().map(|(name, kind)| format!("{}: {}", name.trim_start_matches('_'), kind()));
            format!("{}({})", self.name(), parameters.collect::<Vec<_>>().join(", "))
        };
        unique(self.0.overloads.iter().map(usage))
    }

    pub fn options(self) -> Vec<&'static str> {
        unique(self.0.overloads.iter().flat_map(|overload| overload.options).copied())
    }

    /// The functions that its description names, then its neighbours in the library.
    pub fn related(self) -> Vec<&'static str> {
        const ENOUGH: usize = 6;
        let description = self.description();
        let quoted = description.split('`').skip(1).step_by(2).filter_map(|code| code.split(['(', ' ']).next());
        let in_file = unique(
            TOPICS[self.0.file].1.iter().filter_map(|overload| topic(overload.names().next()?)).map(Topic::name),
        );
        let here = in_file.iter().position(|name| *name == self.name()).unwrap_or(0);
        let mut neighbours: Vec<_> = in_file.into_iter().enumerate().collect();
        neighbours.sort_by_key(|(place, _)| place.abs_diff(here));
        let names = quoted.filter_map(topic).map(Topic::name).chain(neighbours.into_iter().map(|(_, name)| name));
        unique(names.filter(|name| *name != self.name())).into_iter().take(ENOUGH).collect()
    }
}

/// Operators and explanations are declared like functions, but have no pages.
fn is_word(name: &str) -> bool {
    name.starts_with(char::is_alphabetic) && !name.contains(' ') && !gbs_syntax::KEYWORDS.contains(&name)
}

fn unique<T: Eq + std::hash::Hash>(items: impl Iterator<Item = T>) -> Vec<T> {
    items.collect::<indexmap::IndexSet<T>>().into_iter().collect()
}
