//! Minimal primes of equations that are linear in one variable after another, as those of incidence geometry are.
//!
//! Where a is not zero, a·x + b gives x, and the other equations lose that variable. Where it is, so is b. That splits
//! the variety into cells with no Gröbner basis, and a basis is computed only for a cell that is a component.

use super::fibre::saturate;
use super::primes::{Case, Factors, minimal_avoiding};
use crate::compact::{Reorder, TryVec};
use crate::ideal::Ideal;
use crate::poly::{Polynomial, Ring, Staircase};
use crate::{Result, Watch};

/// Past so many cells, or a substitution that takes so many products of terms, a basis is the better way.
const MOST_CELLS: usize = 20_000;
const MOST_PRODUCTS: f64 = 2e5;
/// So it is from the start if every variable occurs in more equations than this.
const MOST_OCCURRENCES: usize = 3;
/// A variable is solved for only if it has at most this degree in every equation, since powers of fractions swell.
const HIGHEST_DEGREE: u32 = 2;

/// The points where the equations vanish and the `nonzero` polynomials do not, extended by the solved variables.
#[derive(Clone, Default)]
struct Cell {
    equations: Vec<Polynomial>,
    /// Irreducible.
    nonzero: Vec<Polynomial>,
    solved: Vec<Solved>,
}

/// The variable is `numerator / denominator`, which involve no variable that was solved for earlier.
#[derive(Clone)]
struct Solved {
    variable: usize,
    numerator: Polynomial,
    denominator: Polynomial,
}

/// An irreducible variety: that of a prime ideal in the other variables, extended by the solved ones.
struct Closure {
    codimension: usize,
    base: Ideal,
    solved: Vec<Solved>,
}

struct Splitter<'a> {
    ideal: &'a Ideal,
    ring: &'a Ring,
    pending: Vec<Cell>,
    /// Cells with nothing more to solve for.
    finished: Vec<Cell>,
    factors: Factors,
    has_swollen: bool,
    watch: &'a Watch,
}

/// `None` if the equations are not of this kind. The ideal is in GRevLex, over QQ or ZZ/p.
pub(super) fn minimal(ideal: &Ideal, watch: &Watch) -> Result<Option<Vec<Ideal>>> {
    let (ring, equations) = (ideal.ring(), ideal.generators().to_vec());
    let whole = Cell { equations, ..Cell::default() };
    // With few equations, Krull's theorem rules out most cells. Monomials and binomials have quick bases.
    let is_rare = |variable| whole.equations.iter().filter(|f| f.degree_in(variable) > 0).count() <= MOST_OCCURRENCES;
    let is_suited = whole.equations.len() < ring.joint_support(&whole.equations).len()
        && whole.equations.iter().any(|f| f.len() > 2 && f.total_degree() > 1)
        && whole.equations.iter().all(|f| whole.linear_variables(ring, f).next().is_some())
        && whole.equations.iter().any(|f| whole.linear_variables(ring, f).any(is_rare));
    if !is_suited {
        return Ok(None);
    }
    let mut splitter = Splitter {
        ideal,
        ring,
        pending: vec![whole],
        finished: Vec::new(),
        factors: Factors::default(),
        has_swollen: false,
        watch,
    };
    for _ in 0..MOST_CELLS {
        let Some(cell) = splitter.pending.pop() else { return splitter.components().map(Some) };
        watch.report(format!("{} cells found, {} left", splitter.finished.len(), splitter.pending.len() + 1));
        splitter.split(cell)?;
        if splitter.has_swollen {
            break;
        }
    }
    Ok(None)
}

impl Cell {
    fn linear_variables(&self, ring: &Ring, f: &Polynomial) -> impl Iterator<Item = usize> {
        let is_low = |variable: usize| self.equations.iter().all(|g| g.degree_in(variable) <= HIGHEST_DEGREE);
        let degrees = ring.exponent_bounds(f).into_iter().enumerate();
        degrees.filter(move |&(variable, degree)| degree == 1 && is_low(variable)).map(|(variable, _)| variable)
    }
}

