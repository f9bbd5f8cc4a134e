//! Answers that mark themselves: a form that leaves only one way to write the answer, and that way with its spacings.

use crate::catalog::Tool;
use crate::catalog::order::{FIND, Sought};
use crate::catalog::roots::{FOCUS, Focus};
use crate::document::{Text, text};
use crate::input::question::Portion;
use crate::link::Link;
use crate::math::progress;
use crate::math::sorting::Sorted;
use crate::tools::{READER, Session, field};
use num_bigint::BigInt;
use serde_json::Value;

/// Above this only the count is asked for.
const LISTED: usize = 16;
const DIGITS: usize = 6;
/// Moodle stores no longer answer.
const CHARACTERS: usize = 255;

pub struct ShortAnswer {
    /// How to write it. It does not give away whether there is a solution.
    pub form: Text,
    pub accepted: Vec<String>,
}

fn written(value: &Value) -> Option<String> {
    value.as_str().map(str::to_owned).or_else(|| value.as_i64().map(|n| n.to_string()))
}

fn number(value: &Value) -> Option<BigInt> {
    written(value)?.parse().ok()
}

fn each(list: &Value, item: impl Fn(&Value) -> Option<String>) -> Option<Vec<String>> {
    list.as_array()?.iter().map(item).collect()
}

fn rising(list: &Value, item: impl Fn(&Value) -> Option<BigInt>) -> Option<Vec<String>> {
    let numbers: Option<Vec<BigInt>> = list.as_array()?.iter().map(item).collect();
    Some(numbers?.sorted().iter().map(ToString::to_string).collect())
}

impl ShortAnswer {
    /// The items in order, with commas or spaces or both between them.
    fn new(form: Text, items: Vec<String>) -> Option<Self> {
        let plain = if items.is_empty() { "none".to_owned() } else { items.join(", ") };
        let mut accepted = Vec::new();
        let spacings =
            [plain.replace(", ", ","), items.join(" "), plain.replace(", ", ",").replace("),", "), ")];
        for spelling in [plain].into_iter().chain(spacings).flat_map(|it| [it.clone(), it.replace('-', "−")])
        {
            if !spelling.is_empty() && !accepted.contains(&spelling) {
                accepted.push(spelling);
            }
        }
        (accepted[0].len() <= CHARACTERS).then_some(Self { form, accepted })
    }

    fn single(form: Text, value: &Value) -> Option<Self> {
        Self::new(form, if value.is_null() { Vec::new() } else { vec![written(value)?] })
    }

    /// `None` where the answer has no short form, or the words ask for more than a short one can say.
    pub fn of(session: &mut Session, link: &Link) -> Option<Self> {
        let answer = progress::quietly(|| session.answer(link).ok().map(|answer| answer.json()))?;
        let reading = session.page(link).ok()?.reading;
        if let Some(verdict) = answer["verdict"].as_bool() {
            let word = if verdict { "yes" } else { "no" };
            return Self::new(text!("Answer yes or no."), vec![word.to_owned()])
                .filter(|_| READER.asks_yes_or_no(field(link, "f").text));
        } else if answer["value"].is_string() {
            return Self::value(reading.and_then(|it| it.link).as_ref().unwrap_or(link), &answer["value"]);
        }
        let Some(reading) = reading else { return Self::of_tool(link, &answer) };
        let read = reading.link.filter(|_| reading.is_whole)?;
        let generators = answer["primitiveRoots"].as_array().filter(|_| Self::lists_generators(&read));
        match READER.portion(field(link, "f").text)? {
            Portion::All => Self::of_tool(&read, &answer),
            Portion::Count => {
                let length = generators.or(answer["squares"].as_array()).map(|all| all.len().to_string());
                let has_solutions = matches!(Tool::named(&read.tool)?, Tool::Solve | Tool::Several);
                let count = length.or_else(|| written(&answer["count"]).filter(|_| has_solutions))?;
                Self::new(text!("Give just their number."), vec![count])
            }
            Portion::One if generators.is_some() => Self::single(
                text!("Give the least positive one, or the word none."),
                &answer["primitiveRoot"],
            ),
            // An order and a logarithm are the least of their kind, and so is an lcm.
            Portion::One if read.tool == Tool::Order.spec().id || answer["lcm"].is_string() => {
                Self::of_tool(&read, &answer)
            }
            Portion::One => None,
        }
    }

