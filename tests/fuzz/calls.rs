//! Programs that reach the whole library: calls made from its declarations, and its examples with values replaced.

use gbs_interp::help::{self, Topic};
use gbs_syntax::{Lexeme, lexemes};

use crate::mutate::Mutator;
use crate::values::{rings, value};

/// A call that gives a value says so on standard error, in these words and the function's name.
pub const SUCCESS: &str = "a value came from ";

const OPERATORS: &str = "+ - * / // % ^ _ # #? == != === < <= ? : .. ..< | || & ** ++ \\ << >> @@ => . ^^ SPACE";
const FORMS: &str = "-@ #@ @! @_* not@ tex@ net@ hash@ toExternalString@ QQ[@] QQ[a,b,Degrees=>@] \
    QQ[a,b,MonomialOrder=>@] new(List)from@ new(HashTable)from@ for(i)in@list(i) (a,b)=@";

pub struct Calls {
    pub topics: Vec<Topic>,
}

impl Calls {
    pub fn new() -> Calls {
        let ends_the_program = |topic: &Topic| ["exit", "clearAll", "restart"].contains(&topic.name());
        Calls { topics: help::topics().filter(|topic| !ends_the_program(topic)).collect() }
    }

    pub fn declared(&self, mutator: &mut Mutator) -> String {
        let rarity = mutator.pick(&[4, 15, 1000]);
        let mut program = rings(mutator);
        for _ in 0..60 {
            let topic = mutator.pick(&self.topics);
            let statement = match mutator.below(20) {
                0..4 => {
                    let operator = mutator.word(OPERATORS).replace("SPACE", "");
                    format!("({}) {operator} ({})", value(mutator, "", rarity), value(mutator, "", rarity))
                }
                4 => {
                    mutator.word(FORMS).replace("(i)", " i ").replace('@', &format!("({})", value(mutator, "", rarity)))
                }
                5..8 => format!("explain {}", call(mutator, topic, rarity)),
                8 => format!("tex explain {}", call(mutator, topic, rarity)),
                _ => format!("({}, printerr \"{SUCCESS}{}\")#0", call(mutator, topic, rarity), topic.name()),
            };
            program.extend(["\n", &statement]);
        }
        program + "\n"
    }

    /// Some examples, in each of which one number, string or variable is replaced.
    pub fn examples(&self, mutator: &mut Mutator) -> String {
        let mut program = String::new();
        for _ in 0..15 {
            let mut example = mutator.pick(&self.topics).example();
            let places = lexemes(&example).filter_map(|(lexeme, range)| match lexeme {
                Lexeme::Number => Some(("ZZ", range)),
                Lexeme::String => Some(("String", range)),
                Lexeme::Name if range.len() == 1 => Some(("RingElement", range)),
                _ => None,
            });
            let places: Vec<_> = places.collect();
            if !places.is_empty() {
                let (wanted, range) = mutator.pick(&places);
                example.replace_range(range, &format!("({})", value(mutator, wanted, 3)));
            }
            program.extend([&rings(mutator), "\n", &example, "\n"]);
        }
        program
    }
}

fn call(mutator: &mut Mutator, topic: Topic, rarity: usize) -> String {
    let usage = mutator.pick(&topic.usages());
    let mut arguments: Vec<String> =
        usage.split(": ").skip(1).map(|kind| value(mutator, kind, rarity).into()).collect();
    while !topic.options().is_empty() && mutator.below(3) == 0 {
        let kind = mutator.word("List ZZ Boolean Thing");
        arguments.push(format!("{} => {}", mutator.pick(&topic.options()), value(mutator, kind, rarity)));
    }
    format!("{}({})", topic.name(), arguments.join(", "))
}
