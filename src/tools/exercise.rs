//! A question in words, with each of its problems solved by its tool.

use super::{Answer, Reply, congruences, decimals, field, refusal_json};
use crate::catalog::common::ITEM;
use crate::catalog::worked::HIDE;
use crate::catalog::{Tool, as_shown};
use crate::document::{self, Block, Text, text};
use crate::explain::pages::asked::{self, Asked, Finding, Summary};
use crate::explain::shared::working::Followed;
use crate::explain::{Explained, View};
use crate::input::question::{Focus, Problem, Reading, Source, Want};
use crate::input::{Offer, Refusal};
use crate::link::Link;
use serde_json::{Value, json};
use std::cell::OnceCell;

type Solve<'a> = &'a dyn Fn(Tool, &Link) -> Reply;

pub struct Exercise {
    /// The fields that it was read from.
    asked: Link,
    /// Each with its label. At least one is answered.
    parts: Vec<(String, Result<Worked, Refusal>)>,
    others: Vec<Offer>,
    set_aside: Vec<String>,
    unused_fields: Vec<String>,
    summaries: OnceCell<Vec<Summary>>,
}

struct Worked {
    link: Link,
    former: Option<Link>,
    answer: Box<dyn Answer>,
    want: Want,
    finding: Finding,
}

pub fn tool_of(problem: &Problem) -> Tool {
    Tool::named(&problem.tool).unwrap_or_default()
}

impl Worked {
    fn of(problem: Problem, solver: Solve, source: Source) -> Result<Self, Refusal> {
        let link = problem.link();
        let tool = tool_of(&problem);

        let answer =
            solver(tool, &tool.problem(&link)).map_err(|refusal| source.refuse(&problem, refusal))?;
        let unsettled = |message: &str| Refusal {
            offers: vec![Offer::of(problem.title(), &link)],
            ..source.first.refuse_all(message)
        };
        let finding = Finding::of(&problem.want, &answer.facts()).map_err(unsettled)?;
        Ok(Self { link, former: problem.former, answer, want: problem.want, finding })
    }

    fn json(&self, asked: &Link) -> Result<Value, Refusal> {
        let Self { link, want, finding, .. } = self;
        let mut answer = self.answer.marked_json(&as_shown(asked, link))?;
        if let Some(Value::Object(keys)) =
            self.former.as_ref().and_then(|former| congruences::json(former, asked))
        {
            for (key, value) in keys {
                answer.as_object_mut().map(|own| own.entry(key).or_insert(value));
            }
        }
        answer["read"] = json!(link.to_string());
        if let Some(verdict) = finding.verdict(want) {
            answer["verdict"] = json!(verdict);
        }
        if want.from.is_some() && want.to.is_some() && finding.count == Some(finding.listed.len().into()) {
            let mut rising = finding.listed.clone();
            if want.focus == Focus::Greatest {
                rising.reverse();
            }
            answer["inRange"] = decimals(&rising);
        }
        if let (Focus::Value(_) | Focus::Inverse(_) | Focus::Least | Focus::Greatest, Some(value)) =
            (&want.focus, finding.listed.first())
        {
            answer["value"] = json!(value.to_string());
        }
        Ok(answer)
    }

    fn asked(&self, problem: Text) -> Asked<'_> {
        Asked { want: &self.want, facts: self.answer.facts(), finding: &self.finding, problem }
    }

    fn explain(&self, view: &View) -> Explained {
        let mut explained = view.within(&as_shown(view.link, &self.link), |view| self.answer.explain(view));
        let page = &mut explained.page;
        let asked = self.asked(page.statement.clone());
        page.statement = asked.statement();
        if let Some(lead) = asked.lead().filter(|_| !HIDE.is_on(view.link)) {
            page.lead_with(lead);
        }
        explained
    }
}

