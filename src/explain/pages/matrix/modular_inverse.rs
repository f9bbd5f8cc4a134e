//! The inverse of a matrix mod n: by its determinant, by row operations, or modulo a prime power by lifting.

use super::modular::{Reduced, matrix_question, with_result};
use super::{CORNER, fractions, integers, letter_of_one};
use crate::catalog::matrix::{INVERSE_METHOD, InverseMethod};
use crate::document::{Column, Formula, Text, formula, terms, text, texts};
use crate::explain::shared::divisions::inverse_finding;
use crate::explain::shared::notation::{counted, modulus, operand};
use crate::explain::shared::residue_grid::crossing;
use crate::explain::shared::row_operations::{RowStep, SHOWN_OPERATIONS, rules};
use crate::explain::shared::unknowns::sum;
use crate::explain::shared::view::switch_among;
use crate::explain::shared::worked::Worked;
use crate::explain::shared::working::Finding;
use crate::explain::{Question, View};
use crate::input::Name;
use crate::math::arith::{Base, PrimePower, inverse};
use crate::math::linear::{Division, Operation, Rows, adjugate, inverse_step, product_mod};
use crate::math::matrix::Matrix;
use num_bigint::BigInt;
use num_traits::One;

const LARGEST_ADJUGATE: usize = 3;
const SHOWN_LIFTS: usize = 8;

pub struct ModularInverse {
    pub a: Reduced,
    /// The B of AX ≡ B, or `None` for the inverse itself.
    pub b: Option<Reduced>,
    pub division: Division,
    /// X.
    pub result: Matrix<BigInt>,
    /// The modulus, if it is known to be a power of a prime other than the first.
    pub prime_power: Option<PrimePower>,
}

impl ModularInverse {
    fn n(&self) -> &BigInt {
        &self.division.echelon.n
    }

    /// That A has an inverse, and that it has none.
    pub fn invertibility(&self) -> [Text; 2] {
        let terms = terms!(a = fractions(&self.a.given), n = self.n());
        texts!(["#a has an inverse mod #n", "#a has no inverse mod #n"], ..terms)
    }

    fn offers(&self, method: InverseMethod) -> bool {
        let size = self.a.residues.rows;
        match method {
            InverseMethod::Rows => true,
            _ if self.b.is_some() => false,
            InverseMethod::Determinant => (2..=LARGEST_ADJUGATE).contains(&size) && !self.n().is_one(),
            InverseMethod::Lifting => self.prime_power.is_some() && size <= CORNER,
        }
    }

    pub fn worked(&self, view: &View) -> Worked {
        let n = self.n();
        let preferred = [InverseMethod::Lifting, InverseMethod::Determinant];
        let method =
            view.read(&INVERSE_METHOD, Some).into_iter().chain(preferred).find(|&it| self.offers(it));
        let method = method.unwrap_or(InverseMethod::Rows);
        let a = fractions(&self.a.given);
        let letter = if self.b.is_some() { 'A' } else { letter_of_one(true, view) };
        let (statement, name) = match &self.b {
            Some(b) => (
                text!("$A X ≡ B$ for $A = #a$ and $B = #b$ mod #n", a, b = fractions(&b.given), n),
                formula!("X"),
            ),
            None => (
                text!("The inverse of $#letter = #a$ mod #n", letter, a, n),
                formula!("#letter^{−1}", letter),
            ),
        };
        let mut findings = match (method, &self.prime_power) {
            (InverseMethod::Determinant, _) => self.by_determinant(letter, view),
            (InverseMethod::Lifting, Some(prime)) => self.by_lifting(letter, prime),
            _ => self.by_rows(letter),
        };

        findings.push(self.check(&name));
        let mut worked = with_result(statement, (&name, &self.result), n, findings, view);
        let reductions = [self.a.reduction(letter, n), self.b.as_ref().and_then(|b| b.reduction('B', n))];
        worked.opening =
            Some(Text::join(reductions.into_iter().flatten(), " ")).filter(|it| !it.0.is_empty());
        worked.recap = Some(text!("$#letter = #a$", letter, a));
        worked.switch = Some(switch_among(&INVERSE_METHOD, "Method", method, |it| self.offers(it)));
        if self.b.is_none() && self.result.rows == 2 && !view.is_practising() {
            let first_column = Matrix::from_fn(2, 1, |i, _| u8::from(i == 0).into());
            let meaning = text!(" They meet in the first column of the inverse.");
            worked.others.extend(crossing(
                &self.a.residues.beside(&first_column),
                &['x', 'y'].map(Name::plain),
                n,
                meaning,
            ));
        }
        worked
    }