    /// Last digits may start with 0.
    fn value(problem: &Link, value: &Value) -> Option<Self> {
        let form = text!("Give one whole number. For a residue, give the least that is not negative.");
        let mut short = Self::single(form, value)?;
        let n = field(problem, "mod").integer().map(|n| n.to_string()).unwrap_or_default();
        let width = if n.trim_end_matches('0') == "1" { n.len() - 1 } else { 0 };
        let padded = format!("{:0>width$}", short.accepted[0], width = width.min(CHARACTERS));
        short.accepted.extend((padded != short.accepted[0]).then_some(padded));
        Some(short)
    }

    fn lists_generators(link: &Link) -> bool {
        field(link, "a").is_blank() && !matches!(FIND.of(link), Some(Sought::Totient | Sought::Indices))
    }

    fn of_tool(link: &Link, answer: &Value) -> Option<Self> {
        match Tool::named(&link.tool)? {
            Tool::Solve => Self::congruence(answer),
            Tool::Several => Self::several(link, answer),
            Tool::Legendre if answer["symbol"].is_number() => {
                Self::single(text!("Give the value of the symbol, with no plus sign."), &answer["symbol"])
            }
            Tool::Legendre => Self::residues("all the squares but 0", each(&answer["squares"], written)?),
            Tool::Order => Self::order(link, answer),
            Tool::Roots => Self::roots(link, answer),
            Tool::Sqrt => {
                let n: usize = link.get("n")?.parse().ok()?;
                let roots = rising(&answer["roots"], |root| number(&root["approximations"][n - 1]))?;
                let form = text!(
                    "For each root give the number below $#p^#n$ that its #n digits spell, in increasing order and \
                     with commas between them, or the word none.",
                    p = link.get("p")?.parse::<usize>().ok()?,
                    n
                );
                Self::new(form, roots)
            }
            Tool::Padic | Tool::Arithmetic => {
                let (leading, period) =
                    each(&answer["preperiod"], written).zip(each(&answer["period"], written))?;
                let form = text!(
                    "Give #count digits, from the lowest that is not $0$ upwards, with commas between them.",
                    count = DIGITS
                );
                let digits = leading.into_iter().chain(period.into_iter().cycle()).take(DIGITS);
                Self::new(form, digits.collect()).filter(|_| !answer["valuation"].is_null())
            }
            Tool::Rational => Self::single(
                text!("Give it in lowest terms, with any sign in front, such as -2/7."),
                &answer["fraction"],
            ),
            Tool::Matrix => {
                let rows = ["inverse", "solution", "result"].iter().find_map(|key| answer[key].as_array())?;
                let entries: Option<Vec<Vec<String>>> = rows.iter().map(|row| each(row, written)).collect();
                let modulus = link.get("mod");
                let form = text!(match modulus {
                    Some(_) => "Give the entries row by row, as least residues, with commas between them.",
                    None =>
                        "Give the entries row by row, with commas between them, each in lowest terms, such as -2/7.",
                });
                Self::new(form, entries?.concat())
                    .filter(|_| answer["count"].as_str().is_none_or(|count| count == "1"))
            }
            Tool::Factor => Self::residues(
                "the constant terms of the monic factors",
                rising(&answer["factors"], |factor| number(&factor[0]))?,
            ),
            Tool::Perfect => Self::new(
                text!("Give the lengths in increasing order, with commas between them, or the word none."),
                rising(&answer["exceptional"], |length| number(&length["n"]))?,
            ),
            Tool::Power | Tool::Revise | Tool::Sheet => None,
        }
    }

    fn residues(what: &str, items: Vec<String>) -> Option<Self> {
        Self::new(
            text!("Give #what as least residues, in increasing order and with commas between them.", what),
            items,
        )
    }

