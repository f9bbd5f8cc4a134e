//! `matrix?a=…`, with `op`, `b`, and `p` or `mod` where wanted.

use super::{Answer, Numerals, Packing, Reply, field, modular_matrix};
use crate::explain::{Explained, View, pages, pages::matrix::RESULT_FILE};
use crate::input::{
    Field, Modulus, Offer, Refusal, excerpt, read_matrix, with_commas, without_headings, without_modulus,
};
use crate::limits;
use crate::link::Link;
use crate::math::arith::{Fraction, decimal};
use crate::math::matrix::{Bounds, Coded, Combination, DixonSolution, Matrix, System, Unsolvable};
use crate::render::csv;
use num_bigint::BigInt;
use num_traits::One;
use serde_json::{Value, json};

#[derive(Clone, Copy)]
enum Task {
    Inverse,
    Solve,
    Combine(Combination),
}

const TASKS: [(&str, Task); 5] = [
    ("inverse", Task::Inverse),
    ("solve", Task::Solve),
    ("sum", Task::Combine(Combination::Sum)),
    ("difference", Task::Combine(Combination::Difference)),
    ("product", Task::Combine(Combination::Product)),
];

fn read(field: Field) -> Result<Matrix<Fraction>, Refusal> {
    read_matrix(field.text).map_err(|fault| {
        let offer = |(text, [rows, columns]): (String, [usize; 2])| {
            Offer::new(format!("Take the {rows} × {columns} matrix without its headings"), field.name, text)
        };
        let refusal = field.refuse(fault);
        let offers = if refusal.repair.is_none() { without_headings(field.text) } else { Vec::new() };
        Refusal { offers: offers.into_iter().map(offer).collect(), ..refusal }
    })
}

fn size(matrix: &Matrix<Fraction>) -> String {
    format!("{} × {}", matrix.rows, matrix.columns)
}

/// The matrix of a field, and the modulus that may follow it there.
fn read_with_modulus(field: Field) -> Result<(Matrix<Fraction>, Option<Modulus>), Refusal> {
    let (text, modulus) = without_modulus(field.text);
    let after = |matrix: String| matrix + &field.text[text.len()..];
    let restored = |mut refusal: Refusal| {
        refusal
            .offers
            .iter_mut()
            .flat_map(|offer| &mut offer.fields)
            .for_each(|(_, new)| *new = after(new.clone()));
        Refusal { repair: refusal.repair.map(after), ..refusal }
    };
    Ok((read(Field { text, ..field }).map_err(restored)?, modulus))
}

/// One that follows a matrix comes before the field's.
fn modulus(inline: [Option<Modulus>; 2], link: &Link) -> Result<Option<Modulus>, Refusal> {
    let own = field(link, "mod");
    let (source, modulus) = match inline {
        [Some(first), Some(second)] if first.value != second.value => {
            return Err(field(link, "b").refuse_all("The two matrices have different moduli. Give just one."));
        }
        [Some(given), _] => (field(link, "a"), given),
        [_, Some(given)] => (field(link, "b"), given),
        _ if own.is_blank() => return Ok(None),
        _ => (own, own.modulus()?),
    };
    match modulus.value.bits() <= limits::SEVERAL_BITS {
        true => Ok(Some(modulus)),
        false => Err(source.refuse_all(format!(
            "Here the modulus may have up to {} bits.",
            with_commas(limits::SEVERAL_BITS)
        ))),
    }
}

pub fn answer<P: Packing>(link: &Link) -> Reply {
    let [first, second, p] = ["a", "b", "p"].map(|name| field(link, name));
    let (a, after_a) = read_with_modulus(first)?;
    let prime = || Ok((!p.is_blank()).then(|| p.prime()).transpose()?.map(|base| base.p().clone()));
    let not_square =
        || first.refuse_all(format!("This matrix is {}, and only a square one has an inverse.", size(&a)));
    match field(link, "op").choice(&TASKS)? {
        Task::Inverse if a.rows != a.columns => Err(not_square()),
        Task::Inverse => match modulus([after_a, None], link)? {
            Some(n) => modular_matrix::quotient::<P>((a, first), None, &n),
            None => dixon::<P>(a, None, prime()?, link),
        },
        Task::Solve => {
            let (b, after_b) = read_with_modulus(second)?;
            // A right-hand side is as often typed in a row as in a column.
            let b = if b.rows == 1 && b.columns == a.rows { b.transposed() } else { b };
            if b.rows != a.rows {
                return Err(second.refuse_all(format!(
                    "A is {}, so b needs {} rows, but it is {}.",
                    size(&a),
                    a.rows,
                    size(&b)
                )));
            }
            match modulus([after_a, after_b], link)? {
                Some(n) if a.rows == a.columns || b.columns == 1 => {
                    modular_matrix::quotient::<P>((a, first), Some((b, second)), &n)
                }
                None if a.rows == a.columns => dixon::<P>(a, Some(b), prime()?, link),
                _ => Err(not_square()),
            }
        }
        Task::Combine(how) => {
            let (b, after_b) = read_with_modulus(second)?;
            let (fits, rule) = match how {
                Combination::Product => (
                    a.columns == b.rows,
                    "a product needs as many rows in the second as columns in the first",
                ),
                _ => ((a.rows, a.columns) == (b.rows, b.columns), "they must be of one size"),
            };
            if !fits {
                return Err(second.refuse_all(format!(
                    "The first matrix is {} and the second is {}, but {rule}.",
                    size(&a),
                    size(&b)
                )));
            } else if let Some(n) = modulus([after_a, after_b], link)? {
                return modular_matrix::combination::<P>(how, (a, first), (b, second), &n.value);
            }
            let bounds = Bounds::of_combination(how, &a, &b);
            check_size(bounds.numerators.bits() + bounds.denominators.bits(), a.rows * b.columns, link)?;
            let coded = Coded::combine(how, [&a, &b], bounds, prime()?.as_ref());
            let coded = coded.map_err(|other| {
                offer(p, "This prime divides a denominator, so that entry has no Hensel code.", &other)
            })?;
            Ok(P::pack(Combined { how, a, b, coded }))
        }
    }
}

