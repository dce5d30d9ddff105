//! From the arguments of a solving function to a system of polynomials and its unknowns.

use crate::argument::Equation;
use crate::prelude::*;

/// Equations in any form, perhaps followed by their unknowns.
pub(crate) struct Equations<'a>(&'a Value);

pub(crate) struct System {
    /// Its points are the solutions, and in positive dimension their limits too.
    pub ideal: Ideal,
    /// In that ideal's ring. None is constant.
    pub denominators: Vec<Polynomial>,
    /// For each variable of that ideal's kernel ring, the user's.
    pub unknowns: Vec<Element>,
}

impl From<Ideal> for System {
    fn from(ideal: Ideal) -> System {
        let unknowns = (0..ideal.ring().variables().len()).map(|index| ideal.ring().variable(index)).collect();
        System { ideal, denominators: Vec::new(), unknowns }
    }
}

/// Whether every part can stand for equations. A truth value is let in, to be refused with advice.
fn holds_equations(value: &Value) -> bool {
    match value.as_items() {
        Some(items) => polled(items).all(holds_equations),
        None if matches!(value, Value::Boolean(_)) || value.as_object::<Equation>().is_some() => true,
        None => Ring::of(value).is_some() || Generated::accept(value).is_some(),
    }
}

impl<'a> Parameter<'a> for Equations<'a> {
    const NAME: &'static str = "Ideal or List of RingElement";
    const BREADTH: f32 = 10.0;
    const IS_EQUATIONS: bool = true;

    fn accept(value: &'a Value) -> Option<Self> {
        holds_equations(value).then_some(Equations(value))
    }
}

/// What must vanish, and what must not.
#[derive(Default)]
struct Conditions {
    zero: Vec<Element>,
    nonzero: Vec<Element>,
}

impl Conditions {
    fn read(&mut self, value: &Value) -> Result<()> {
        let matrix = value.as_object::<Matrix>().or(value.as_object::<Vector>().map(|vector| &vector.column));
        if let Some(items) = value.as_items() {
            return items.iter().try_for_each(|item| self.read(item));
        } else if let Some(Equation { value, denominators, .. }) = value.as_object() {
            self.nonzero.extend(denominators.iter().map(|g| g.as_fraction().map_or(g.clone(), |(top, _)| top)));
            return self.read(value);
        }
        ensure!(!matches!(value, Value::Boolean(_)), "this is a truth value, and not an equation";
            hint: "`==` makes an equation in the call itself, but not in a variable, a function or a loop";
            hint: "there, write f - g in place of f == g; inequalities are not solved");
        let row = || Generated::accept(value).map(|given| given.0.row());
        let Some(matrix) = matrix.cloned().or_else(row).or_else(|| Element::from_value(value).map(Matrix::from)) else {
            bail!("the sides of an equation must be polynomials or fractions, not {}", value.described())
        };
        // The zero keeps the ring of an ideal without generators.
        for f in matrix.ring().elements(matrix.entries().iter().chain([&Polynomial::ZERO])) {
            let (top, bottom) = f.as_fraction().map_or((f, None), |(top, bottom)| (top, Some(bottom)));
            self.zero.push(top);
            self.nonzero.extend(bottom.filter(|g| !g.polynomial.is_constant()));
        }
        check_length(self.zero.len()).map(drop)
    }

    fn of(values: &[Value]) -> Result<Conditions> {
        let mut conditions = Conditions::default();
        values.iter().try_for_each(|value| conditions.read(value))?;
        Ok(conditions)
    }

    /// The variables that occur.
    fn variables(&self) -> Vec<Element> {
        let mut all = Vec::new();
        for f in self.zero.iter().chain(&self.nonzero) {
            let own = f.ring.kernel().support(&f.polynomial).into_iter().map(|index| f.ring.variable(index));
            all.extend(Vec::from_iter(own.filter(|x| !all.contains(x))));
        }
        all
    }

    /// Saturating takes away the points at which a denominator vanishes.
    fn system(&self, watch: &Watch) -> Result<System> {
        let (ring, mut polynomials) = unify(&[&self.zero[..], &self.nonzero].concat())?;
        let mut denominators = polynomials.split_off(self.zero.len());
        denominators.retain(|g| !g.is_constant());
        polynomials.retain(|f| !f.is_zero());
        let mut ideal = Ideal::new(&ring, polynomials);
        for g in &denominators {
            ideal = ideal.with_kernel(ideal.kernel().saturate_by(g, watch)?);
        }
        Ok(System { denominators, ..System::from(ideal) })
    }
}

fn is_variable(x: &Element) -> bool {
    x.variable_index().is_some()
}

