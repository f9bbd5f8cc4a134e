//! All that the plain worker does: the textbook page of one congruence in plain signs.
//!
//! It must not reach the catalogue of tools, whose examples would then be in the first download twice.

use super::field;
use super::solve::{advice, refuse_modulus, solutions};
use crate::catalog::common::{PRACTICE, VIEW};
use crate::catalog::solve::{self, CHECK, MethodName};
use crate::document::Page;
use crate::explain::{View, pages, shared::glossary};
use crate::input::{Congruence, Refusal, read_congruence};
use crate::limits;
use crate::link::Link;
use crate::math::congruence::Solutions;

struct PlainCongruence {
    typed: [String; 2],
    read: Congruence,
    solutions: Solutions,
}

/// Remembers the last problem, as `Session` does.
#[derive(Default)]
pub struct PlainSession {
    last: Option<PlainCongruence>,
}

impl PlainSession {
    /// `None` where another worker is needed. This is the one place that says so.
    pub fn page(&mut self, link: &Link) -> Option<Result<Page, Refusal>> {
        if !is_plain_view(link) {
            return None;
        }
        let [f, modulus] = ["f", "mod"].map(|name| field(link, name));
        if self.last.as_ref().is_none_or(|last| last.typed != [f.text, modulus.text]) {
            self.last = None;
            let (read, poly) = match read_congruence(f, modulus, limits::DEGREE) {
                Ok(read) => read,
                Err(refusal) => {
                    return is_unfinished(field(link, &refusal.field).text).then_some(Err(refusal));
                }
            };
            match solutions(poly, &read.modulus.factors) {
                Ok(solutions) => {
                    self.last = Some(PlainCongruence {
                        typed: [f.text.to_owned(), modulus.text.to_owned()],
                        read,
                        solutions,
                    })
                }
                Err(cause) => return Some(Err(refuse_modulus(&read, link, advice(&cause)))),
            }
        }
        let PlainCongruence { read, solutions, .. } = self.last.as_ref()?;
        let view = View::new(link);
        let mut page = pages::solve::page(read, solutions, &view).page;
        glossary::link_terms(&mut page);
        Some(Ok(Page { warnings: view.into_warnings(), ..page }))
    }
}

fn is_plain_view(link: &Link) -> bool {
    let extras = [&VIEW.declaration, &CHECK.declaration];
    link.tool == solve::ID
        && solve::method_of(link) == MethodName::Textbook
        && !PRACTICE.is_on(link)
        && extras.iter().all(|extra| extra.written(link).is_none())
}

/// Text that is still being typed is not worth loading the full worker for.
fn is_unfinished(text: &str) -> bool {
    let count = |bracket: u8| text.bytes().filter(|&sign| sign == bracket).count();
    text.trim_end().bytes().last().is_none_or(|last| b"+-*/^=".contains(&last)) || count(b'(') > count(b')')
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::Tool;
    use crate::tools::Session;

    #[test]
    fn whatever_it_takes_on_is_as_the_full_worker_has_it() {
        let examples = Tool::Solve.spec().examples.iter().map(|example| Tool::Solve.example(example));
        let typed =
            ["f=x^&mod=7", "f=x&mod=", "f=(x&mod=7", "f=x2&mod=53", "f=x&mod=Z/7Z", "f=Find x^2=1&mod=8"];
        let links = examples.chain(typed.map(|query| Link::parse(&format!("solve?{query}")).0));
        let mut plain = PlainSession::default();
        let mut taken = 0;
        for (link, page) in links.filter_map(|link| plain.page(&link).map(|page| (link, page))) {
            assert_eq!(page, Session::default().page(&link), "{link}");
            taken += 1;
        }
        assert!(taken >= 12, "{taken}");
    }
}
