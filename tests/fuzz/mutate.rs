//! Random changes to the project's own scripts.

use std::path::Path;

use gbs_kernel::number::Random;
use gbs_syntax::{KEYWORDS, Lexeme, lexemes};

pub const EDGE_NUMBERS: &str = "0 1 2 3 (-1) (-2) 64 65536 2147483647 2147483648 (-2147483648) 4294967296 \
    9223372036854775807 (-9223372036854775808) 18446744073709551615 (10^30) (1/2) 0.5 1e400";

const ODD_TEXT: &str = "\n \r ; , ( ) [ ] { } \" /// -* *- -- \\ \\u . .. 0x 1e e- #! ² ⁻ ₁ ₋ − – “ ” ’ é \u{301} α 𝑥 ﬁ \
    \u{A0} \u{200B} \u{2028} \u{FEFF} （ ＂ → ≠ \0 \t symbol end";

pub struct Mutator {
    random: Random,
    seeds: Vec<String>,
    /// Every token of the seeds.
    vocabulary: Vec<(Lexeme, String)>,
}

impl Mutator {
    pub fn new(root: &Path, seed: u64) -> Mutator {
        let folders =
            ["tests/cases", "scripts"].map(|folder| walkdir::WalkDir::new(root.join(folder)).sort_by_file_name());
        let texts =
            folders.into_iter().flatten().flatten().filter_map(|entry| std::fs::read_to_string(entry.path()).ok());
        let seeds: Vec<String> = texts.filter(|text| text.contains('\n')).collect();
        let tokens =
            seeds.iter().flat_map(|text| lexemes(text).map(|(lexeme, range)| (lexeme, text[range].to_owned())));
        let mut vocabulary: Vec<_> = tokens.filter(|(lexeme, _)| *lexeme != Lexeme::Comment).collect();
        vocabulary.extend(KEYWORDS.iter().map(|word| (Lexeme::Keyword, word.to_string())));
        Mutator { random: Random::new(seed), seeds, vocabulary }
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.random.below(bound as u64) as usize
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }

    pub fn word<'a>(&mut self, words: &'a str) -> &'a str {
        self.pick(&words.split(' ').filter(|word| !word.is_empty()).collect::<Vec<_>>())
    }

    fn seed(&mut self) -> String {
        let index = self.below(self.seeds.len());
        self.seeds[index].clone()
    }

    /// A few lines with damaged bytes.
    pub fn bytes(&mut self) -> Vec<u8> {
        let text = self.seed();
        let (start, length) = (self.below(text.lines().count()), 1 + self.below(4));
        let mut bytes = text.lines().skip(start).take(length).collect::<Vec<_>>().join("\n").into_bytes();
        for _ in 0..=self.below(8) {
            let at = self.below(bytes.len() + 1);
            let end = bytes.len().min(at + self.below(3));
            let insert = match self.below(12) {
                0 => vec![self.below(256) as u8],
                1 => Vec::new(),
                2 | 3 => char::from_u32(self.below(0x2400) as u32).unwrap_or('?').to_string().into_bytes(),
                4..7 => vec![b' ' + self.below(95) as u8],
                _ => self.word(ODD_TEXT).into(),
            };
            bytes.splice(at..end, insert);
        }
        bytes
    }

    /// A script with some tokens replaced, most by others of their kind so that it still parses.
    pub fn tokens(&mut self) -> String {
        let text = self.seed();
        let rarity = self.pick(&[8, 30, 100, 400]);
        let (mut changed, mut done) = (String::new(), 0);
        for (lexeme, range) in lexemes(&text) {
            changed += &text[done..range.start];
            done = range.end;
            let is_bracket = matches!(lexeme, Lexeme::Open | Lexeme::Close);
            if lexeme == Lexeme::Comment || self.below(if is_bracket { 20 * rarity } else { rarity }) > 0 {
                changed += &text[range];
                continue;
            }
            changed += &match self.below(200) {
                0 => format!("{} ", &text[range]).repeat(self.pick(&[100, 4000, 20_000])),
                1..10 => String::new(),
                10..30 => format!("{} {}", self.token(None), &text[range]),
                30..100 if lexeme == Lexeme::Number => self.word(EDGE_NUMBERS).into(),
                _ => self.token(Some(lexeme)),
            };
        }
        changed + "\n"
    }

    fn token(&mut self, kind: Option<Lexeme>) -> String {
        loop {
            let index = self.below(self.vocabulary.len());
            let (lexeme, text) = &self.vocabulary[index];
            if kind.is_none_or(|kind| kind == *lexeme) {
                return format!(" {text} ");
            }
        }
    }
}