impl Exercise {
    /// Where no part can be answered, the first says why.
    pub fn of(reading: Reading, asked: &Link, solver: Solve) -> Result<Self, Refusal> {
        let Reading { parts, others, set_aside, second, .. } = reading;
        let fields = Tool::named(&asked.tool).unwrap_or_default().spec().fields;
        let source = Source {
            first: field(asked, fields[0].name),
            second: second.as_ref().map(|name| field(asked, name)),
        };
        let mut parts: Vec<_> = parts
            .into_iter()
            .map(|part| (part.label, part.problem.and_then(|problem| Worked::of(problem, solver, source))))
            .collect();
        if parts.iter().all(|(_, worked)| worked.is_err())
            && let Some((_, Err(refusal))) = parts.drain(..).next()
        {
            return Err(refusal);
        }
        let is_numbered = parts.iter().all(|(label, _)| label.is_empty());
        for (number, (label, _)) in (1..).zip(&mut parts).filter(|(_, (label, _))| label.is_empty()) {
            *label = if is_numbered { format!("({number})") } else { "(–)".to_owned() };
        }
        let unused_fields = fields[1..]
            .iter()
            .filter(|field| second.as_deref() != Some(field.name))
            .map(|field| field.name.to_owned())
            .collect();
        Ok(Self { asked: asked.clone(), parts, others, set_aside, unused_fields, summaries: OnceCell::new() })
    }

    fn first_answered(&self) -> usize {
        self.parts.iter().position(|(_, worked)| worked.is_ok()).unwrap_or(0)
    }

    fn as_links(&self, offers: &[Offer]) -> Vec<(String, Link)> {
        offers.iter().map(|offer| (offer.label.clone(), offer.taken_from(&self.asked))).collect()
    }

    fn part(&self, index: usize, view: &View) -> Explained {
        match &self.parts[index].1 {
            Ok(worked) => worked.explain(view),
            Err(refusal) => {
                Followed::default().on(asked::unanswered(&refusal.message, self.as_links(&refusal.buttons())))
            }
        }
    }

    fn summaries(&self) -> &[Summary] {
        let summary = |(index, (label, worked)): (usize, &(String, Result<Worked, Refusal>))| {
            let page = self.part(index, &View::new(&self.asked)).page;
            let product = worked.as_ref().ok().and_then(|worked| worked.asked(Text::default()).product());
            Summary {
                label: label.clone(),
                answer: product.or_else(|| page.lead().cloned()).unwrap_or_default(),
                statement: page.statement,
            }
        };
        self.summaries.get_or_init(|| self.parts.iter().enumerate().map(summary).collect())
    }
}

impl Answer for Exercise {
    fn json(&self) -> Value {
        self.marked_json(&self.asked).unwrap_or_else(|refusal| refusal_json(&refusal, &self.asked))
    }

    fn marked_json(&self, link: &Link) -> Result<Value, Refusal> {
        let of_part = |(_, part): &(String, Result<Worked, Refusal>)| {
            let answer = part.as_ref().map_err(Refusal::clone).and_then(|worked| worked.json(&self.asked));
            answer.unwrap_or_else(|refusal| refusal_json(&refusal, &self.asked))
        };
        let mut answer = match &self.parts[..] {
            [(_, Ok(only))] => only.json(link)?,
            all => {
                json!({ "read": self.asked.to_string(), "parts": all.iter().map(of_part).collect::<Value>() })
            }
        };
        answer["setAside"] = json!(self.set_aside);
        Ok(answer)
    }

    fn explain(&self, view: &View) -> Explained {
        let open = view
            .number(&ITEM, 1..self.parts.len() + 1)
            .map_or_else(|| self.first_answered(), |item| item - 1);
        let (label, worked) = &self.parts[open];
        let mut explained = self.part(open, view);
        let page = &mut explained.page;
        page.sections[0].blocks.extend(asked::set_aside(&self.set_aside).map(Block::Note));
        if self.parts.len() > 1 {
            let statement: Text = text!(
                if label.ends_with(')') { "#label #own" } else { "#label: #own" },
                label,
                own = page.statement
            );
            page.statement = statement;
            page.sections.push(asked::contents(self.summaries(), open, HIDE.is_on(view.link)));
        }
        page.unused_fields = self.unused_fields.clone();
        page.reading = Some(document::Reading {
            link: worked.as_ref().ok().map(|worked| worked.link.clone()),
            is_whole: self.parts.len() == 1 && worked.as_ref().is_ok_and(|worked| worked.want.is_whole()),
            others: self.as_links(&self.others),
        });
        explained
    }

    fn each_problem(&self) -> Vec<Link> {
        match self.parts.len() {
            1 => vec![Link::default()],
            count => (1..=count).map(|item| ITEM.to(item)).collect(),
        }
    }

    fn file(&self, name: &str, link: &Link) -> Option<String> {
        let open =
            ITEM.of(link).and_then(|item| item.checked_sub(1)).unwrap_or_else(|| self.first_answered());
        self.parts.get(open)?.1.as_ref().ok()?.answer.file(name, link)
    }
}
