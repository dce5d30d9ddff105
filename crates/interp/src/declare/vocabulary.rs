//! All the names that the library gives a meaning to. The layers below the library know it only through this.

use std::sync::OnceLock;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::manual::Index;
use super::{Generic, Overload};
use crate::base::Error;
use crate::value::{Function, Value, class_names};

pub(crate) type Constant = (&'static str, fn() -> Value);

/// A folder of the library, and a chapter of the reference.
pub(crate) struct Chapter {
    pub title: &'static str,
    pub files: &'static [&'static [Overload]],
}

pub(crate) struct Vocabulary {
    pub chapters: &'static [Chapter],
    pub constants: &'static [Constant],
    /// Symbols that mean something as they are, besides the names of options.
    pub keywords: &'static [&'static str],
    /// The error for a name that Macaulay2 defines and gbs does not.
    pub missing: fn(&str) -> Option<Error>,
    /// Built on first use, since scripts rarely need it.
    pub index: OnceLock<Index>,
}

impl Vocabulary {
    pub(crate) fn overloads(&self) -> impl Iterator<Item = &'static Overload> + use<> {
        self.chapters.iter().flat_map(|chapter| chapter.files).flat_map(|file| *file)
    }

    /// The first value of a name that is not a function's.
    pub(crate) fn constant(&self, name: &str) -> Option<Value> {
        match self.constants.iter().find(|(constant, _)| *constant == name) {
            Some((_, value)) => Some(value()),
            None => class_names().any(|class| class == name).then(|| Value::class_named(name)),
        }
    }

    pub(crate) fn is_keyword(&self, name: &str) -> bool {
        self.keywords.contains(&name) || self.overloads().any(|overload| overload.options.contains(&name))
    }

    /// Every word that the library gives a meaning to, some of them more than once.
    pub(crate) fn words(&self) -> impl Iterator<Item = &'static str> + use<> {
        let declared = self.overloads().flat_map(|overload| overload.names().chain(overload.options.iter().copied()));
        let others = self.constants.iter().map(|(name, _)| *name).chain(class_names());
        declared.filter(|name| name.starts_with(char::is_alphabetic)).chain(others).chain(self.keywords.iter().copied())
    }

    /// Gathers overloads into functions, by name. An alias is the same function as the name before it.
    pub(crate) fn functions(&self) -> FxHashMap<&'static str, Function> {
        // Growing the tables would take a noticeable part of the start-up.
        const ROOM: usize = 700;
        let mut generics = FxHashMap::<&str, Generic>::with_capacity_and_hasher(ROOM, FxBuildHasher);
        let first_name = |overload: &Overload| overload.names().next().unwrap_or_default();
        let aliases_of =
            |overload: &'static Overload| overload.names().skip(1).map(move |it| (it, first_name(overload)));
        let aliases: FxHashMap<&str, &str> = self.overloads().flat_map(aliases_of).collect();
        for overload in self.overloads() {
            let name = first_name(overload);
            generics.entry(aliases.get(name).copied().unwrap_or(name)).or_default().overloads.push(overload);
        }
        let mut functions = FxHashMap::with_capacity_and_hasher(ROOM, FxBuildHasher);
        for (name, mut generic) in generics {
            generic.overloads.sort_by(|a, b| a.breadth.total_cmp(&b.breadth));
            generic.takes_equations = generic.overloads.iter().any(|overload| overload.takes_equations);
            let function = Function::from(generic);
            function.suggest_name(name);
            functions.insert(name, function);
        }
        for (alias, name) in aliases {
            functions.extend(functions.get(name).cloned().map(|function| (alias, function)));
        }
        functions
    }
}