impl Solved {
    fn new(ring: &Ring, f: &Polynomial, variable: usize) -> Self {
        let numerator = ring.neg(&f.filter(|monomial| monomial[variable] == 0));
        Self { variable, numerator, denominator: ring.leading_coefficient_in(f, variable) }
    }

    /// The numerator of what `f` becomes.
    fn substitute(&self, ring: &Ring, f: &Polynomial, watch: &Watch) -> Result<Polynomial> {
        if f.degree_in(self.variable) == 0 {
            return Ok(f.clone());
        }
        let coefficients = ring.descending_coefficients(f, self.variable, watch)?;
        let (mut value, mut power) = (coefficients[0].clone(), ring.one());
        for coefficient in &coefficients[1..] {
            power = ring.mul(&power, &self.denominator, watch)?;
            value = ring.add(&ring.mul(&value, &self.numerator, watch)?, &ring.mul(coefficient, &power, watch)?);
        }
        Ok(value)
    }

    fn equation(&self, ring: &Ring, watch: &Watch) -> Result<Polynomial> {
        Ok(ring.sub(&ring.mul(&self.denominator, &ring.variable(self.variable), watch)?, &self.numerator))
    }
}

impl Splitter<'_> {
    /// The factors of `f` that may vanish on the cell.
    fn open_factors(&mut self, f: &Polynomial, cell: &Cell) -> Result<Vec<Polynomial>> {
        let mut parts = self.factors.of(self.ring, f, self.watch)?;
        parts.retain(|part| !cell.nonzero.contains(part));
        Ok(parts)
    }

    /// By Krull's theorem, no minimal prime has a greater codimension than there are equations.
    fn is_too_small(&self, cell: &Cell) -> Result<bool> {
        let room = self.ideal.generators().len() - cell.solved.len();
        if cell.equations.len() <= room {
            return Ok(false);
        }
        let dimension = Staircase::of_leads(self.ring, &cell.equations, self.watch)?.dimension(self.watch)?;
        Ok(dimension.is_none_or(|dimension| self.ring.variables() - dimension > room))
    }

    fn split(&mut self, mut cell: Cell) -> Result<()> {
        cell.equations.retain(|f| !f.is_zero());
        if self.is_too_small(&cell)? {
            return Ok(());
        }
        let mut factored = std::mem::take(&mut cell.equations).iter().map(|f| self.open_factors(f, &cell)).try_vec()?;
        factored.order_by_key(Vec::len);
        let mut products = Vec::new();
        for parts in factored {
            match &parts[..] {
                [] => return Ok(()),
                _ if parts.iter().any(|part| cell.equations.contains(part)) => {}
                [only] => cell.equations.push(only.clone()),
                _ => products.push(parts),
            }
        }
        if let Some((parts, others)) = products.split_first() {
            cell.equations.extend(others.iter().map(|parts| self.ring.product(parts, self.watch)).try_vec()?);
            self.branch(&mut cell, parts, &[]);
            return Ok(());
        }
        match self.cheapest_step(&cell)?.filter(|_| cell.equations.len() > 1) {
            Some((index, step)) => self.solve(cell, index, step),
            None => {
                self.finished.push(cell);
                Ok(())
            }
        }
    }

    /// Sets aside the cells on which one of the parts vanishes, and `more` do too. On what is left, no part does.
    fn branch(&mut self, cell: &mut Cell, parts: &[Polynomial], more: &[Polynomial]) {
        for part in parts {
            self.pending
                .push(Cell { equations: [&cell.equations, more, std::slice::from_ref(part)].concat(), ..cell.clone() });
            cell.nonzero.push(part.clone());
        }
    }

    /// The equation to solve and how: with no new cases if that is possible, and then with the least growth.
    fn cheapest_step(&mut self, cell: &Cell) -> Result<Option<(usize, Solved)>> {
        let mut steps = Vec::new();
        for (index, f) in cell.equations.iter().enumerate() {
            for variable in cell.linear_variables(self.ring, f) {
                let step = Solved::new(self.ring, f, variable);
                let is_safe =
                    step.denominator.is_constant() || cell.nonzero.contains(&self.ring.primitive(&step.denominator)?);
                let others = cell.equations.iter().filter(|g| *g != f);
                let growth: usize = others.map(|g| g.degree_in(variable) as usize * g.len() * (f.len() - 1)).sum();
                steps.push(((!is_safe, growth, step.denominator.len()), index, step));
            }
        }
        Ok(steps.into_iter().min_by_key(|(cost, ..)| *cost).map(|(_, index, step)| (index, step)))
    }

    fn solve(&mut self, mut cell: Cell, index: usize, step: Solved) -> Result<()> {
        let (ring, watch) = (self.ring, self.watch);
        let length = cell.equations.remove(index).len() as f64;
        let products = |f: &Polynomial| f.len() as f64 * length.powf(f.degree_in(step.variable).into());
        if cell.equations.iter().chain(&cell.nonzero).any(|f| products(f) > MOST_PRODUCTS) {
            self.has_swollen = true;
            return Ok(());
        }
        let parts = self.open_factors(&step.denominator, &cell)?;
        self.branch(&mut cell, &parts, std::slice::from_ref(&step.numerator));
        cell.equations = cell.equations.iter().map(|f| step.substitute(ring, f, watch)).try_vec()?;
        for f in std::mem::take(&mut cell.nonzero) {
            let value = step.substitute(ring, &f, watch)?;
            if value.is_zero() {
                return Ok(());
            }
            let parts = self.open_factors(&value, &cell)?;
            cell.nonzero.extend(parts);
        }
        cell.solved.push(step);
        if cell.solved.len() <= self.ideal.generators().len() {
            self.pending.push(cell);
        }
        Ok(())
    }

    /// The primes of those finished cells that lie in no larger one.
    fn components(&mut self) -> Result<Vec<Ideal>> {
        let mut closures = Vec::new();
        for cell in std::mem::take(&mut self.finished) {
            closures.extend(self.closures(cell)?);
        }
        closures.retain(|closure| closure.codimension <= self.ideal.generators().len());
        closures.order_by_key(|closure| closure.codimension);
        let mut primes: Vec<(usize, Ideal)> = Vec::new();
        'closures: for closure in closures {
            // The cells are disjoint, so no two closures are the same.
            for (_, larger) in primes.iter().filter(|(codimension, _)| *codimension < closure.codimension) {
                if self.lies_in(&closure, larger)? {
                    continue 'closures;
                }
            }
            primes.push((closure.codimension, self.prime(&closure)?));
        }
        Ok(primes.into_iter().map(|(_, prime)| prime).collect())
    }

    /// Those of the irreducible parts of a finished cell.
    fn closures(&self, Cell { equations, nonzero, solved }: Cell) -> Result<Vec<Closure>> {
        let (ideal, watch) = (Ideal::new(self.ring, equations), self.watch);
        if ideal.generators().len() <= 1 {
            return Ok(vec![Closure { codimension: solved.len() + ideal.generators().len(), base: ideal, solved }]);
        }
        let mut closures = Vec::new();
        for base in minimal_avoiding(Case { ideal, nonzero: nonzero.clone() }, watch)? {
            if !base.normal_forms(&nonzero, watch)?.iter().any(Polynomial::is_zero) {
                let codimension = solved.len() + self.ring.variables() - base.dimension(watch)?.unwrap_or(0);
                closures.push(Closure { codimension, base, solved: solved.clone() });
            }
        }
        Ok(closures)
    }

    fn lies_in(&self, closure: &Closure, other: &Ideal) -> Result<bool> {
        for f in other.generators() {
            let value =
                closure.solved.iter().try_fold(f.clone(), |f, step| step.substitute(self.ring, &f, self.watch))?;
            if !closure.base.contains(&value, self.watch)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Takes in the solved variables from the last, and drops what lies where a denominator vanishes.
    fn prime(&mut self, closure: &Closure) -> Result<Ideal> {
        let (ring, watch, mut prime) = (self.ring, self.watch, closure.base.clone());
        for step in closure.solved.iter().rev() {
            prime = Ideal::new(ring, prime.best_generators().cloned().chain([step.equation(ring, watch)?]).collect());
            for part in self.factors.of(ring, &step.denominator, watch)? {
                prime = saturate(&prime, &part, watch)?;
            }
        }
        prime.by_basis(watch)
    }
}
