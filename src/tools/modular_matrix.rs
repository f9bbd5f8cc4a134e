//! `matrix` with a modulus.

use super::checked::WorkedAnswer;
use super::several::add_linear;
use super::{Packing, Reply};
use crate::explain::View;
use crate::explain::pages::asked::{Judge, Judgement};
use crate::explain::pages::matrix::{
    ModularCombination, ModularInverse, RESULT_FILE, Reduced, system_statement,
};
use crate::explain::pages::several::LinearPage;
use crate::explain::shared::worked::Worked;
use crate::input::question::Statement;
use crate::input::{Field, Modulus, Name, Refusal, excerpt};
use crate::limits;
use crate::math::arith::{Fraction, decimal, factorise, gcd, inverse};
use crate::math::linear::{Division, product_mod};
use crate::math::matrix::{Combination, Matrix};
use crate::render::csv;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;
use serde_json::{Value, json};

/// A matrix, with the field that it came from.
pub type Operand<'a> = (Matrix<Fraction>, Field<'a>);

enum Solved {
    Inverse(Box<ModularInverse>),
    System(LinearPage),
    Combined(ModularCombination),
}

fn reduced((given, field): Operand, n: &BigInt) -> Result<Reduced, Refusal> {
    let is_unit = |x: &Fraction| x.denominator.is_one() || gcd(&x.denominator, n).is_one();
    if let Some(place) = given.entries.iter().position(|x| !is_unit(x)) {
        return Err(field.refuse_all(format!(
            "Row {}, column {}: the denominator {} has no inverse for this modulus.",
            place / given.columns + 1,
            place % given.columns + 1,
            excerpt(&given.entries[place].denominator)
        )));
    }
    let residue = |Fraction { numerator, denominator }: &Fraction| match denominator.is_one() {
        true => numerator.mod_floor(n),
        false => (numerator * inverse(&(denominator % n), n)).mod_floor(n),
    };
    Ok(Reduced { residues: given.map(residue), given })
}

/// AX ≡ B, or with no B the inverse. A must be square, unless B is one column.
pub fn quotient<P: Packing>(a: Operand, b: Option<Operand>, modulus: &Modulus) -> Reply {
    let (first, n) = (a.1, &modulus.value);
    let a = reduced(a, n)?;
    let b = b.map(|b| reduced(b, n)).transpose()?;
    if let Some(b) = b.as_ref().filter(|b| b.residues.columns == 1) {
        let names = unknowns(a.residues.columns);
        let statement = system_statement(&a.given, &names, &b.given, n);
        return Ok(P::pack(Solved::System(LinearPage::new(
            statement,
            names,
            &a.residues.beside(&b.residues),
            n,
        ))));
    }
    let identity = Matrix::identity(a.residues.rows).map(|x| x.numerator.clone());
    let mut division = Division::of(&a.residues, b.as_ref().map_or(&identity, |b| &b.residues), n);
    let Some(result) = division.quotient.take() else {
        return Err(first.refuse_all(singular(&division.determinant, n, b.is_some())));
    };
    let primes = factorise(&modulus.factors, limits::OPTIONAL_FACTORING_EFFORT, limits::TABLE_PRIME_BITS);
    let prime_power =
        primes.ok().filter(|all| all.len() == 1 && all[0].k > 1).and_then(|mut only| only.pop());
    Ok(P::pack(Solved::Inverse(Box::new(ModularInverse { a, b, division, result, prime_power }))))
}

fn unknowns(count: usize) -> Vec<Name> {
    match count {
        ..=3 => ['x', 'y', 'z'].map(Name::plain)[..count].to_vec(),
        _ => (1..).take(count).map(|index| Name { letter: 'x', index: Some(index) }).collect(),
    }
}

fn singular(determinant: &BigInt, n: &BigInt, has_right_side: bool) -> String {
    let [d, shared, modulus] = [determinant, &gcd(determinant, n), n].map(excerpt);
    let cause = match *determinant == BigInt::ZERO {
        true => String::new(),
        false => format!(", and {shared} divides both {d} and {modulus}"),
    };
    format!(
        "This matrix has no inverse mod {modulus}. Its determinant is {d} mod {modulus}{cause}. An inverse needs a \
         determinant that is coprime to the modulus.{}",
        if has_right_side { " Give one column of B at a time, to see all its solutions." } else { "" }
    )
}

/// The sizes must suit the combination.
pub fn combination<P: Packing>(how: Combination, a: Operand, b: Operand, n: &BigInt) -> Reply {
    let operands = [reduced(a, n)?, reduced(b, n)?];
    let [a, b] = operands.each_ref().map(|operand| &operand.residues);
    let by_entries =
        |sign: i8| Matrix::from_fn(a.rows, a.columns, |i, j| (a.at(i, j) + b.at(i, j) * sign).mod_floor(n));
    let result = match how {
        Combination::Sum => by_entries(1),
        Combination::Difference => by_entries(-1),
        Combination::Product => product_mod(a, b, n),
    };
    Ok(P::pack(Solved::Combined(ModularCombination { how, operands, n: n.clone(), result })))
}

impl Solved {
    /// Of a system it is one solution, if there is any.
    fn result(&self) -> Option<Vec<Vec<String>>> {
        let matrix = match self {
            Self::Inverse(found) => &found.result,
            Self::Combined(found) => &found.result,
            Self::System(page) => {
                let first = page.solutions().and_then(|all| all.first().cloned());
                let any = first.or_else(|| Some(page.system.family.as_ref()?.at(&[])))?;
                return Some(any.iter().map(|x| vec![decimal(x)]).collect());
            }
        };
        Some((0..matrix.rows).map(|i| matrix.row(i).iter().map(decimal).collect()).collect())
    }
}

impl WorkedAnswer for Solved {
    fn json(&self) -> Value {
        let mut answer = json!({});
        let key = match self {
            Self::Inverse(found) => {
                answer["determinant"] = json!(decimal(&found.division.determinant));
                if found.b.is_some() { "solution" } else { "inverse" }
            }
            Self::System(page) => {
                add_linear(&mut answer, page);
                "solution"
            }
            Self::Combined(_) => "result",
        };
        answer[key] = json!(self.result());
        answer
    }

    fn worked(&self, view: &View) -> Worked {
        match self {
            Self::Inverse(found) => found.worked(view),
            Self::System(page) => page.worked(view),
            Self::Combined(found) => found.worked(view),
        }
    }

    fn file(&self, name: &str) -> Option<String> {
        self.result().filter(|_| name == RESULT_FILE).map(|rows| csv::file(&rows))
    }
}

/// A matrix with no inverse is refused with the reason, so only one that has it gets here.
impl Judge for Solved {
    fn judge(&self, statement: &Statement) -> Option<Judgement> {
        let (Self::Inverse(found), Statement::Solvable) = (self, statement) else { return None };
        Some(Judgement { holds: true, wordings: found.invertibility() })
    }
}