    fn check(&self, name: &Formula) -> Finding {
        let (a, n) = (&self.a.residues, self.n());
        let terms = terms!(name, n, a = integers(a), x = integers(&self.result));
        Finding::new(text!(
            if a.rows.max(self.result.columns) > CORNER {
                "So $#name ≡ #x (mod #n)$."
            } else {
                "So $#name ≡ #x (mod #n)$. To check, multiply: $#a #x ≡ #product (mod #n)$."
            },
            product = integers(&self.b.as_ref().map_or_else(|| identity(a.rows, n), |b| b.residues.clone())),
            ..terms
        ))
    }

    fn by_determinant(&self, letter: char, view: &View) -> Vec<Finding> {
        let (a, n) = (&self.a.residues, self.n());
        let cofactors = adjugate(a);
        let d = &self.division.determinant;
        let unit = inverse(d, n);
        let expansion = match a.rows {
            2 => {
                formula!("#a · #d − #b · #c", a = a.at(0, 0), b = a.at(0, 1), c = a.at(1, 0), d = a.at(1, 1))
            }
            _ => {
                let term = |j: usize| {
                    formula!("#entry · #cofactor", entry = a.at(0, j), cofactor = operand(cofactors.at(j, 0)))
                };
                sum((0..a.rows).map(|j| (BigInt::one(), term(j))).collect())
            }
        };
        let terms =
            terms!(n, d, unit, expansion, adjugate = integers(&cofactors), result = integers(&self.result));
        let determinant = text!(
            "#how$det(#letter) ≡ #expansion ≡ #d (mod #n)$. As #d is coprime to #n, the matrix has an inverse.",
            letter,
            how = text!(if a.rows == 2 {
                "First find the determinant: "
            } else {
                "Each entry of the first row, times its cofactor, gives "
            }),
            ..terms
        );
        let hint = text!("The determinant is $#expansion$.", ..terms);
        let asked = Question::members(
            text!("What is the determinant mod #n?", ..terms),
            std::slice::from_ref(d),
            n,
            hint,
        );
        let rule = text!(if a.rows == 2 {
            "Swap the two entries of the main diagonal, and change the signs of the other two."
        } else {
            "Put in each place its cofactor: the determinant of what is left without that row and column, with \
             signs that alternate as on a chessboard. Then swap rows and columns."
        });
        let adjugate = text!("#rule That gives the *adjugate* #adjugate.", rule, ..terms);
        let scaled = text!(
            "A matrix times its adjugate is the determinant times the identity. So multiply the adjugate by #unit: \
             $#unit #adjugate ≡ #result (mod #n)$.",
            ..terms
        );
        let hint = text!("Multiply each entry of the adjugate by #unit, and reduce.", ..terms);
        let mut findings = vec![Finding::new(determinant).asking(asked.sign_slip())];
        findings.extend((!d.is_one()).then(|| inverse_finding(d, &unit, n, view)));
        findings.extend([
            Finding::new(adjugate).asking(matrix_question(
                text!("What is the adjugate?"),
                &cofactors,
                n,
                rule,
            )),
            Finding::new(scaled).asking(matrix_question(
                text!("What is the inverse mod #n?", n),
                &self.result,
                n,
                hint,
            )),
        ]);
        findings
    }

