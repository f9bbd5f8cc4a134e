//! Goes through the working of a system in several unknowns, and judges what it claims.

use crate::markdown::{Line, Passage};
use crate::poly::Poly;
use crate::reader::verdict;
use crate::scope::Scope;
use crate::sentence::{Mood, Said, said, sentences};
use crate::syntax::{Claim, Expr, Operator, Relation};
use crate::system::{System, Values, difference, holds, scope_of};
use crate::value::{Outcome, Unknowable, Value};
use crate::{Statement, Verdict, table};
use num_bigint::BigInt;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

/// A claim about every value of some letters is tried at so many points.
const SAMPLES: usize = 4;

struct Reader<'a> {
    system: &'a System,
    /// By their modulus.
    solutions: BTreeMap<BigInt, Outcome<Rc<Vec<Values>>>>,
    /// Each in terms of the unknowns.
    functions: BTreeMap<String, Expr>,
    /// The new unknowns of a working in integers, in terms of the given ones.
    changes: BTreeMap<String, Expr>,
    /// The unknowns that a row of a table has given values.
    fixed: Values,
    is_in_row: bool,
    /// The unknowns in terms of parameters.
    family: BTreeMap<String, Expr>,
    /// Claims that wait for values, each with its place among the statements.
    waiting: Vec<(Claim, usize)>,
    modulus: Option<Expr>,
    statements: Vec<Statement>,
}

/// `passages` are those after the headline.
pub fn read(system: &System, passages: &[Passage]) -> Vec<Statement> {
    let mut reader = Reader {
        system,
        solutions: BTreeMap::new(),
        functions: BTreeMap::new(),
        changes: BTreeMap::new(),
        fixed: Values::new(),
        is_in_row: false,
        family: BTreeMap::new(),
        waiting: Vec::new(),
        modulus: None,
        statements: Vec::new(),
    };
    for passage in passages {
        match passage {
            Passage::Headline(line) | Passage::Section(line) => {
                reader.family.clear();
                reader.waiting.clear();
                reader.line(line);
            }
            Passage::Paragraph(line) => reader.line(line),
            Passage::Working(lines) => reader.aside(lines, false),
            Passage::Table(rows) => table::rows(rows).iter().for_each(|row| reader.aside(row, true)),
        }
    }
    reader.statements
}

/// Small values that follow no pattern.
fn samples<'a>(names: impl IntoIterator<Item = &'a str> + Clone) -> impl Iterator<Item = Values> {
    let value =
        |turn: usize, place: usize| BigInt::from((7 * turn + 3) * (place + 2) * (turn + place + 1) % 23) - 5;
    (0..SAMPLES).map(move |turn| {
        names.clone().into_iter().zip(0..).map(|(name, i)| (name.to_owned(), value(turn, i))).collect()
    })
}

fn all(mut outcomes: impl Iterator<Item = Outcome<bool>>) -> Outcome<bool> {
    outcomes.try_fold(true, |so_far, next| Ok(next? && so_far))
}

/// The members of a tuple, or else the one expression.
fn members(expr: &Expr) -> &[Expr] {
    match expr {
        Expr::Matrix(rows) if rows.len() == 1 => &rows[0],
        other => std::slice::from_ref(other),
    }
}