    fn congruence(answer: &Value) -> Option<Self> {
        let power = |prime: &Value| Some(number(&prime["p"])?.pow(u32::try_from(number(&prime["k"])?).ok()?));
        let n = number(&answer["modulus"])
            .or_else(|| answer["primes"].as_array()?.iter().map(power).product())?;
        if number(&answer["count"])? > LISTED.into() {
            return Self::single(text!("Give just the number of solutions modulo #n.", n), &answer["count"]);
        }
        let mut solutions = Vec::new();
        for class in answer["classes"].as_array()? {
            let step = number(&class["modulus"])?;
            let members = std::iter::successors(number(&class["residue"]), |x| Some(x + &step));
            solutions.extend(members.take_while(|x| *x < n));
        }
        let form = text!(
            "Give every solution from $0$ to #last, in increasing order and with commas between them, or \
             the word none.",
            last = n.clone() - 1u8
        );
        Self::new(form, solutions.sorted().iter().map(ToString::to_string).collect())
    }

    fn several(link: &Link, answer: &Value) -> Option<Self> {
        let point = |point: &Value| Some(format!("({})", each(point, written)?.join(", ")));
        if answer["bezout"].is_array() {
            return Self::single(text!("Give just the greatest common divisor."), &answer["gcd"]);
        } else if answer["lcm"].is_string() {
            return Self::single(text!("Give one whole number."), &answer["lcm"]);
        }
        let names = each(&answer["unknowns"], written)?;
        let (tuple, first) = (format!("({})", names.join(", ")), names.first()?.as_str());
        // The form for ax + by = c must not tell whether it has a solution.
        let is_bounded = field(link, "f").text.contains(['<', '>', '≤', '≥']);
        if answer.get("step").is_some() && !is_bounded {
            let form = text!(
                "Give the solution with the least #first that is not negative, as #tuple, or the word none.",
                first,
                tuple
            );
            return Self::new(form, point(&answer["particular"]).into_iter().collect());
        } else if number(&answer["count"])? > LISTED.into() {
            return Self::single(text!("Give just the number of solutions."), &answer["count"]);
        }
        let is_in_integers = answer["modulus"].is_null();
        let form = text!(
            if is_in_integers {
                "Give every solution as #tuple, in dictionary order and with commas between them, or the word none."
            } else {
                "Give every solution as #tuple with least residues, in dictionary order and with commas between \
                 them, or the word none."
            },
            tuple
        );
        Self::new(form, each(&answer["solutions"], point)?)
    }

    fn order(link: &Link, answer: &Value) -> Option<Self> {
        if answer.get("log").is_some() {
            Self::single(text!("Give the least solution $x ≥ 0$, or the word none."), &answer["log"]["least"])
        } else if answer.get("order").is_some() {
            Self::single(
                text!("Give one whole number."),
                Some(&answer["order"]).filter(|order| !order.is_null())?,
            )
        } else {
            match FIND.of(link) {
                Some(Sought::Totient) => Self::single(text!("Give one whole number."), &answer["phi"]),
                Some(Sought::Indices) => None,
                _ => Self::residues(
                    "all the primitive roots",
                    each(&answer["primitiveRoots"], written).filter(|all| !all.is_empty())?,
                ),
            }
        }
    }

    fn roots(link: &Link, answer: &Value) -> Option<Self> {
        match FOCUS.of(link)? {
            Focus::Roots => Self::new(
                text!("Give just the number of roots in $ℚ_#p$.", p = link.get("p")?.parse::<usize>().ok()?),
                vec![answer["roots"].as_array()?.len().to_string()],
            ),
            Focus::Levels => {
                let counts = each(&answer["levels"]["counts"], written)?;
                Self::new(
                    text!(
                        "Give the counts for $k = 1, …, #last$, with commas between them.",
                        last = counts.len()
                    ),
                    counts,
                )
            }
            Focus::Primes => {
                let all = answer["byPrime"].as_array()?;
                let having =
                    |key: &str| all.iter().filter(|it| written(&it[key]).is_some_and(|n| n != "0")).count();
                let form = text!(
                    "Give how many of the primes have a root modulo $p$, then a comma, and then how many have one in \
                     $ℤ_{p}$."
                );
                Self::new(form, ["modP", "inZp"].map(|key| having(key).to_string()).into())
            }
        }
    }
}
