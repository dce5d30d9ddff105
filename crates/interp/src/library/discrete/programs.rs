//! Integer programs and toric ideals.

use gbs_kernel::discrete::{Goal, IntegerProgram, Relation, toric_ideal};

use crate::prelude::*;

/// A matrix of rational numbers, or the list of its rows.
pub(crate) struct Coefficients {
    rows: Vec<Vec<Rational>>,
    columns: usize,
}

parameter!(Coefficients, "Matrix of numbers", breadth = 2.0, |value| {
    let Some(matrix) = value.as_object::<Matrix>() else {
        let rows = Vec::<Vec<Rational>>::accept(value)?;
        let columns = rows.first()?.len();
        return rows.iter().all(|row| row.len() == columns).then_some(Coefficients { rows, columns });
    };
    let number = |entry: &Polynomial| entry.as_constant()?.to_rational();
    let row = |i: usize| matrix.plain().row(i).iter().map(number).collect();
    let rows = (0..matrix.rows()).map(row).collect::<Option<_>>()?;
    matrix.ring().characteristic().is_zero().then_some(Coefficients { rows, columns: matrix.columns() })
});

/// A list of rational numbers, or a matrix with one row or one column.
pub(crate) struct Numbers(Vec<Rational>);

parameter!(Numbers, "List of numbers", breadth = 3.0, |value| {
    let line = || Coefficients::accept(value).filter(|table| table.columns == 1 || table.rows.len() == 1);
    Vec::accept(value).or_else(|| Some(line()?.rows.concat())).map(Numbers)
});

impl Numbers {
    pub(crate) fn has_fractions(&self) -> bool {
        !self.0.iter().all(Rational::is_integer)
    }
}

/// The least positive multiple that has no fractions.
fn whole(numbers: &[Rational]) -> Vec<Integer> {
    gbs_kernel::number::clear_denominators(numbers).0
}

fn check_count(what: &str, given: usize, needed: usize, of: &str) -> Result<()> {
    ensure!(given == needed, "{what} needs one entry for each {of} of the matrix: {needed}, not {given}");
    Ok(())
}

fn relation(text: &&str) -> Result<Relation> {
    match *text {
        "=" | "==" => Ok(Relation::Equal),
        "<=" | "≤" => Ok(Relation::AtMost),
        ">=" | "≥" => Ok(Relation::AtLeast),
        _ => Err(error!("{text:?} is not a relation"; hint: "each is \"=\", \"<=\" or \">=\"")),
    }
}

/// What the option `Relations` lists.
pub(crate) type Signs<'a> = Option<Vec<&'a str>>;

pub(crate) fn program(table: &Coefficients, right: &Numbers, relations: Signs, binary: bool) -> Result<IntegerProgram> {
    let height = table.rows.len();
    check_count("the right-hand side", right.0.len(), height, "row")?;
    let relations = relations.unwrap_or_else(|| vec!["="; height]);
    check_count("Relations", relations.len(), height, "row")?;
    let relations = relations.iter().map(relation).collect::<Result<Vec<_>>>()?;
    let constraints = table.rows.iter().zip(relations).zip(&right.0).map(|((row, relation), b)| (row, relation, b));
    Ok(IntegerProgram::of_rationals(table.columns, constraints, binary))
}

pub(crate) fn goal(minimize: Option<Numbers>, maximize: Option<Numbers>, unknowns: usize) -> Result<Goal> {
    let checked =
        |name, Numbers(entries)| check_count(name, entries.len(), unknowns, "column").map(|()| whole(&entries));
    match (minimize, maximize) {
        (None, None) => Ok(Goal::Feasible),
        (Some(cost), None) => checked("Minimize", cost).map(Goal::Minimize),
        (None, Some(gain)) => checked("Maximize", gain).map(Goal::Maximize),
        _ => bail!("give either Minimize or Maximize, not both"),
    }
}

fn toric(cx: &Interpreter, table: &Coefficients, ring: &Ring) -> Result<Ideal> {
    let (given, needed) = (ring.variable_count(), table.columns);
    ensure!(given == needed, "the ring needs one variable for each column of the matrix: {needed}, not {given}");
    let rows: Vec<_> = table.rows.iter().map(|row| whole(row)).collect();
    Ok(Ideal::from_kernel(ring, toric_ideal(&rows, needed, ring.kernel(), cx.watch())?))
}

builtin! {
    /// The best point `z` with `A*z = b` whose entries are whole numbers and not negative, or null if there is none.
    /// `Minimize` or `Maximize` lists the coefficients of the objective, and ties go to the lexicographically first
    /// point. `Relations` lists "=", "<=" or ">=" for each row. `Binary => true` allows only 0 and 1.
    ///
    /// > integerProgram(matrix {{1,2,4}, {3,7,1}}, {8,14}, Maximize => {1,1,1}, Relations => {"=", "<="})
    fn integerProgram(
        cx, A: Coefficients, b: Numbers;
        Minimize: Option<Numbers> = None, Maximize: Option<Numbers> = None,
        Relations: Signs = None, Binary: bool = false
    ) -> Option<Vec<Integer>> {
        let (program, goal) = (program(&A, &b, Relations, Binary)?, goal(Minimize, Maximize, A.columns)?);
        program.optimum(&goal, cx.watch())?
    }

    /// All the feasible points of an integer program, in lexicographic order. It takes `Relations` and `Binary` as
    /// `integerProgram` does.
    ///
    /// > integerPoints(matrix {{3,2,1}, {4,3,1}}, {10,12})
    fn integerPoints(
        cx, A: Coefficients, b: Numbers; Relations: Signs = None, Binary: bool = false
    ) -> List<Vec<Integer>> {
        program(&A, &b, Relations, Binary)?.points(cx.watch())?.into()
    }

    /// The ideal of all `y^u - y^v` with `A*u = A*v`, in a ring with a variable for each column of `A`.
    ///
    /// > R = QQ[a,b,c,d]; toricIdeal(matrix {{3,2,1,0}, {0,1,2,3}}, R)
    fn toricIdeal(cx, A: Coefficients, R: &Ring) -> Ideal { toric(cx, &A, R)? }
    fn toricIdeal(cx, A: Coefficients) -> Ideal {
        let y = cx.symbol("y");
        let monoid = Monoid::grevlex((1..=A.columns).map(|index| Variable::indexed(y.clone(), index.into())).collect());
        toric(cx, &A, &Ring::polynomials(&Ring::rationals(), monoid)?)?
    }
}