impl Reader<'_> {
    /// A row or its working, which leaves nothing behind it.
    fn aside(&mut self, lines: &[Line], is_row: bool) {
        let outside = (self.modulus.clone(), self.family.clone(), std::mem::take(&mut self.waiting));
        self.is_in_row = is_row;
        lines.iter().for_each(|line| self.line(line));
        self.is_in_row = false;
        self.fixed.clear();
        (self.modulus, self.family, self.waiting) = outside;
    }

    fn line(&mut self, line: &Line) {
        for sentence in sentences(line) {
            for Said { tex, claim, mood, .. } in said(&sentence, &mut self.modulus) {
                let verdict = match (claim, mood) {
                    (None, _) => Verdict::Unread,
                    (_, Mood::Supposed) => Verdict::Given,
                    (Some(claim), Mood::Denied) => {
                        verdict(Scope::default().holds(&claim).map(|holds| !holds))
                    }
                    (Some(claim), _) if sentence.words.starts_with("Let ") => self.define(&claim),
                    (Some(claim), _) => self.judge(&self.in_given_unknowns(&claim)),
                };
                self.statements.push(Statement { formula: tex, sentence: sentence.written(), verdict });
                self.settle_family();
            }
        }
    }

    fn solutions(&mut self, q: &BigInt) -> Outcome<Rc<Vec<Values>>> {
        self.solutions.entry(q.clone()).or_insert_with(|| self.system.solutions(q).map(Rc::new)).clone()
    }

    fn is_unknown(&self, name: &str) -> bool {
        self.system.unknowns.iter().any(|unknown| unknown == name)
    }

    /// With its functions written out, and the values of the row put in.
    fn plain(&self, expr: &Expr) -> Expr {
        expr.replaced(&|part| match part {
            Expr::Name(name) => self.fixed.get(name).cloned().map(Expr::Number),
            Expr::Call { name, argument, .. } => {
                let arguments: Vec<Expr> = members(argument).iter().map(|it| self.plain(it)).collect();
                let put_in = |part: &Expr| {
                    let place =
                        self.system.unknowns.iter().position(|unknown| part.as_name() == Some(unknown))?;
                    arguments.get(place).cloned()
                };
                Some(self.functions.get(name).map_or(Expr::Unreadable, |body| body.replaced(&put_in)))
            }
            _ => None,
        })
    }

    fn in_given_unknowns(&self, claim: &Claim) -> Claim {
        let side = |expr: &Expr| expr.replaced(&|part| self.changes.get(part.as_name()?).cloned());
        Claim { left: side(&claim.left), right: side(&claim.right), ..claim.clone() }
    }

    /// "Let u = x + 2y" names a new unknown. Said of any other letter, it is a claim.
    fn define(&mut self, claim: &Claim) -> Verdict {
        let claim = self.in_given_unknowns(claim);
        let is_of_unknowns = claim.right.names().iter().all(|name| self.is_unknown(name));
        match claim.left.as_name().filter(|name| !self.is_unknown(name) && self.system.modulus().is_none()) {
            Some(new) if is_of_unknowns && claim.relation == Relation::Equal => {
                self.changes.insert(new.to_owned(), claim.right.clone());
                Verdict::Given
            }
            _ => self.judge(&claim),
        }
    }

    /// In a system in integers u, v and w are new unknowns. A later slide uses them without their definitions.
    fn has_change_out_of_view(&self, claim: &Claim) -> bool {
        let System { unknowns, equations } = self.system;
        let is_change = |name: &&str| name.starts_with(['u', 'v', 'w']) && !self.is_unknown(name);
        let is_by_substitution = self.system.modulus().is_none() && unknowns.len() + equations.len() > 3;
        is_by_substitution && claim.relation == Relation::Equal && claim.names().iter().any(is_change)
    }

    fn judge(&mut self, claim: &Claim) -> Verdict {
        if self.has_change_out_of_view(claim) {
            return Verdict::Unread;
        }
        let letters: Option<Vec<&str>> = members(&claim.left).iter().map(Expr::as_name).collect();
        let is_single_unknown = |letters: &Vec<&str>| letters.len() == 1 && self.system.unknowns.len() > 1;
        match (&claim.left, letters) {
            (Expr::Apply(Operator::Solutions, q), _) => {
                let count =
                    Scope::default().integer(&q[0]).and_then(|q| self.solutions(&q)).map(|all| all.len());
                verdict(count.and_then(|count| Ok(Scope::default().integer(&claim.right)? == count.into())))
            }
            (Expr::Call { name, argument, .. }, _)
                if self.fixed.is_empty() && claim.relation == Relation::Equal =>
            {
                let is_definition = members(argument).iter().map(Expr::as_name).eq(self
                    .system
                    .unknowns
                    .iter()
                    .map(|it| Some(&it[..])));
                self.functions.insert(name.clone(), claim.right.clone());
                verdict(Ok(is_definition && self.is_an_equation(&claim.right)))
            }
            (Expr::Name(name), _) if name == "J" => verdict(self.is_jacobian(&claim.right)),
            (_, Some(letters))
                if claim.right.names().is_empty() && claim.relation == Relation::Equal && self.is_in_row =>
            {
                self.fixed.extend(Scope::default().integer(&claim.right).map(|x| (letters[0].to_owned(), x)));
                Verdict::Given
            }
            (_, Some(letters))
                if claim.right.names().is_empty()
                    && matches!(claim.relation, Relation::Equal | Relation::Congruent)
                    && !(is_single_unknown(&letters) && self.is_unknown(letters[0])
                        || self.fixed.len() == 1 && letters.len() == 1) =>
            {
                self.point(&letters, claim)
            }
            _ => self.relation(&Claim {
                left: self.plain(&claim.left),
                right: self.plain(&claim.right),
                ..claim.clone()
            }),
        }
    }

    /// Whether it is a multiple of the difference of the sides of one of them.
    fn is_an_equation(&self, body: &Expr) -> bool {
        let values = |expr: &Expr| -> Outcome<Vec<_>> {
            samples(self.system.unknowns.iter().map(String::as_str))
                .map(|at| scope_of(&at).value(expr)?.number())
                .collect()
        };
        self.system.equations.iter().any(|(difference, _)| match (values(body), values(difference)) {
            (Ok(own), Ok(its)) => (1..SAMPLES).all(|i| &own[0] * &its[i] == &own[i] * &its[0]),
            _ => false,
        })
    }

    /// Whether each row is the gradient of a function.
    fn is_jacobian(&self, matrix: &Expr) -> Outcome<bool> {
        let Expr::Matrix(rows) = matrix else { return Err(Unknowable::Unread) };
        let unknowns = &self.system.unknowns;
        let at = scope_of(&samples(unknowns.iter().map(String::as_str)).last().unwrap_or_default());
        let is_gradient = |row: &Vec<Expr>, body: &Expr| {
            all(row.iter().zip(unknowns).map(|(entry, unknown)| {
                let along = at.with(unknown, Value::Poly(Poly::letter()));
                Ok(along.value(body)?.poly()?.derivative() == *along.value(entry)?.poly()?)
            }))
        };
        let of_row =
            |row| self.functions.values().try_fold(false, |found, body| Ok(found || is_gradient(row, body)?));
        if self.functions.is_empty() { Err(Unknowable::Unread) } else { all(rows.iter().map(of_row)) }
    }

    /// Values of the unknowns must be a solution, and those of other letters must meet the conditions on them.
    fn point(&mut self, letters: &[&str], claim: &Claim) -> Verdict {
        let values: Outcome<Vec<BigInt>> =
            members(&claim.right).iter().map(|it| Scope::default().integer(it)).collect();
        let Ok(values) = values else { return Verdict::Unread };
        let point: Values = letters.iter().map(|name| (*name).to_owned()).zip(values).collect();
        if self.is_unknown(letters[0]) {
            let q = claim.modulus.as_ref().and_then(|q| Scope::default().integer(q).ok());
            let found = verdict(self.system.has(&point, q.as_ref()));
            self.fixed.extend(point.into_iter().filter(|_| self.is_in_row));
            return found;
        }
        let mut worst = Verdict::Given;
        for (condition, place) in
            self.waiting.iter().filter(|(it, _)| it.names().iter().all(|name| point.contains_key(*name)))
        {
            let found = verdict(holds(condition, &point));
            let known = &mut self.statements[*place].verdict;
            *known = if *known == Verdict::False { *known } else { found };
            worst = if worst == Verdict::False { worst } else { found };
        }
        worst
    }

    fn relation(&mut self, claim: &Claim) -> Verdict {
        let names = claim.names();
        if names.is_empty() {
            return verdict(Scope::default().holds(claim));
        } else if !matches!(claim.relation, Relation::Equal | Relation::Congruent) {
            return Verdict::Open;
        }
        let is_identity = all(samples(names.iter().copied()).map(|at| holds(claim, &at)));
        let has_parameter = names.iter().any(|name| !self.is_unknown(name));
        let is_whole =
            claim.modulus.as_ref().and_then(|n| Scope::default().integer(n).ok()) == self.system.modulus();
        match claim.left.as_name().filter(|name| self.is_unknown(name) && is_whole) {
            Some(unknown) if claim.right.names().iter().all(|name| !self.is_unknown(name)) => {
                self.family.insert(unknown.to_owned(), claim.right.clone());
            }
            // With the same kind of letter on both sides, it is claimed for all their values.
            _ if [&claim.left, &claim.right].iter().all(|side| !side.names().is_empty())
                && names.iter().all(|name| self.is_unknown(name) != has_parameter) =>
            {
                return if is_identity == Ok(false) && !has_parameter {
                    self.consequence(claim)
                } else {
                    verdict(is_identity)
                };
            }
            _ => {}
        }
        if has_parameter {
            self.waiting.push((claim.clone(), self.statements.len()));
            return Verdict::Open;
        }
        self.consequence(claim)
    }

    /// A claim about the unknowns must hold of every solution. Where there is none, it cannot be judged.
    fn consequence(&mut self, claim: &Claim) -> Verdict {
        let own = claim.modulus.as_ref().and_then(|q| Scope::default().integer(q).ok());
        let n = match self.system.modulus().or(own.clone()) {
            Some(n) => n,
            None if claim.relation == Relation::Congruent => return Verdict::Unread,
            None => {
                let form = difference(&claim.left, &claim.right);
                return verdict(Ok(self.system.spans(&form).unwrap_or_else(|| self.is_an_equation(&form))));
            }
        };
        let q = own.filter(|_| !self.fixed.is_empty()).unwrap_or(n);
        let Ok(solutions) = self.solutions(&q) else { return Verdict::Unread };
        let mut fitting =
            solutions.iter().filter(|point| self.fixed.iter().all(|(name, x)| point[name] == *x)).peekable();
        if fitting.peek().is_none() {
            Verdict::Open
        } else {
            verdict(all(fitting.map(|point| holds(claim, point))))
        }
    }

    /// Once every unknown has its formula, each choice of the parameters must give a solution that meets the claims.
    fn settle_family(&mut self) {
        let parameters: BTreeSet<&str> = self.family.values().flat_map(Expr::names).collect();
        if self.family.len() < self.system.unknowns.len() || parameters.is_empty() {
            return;
        }
        let point = |mut values: Values| {
            for (unknown, formula) in &self.family {
                values.insert(unknown.clone(), scope_of(&values).integer(formula)?);
            }
            Ok(values)
        };
        let points: Outcome<Vec<Values>> = samples(parameters.iter().copied()).map(point).collect();
        for (claim, place) in self.waiting.drain(..) {
            let fits = |point: &Values| Ok(self.system.has(point, None)? && holds(&claim, point)?);
            self.statements[place].verdict =
                verdict(points.clone().and_then(|points| all(points.iter().map(fits))));
        }
        self.family.clear();
    }
}
