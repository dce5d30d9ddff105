//! Local variables. They live in one vector, and move to the heap only when a closure captures them.

use gbs_syntax::Local;

use crate::base::{Error, Result};
use crate::resolve::Lambda;
use crate::value::{Symbol, Value};

/// How many calls may be under way.
const MAX_CALLS: usize = 10_000;

enum Slot {
    Own(Value),
    Shared(Symbol),
}

pub(crate) struct Stack {
    slots: Vec<Slot>,
    /// Where the running function's slots begin.
    base: usize,
    calls: usize,
    /// An address near the start of the machine's stack, and how far from it calls may go.
    origin: usize,
    room: usize,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Mark {
    length: usize,
    base: usize,
    calls: usize,
}

impl Stack {
    /// A quarter of the machine's stack is kept for the expression that the deepest call evaluates.
    pub(crate) fn new(bytes: usize) -> Stack {
        Stack { slots: Vec::new(), base: 0, calls: 0, origin: machine_stack_position(), room: bytes / 4 * 3 }
    }

    #[inline(always)]
    pub(crate) fn mark(&self) -> Mark {
        Mark { length: self.slots.len(), base: self.base, calls: self.calls }
    }

    pub(super) fn calls(&self) -> usize {
        self.calls
    }

    #[inline(always)]
    pub(crate) fn restore(&mut self, mark: Mark) {
        self.slots.truncate(mark.length);
        (self.base, self.calls) = (mark.base, mark.calls);
    }

    #[inline(always)]
    pub(super) fn check_depth(&self) -> Result<()> {
        let is_deep = self.calls > MAX_CALLS || self.origin.abs_diff(machine_stack_position()) > self.room;
        if is_deep { Err(self.too_deep()) } else { Ok(()) }
    }

    #[cold]
    fn too_deep(&self) -> Error {
        let depth = if self.calls > MAX_CALLS { format!("more than {MAX_CALLS} calls") } else { "too".into() };
        Error::new(format!("the recursion is {depth} deep")).hint("check that the function reaches its base case")
    }

    #[inline(always)]
    pub(super) fn push_frame(&mut self, lambda: &Lambda, captured: &[Symbol], arguments: &[Value]) {
        self.base = self.slots.len();
        self.calls += 1;
        for argument in arguments {
            self.slots.push(Slot::Own(argument.clone()));
        }
        while self.slots.len() < self.base + lambda.frame_size {
            self.slots.push(Slot::Own(Value::Null));
        }
        for (capture, symbol) in lambda.captures.iter().zip(captured) {
            self.slots[self.base + capture.slot] = Slot::Shared(symbol.clone());
        }
    }

    #[inline(always)]
    pub(super) fn get(&self, slot: usize) -> Value {
        match &self.slots[self.base + slot] {
            Slot::Own(value) => value.clone(),
            Slot::Shared(symbol) => symbol.value(),
        }
    }

    #[inline(always)]
    pub(super) fn small(&self, slot: usize) -> Option<i64> {
        match &self.slots[self.base + slot] {
            Slot::Own(value) => value.as_i64(),
            Slot::Shared(symbol) => symbol.small(),
        }
    }

    #[inline(always)]
    pub(super) fn set(&mut self, slot: usize, value: Value) {
        match &mut self.slots[self.base + slot] {
            Slot::Own(old) => *old = value,
            Slot::Shared(symbol) => symbol.set(value),
        }
    }

    /// Makes the slot a new variable, leaving the old one to the closures that hold it.
    pub(super) fn renew(&mut self, slot: usize) {
        self.slots[self.base + slot] = Slot::Own(Value::Null);
    }

    pub(super) fn share(&mut self, local: Local) -> Symbol {
        let slot = &mut self.slots[self.base + local.slot];
        let symbol = match slot {
            Slot::Own(value) => Symbol::new(local.name, Some(std::mem::take(value))),
            Slot::Shared(symbol) => return symbol.clone(),
        };
        *slot = Slot::Shared(symbol.clone());
        symbol
    }
}

#[inline(always)]
fn machine_stack_position() -> usize {
    let marker = 0u8;
    std::ptr::from_ref(&marker).addr()
}
