//! What a tool's answer says to the question that was asked.

use crate::document::{Formula, Text, texts};
use crate::input::Equation;
use crate::input::question::{Focus, Statement, Want};
use crate::limits;
use crate::math::arith::{Base, Fraction, gcd, primality};
use crate::math::codes::Factorisation;
use crate::math::congruence::{Class, Meeting, Members, SolutionSet};
use crate::math::padic::Expansion;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

/// What a question can be about, in a tool's answer.
pub enum Facts<'a> {
    Residues {
        set: &'a SolutionSet,
        letter: char,
    },
    /// The roots in Z_p, each mod p^digits, and how many more there are in Q_p.
    Roots {
        base: &'a Base,
        digits: usize,
        integral: Vec<BigInt>,
        outside: usize,
        equation: Option<&'a Equation>,
    },
    Number(&'a Expansion),
    Factors(&'a Factorisation),
    /// The tool judges a claim itself, and its own page says all else that can be asked.
    Judged(&'a dyn Judge),
    None,
}

pub trait Judge {
    /// `None` for a statement that it cannot decide.
    fn judge(&self, statement: &Statement) -> Option<Judgement>;
}

pub struct Judgement {
    pub holds: bool,
    /// The statement in words, and its denial.
    pub wordings: [Text; 2],
}

impl Judgement {
    /// The claim that something which has this value, or none, is equal to `claimed`.
    pub fn of_value(name: &Formula, value: Option<&BigInt>, claimed: &Fraction) -> Self {
        let holds = value.is_some_and(|value| *claimed == Fraction::whole(value.clone()));
        Self { holds, wordings: texts!(["$#name = #claimed$", "$#name ≠ #claimed$"], name, claimed) }
    }
}

#[derive(Default)]
pub struct Finding {
    /// Whether the statement of the claim holds, before any denial.
    pub holds: Option<bool>,
    /// How many solutions meet the question's conditions. `None` where they are infinitely many.
    pub count: Option<BigInt>,
    /// The first of them, or the one value that is asked for.
    pub listed: Vec<BigInt>,
    /// The class of the root that is lifted.
    pub start: Option<Class>,
}

/// |x|_p, which is p^(−v).
pub fn size(x: &Expansion) -> Fraction {
    let one = Fraction::whole(u8::from(!x.x.is_zero()).into());
    one.shifted(&x.base, -x.valuation)
}

impl Finding {
    /// An error is a message that says why the answer does not settle the question.
    pub fn of(want: &Want, facts: &Facts) -> Result<Self, &'static str> {
        let mut finding = match facts {
            _ if want.is_whole() => return Ok(Self::default()),
            Facts::Residues { set, .. } => Self::among_residues(want, set)?,
            Facts::Roots { base, digits, integral, outside, .. } => {
                let start = start(want, Some(base.p()))?;
                if start.as_ref().is_some_and(|class| !base.power(*digits).is_multiple_of(&class.modulus)) {
                    return Err("The root that is given must be one modulo a low power of the prime.");
                }
                let listed: Vec<BigInt> = integral
                    .iter()
                    .filter(|x| start.as_ref().is_none_or(|class| has(class, x)))
                    .cloned()
                    .collect();
                let count = listed.len() + if want.is_integral || start.is_some() { 0 } else { *outside };
                Self { count: Some(count.into()), listed, start, holds: None }
            }
            Facts::Number(x)
                if primality(x.base.p()).is_none()
                    && (matches!(want.focus, Focus::Size(..) | Focus::Distance(..))
                        || want.claim.is_some()) =>
            {
                return Err("This needs a prime: in any other base there is no absolute value.");
            }
            Facts::Judged(_) if !(Want { claim: None, ..want.clone() }).is_whole() => return Err(TOO_MANY),
            Facts::Factors(found) if found.k > 1 => {
                return Err("Irreducibility is decided here only modulo a prime.");
            }
            _ => Self::default(),
        };
        finding.holds = want
            .claim
            .as_ref()
            .map(|claim| finding.decides(&claim.statement, want, facts).ok_or(UNDECIDED))
            .transpose()?;
        Ok(finding)
    }

    pub fn verdict(&self, want: &Want) -> Option<bool> {
        self.holds.zip(want.claim.as_ref()).map(|(holds, claim)| holds != claim.is_denied)
    }

    fn among_residues(want: &Want, set: &SolutionSet) -> Result<Self, &'static str> {
        let only_prime = if let [only] = &set.parts[..] { Some(only.base.p()) } else { None };
        let start = start(want, only_prime)?;
        let is_bounded = want.from.is_some() || want.to.is_some();
        if !is_bounded && start.is_none() && matches!(want.focus, Focus::Whole | Focus::Power(..)) {
            return Ok(Self { count: Some(set.count.clone()), ..Self::default() });
        } else if start.as_ref().is_some_and(|class| !set.n.is_multiple_of(&class.modulus)) {
            return Err("The root that is given must be one modulo a divisor of the modulus.");
        }
        let meet = |class: &Class| {
            start.as_ref().map_or_else(|| Some(class.clone()), |start| Meeting::of(class, start).class)
        };
        let classes: Vec<Class> = classes(set).ok_or(TOO_MANY)?.iter().filter_map(meet).collect();
        let residues = [BigInt::ZERO, &set.n - 1];
        let [from, to] =
            if is_bounded { [want.from.as_ref(), want.to.as_ref()] } else { residues.each_ref().map(Some) };
        let most = limits::LISTED_IN_RANGE
            .min(usize::try_from(limits::LISTED_BITS / set.n.bits()).unwrap_or(usize::MAX));
        let Members { count, first } = Members::of(&classes, from, to, want.focus == Focus::Greatest, most);
        Ok(Self { count, listed: first, start, holds: None })
    }

    fn decides(&self, statement: &Statement, want: &Want, facts: &Facts) -> Option<bool> {
        let at_least = |least: usize| self.count.as_ref().is_none_or(|count| *count >= least.into());
        Some(match (statement, facts) {
            (_, Facts::Judged(tool)) => tool.judge(statement)?.holds,
            (Statement::Solvable, Facts::Residues { .. } | Facts::Roots { .. }) => at_least(1),
            (Statement::AtLeast(least), _) => at_least(*least),
            (Statement::AtMost(most), _) => !at_least(most.checked_add(1)?),
            (Statement::Exactly(count), _) => self.count == Some((*count).into()),
            (Statement::Always, Facts::Residues { set, .. }) if want.from.is_none() && want.to.is_none() => {
                set.count == set.n
            }
            (Statement::Solution(x), Facts::Residues { set, .. }) => {
                classes(set)?.iter().any(|class| has(class, x))
            }
            (Statement::Equals(value), Facts::Residues { set, .. })
                if gcd(&value.denominator, &set.n).is_one() && !matches!(want.focus, Focus::Power(..)) =>
            {
                self.listed
                    .first()
                    .is_some_and(|x| (x * &value.denominator - &value.numerator).is_multiple_of(&set.n))
            }
            (Statement::Equals(value), Facts::Number(x)) => match want.focus {
                Focus::Valuation(_) => !x.x.is_zero() && *value == Fraction::whole(x.valuation.into()),
                Focus::Size(_, false) | Focus::Distance(..) => *value == size(x),
                _ => return None,
            },
            (Statement::Integral, Facts::Number(x)) => x.valuation >= 0,
            (Statement::Unit, Facts::Number(x)) => x.valuation == 0 && !x.x.is_zero(),
            (Statement::Irreducible, Facts::Factors(found)) if !found.factors.is_empty() => {
                found.factors.len() == 1 && found.factors[0].multiplicity == 1
            }
            _ => return None,
        })
    }
}

const TOO_MANY: &str =
    "The solutions fall into too many classes to pick some out. Solve without the condition.";
const UNDECIDED: &str = "This claim cannot be decided here. Ask for the answer itself, and compare.";

fn classes(set: &SolutionSet) -> Option<&[Class]> {
    set.sorted_classes(limits::LISTED_CLASSES, limits::LISTED_BITS)
}

fn has(class: &Class, x: &BigInt) -> bool {
    (x - &class.residue).is_multiple_of(&class.modulus)
}

/// A root with no modulus is one mod the prime.
fn start(want: &Want, prime: Option<&BigInt>) -> Result<Option<Class>, &'static str> {
    let Some((residue, modulus)) = &want.start else { return Ok(None) };
    let modulus = modulus.as_ref().or(prime).filter(|modulus| !modulus.is_zero());
    let modulus = modulus.ok_or("Say modulo what the given number is a root.")?;
    Ok(Some(Class { residue: residue.mod_floor(modulus), modulus: modulus.clone() }))
}