    fn by_rows(&self, letter: char) -> Vec<Finding> {
        let echelon = &self.division.echelon;
        let (n, size) = (self.n(), self.a.residues.rows);
        if size.max(self.result.columns) > CORNER || echelon.operations.len() > SHOWN_OPERATIONS {
            return vec![Finding::new(text!(
                "This is too large for a pencil. A computer turns #letter into the identity with #count, and does \
                 the same to #right. On the way it finds the determinant #d, which is coprime to #n.",
                letter,
                count = counted(&echelon.operations.len().into(), "row operation"),
                right = text!(if self.b.is_some() { "$B$" } else { "the identity" }),
                d = self.division.determinant,
                n
            ))];
        }
        let halves = |rows: &Rows| {
            [(0, size), (size, self.result.columns)].map(|(start, width)| {
                integers(&Matrix::from_fn(size, width, |i, j| rows[i][start + j].clone()))
            })
        };
        let [left, right] = halves(&echelon.given);
        let plan = text!(
            if self.b.is_some() {
                "Write #left beside #right, and do each row operation to both. Once the left one is the identity, the \
                 right one is the solution. #rules"
            } else {
                "Write #left beside #right, and do each row operation to both. Call them $L$ and $E$: all along, \
                 $E #letter ≡ L (mod #n)$. So once $L$ is the identity, $E$ is the inverse. #rules"
            },
            left,
            right,
            letter,
            n,
            rules = rules(n)
        );
        let titles = match self.b {
            Some(_) => texts!(["row operation", "left", "right"]),
            None => texts!(["row operation", "$L$", "$E$"]),
        };
        let columns = titles.map(Column::words);
        let mut findings = vec![Finding::new(plan)];
        echelon.replay(|column, operation, before, after| {
            let step = RowStep { operation, column, before, n };
            let row = &after[step.parts().0];
            let subject = text!("column #j", j = column + 1);
            let [left, right] = halves(after).map(|half| text!("#half", half));
            let entries =
                (column..row.len()).map(|j| text!("$#sum ≡ #x$", sum = step.arithmetic(j), x = row[j]));
            let entries = text!(
                "Mod #n, from column #j on: #entries.",
                n,
                j = column + 1,
                entries = Text::list(entries, "and")
            );
            let is_swap = matches!(operation, Operation::Swap(..));
            let working = step.remark(&subject).into_iter().chain((!is_swap).then_some(entries)).collect();
            let cells =
                vec![Text::lines([step.in_signs(), step.reason(&subject, &row[column])]), left, right];
            let finding = Finding::row(&columns, cells, working).titled(step.in_signs());
            findings.push(step.question(&subject, &row[column]).into_iter().fold(finding, Finding::asking));
        });
        findings
    }

    fn by_lifting(&self, letter: char, PrimePower { p, k, .. }: &PrimePower) -> Vec<Finding> {
        let base = Base::new(p.clone());
        let a = &self.a.residues;
        let reduced = |m: usize| self.result.map(|x| base.reduce(x, m));
        let first = reduced(1);
        let c = if letter == 'C' { 'D' } else { 'C' };
        let terms =
            terms!(p, letter, c, first = integers(&first), d = base.reduce(&self.division.determinant, 1));
        let start = text!(
            "Start mod #p, where $det(#letter) ≡ #d (mod #p)$ is not $0$. The adjugate or row operations give the \
             inverse $#c = #first$ there: $#letter #c ≡ I (mod #p)$.",
            ..terms
        );
        let hint = text!("Reduce the matrix mod #p, and invert it there.", ..terms);
        let rule = text!(
            "Let $X$ be the inverse modulo a power $q$ of #p, so that $#letter X = I + q E$. Then $X + q T$ is the \
             inverse modulo the next power just when $E + #letter T ≡ 0 (mod #p)$. Multiplying by #c gives the next \
             digits, $T ≡ −#c E (mod #p)$.",
            ..terms
        );
        let mut findings = vec![
            Finding::new(start).asking(matrix_question(
                text!("What is the inverse mod #p?", ..terms),
                &first,
                p,
                hint,
            )),
            Finding::new(rule).recalled_as(text!("$#c = #first$", ..terms)),
        ];
        let columns = texts!(["$q$", "$E$", "$T$", "next inverse"]).map(Column::words);
        for m in (1..*k).take(SHOWN_LIFTS) {
            let [x, next] = [m, m + 1].map(reduced);
            let error = inverse_step(a, &x, &base.power(m));
            let digits = product_mod(&first, &error.map(|entry| -entry), p);
            let terms = terms!(
                q = modulus(&base, m),
                x = integers(&x),
                e = integers(&error),
                t = integers(&digits),
                ..terms
            );
            let working = texts!(
                ["Here $#a #x = I + #q #e$.", "So $T ≡ −#first #e ≡ #t (mod #p)$, and $#x + #q #t = #next$."],
                a = integers(a),
                next = integers(&next),
                ..terms
            );
            let cells = texts!(["#q", "#e", "#t", "#next"], next = integers(&next), ..terms);
            let prompt = text!("With $X = #x$ and $q = #q$, what is $T$?", ..terms);
            let hint = text!("Here $E = #e$. Multiply by $−#c$ from the left, mod #p.", ..terms);
            findings.push(
                Finding::row(&columns, cells.into(), working.into())
                    .asking(matrix_question(prompt, &digits, p, hint)),
            );
        }
        let rest = (k - 1).saturating_sub(SHOWN_LIFTS);
        findings.extend((rest > 0).then(|| {
            Finding::new(text!("Go on like this for #steps.", steps = counted(&rest.into(), "more step")))
        }));
        findings
    }
}

fn identity(size: usize, n: &BigInt) -> Matrix<BigInt> {
    Matrix::from_fn(size, size, |i, j| BigInt::from(u8::from(i == j)) % n)
}
