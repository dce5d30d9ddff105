//! Dimension and degree.

use crate::prelude::*;

/// What is empty has the dimension -1.
fn signed(dimension: Option<usize>) -> i64 {
    dimension.map_or(-1, |dimension| dimension as i64)
}

fn dimension(cx: &Interpreter, ideal: &Ideal) -> Result<i64> {
    Ok(signed(ideal.kernel().krull_dimension(cx.watch())?))
}

fn codimension(whole: i64, part: i64) -> Value {
    if part < 0 { Infinity::Positive.into() } else { (whole - part).into() }
}

builtin! {
    /// The Krull dimension of a ring, or of the ring modulo an ideal: the dimension of the variety,
    /// or -1 if it is empty.
    ///
    /// > R = QQ[x,y,z]; dim ideal(y - x^2, z - x^3)
    fn dim(cx, I: Cyclic) -> i64 { dimension(cx, &I.0)? }
    fn dim(cx, M: Except<&Module, Cyclic>) -> i64 { signed(M.dimension(cx.watch())?) }

    /// The dimension of the surrounding ring less that of the ideal or quotient ring.
    ///
    /// > R = QQ[x,y,z]; codim ideal(y - x^2, z - x^3)
    fn codim(cx, R: &Ring) -> Value {
        let whole = R.variables().len() as i64 + i64::from(!R.domain().is_field());
        codimension(whole, dimension(cx, &Ideal::zero(R))?)
    }
    fn codim(cx, I: Cyclic) -> Value { codimension(dimension(cx, &Ideal::zero(I.0.ring()))?, dimension(cx, &I.0)?) }
    fn codim(cx, M: Except<&Module, Cyclic>) -> Value {
        codimension(dimension(cx, &Ideal::zero(M.ring()))?, signed(M.dimension(cx.watch())?))
    }

    fn degree(cx, I: Graded) -> Integer {
        match &I {
            Graded::Cyclic(ideal) => ideal.ring().graded().multiplicity(ideal.kernel(), cx.watch())?,
            Graded::Module(_) => I.leading_terms(cx.watch())?.multiplicity(cx.watch())?,
        }
    }

    /// The largest sets of variables of which no leading monomial of the ideal is made, each as a product.
    ///
    /// > R = QQ[x,y,z]; independentSets ideal(x*y, x*z)
    fn independentSets(cx, I: &Ideal; Limit: Limit = Limit::NONE) -> List<Element> {
        let sets = I.kernel().independent_sets(Limit.most, cx.watch())?;
        sets.iter().map(|set| I.ring().element(I.ring().kernel().product_of_variables(set))).collect()
    }
}
