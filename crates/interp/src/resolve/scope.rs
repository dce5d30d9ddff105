//! Lexical scopes: which variable a name means.

use gbs_syntax::Name;

use super::{Capture, Local, Place, Resolver};
use crate::value::{Symbol, Value};

/// The variables of one function, while it is being resolved.
#[derive(Default)]
pub(super) struct Frame {
    /// The names in scope, innermost last.
    pub visible: Vec<Local>,
    pub captures: Vec<Capture>,
    pub size: usize,
    /// How many `for` loops are open.
    pub loops: usize,
}

impl Frame {
    fn fresh_slot(&mut self) -> usize {
        self.size += 1;
        self.size - 1
    }

    pub(super) fn declare(&mut self, name: Name) -> Local {
        let local = Local { slot: self.fresh_slot(), name };
        self.visible.push(local);
        local
    }
}

/// Finds a name in the last frame, capturing it from the frames before if need be.
fn find(frames: &mut [Frame], name: Name) -> Option<Local> {
    let (frame, enclosing) = frames.split_last_mut()?;
    if let Some(local) = frame.visible.iter().rfind(|local| local.name == name) {
        return Some(*local);
    }
    if let Some(capture) = frame.captures.iter().find(|capture| capture.outer.name == name) {
        return Some(Local { slot: capture.slot, name });
    }
    let outer = find(enclosing, name)?;
    let slot = frame.fresh_slot();
    frame.captures.push(Capture { outer, slot });
    Some(Local { slot, name })
}

impl Resolver<'_> {
    pub(super) fn frame(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("a statement has a frame")
    }

    pub(super) fn is_at_top_level(&mut self) -> bool {
        self.frames.len() == 1 && self.frame().loops == 0
    }

    pub(super) fn place(&mut self, name: Name) -> Place {
        match find(&mut self.frames, name) {
            Some(local) => Place::Local(local),
            None => Place::Global(self.globals.visible(name)),
        }
    }

    /// Makes the variable of `name := ...`. Outside functions and loops it lasts to the end of the file.
    pub(super) fn declare(&mut self, name: Name) -> Place {
        if !self.is_at_top_level() {
            return Place::Local(self.frame().declare(name));
        }
        let symbol = Symbol::new(name, Some(Value::Null));
        self.globals.file_scope.insert(name, symbol.clone());
        Place::Global(symbol)
    }

    /// The variable of `local name`: the one already declared here, or a new one.
    pub(super) fn local(&mut self, name: Name) -> Place {
        match self.frame().visible.iter().rfind(|local| local.name == name).copied() {
            Some(local) => Place::Local(local),
            None if self.frames.len() == 1 && self.globals.file_scope.contains_key(&name) => self.place(name),
            None => self.declare(name),
        }
    }
}
