//! The value and the sides of what `factor` gives.

use crate::prelude::*;
use crate::value::Operation;

impl Expression {
    fn evaluate(&self, cx: &mut Interpreter) -> Result<Value> {
        let evaluate = |part: &Value| part.as_object::<Expression>().map_or(Ok(part.clone()), |part| part.evaluate(cx));
        let parts = self.parts().iter().map(evaluate).collect::<Result<Vec<_>>>()?;
        match self.operation {
            Operation::Product => parts.iter().try_fold(1.into(), |all, part| cx.binary(Operator::Times, &all, part)),
            Operation::Power => cx.binary(Operator::Power, &parts[0], &parts[1]),
            Operation::Divide => cx.binary(Operator::Divide, &parts[0], &parts[1]),
            Operation::Minus => cx.binary(Operator::Minus, &0.into(), &parts[0]),
        }
    }

    fn side(&self, index: usize, name: &str) -> Result<Value> {
        ensure!(self.operation == Operation::Divide, "only the factorisation of a fraction has a {name}");
        Ok(self.parts()[index].clone())
    }
}

builtin! {
    fn value(cx, E: &Expression) -> Value { E.evaluate(cx)? }
    fn numerator(_, E: &Expression) -> Value { E.side(0, "numerator")? }
    fn denominator(_, E: &Expression) -> Value { E.side(1, "denominator")? }
}
