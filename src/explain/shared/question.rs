//! A practice question, and the marking of an answer to it.

use super::notation::{number, sample};
use crate::document::{Inline, Term, Text, text};
use crate::input::{Claim, Fault, excerpt, read_answer};
use crate::math::sorting::Sorted;
use num_bigint::BigInt;
use num_integer::Integer;
use std::rc::Rc;

/// A class in an answer stands for its members, up to this many.
const CLASS_MEMBERS: usize = 1000;
const NAMED: usize = 12;
const NOT_UNDERSTOOD: &str = "Not understood.";

/// Looks at one number as it was typed, before it is reduced, and may object to it.
type Objection = Rc<dyn Fn(&BigInt) -> Option<Text>>;

/// Says what is right or wrong with a typed answer.
type Marker = Rc<dyn Fn(&str) -> Result<Text, Text>>;

/// How an answer is taken.
#[derive(Clone)]
enum Form {
    Numbers,
    /// The roots of a congruence, each the start of a branch.
    Roots,
    /// Numbers that may also be written as a product.
    Factors,
    /// The index of one of these.
    Options([&'static str; 2]),
    /// The tool has marked what was typed, if anything was.
    Judged(Option<Result<Text, Text>>),
    /// Something other than numbers, with the right answer.
    Marked(Marker, Text),
}

#[derive(Clone)]
pub struct Question {
    pub prompt: Text,
    form: Form,
    /// In increasing order.
    expected: Vec<BigInt>,
    /// Answers count modulo this.
    modulus: Option<BigInt>,
    /// Usual wrong answers, each with its diagnosis.
    slips: Vec<(BigInt, Text)>,
    objection: Option<Objection>,
    hint: Text,
}

impl Question {
    fn new(prompt: Text, form: Form, expected: Vec<BigInt>, hint: Text) -> Self {
        Self {
            prompt,
            form,
            expected: expected.sorted(),
            modulus: None,
            slips: Vec::new(),
            objection: None,
            hint,
        }
    }

    /// Asks for all of a set of residues, which may be empty.
    pub fn members(prompt: Text, expected: &[BigInt], modulus: &BigInt, hint: Text) -> Self {
        Self { modulus: Some(modulus.clone()), ..Self::new(prompt, Form::Numbers, expected.to_vec(), hint) }
    }

    /// The same for roots that are lifted.
    pub fn residues(prompt: Text, expected: &[BigInt], modulus: &BigInt, hint: Text) -> Self {
        Self { form: Form::Roots, ..Self::members(prompt, expected, modulus, hint) }
    }

    pub fn residue(prompt: Text, expected: &BigInt, modulus: &BigInt, hint: Text) -> Self {
        Self::residues(prompt, std::slice::from_ref(expected), modulus, hint)
    }

    pub fn number(prompt: Text, expected: &BigInt, hint: Text) -> Self {
        Self::new(prompt, Form::Numbers, vec![expected.clone()], hint)
    }

    pub fn factors(prompt: Text, expected: Vec<BigInt>, hint: Text) -> Self {
        Self::new(prompt, Form::Factors, expected, hint)
    }

    pub fn choice(prompt: Text, options: [&'static str; 2], expected: usize, hint: Text) -> Self {
        Self::new(prompt, Form::Options(options), vec![expected.into()], hint)
    }

    pub fn judged(prompt: Text, verdict: Option<Result<Text, Text>>) -> Self {
        Self::new(prompt, Form::Judged(verdict), Vec::new(), Text::default())
    }

    pub fn marked_by(
        prompt: Text,
        solution: Text,
        mark: impl Fn(&str) -> Result<Text, Text> + 'static,
    ) -> Self {
        Self::new(prompt, Form::Marked(Rc::new(mark), solution), Vec::new(), Text::default())
    }

    pub fn slip(mut self, answer: &BigInt, diagnosis: Text) -> Self {
        self.slips.push((answer.clone(), diagnosis));
        self
    }

    pub fn hinting(self, hint: Text) -> Self {
        Self { hint, ..self }
    }

    pub fn sign_slip(self) -> Self {
        let negative = -self.expected.first().cloned().unwrap_or_default();
        self.slip(&negative, text!("Check the sign: that is the negative of the answer."))
    }

    /// For a number that would be right once reduced, but more likely answers another question.
    pub fn objecting(self, objection: impl Fn(&BigInt) -> Option<Text> + 'static) -> Self {
        Self { objection: Some(Rc::new(objection)), ..self }
    }

    /// Empty unless the answer is one of a few.
    pub fn options(&self) -> &[&'static str] {
        if let Form::Options(options) = &self.form { options } else { &[] }
    }

    /// A question that its tool marks has none to show.
    pub fn has_solution(&self) -> bool {
        !matches!(self.form, Form::Judged(_))
    }

    /// The right answer, for a question that has been passed.
    pub fn solution(&self) -> Text {
        match (&self.form, &self.expected[..]) {
            (Form::Options(options), [index]) => options[usize::from(*index == 1.into())].to_text(),
            (Form::Marked(_, solution), _) => solution.clone(),
            (_, []) => text!("none"),
            (_, expected) => sample(expected, NAMED, number).to_text(),
        }
    }

    #[cfg(test)]
    pub fn expected(&self) -> &[BigInt] {
        &self.expected
    }

    fn reduced(&self, n: &BigInt) -> BigInt {
        self.modulus.as_ref().map_or_else(|| n.clone(), |modulus| n.mod_floor(modulus))
    }

    /// The numbers that a claim stands for.
    fn stood_for(&self, Claim { number, modulus }: Claim) -> Result<Vec<BigInt>, Text> {
        match (modulus, &self.modulus) {
            (None, _) => Ok(vec![number]),
            (Some(_), None) => Err(text!("This asks for a plain number, with no modulus.")),
            (Some(given), Some(asked)) if given.is_multiple_of(asked) => Ok(vec![number]),
            (Some(given), Some(asked)) => {
                let count = usize::try_from(asked / &given).ok().filter(|&count| count <= CLASS_MEMBERS);
                let count = count.filter(|_| asked.is_multiple_of(&given));
                let count = count.ok_or_else(|| {
                    text!("That is mod #given, and the question is mod #asked.", given, asked)
                })?;
                Ok((0..count).map(|index| number.mod_floor(&given) + &given * index).collect())
            }
        }
    }

    fn read(&self, typed: &str) -> Result<Vec<BigInt>, Text> {
        let listed = match self.form {
            Form::Factors => typed.replace("**", "^").replace(['*', '·', '×', '⋅', 'x'], ","),
            _ => typed.to_owned(),
        };
        // A plain number may follow its name, as in “gcd(21, 9) = 3”.
        let named = listed.split_once('=').filter(|_| self.modulus.is_none() && self.expected.len() == 1);
        let claims = read_answer(&listed)
            .or_else(|fault| named.and_then(|(_, value)| read_answer(value).ok()).ok_or(fault))
            .map_err(|fault| unreadable(&fault, &listed))?;
        Ok(claims.into_iter().map(|claim| self.stood_for(claim)).collect::<Result<Vec<_>, _>>()?.concat())
    }

    /// What to say to a right answer, or to a wrong one, as exactly as can be.
    pub fn mark(&self, typed: &str) -> Result<Text, Text> {
        match &self.form {
            Form::Judged(Some(verdict)) => return verdict.clone(),
            Form::Marked(mark, _) => return mark(typed),
            _ => {}
        }
        let numbers = self.read(typed)?;
        let numbers = if numbers.is_empty() && self.modulus.is_none() { vec![BigInt::ZERO] } else { numbers };
        let mut given = numbers.iter().map(|n| self.reduced(n)).collect::<Vec<_>>().sorted();
        given.dedup();
        // Several slips may agree modulo p, so one that was typed just as it stands comes first.
        let as_typed =
            self.slips.iter().find(|(slip, _)| numbers.iter().eq([slip]) && self.reduced(slip) != *slip);
        let objection = self.objection.as_ref().and_then(|object| numbers.iter().find_map(&**object));
        let reading = self.reading(&numbers);
        if let Some(objection) = objection {
            return Err(objection);
        } else if given == self.expected {
            return Ok(text!("*Right.*#reading", reading));
        } else if !given.is_empty() && given.iter().all(|n| self.expected.contains(n)) {
            let lacking =
                text!(if matches!(self.form, Form::Roots) { "a branch is missing" } else { "not complete" });
            let count = self.expected.len();
            return Err(text!(
                "Right so far, but #lacking: there are #count answers.#reading",
                lacking,
                count,
                reading
            ));
        }
        let slip =
            as_typed.or_else(|| self.slips.iter().find(|(slip, _)| given.iter().eq([&self.reduced(slip)])));
        Err(match slip {
            Some((_, diagnosis)) => diagnosis.clone(),
            None => text!("Not quite.#reading #hint", reading, hint = self.hint),
        })
    }

    /// Says so where a number had to be reduced.
    fn reading(&self, numbers: &[BigInt]) -> Text {
        let unreduced = numbers.iter().filter(|n| self.reduced(n) != **n);
        let remarks: Vec<Text> =
            unreduced.take(NAMED).map(|n| text!("#n as #r", n, r = self.reduced(n))).collect();
        match self.modulus.as_ref().filter(|_| !remarks.is_empty()) {
            Some(q) => text!(" Mod #q we read #remarks.", q, remarks = Text::list(remarks, "and")),
            None => Text::default(),
        }
    }
}

/// Why an answer could not be read, and where.
pub fn unreadable(Fault { message, span, .. }: &Fault, typed: &str) -> Text {
    match span.cut(typed) {
        ["", _, _] => not_understood(message.to_text()),
        [before, _, _] => {
            not_understood(text!("After “#before”: #message", before = excerpt(before.trim_end()), message))
        }
    }
}

pub fn not_understood(cause: Text) -> Text {
    text!("#verdict #cause", verdict = Text(vec![Inline::Strong(NOT_UNDERSTOOD.to_owned())]), cause)
}

/// Whether a verdict is only about how the answer was typed, which is no mistake in the mathematics.
pub fn is_about_typing(verdict: &Text) -> bool {
    matches!(verdict.0.first(), Some(Inline::Strong(words)) if words == NOT_UNDERSTOOD)
}
