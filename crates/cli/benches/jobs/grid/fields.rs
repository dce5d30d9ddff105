//! The kinds of coefficients, and seeded polynomials over each.

use gbs_kernel::number::Random;

pub struct Field {
    pub name: &'static str,
    pub script: &'static str,
    pub singular: Option<&'static str>,
    pub minimal_polynomial: &'static str,
    /// One coefficient in so many involves the generator or parameter `t`; 0 if there is none.
    rarity: u64,
    /// Which of three sizes a peer can manage, from 0 for the smallest.
    pub ease: usize,
}

const fn field(name: &'static str, script: &'static str, singular: &'static str, rarity: u64, ease: usize) -> Field {
    Field { name, script, singular: Some(singular), minimal_polynomial: "", rarity, ease }
}

pub const FIELDS: [Field; 10] = [
    field("QQ", "QQ", "0", 0, 1),
    field("ZZ/32003", "ZZ/32003", "32003", 0, 2),
    field("ZZ/2", "ZZ/2", "2", 0, 2),
    Field { singular: None, ..field("ZZ/p61", "ZZ/(2^61 - 1)", "", 0, 2) },
    Field {
        minimal_polynomial: "minpoly = t^8+t^4+t^3+t^2+1;",
        ..field("GF256", "GF(256, Variable => t)", "(2,t)", 1, 2)
    },
    Field { minimal_polynomial: "minpoly = t^2-t+2;", ..field("GF25", "GF(25, Variable => t)", "(5,t)", 1, 2) },
    Field {
        minimal_polynomial: "minpoly = t^3-t-1;",
        ..field("number-field", "toField(QQ[t]/(t^3-t-1))", "(0,t)", 3, 0)
    },
    field("QQ(t)", "frac(QQ[t])", "(0,t)", 6, 0),
    field("ZZ/32003(t)", "frac(ZZ/32003[t])", "(32003,t)", 6, 0),
    field("ZZ", "ZZ", "integer", 0, 0),
];

pub struct Inputs<'a> {
    field: &'a Field,
    size: usize,
    random: Random,
}

impl<'a> Inputs<'a> {
    pub fn new(field: &'a Field, size: usize, seed: u64) -> Self {
        Self { field, size, random: Random::new(seed) }
    }

    /// One of three numbers, by the size of the problem.
    pub fn by_size(&self, numbers: [usize; 3]) -> usize {
        numbers[self.size]
    }

    fn coefficient(&mut self) -> String {
        let number = 1 + self.random.below(9);
        match self.field.rarity {
            rarity if rarity > 0 && self.random.below(rarity) == 0 => format!("(t^{}+{number})", 1 + number / 5),
            _ => number.to_string(),
        }
    }

    /// Every monomial of one degree in the first so many variables.
    pub fn form(&mut self, variables: usize, degree: usize) -> String {
        let longer = |words: Vec<Vec<usize>>, _| {
            let next = |word: &Vec<usize>| {
                Vec::from_iter((*word.last().unwrap_or(&1)..=variables).map(|i| [word, &[i][..]].concat()))
            };
            words.iter().flat_map(next).collect()
        };
        let term = |word: &Vec<usize>| word.iter().fold(self.coefficient(), |term, i| format!("{term}*x{i}"));
        (0..degree).fold(vec![Vec::new()], longer).iter().map(term).collect::<Vec<String>>().join("+")
    }

    /// Every monomial up to that degree.
    pub fn dense(&mut self, variables: usize, degree: usize) -> String {
        (0..=degree).map(|degree| self.form(variables, degree)).collect::<Vec<String>>().join("+")
    }

    pub fn forms(&mut self, count: usize, variables: usize, degree: usize) -> Vec<String> {
        (0..count).map(|_| self.form(variables, degree)).collect()
    }

    pub fn system(&mut self, count: usize, variables: usize, degree: usize) -> Vec<String> {
        (0..count).map(|_| self.dense(variables, degree)).collect()
    }
}
