//! The library as its declarations describe it, for `help`, completion and the book's reference.

use std::collections::{BTreeMap, BTreeSet};

use super::{Declared, Overload, Vocabulary};

/// A library function.
#[derive(Clone, Copy)]
pub struct Topic(&'static Entry, &'static Vocabulary);

#[derive(Default)]
struct Entry {
    /// The main name, then its aliases.
    names: Vec<&'static str>,
    overloads: Vec<&'static Overload>,
    /// The title of the chapter, and the library file, that describe it.
    home: (&'static str, &'static [Overload]),
}

/// The entries, and the place among them of each name.
#[derive(Default)]
pub(crate) struct Index(Vec<Entry>, BTreeMap<&'static str, usize>);

impl Index {
    fn add(&mut self, overload: &'static Overload, home: (&'static str, &'static [Overload])) {
        let Index(entries, places) = self;
        let place = overload.names().find_map(|name| places.get(name).copied()).unwrap_or(entries.len());
        entries.resize_with(entries.len().max(place + 1), Entry::default);
        let entry = &mut entries[place];
        if entry.overloads.iter().all(|earlier| earlier.doc.is_empty()) {
            entry.home = home;
        }
        entry.overloads.push(overload);
        entry.names.extend(overload.names().filter(|name| places.insert(*name, place).is_none()));
    }
}

impl Vocabulary {
    fn index(&self) -> &Index {
        self.index.get_or_init(|| {
            let mut index = Index::default();
            for home in self.chapters.iter().flat_map(|chapter| chapter.files.iter().map(|file| (chapter.title, *file)))
            {
                home.1.iter().filter(|it| it.names().all(is_word)).for_each(|overload| index.add(overload, home));
            }
            index
        })
    }

    pub(crate) fn topic(&'static self, name: &str) -> Option<Topic> {
        let Index(entries, places) = self.index();
        Some(Topic(&entries[*places.get(name)?], self))
    }

    /// Every function once, in order of name.
    pub(crate) fn topics(&'static self) -> impl Iterator<Item = Topic> {
        self.index().1.keys().filter_map(|name| self.topic(name).filter(|topic| topic.name() == *name))
    }

    /// Every word that the library gives a meaning to, in order.
    pub(crate) fn names(&self) -> Vec<&'static str> {
        self.words().filter(|name| is_word(name)).collect::<BTreeSet<_>>().into_iter().collect()
    }

    /// The functions of each chapter, under its title.
    pub(crate) fn subjects(&'static self) -> Vec<(String, Vec<Topic>)> {
        let topics = |title| self.topics().filter(|topic| topic.0.home.0 == title).collect::<Vec<_>>();
        let subjects = self.chapters.iter().map(|chapter| (chapter.title.to_owned(), topics(chapter.title)));
        subjects.filter(|(_, topics)| !topics.is_empty()).collect()
    }
}

impl Topic {
    pub fn name(self) -> &'static str {
        self.0.names[0]
    }

    pub(crate) fn chapter(self) -> &'static str {
        self.0.home.0
    }

    pub fn aliases(self) -> &'static [&'static str] {
        &self.0.names[1..]
    }

    fn doc_lines(self) -> impl Iterator<Item = &'static str> {
        let lines = self.0.overloads.iter().flat_map(|overload| overload.doc.lines());
        lines.map(|line| line.strip_prefix(' ').unwrap_or(line))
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
        let parameter = |it: &Declared| format!("{}: {}", it.name.trim_start_matches('_'), (it.describe)());
        let parameters = self.0.overloads.iter().map(|it| Vec::from_iter(it.parameters.iter().map(parameter)));
        unique(parameters.map(|parameters| format!("{}({})", self.name(), parameters.join(", "))))
    }

    pub fn options(self) -> Vec<&'static str> {
        unique(self.0.overloads.iter().flat_map(|overload| overload.options).copied())
    }

    /// The functions that its description names, then its neighbours in the library.
    pub fn related(self) -> Vec<&'static str> {
        const ENOUGH: usize = 6;
        let (description, topic) = (self.description(), |name| self.1.topic(name));
        let quoted = description.split('`').skip(1).step_by(2).filter_map(|code| code.split(['(', ' ']).next());
        let in_file =
            unique(self.0.home.1.iter().filter_map(|overload| topic(overload.names().next()?)).map(Topic::name));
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
