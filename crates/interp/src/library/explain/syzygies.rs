//! The working of syzygies and of resolutions, by Schreyer's theorem.

use gbs_kernel::homology::{self, SchreyerPair, SchreyerStep};

use super::Working;
use super::notation::labels;
use crate::library::homology::betti::table;
use crate::library::homology::resolutions::{Resolved, length};
use crate::library::homology::values::Complex;
use crate::library::modules::syzygies::Columns;
use crate::prelude::*;

/// How many words of coefficients may be computed by hand, unless all working is asked for.
const ALLOWANCE: u64 = 200_000;
const OUTGROWN: &str = "This outgrows what can be followed by hand, so the engine takes over; \
                        explain(..., Verbose => true) goes on to the end.";
/// For the members at each step of a resolution.
const LETTERS: &str = "fghklmnpqr";

impl Working {
    fn allowance(&self) -> u64 {
        if self.is_verbose { u64::MAX } else { ALLOWANCE }
    }

    /// Says why Schreyer's theorem does not apply, if it does not.
    fn is_beyond_schreyer(&mut self, ring: &Ring) -> bool {
        let place = match ring {
            _ if !ring.domain().is_field() => "over ZZ",
            _ if ring.relations().is_some() => "in a quotient ring",
            _ => return false,
        };
        self.say(format!(
            "Schreyer's theorem is for a polynomial ring over a field, so {place} there is no working to show."
        ));
        true
    }

    /// A column as a row in brackets, or its one entry.
    fn vector(&self, ring: &Ring, entries: &[Polynomial]) -> Markup {
        match entries {
            [only] => self.polynomial(ring, only),
            _ => Markup::tuple(entries.iter().map(|entry| self.polynomial(ring, entry))),
        }
    }

    /// `x*f1 - f3`
    fn multiples(&self, ring: &Ring, factors: &[Polynomial], names: &[Markup]) -> Markup {
        let term = |(factor, name): (&Polynomial, &Markup)| match factor.len() {
            1 => self.polynomial(ring, factor).times([name.clone()], Shape::Quotient),
            _ => Markup::product([self.factor(ring, factor), name.clone()]),
        };
        Markup::sum(factors.iter().zip(names).filter(|(factor, _)| !factor.is_zero()).map(term), true)
    }

    fn named_columns(&mut self, ring: &Ring, names: &[Markup], matrix: &GradedMatrix) {
        let line = |(name, column): (Markup, usize)| {
            words!("${} = {}$", name, self.vector(ring, &matrix.plain().column(column)))
        };
        self.formulas(names.iter().cloned().zip(0..matrix.columns()).map(line).collect::<Vec<_>>());
    }

    fn mention_order(&mut self, ring: &Ring, rows: usize) {
        self.say(match rows {
            1 => words!("Work in {}.", self.order(ring)),
            _ => words!(
                "Work in {}. Of two equal monomials in a column, the one in the later row leads.",
                self.order(ring)
            ),
        });
    }

    /// The table of one step: each S-pair, its division, and the syzygy that it gives.
    fn schreyer_pairs(&mut self, ring: &Ring, step: &SchreyerStep, [members, syzygies]: [&[Markup]; 2]) {
        let relation = |index: usize| {
            words!("${} = {}$", syzygies[index], self.vector(ring, &step.syzygies.plain().column(index)))
        };
        let row = |(index, pair): (usize, &SchreyerPair)| {
            let ([a, b], (i, j)) = (pair.multipliers.each_ref().map(|term| self.factor(ring, term)), pair.pair);
            let s_pair = words!("${}*{} - {}*{} = {}$", a, members[i], b, members[j], self.vector(ring, &pair.value));
            let mut division = self.multiples(ring, &pair.quotients, members);
            if let Some(new) = pair.adds.then(|| pair.quotients.len() - 1) {
                let remainder = self.vector(ring, &step.basis.plain().column(new));
                division = words!("{}, where the remainder ${} = {}$ is new", division, members[new], remainder);
            }
            vec![s_pair, division, relation(index)]
        };
        let rows = step.pairs.iter().enumerate().map(row).collect();
        let zeros = Vec::from_iter((step.pairs.len()..step.syzygies.columns()).map(relation));
        self.table(["S-pair", "divided, it is", "syzygy"], rows);
        if !zeros.is_empty() {
            self.say("A column that is zero is a syzygy by itself:");
            self.formulas(zeros);
        }
    }

    fn ranks(&self, complex: &homology::Complex) -> Markup {
        self.series(complex.places().map(|place| Markup::number(complex.module(place).degrees().len())).collect())
    }

    fn cancel_units(&mut self, ring: &Ring, complex: &homology::Complex) -> Result<homology::Complex> {
        let (minimal, units) = complex.minimized(&self.watch)?;
        if units.is_empty() {
            self.say("No entry of a map is a nonzero constant, so there is nothing to cancel.");
            return Ok(minimal);
        }
        self.say(
            "A nonzero constant in a map says that one generator is a combination of the others. Use its column to \
             clear the rest of its row. Then drop the row and the column, and the two generators that they stand \
             for.",
        );
        let mut ranks = Vec::from_iter(complex.places().map(|place| complex.module(place).degrees().len()));
        let row = |unit: &homology::Cancellation| {
            let (place, (row, column)) = (unit.place as usize, unit.position);
            ranks[place - 1..=place].iter_mut().for_each(|rank| *rank -= 1);
            let position = format!("map {place}, row {}, column {}", row + 1, column + 1);
            let left = self.series(ranks.iter().map(|&rank| Markup::number(rank)).collect());
            vec![self.polynomial(ring, &unit.unit), position.into(), left]
        };
        let rows = units.iter().map(row).collect();
        self.table(["unit", "where", "ranks that are left"], rows);
        Ok(minimal)
    }
}

