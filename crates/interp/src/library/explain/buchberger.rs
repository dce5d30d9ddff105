//! The working of Buchberger's criterion and algorithm, and of the way from a basis to the reduced one.

use super::*;
use crate::library::ideals::textbook::Polynomials;

/// How many elements `gb` lets the plain algorithm add before it starts again with the refined one.
const MOST_PLAIN_ADDITIONS: usize = 6;
/// Where the refined algorithm hands over to the engine, unless all working is asked for.
const MOST_ADDITIONS: usize = 60;
const MOST_WORDS_IN_A_REMAINDER: u64 = 4000;

impl Working {
    /// The table of pairs. `basis` is the list at the end, whose last elements the steps added.
    fn pairs(&mut self, ring: &Ring, steps: &[PairStep], basis: &[Polynomial]) {
        let (labels, additions) = (labels(ring, 'f', basis.len()), steps.iter().filter(|step| step.adds()).count());
        let is_whole = self.is_verbose || steps.len() <= MOST_ROWS;
        let mut newcomers = labels.iter().zip(basis).skip(basis.len() - additions);
        let mut rows = Vec::new();
        for step in steps.iter().filter(|step| is_whole || step.adds()) {
            let (middle, last) = match &step.outcome {
                Outcome::Coprime => (Markup::default(), "skipped: coprime leading monomials".into()),
                Outcome::Chain(third) => (Markup::default(), words!("skipped: chain through {}", labels[*third])),
                Outcome::Divided { s_polynomial, remainder } => {
                    let newcomer = step.adds().then(|| newcomers.next()).flatten().map(|(label, kept)| {
                        let definition = words!("${} = {}$", label, self.polynomial(ring, kept));
                        if kept == remainder { definition } else { words!("a multiple of {}", definition) }
                    });
                    (self.polynomial(ring, s_polynomial), newcomer.unwrap_or(Markup::number(0)))
                }
            };
            rows.push(vec![words!("{}, {}", labels[step.pair.0], labels[step.pair.1]), middle, last]);
        }
        self.table(["pair", "S-polynomial", "remainder"], rows);
        if !is_whole {
            let count = steps.len() - additions;
            self.say(format!("{count} pairs that add nothing are left out; explain(..., Verbose => true) shows them."));
        }
    }

    fn start(&mut self, ring: &Ring, generators: &[Polynomial]) {
        self.say(words!("Buchberger's algorithm in {}, starts from", self.order(ring)));
        self.labelled(ring, 'f', generators);
        self.say("Divide the S-polynomial of each pair by the list as it stands. A nonzero remainder joins the list.");
    }

    fn finish(&mut self, ring: &Ring, count: usize) {
        let labels = self.series(labels(ring, 'f', count));
        self.say(words!("No pair is left, so by Buchberger's criterion the list {} is a Gröbner basis.", labels));
    }

    /// Drops the elements that others make redundant, and gives the rest, made monic.
    fn minimize(&mut self, ring: &Ring, basis: &[Polynomial]) -> Result<Vec<Polynomial>> {
        let (labels, reasons) = (labels(ring, 'f', basis.len()), redundancies(basis));
        if reasons.iter().all(Option::is_none) {
            self.say("Minimise. No leading monomial divides another, so all stay. Made monic, they are");
        } else {
            self.say("Minimise. An element whose leading monomial is a multiple of another's is not needed.");
            let lead = |index: usize| self.polynomial(ring, &ring.monomial(basis[index].monomial(0)));
            let row = |index: usize| {
                let fate = |keeper: usize| words!("dropped: {}, of {}, divides it", lead(keeper), labels[keeper]);
                vec![labels[index].clone(), lead(index), reasons[index].map_or("kept".into(), fate)]
            };
            let rows = (0..basis.len()).filter(|&index| !basis[index].is_zero()).map(row).collect();
            self.table(["element", "leading monomial", "step"], rows);
            self.say("Made monic, the rest form a minimal basis:");
        }
        let minimal = minimal_basis(ring.kernel(), basis)?;
        self.labelled(ring, 'g', &minimal);
        Ok(minimal)
    }

    /// Reduces each element of a minimal basis by the others, and gives them in ascending order.
    fn reduce(&mut self, ring: &Ring, minimal: &[Polynomial]) -> Result<Vec<Polynomial>> {
        let mut reduced = reduce_tails(ring.kernel(), minimal, &self.watch)?;
        let changes = labels(ring, 'g', minimal.len()).into_iter().zip(minimal.iter().zip(&reduced));
        let changes = changes.filter(|(_, (old, new))| old != new);
        let lines: Vec<_> =
            changes.map(|(label, (_, new))| words!("{} becomes {}", label, self.polynomial(ring, new))).collect();
        self.say(match lines.len() {
            0 => "Reduce. No term of an element is divisible by another's leading monomial, so nothing changes.",
            _ => "Reduce. Replace each element by its remainder on division by the others:",
        });
        self.formulas(lines);
        reduced.sort_by(|f, g| ring.kernel().compare_leads(f, g));
        Ok(reduced)
    }

