//! Random programs from a grammar.
//!
//! Each line of a grammar is `kind: template`. In a template, `$kind` stands for one of that kind's templates and
//! `$[a,b]` for an integer from a to b. A kind's first template must end the recursion.

use std::collections::HashMap;

use gbs_kernel::number::Random;

/// Below this depth only first templates are used.
const DEEPEST: usize = 5;

pub struct Grammar<'a> {
    templates: HashMap<&'a str, Vec<&'a str>>,
    random: Random,
}

impl<'a> Grammar<'a> {
    pub fn new(text: &'a str, seed: u64) -> Grammar<'a> {
        let mut templates = HashMap::<&str, Vec<&str>>::new();
        for line in text.lines().filter(|line| !line.is_empty() && !line.starts_with("--")) {
            let (kind, alternatives) = line.split_once(": ").unwrap_or_else(|| panic!("no kind in the line {line}"));
            templates.entry(kind).or_default().extend(alternatives.split(" ¦ "));
        }
        Grammar { templates, random: Random::new(seed) }
    }

    pub fn has(&self, kind: &str) -> bool {
        self.templates.contains_key(kind)
    }

    pub fn choose(&mut self, kind: &str) -> &'a str {
        let templates = self.templates.get(kind).unwrap_or_else(|| panic!("the grammar has no {kind}"));
        templates[self.random.below(templates.len() as u64) as usize]
    }

    pub fn expand(&mut self, template: &str, depth: usize) -> String {
        let mut pieces = template.split('$');
        let mut text = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            if let Some((bounds, rest)) = piece.strip_prefix('[').and_then(|piece| piece.split_once(']')) {
                let bounds: Vec<i64> =
                    bounds.split(',').map(|bound| bound.parse().expect("an integer bound")).collect();
                let number = bounds[0] + self.random.below((bounds[1] - bounds[0] + 1) as u64) as i64;
                text += &if number < 0 { format!("({number}){rest}") } else { format!("{number}{rest}") };
            } else {
                let (kind, rest) = piece.split_at(piece.find(|c: char| !c.is_alphabetic()).unwrap_or(piece.len()));
                let chosen = if depth > DEEPEST { self.templates[kind][0] } else { self.choose(kind) };
                text += &(self.expand(chosen, depth + 1) + rest);
            }
        }
        text
    }
}
