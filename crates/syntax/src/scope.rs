//! Lexical scopes: which variable a name means, and where a function keeps it.

use crate::Name;

/// A variable of a function or of a loop.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Local {
    /// The position in the frame of its function.
    pub slot: usize,
    pub name: Name,
}

/// A variable of the enclosing function, and the slot through which this one reaches it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Capture {
    pub outer: Local,
    pub slot: usize,
}

/// The functions and loops that are open at one place of a walk through a tree. A statement counts as a function.
#[derive(Debug, Default)]
pub struct Scopes {
    innermost: Frame,
    enclosing: Vec<Frame>,
}

#[derive(Debug, Default)]
struct Frame {
    /// The names in scope, innermost last.
    visible: Vec<Local>,
    captures: Vec<Capture>,
    size: usize,
    /// For each `for` loop that is open, how many names were in scope before it.
    loops: Vec<usize>,
}

impl Frame {
    fn fresh_slot(&mut self) -> usize {
        self.size += 1;
        self.size - 1
    }

    fn declared(&self, name: Name) -> Option<Local> {
        self.visible.iter().rfind(|local| local.name == name).copied()
    }

    fn find(&mut self, enclosing: &mut [Frame], name: Name) -> Option<Local> {
        let captured = || self.captures.iter().find(|capture| capture.outer.name == name);
        if let Some(local) = self.declared(name).or_else(|| Some(Local { slot: captured()?.slot, name })) {
            return Some(local);
        }
        let (next, rest) = enclosing.split_last_mut()?;
        let (outer, slot) = (next.find(rest, name)?, self.fresh_slot());
        self.captures.push(Capture { outer, slot });
        Some(Local { slot, name })
    }
}

impl Scopes {
    /// Opens a function, whose parameters take its first slots.
    pub fn enter_function(&mut self, parameters: &[Name]) {
        self.enclosing.push(std::mem::take(&mut self.innermost));
        for &name in parameters {
            self.declare(name);
        }
    }

    /// Closes it, and gives its number of slots and what it captures.
    pub fn leave_function(&mut self) -> (usize, Vec<Capture>) {
        let frame = std::mem::replace(&mut self.innermost, self.enclosing.pop().unwrap_or_default());
        (frame.size, frame.captures)
    }

    /// Opens a `for` loop.
    pub fn enter_loop(&mut self, counter: Name) {
        self.innermost.loops.push(self.innermost.visible.len());
        self.declare(counter);
    }

    /// Closes it, and gives the slots of its own variables; the first is the counter's.
    pub fn leave_loop(&mut self) -> Vec<usize> {
        let Frame { visible, loops, .. } = &mut self.innermost;
        visible.drain(loops.pop().unwrap_or(visible.len())..).map(|local| local.slot).collect()
    }

    /// Makes a new variable, which hides any other of its name.
    pub fn declare(&mut self, name: Name) -> Local {
        let local = Local { slot: self.innermost.fresh_slot(), name };
        self.innermost.visible.push(local);
        local
    }

    /// The variable of this name that the innermost function has declared itself.
    pub fn declared(&self, name: Name) -> Option<Local> {
        self.innermost.declared(name)
    }

    /// The variable of this name, captured from the enclosing functions if need be; `None` for a global one.
    pub fn find(&mut self, name: Name) -> Option<Local> {
        self.innermost.find(&mut self.enclosing, name)
    }

    /// Whether no function is open but the statement.
    pub fn is_outside_functions(&self) -> bool {
        self.enclosing.len() <= 1
    }

    /// Whether no `for` loop is open either.
    pub fn is_at_top_level(&self) -> bool {
        self.is_outside_functions() && self.innermost.loops.is_empty()
    }
}