fn explain_syzygies(working: &mut Working, matrix: &Matrix) -> Result<()> {
    let (ring, watch, given) = (matrix.ring(), &working.watch.clone(), matrix.columns());
    if given == 0 || !matrix.has_free_target() || working.is_beyond_schreyer(ring) {
        return Ok(());
    }
    let Some(step) = SchreyerStep::of(matrix, working.allowance(), watch)? else { return working.end(OUTGROWN) };
    let (members, names) = (labels(ring, 'f', step.basis.columns()), labels(ring, 's', step.syzygies.columns()));
    working.mention_order(ring, matrix.rows());
    working.named_columns(ring, &members, matrix);
    if names.is_empty() {
        return working.end("No two leading terms lie in one row, so none can cancel, and there are no syzygies.");
    }
    working.say(
        "For each pair whose leading terms lie in one row, cancel those, and divide this S-pair by the list. A \
         nonzero remainder joins the list. Moving everything to one side leaves a syzygy: coefficients that combine \
         the list to 0.",
    );
    working.schreyer_pairs(ring, &step, [&members, &names]);
    let list = working.series(members.clone());
    working.say(words!("Now {} is a Gröbner basis, and by Schreyer's theorem these generate all its syzygies.", list));
    let found = step.syzygies_of_columns(watch)?;
    if members.len() > given {
        let added = working.series(members[given..].to_vec());
        working.say(words!("Replace {} by what each was made from, to get the syzygies of the given columns:", added));
        working.named_columns(ring, &names, &found);
    }
    let Some(result) = working.result.as_object::<Matrix>().cloned() else { return Ok(()) };
    if result.columns() == 0 {
        return working.end("All are zero, so there are no syzygies.");
    }
    let (coefficients, rest) = found.divide(&result, watch)?;
    ensure!(
        rest.plain().is_zero() && result.image(watch)?.equals(&found.image(watch)?, watch)?,
        "the working does not arrive at the result, which is a bug in gbs"
    );
    working.say("The columns of the result are combinations of these, and generate the same module:");
    let line = |column: usize| {
        let sum = working.multiples(ring, &coefficients.plain().column(column), &names);
        words!("${} = {}$", working.vector(ring, &result.plain().column(column)), sum)
    };
    working.formulas(Vec::from_iter((0..result.columns()).map(line)));
    Ok(())
}

fn explain_resolution(working: &mut Working, module: &Module, length: Option<usize>) -> Result<()> {
    let (ring, watch) = (module.ring(), &working.watch.clone());
    if working.is_beyond_schreyer(ring) {
        return Ok(());
    }
    let relations = module.presentation(watch)?;
    let Some((steps, complex)) = SchreyerStep::resolve(&relations, working.allowance(), watch)? else {
        return working.end(OUTGROWN);
    };
    if steps.is_empty() {
        return working.end("The generators have no relations, so the module is free, and is its own resolution.");
    }
    working.mention_order(ring, relations.rows());
    let names = |index: usize, count| labels(ring, LETTERS.as_bytes()[index % LETTERS.len()].into(), count);
    working.say("The module is the cokernel of the map with these columns:");
    working.named_columns(ring, &names(0, relations.columns()), &relations);
    for (index, step) in steps.iter().enumerate() {
        let (members, syzygies) = (names(index, step.basis.columns()), names(index + 1, step.syzygies.columns()));
        let (number, list) = ((index + 1).to_string(), working.series(members.clone()));
        working.say(match index {
            _ if syzygies.is_empty() && members.len() == 1 => {
                words!("Step {0}. Alone, {1} has no syzygy. It is the column of the last map.", number, list)
            }
            _ if syzygies.is_empty() => words!(
                "Step {0}. No two of {1} lead in the same row, so they have no syzygies. They are the columns of map \
                 {0}, which is the last.",
                number,
                list
            ),
            0 => words!(
                "Step {0}. Divide the S-pairs, but skip a pair whose lcm is a multiple of that of another with the \
                 same second member. A nonzero remainder joins the list. The Gröbner basis {1} gives the columns of \
                 map {0}.",
                number,
                list
            ),
            _ => words!(
                "Step {0}. The columns of map {0} are {1}. By Schreyer's theorem they are a Gröbner basis already, \
                 if a term is compared as the leading term of its image is, and the later row wins a tie.",
                number,
                list
            ),
        });
        working.schreyer_pairs(ring, step, [&members, &syzygies]);
    }
    working.say(words!("This is a free resolution, with the ranks {}.", working.ranks(&complex)));
    let minimal = working.cancel_units(ring, &complex)?;
    let Some(result) = working.result.as_object::<Complex>().cloned() else { return Ok(()) };
    if !module.has_minimal_resolution() {
        let ranks = working.ranks(&result);
        return working.end(words!(
            "Without a positive grading, resolutions with no such entry need not be alike. The one that res finds \
             has the ranks {}, and minimize cancels any constants in that.",
            ranks
        ));
    }
    working.say("So the resolution is minimal. That is unique but for a change of bases, and has the Betti table");
    working.formulas([table(&minimal.tally()).show(Style::Display)]);
    if length.is_some_and(|length| minimal.places().contains(&(length as i64).saturating_add(1))) {
        working.say("LengthLimit keeps only its first maps.");
    }
    Ok(())
}

explanations! {
    fn "explain syz"(_, working, M: Columns) { explain_syzygies(working, &M.0)? }
    fn "explain res"(cx, working, M: Resolved; LengthLimit: Limit = Limit::NONE) {
        explain_resolution(working, &M.module(cx)?, length(&LengthLimit))?
    }
}