    /// Runs the plainest algorithm that stays short, and gives its Gröbner basis unless even the
    /// refined one is too long.
    fn complete(&mut self, ring: &Ring, generators: &[Polynomial]) -> Result<Option<Vec<Polynomial>>> {
        let is_swollen = |f: &Polynomial| coefficient_words(f) > MOST_WORDS_IN_A_REMAINDER;
        let exceeds = |all: &[_], more| all.len() > generators.len() + more || all.last().is_some_and(is_swollen);
        self.start(ring, generators);
        let mut algorithm = Buchberger::plain(ring.kernel(), generators)?;
        let is_long = |basis: &[Polynomial]| generators.len() > 12 || exceeds(basis, MOST_PLAIN_ADDITIONS);
        let (mut steps, mut is_done) = algorithm.run(|basis| has_unit(basis) || is_long(basis), &self.watch)?;
        if !is_done && !has_unit(algorithm.basis()) {
            self.say(
                "To keep this short, take the pair with the least lcm first, and skip pairs that are known to leave 0: \
                 those with coprime leading monomials, and those chained through an element whose leading monomial \
                 divides their lcm and whose pairs with both are done.",
            );
            algorithm = Buchberger::refined(ring.kernel(), generators)?;
            let is_too_long = |basis: &[Polynomial]| !self.is_verbose && exceeds(basis, MOST_ADDITIONS);
            (steps, is_done) = algorithm.run(|basis| has_unit(basis) || is_too_long(basis), &self.watch)?;
        }
        let basis = algorithm.basis();
        self.pairs(ring, &steps, basis);
        if is_done {
            self.finish(ring, basis.len());
        } else if has_unit(basis) {
            self.say(
                "The list holds a nonzero constant, so every other pair leaves 0, and the ideal is the whole ring.",
            );
        } else {
            self.say(format!(
                "After {} pairs this has outgrown what can be followed by hand, so the engine takes over; \
                 explain(..., Verbose => true) goes on to the end.",
                steps.len()
            ));
            return Ok(None);
        }
        Ok(Some(basis.to_vec()))
    }
}

/// The whole way from generators to the reduced basis, which `gb` then scales.
fn basis_of(working: &mut Working, ideal: &Ideal, is_monic: bool) -> Result<()> {
    let (ring, watch) = (ideal.ring(), &working.watch.clone());
    if ideal.kernel().is_zero() {
        return working.end("The zero ideal has the empty list as its Gröbner basis.");
    }
    working.mention_relations(ring);
    let reduced = match working.complete(ring, ideal.kernel().generators())? {
        Some(basis) => working.minimize(ring, &basis).and_then(|minimal| working.reduce(ring, &minimal))?,
        None => ideal.kernel().basis(watch)?.iter().map(|f| Ok(ring.kernel().monic(f)?)).collect::<Result<_>>()?,
    };
    working.say("In ascending order, the reduced Gröbner basis is");
    working.displayed(ring, &reduced);
    let scaled = ideal.kernel().basis(watch)?;
    if !is_monic && scaled != reduced {
        working.say("With denominators cleared, as gb gives it, that is");
        working.displayed(ring, scaled);
    }
    if ring.relations().is_some() {
        working.say("Elements with the leading monomial of a relation are left out of the result.");
    }
    Ok(())
}

explanations! {
    fn "explain isGroebner"(cx, working, L: Polynomials) {
        let ring = &L.ring;
        working.say(words!("Test this list in {}:", working.order(ring)));
        let labels = working.labelled(ring, 'f', &L.members);
        working.say("By Buchberger's criterion it is a Gröbner basis if every S-polynomial leaves remainder 0 on \
             division by it.");
        let mut algorithm = Buchberger::plain(ring.kernel(), &L.members)?;
        let (mut steps, passes) = algorithm.run(|basis| basis.len() > L.members.len(), cx.watch())?;
        let failure = steps.pop_if(|_| !passes);
        working.pairs(ring, &steps, &L.members);
        let Some(PairStep { pair: (i, j), .. }) = failure else {
            return working.end("No pair leaves a nonzero remainder, so the list is a Gröbner basis.");
        };
        let pair = [i, j].map(|index| (&L.members[index], &labels[index]));
        let s_polynomial = working.s_polynomial(ring, pair)?;
        let remainder = working.division(ring, &s_polynomial, &L.members, &labels)?;
        working.say(words!(
            "The pair {}, {} fails: its remainder is {}, not 0. So the list is not a Gröbner basis.",
            labels[i], labels[j], working.polynomial(ring, &remainder)
        ));
    }
    fn "explain buchberger"(cx, working, L: Polynomials) {
        let mut algorithm = Buchberger::plain(L.ring.kernel(), &L.members)?;
        working.start(&L.ring, &L.members);
        let (steps, _) = algorithm.run(|_| false, cx.watch())?;
        working.pairs(&L.ring, &steps, algorithm.basis());
        working.finish(&L.ring, algorithm.basis().len());
    }
    fn "explain minimalBasis"(_, working, L: Polynomials) {
        working.say(words!("In {}, the list is", working.order(&L.ring)));
        working.labelled(&L.ring, 'f', &L.members);
        working.minimize(&L.ring, &L.members)?;
    }
    fn "explain reducedBasis"(_, working, I: Generated) { basis_of(working, &I.0, true)? }
    fn "explain reducedBasis"(_, working, L: Polynomials) { basis_of(working, &Ideal::new(&L.ring, L.members), true)? }
    fn "explain gb" | "explain groebnerBasis"(_, working, I: Generated) { basis_of(working, &I.0, false)? }
}