fn check_size(bits_of_entry: u64, entries: usize, link: &Link) -> Result<(), Refusal> {
    if bits_of_entry * entries as u64 <= limits::MATRIX_ANSWER_BITS {
        return Ok(());
    }
    let megabytes = (limits::MATRIX_ANSWER_BITS / 8) >> 20;
    Err(field(link, "a").refuse_all(format!(
        "The exact answer could fill more than the limit of {megabytes} MB. Use a smaller matrix, or \
         shorter entries."
    )))
}

fn offer(p: Field, cause: &str, other: &BigInt) -> Refusal {
    Refusal {
        repair: Some(other.to_string()),
        ..p.refuse_all(format!("{cause} The prime {} will do.", excerpt(other)))
    }
}

fn dixon<P: Packing>(
    a: Matrix<Fraction>,
    b: Option<Matrix<Fraction>>,
    prime: Option<BigInt>,
    link: &Link,
) -> Reply {
    let first = field(link, "a");
    let system = System::new(&a, b.as_ref().unwrap_or(&Matrix::identity(a.rows)));
    let longest = system.a.entries.iter().chain(&system.b.entries).map(BigInt::bits).max().unwrap_or(0);
    check_size(longest * a.rows as u64, system.b.entries.len(), link)?;
    let solved = system.solve(prime.as_ref()).map_err(|cause| match cause {
        Unsolvable::UnluckyPrime(other) => offer(
            field(link, "p"),
            "This prime divides the determinant. The matrix has an inverse, but none modulo this prime, so \
             the lifting cannot start.",
            &other,
        ),
        Unsolvable::Singular(v) if b.is_some() => first.refuse_all(
            singular(&v)
                + " So Ax = b has either no solution or infinitely many, and this method cannot tell which.",
        ),
        Unsolvable::Singular(v) => first.refuse_all(singular(&v)),
    })?;
    Ok(P::pack(Lifted { result: solved.fractions(), a, b, system, solved }))
}

fn singular(v: &[BigInt]) -> String {
    let column = v.iter().rposition(|x| *x != BigInt::ZERO).map_or(1, |last| last + 1);
    let mut entries: Vec<String> = v.iter().take(12).map(excerpt).collect();
    entries.extend((v.len() > 12).then(|| "…".to_owned()));
    let cause = if column == 1 { "is zero" } else { "is a combination of the columns before it" };
    format!(
        "This matrix is singular, so it has no inverse: column {column} {cause}. Checked exactly, the matrix \
         times v is 0 for v = ({}).",
        entries.join(", ")
    )
}

fn texts(matrix: &Matrix<Fraction>) -> Vec<Vec<String>> {
    let mut denominators = Numerals::default();
    let mut write = |Fraction { numerator, denominator }: &Fraction| match denominator.is_one() {
        true => decimal(numerator),
        false => decimal(numerator) + "/" + &denominators.write(denominator),
    };
    (0..matrix.rows).map(|i| matrix.row(i).iter().map(&mut write).collect()).collect()
}

fn result_file(result: &Matrix<Fraction>, name: &str) -> Option<String> {
    (name == RESULT_FILE).then(|| csv::file(&texts(result)))
}

struct Lifted {
    a: Matrix<Fraction>,
    b: Option<Matrix<Fraction>>,
    system: System,
    solved: DixonSolution,
    result: Matrix<Fraction>,
}

impl Answer for Lifted {
    fn json(&self) -> Value {
        let mut answer = json!({ "p": self.solved.base.p().to_string(), "digits": self.solved.digits });
        answer[if self.b.is_some() { "solution" } else { "inverse" }] = texts(&self.result).into();
        answer
    }

    fn explain(&self, view: &View) -> Explained {
        pages::matrix::dixon::page(&self.a, self.b.as_ref(), &self.system, &self.solved, &self.result, view)
    }

    fn file(&self, name: &str, _link: &Link) -> Option<String> {
        result_file(&self.result, name)
    }
}

struct Combined {
    how: Combination,
    a: Matrix<Fraction>,
    b: Matrix<Fraction>,
    coded: Coded,
}

impl Answer for Combined {
    fn json(&self) -> Value {
        json!({
            "p": self.coded.base.p().to_string(),
            "digits": self.coded.digits,
            "result": texts(&self.coded.result),
        })
    }

    fn explain(&self, view: &View) -> Explained {
        pages::matrix::codes::page(self.how, [&self.a, &self.b], &self.coded, view)
    }

    fn file(&self, name: &str, _link: &Link) -> Option<String> {
        result_file(&self.coded.result, name)
    }
}
