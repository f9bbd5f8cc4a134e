//! `arithmetic?x=…&op=…&y=…&p=…`

use super::fractions::expand;
use super::{Answer, Reply, field};
use crate::explain::{Explained, View, pages};
use crate::link::Link;
use crate::math::padic::{Expansion, Operation};
use serde_json::Value;

struct Worked {
    operation: Operation,
    /// Those of x, y and the result.
    expansions: [Expansion; 3],
}

pub fn answer(link: &Link) -> Reply {
    let operations = [
        ("add", Operation::Add),
        ("subtract", Operation::Subtract),
        ("multiply", Operation::Multiply),
        ("divide", Operation::Divide),
    ];
    let x = field(link, "x").fraction()?;
    let operation = field(link, "op").choice(&operations)?;
    let y = field(link, "y").fraction()?;
    let base = field(link, "p").base()?;
    if operation == Operation::Divide && y.is_zero() {
        return Err(field(link, "y").refuse_all("This divides by zero."));
    }
    let result = operation.apply(&x, &y);
    Ok(Box::new(Worked { operation, expansions: [x, y, result].map(|z| expand(z, &base)) }))
}

impl Answer for Worked {
    fn json(&self) -> Value {
        self.expansions[2].json()
    }

    fn explain(&self, view: &View) -> Explained {
        pages::arithmetic::page(self.operation, &self.expansions, view)
    }
}
