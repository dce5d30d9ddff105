//! The library as its declarations describe it, for help, completion and the book's reference.

pub use crate::declare::manual::Topic;
use crate::library::VOCABULARY;

/// The library function of this name.
pub fn topic(name: &str) -> Option<Topic> {
    VOCABULARY.topic(name)
}

/// Every function once, in order of name.
pub fn topics() -> impl Iterator<Item = Topic> {
    VOCABULARY.topics()
}

/// Every word that the library gives a meaning to, in order.
pub fn names() -> Vec<&'static str> {
    VOCABULARY.names()
}

/// The functions of each chapter, under its title.
pub fn subjects() -> Vec<(String, Vec<Topic>)> {
    VOCABULARY.subjects()
}