/// A list of variables, or a matrix such as `vars R`.
fn listed_variables(value: &Value) -> Option<Vec<Element>> {
    let entries = value.as_object::<Matrix>().map(|matrix| matrix.ring().elements(matrix.entries()));
    entries.or_else(|| Vec::accept(value)).filter(|all| all.iter().all(is_variable))
}

/// Parts the equations from the unknowns that follow them, if any do. A bare variable could also be an equation.
fn split<'a>(arguments: &'a [Value], warn: &dyn Fn(Error)) -> Result<(&'a [Value], Vec<Element>)> {
    if let [equations @ .., last] = arguments
        && let Some(unknowns) = listed_variables(last)
        && !equations.is_empty()
    {
        return Ok((equations, unknowns));
    }
    let mut last = Vec::new();
    let mut variables = arguments.iter().skip(1).rev().map_while(|x| Element::accept(x).filter(is_variable));
    while let Some(x) = variables.next().filter(|x| !last.contains(x)) {
        last.insert(0, x);
    }
    let equations = &arguments[..arguments.len() - last.len()];
    let is_bare =
        |value: &Value| Ring::of(value).is_some() || value.as_object().is_some_and(|it: &Equation| !it.has_sign);
    if last.is_empty() || !equations.iter().all(is_bare) {
        return Ok((equations, last));
    }
    let occurring = Conditions::of(equations)?.variables();
    let listed = crate::base::prose::listed(&Vec::from_iter(last.iter().map(Element::brief)), "and");
    if !last.iter().all(|x| occurring.contains(x)) {
        return Ok((arguments, Vec::new()));
    }
    let are_unknowns = occurring.len() == last.len() && equations.len() >= last.len();
    let warning = match (are_unknowns, last.len()) {
        (true, 1) => format!("{listed} is taken as the unknown, and not as the equation {listed} == 0"),
        (true, _) => format!("{listed} are taken as the unknowns, and not as equations"),
        (false, 1) => format!("{listed} is taken as the equation {listed} == 0, and not as the unknown"),
        (false, _) => format!("{listed} are taken as equations, and not as the unknowns"),
    };
    warn(Error::new(warning).hint("to say which, put the equations in braces, and any unknowns after them"));
    Ok(if are_unknowns { (equations, last) } else { (arguments, Vec::new()) })
}

/// The system in a ring that has these variables alone, in this order.
fn in_unknowns(system: &System, unknowns: &[Element]) -> Result<System> {
    let old = &Ring::common(system.ideal.ring(), &unify(unknowns)?.0)?;
    let (given, mut places) = (system.ideal.promote(old)?, vec![None; old.variables().len()]);
    let mut variables = Vec::new();
    for x in unknowns {
        let index = old.index_of(x)?;
        let is_new = places[index].replace(variables.len()).is_none();
        ensure!(is_new, "the unknown {} is listed twice", old.variables()[index].name());
        variables.push(old.variables()[index].clone());
    }
    let polynomials = given.kernel().generators();
    let is_stray = |&index: &usize| places[index].is_none() && given.kernel().involves(index);
    if let Some(stray) = (0..places.len()).find(is_stray).map(|index| old.variables()[index].name()) {
        bail!("the equations involve {stray}, which is not among the unknowns";
            hint: "list {stray} too, or give it a value with `sub`";
            hint: "with {stray} as a parameter, work over frac(QQ[{stray}]) and use `gb` or `rationalSolutions`");
    }
    let ring = Ring::polynomials(old.ground(), Monoid::grevlex(variables))?;
    let ideal = Ideal::new(&ring, polynomials.iter().map(|f| ring.kernel().rename(f, &places)).collect());
    // A denominator in other variables is taken not to vanish, as a parameter is.
    let mut denominators = old.promote_from(system.ideal.ring(), &system.denominators)?;
    denominators.retain(|g| old.kernel().support(g).iter().all(|&index| places[index].is_some()));
    let denominators = denominators.iter().map(|g| ring.kernel().rename(g, &places)).collect();
    Ok(System { ideal, denominators, unknowns: old.elements(&old.promote_all(unknowns)?) })
}

impl Equations<'_> {
    pub(crate) fn system(&self, watch: &Watch, warn: &dyn Fn(Error)) -> Result<System> {
        let (equations, unknowns) = split(self.0.as_arguments(), warn)?;
        // An ideal is used as it is, since its basis may be known.
        let system = match (equations, Generated::accept(equations.first().unwrap_or(&Value::Null))) {
            ([_], Some(Generated(ideal))) if !ideal.ring().is_fractions() => ideal.into(),
            _ => Conditions::of(equations)?.system(watch)?,
        };
        if unknowns.is_empty() || unknowns == system.unknowns { Ok(system) } else { in_unknowns(&system, &unknowns) }
    }
}
