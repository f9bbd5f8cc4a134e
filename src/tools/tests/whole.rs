//! The whole solution, on the page, on slides, in practice and in files.

use super::solve::link;
use super::*;
use crate::document::{Role, Row};
use crate::explain::View;
use crate::math::poly::Poly;
use crate::math::testing::strategies::*;
use crate::tools::export;

fn table_rows(page: &Page) -> impl Iterator<Item = &Row> {
    let is_linear = page.sections.iter().any(|section| section.id == "lifting");
    let tables = section(page, if is_linear { "lifting" } else { "table" }).blocks.iter();
    tables.flat_map(|block| if let Block::Table(table) = block { &table.rows[..] } else { &[] })
}

/// The pages that one reaches by always going on.
fn onwards(start: &str, next: fn(&Page) -> Option<Link>) -> Vec<Page> {
    let mut link = Some(Link::parse(start).0);
    let mut pages = Vec::new();
    while let Some(here) = link {
        let shown = page(&here.to_string());
        assert!(shown.warnings.is_empty() && pages.len() < 500, "{here}");
        link = next(&shown).map(|action| catalog::follow(&here, &action));
        pages.push(shown);
    }
    pages
}

fn next_page(page: &Page) -> Option<Link> {
    let blocks = section(page, "table").blocks.iter();
    blocks.filter_map(|block| if let Block::Pager { next, .. } = block { next.clone() } else { None }).next()
}

#[test]
fn workings() {
    let queries = [
        "f=x^2+x+7&mod=189&open=1.2.1",
        "f=x^3+x+4&mod=343&open=1.1.1",
        "f=x^2+x+34&mod=81&open=1.1.1",
        "f=x^2+2&mod=25",
        "f=x^2-3&mod=18",
        "f=x^3&mod=17^5&open=1.3.2",
        "f=x^2&mod=2^8*3^4&page=join&open=join.1",
        "f=t^2-2&mod=2^61-1",
    ];
    let report =
        |query: &&str| format!("==== {query}\n{}\n", prose(&page(&format!("solve?{query}")), "table"));
    insta::assert_snapshot!(queries.iter().map(report).collect::<String>());
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn every_row_agrees_with_brute_force((f, p, k) in planted_problem()) {
        let roots: Vec<Vec<i64>> = (0..=k).map(|m| naive_roots(&f, p.pow(m as u32))).collect();
        let mut counted = 0;
        for page in onwards(&link(&f, &format!("{p}^{k}")).to_string(), next_page) {
            for row in table_rows(&page).filter(|row| row.action.is_some()) {
                let cells: Vec<String> = row.cells.iter().map(plain::text).collect();
                let Some((x, m)) = row.lift.as_ref().and_then(|name| name.split_once(',')) else {
                    counted += cells[1].split(' ').find_map(|word| word.parse::<usize>().ok()).unwrap();
                    continue;
                };
                let (x, m): (i64, usize) = (x.parse().unwrap(), m.parse().unwrap());
                let lifts = roots[m + 1].iter().filter(|y| *y % p.pow(m as u32) == x);
                let mut lifts: Vec<String> = lifts.map(i64::to_string).collect();
                let case = ["dies", "simple", "splits"][lifts.len().min(2)];
                if lifts.len() > 5 {
                    lifts.splice(2..lifts.len() - 1, ["…".to_owned()]);
                }
                prop_assert!(roots[m].contains(&x) && cells[5].starts_with(case));
                prop_assert_eq!(cells[6].replace("none", ""), lifts.join(", "));
                for (cell, g) in [(&cells[2], &f), (&cells[3], &f.derivative())] {
                    let (head, tail) = cell.split_once('…').unwrap_or((cell, cell));
                    let value = naive_value(g, &big(x)).to_string().replace('-', "−");
                    prop_assert!(value.starts_with(head) && value.ends_with(tail));
                }
                counted += 1;
            }
        }
        prop_assert_eq!(counted, roots[1..k].iter().map(Vec::len).sum::<usize>());
    }
}

#[test]
fn a_link_that_names_a_view_and_no_method_opens_the_table_of_solution_sets() {
    let title =
        |view: &str| plain::text(&section(&page(&format!("solve?f=x^2+x+7&mod=189{view}")), "table").title);
    for view in ["&node=4,2", "&row=1", "&step=0", "&tree=sets", "&panel=table&view=embed", "&choice=1"] {
        assert_eq!(title(view), "The Hensel table", "{view}");
    }
    for view in ["", "&p=7", "&list=0", "&practice=1", "&view=present", "&tree=plain&method=textbook"] {
        assert_eq!(title(view), "The working", "{view}");
    }
}

#[test]
fn rows_and_nodes_select_each_other() {
    let current = |view: &str| -> Vec<String> {
        let page = page(&format!("solve?f=(x+1)(x^2-x+6)&mod=2^1000&method=textbook&{view}"));
        table_rows(&page).filter(|row| row.current).map(|row| row.lift.clone().unwrap_or_default()).collect()
    };
    assert_eq!(current("node=3,3"), ["3,3", "7,3"]);
    assert!(!current("node=c0,500").is_empty());
    let opened = page("solve?f=x^2+x+7&mod=189&open=1.2.3");
    assert_eq!(plain::text(&section(&opened, "node").title), "The solution-set (1, 1, 2)");
}

#[test]
fn slides_reach_every_prime_and_the_joining_and_lead_back() {
    for method in ["textbook", "digits", "newton", "digits&tree=plain"] {
        let start = format!("solve?f=x^2+x+7&mod=27*49&view=present&step=0&method={method}");
        let slides = onwards(&start, |page| page.stepper.as_ref()?.next.clone());
        let said: String = slides.iter().map(|slide| prose(slide, "table") + "\n").collect();
        for found in ["4, 13, 22", "| 42", "x ≡ 784r_1 + 540r_2", "So the congruence has 6 solutions"] {
            assert!(said.contains(found), "{method}: {found}");
        }
        let shows_answer = |slide: &Page| slide.sections.iter().any(|section| section.role == Role::Answer);
        assert_eq!(slides.iter().position(shows_answer), Some(slides.len() - 1), "{method}");
        let back = onwards(&format!("{start}&upto=end"), |page| page.stepper.as_ref()?.previous.clone());
        assert_eq!(back.len(), slides.len(), "{method}");
    }
}

/// Answers every question rightly, with none filled in, and returns them all with the last page.
fn play(start: Link, roots: &[i64]) -> (Vec<String>, Page) {
    let mut session = Session::default();
    let mut link = start;
    let mut prompts = Vec::new();
    loop {
        let shown = session.page(&link).unwrap();
        assert!(shown.warnings.is_empty() && prompts.len() < 500, "{link}");
        if shown.sections.iter().any(|section| section.role == Role::Answer) {
            return (prompts, shown);
        }
        let questions = session.answer(&link).unwrap().explain(&View::new(&link)).questions;
        if let Some(question) = questions.get(link.get("ask").map_or(0, |index| index.parse().unwrap())) {
            let prompt = plain::text(&question.prompt);
            let solution = plain::text(&question.solution());
            let guess = match question.options().iter().position(|option| *option == solution) {
                Some(index) => index.to_string(),
                None if prompt.starts_with("Last") => format!("{roots:?}"),
                None => solution,
            };
            link.set("guess", guess);
            assert!(prose(&session.page(&link).unwrap(), "practice").contains("Right."), "{link}");
            prompts.push(prompt);
        }
        let answered = session.page(&link).unwrap();
        let only_practice =
            Page { sections: vec![section(&answered, "practice").clone()], ..Page::default() };
        link = catalog::follow(&link, &actions(&only_practice)[0]).changed_by(&Link::change("known", ""));
    }
}

#[test]
fn generated_problems_of_each_kind_can_be_played_to_the_end() {
    for (kind, seed) in Tool::Solve
        .spec()
        .kinds
        .iter()
        .filter(|kind| kind.id != "system")
        .flat_map(|kind| (0..6).map(move |seed| (kind, seed)))
    {
        let problem = Tool::Solve.link().and(kind.problem(seed));
        let field = |name| crate::input::Field { name, text: problem.get(name).unwrap() };
        let (read, f) = crate::input::read_congruence(field("f"), field("mod"), 9).unwrap();
        let (f, n): (Poly, i64) = (f, read.modulus.value.try_into().unwrap());
        let roots = naive_roots(&f, n);
        for method in ["textbook", "digits", "newton"] {
            let (prompts, end) = play(problem.clone().with("practice", 1).with("method", method), &roots);
            let asked = |start: &str| prompts.iter().filter(|prompt| prompt.starts_with(start)).count();
            let primes: Vec<i64> = (2..=n).filter(|&p| n % p == 0 && (2..p).all(|d| p % d != 0)).collect();
            assert_eq!(
                (asked("What are the roots of"), asked("Last")),
                (primes.len(), usize::from(primes != [n])),
                "{problem} {method}"
            );
            assert_eq!(
                asked("Which x mod"),
                if primes.len() > 1 { roots.len() } else { 0 },
                "{problem} {method}"
            );
            let summary = format!("Finished. Of {0} questions: {0} right at once.", prompts.len());
            assert!(prose(&end, "practice").contains(&summary), "{problem} {method}");
            if method != "textbook" {
                continue;
            }
            assert!(prompts.iter().all(|prompt| !prompt.contains("type") && !prompt.contains("children")));
            for q in primes.iter().flat_map(|p| (1..5).map(|m| p.pow(m)).filter(move |q| n % (q * p) == 0)) {
                for x in naive_roots(&f, q) {
                    let is_about = |prompt: &String| {
                        prompt.contains(&format!("root {x} mod {q}."))
                            || prompt.contains(&format!("is {x} + {q}t"))
                    };
                    assert!(prompts.iter().any(is_about), "{problem}: {x} mod {q}");
                }
            }
        }
    }
}

#[test]
fn newtons_method_can_be_practised_on_residues_of_type_a_that_die() {
    let link = Link::parse("solve?f=x^2+7&mod=2^7&method=newton&tree=plain&practice=1").0;
    let (prompts, _) = play(link, &naive_roots(&Poly::new(vec![big(7), big(0), big(1)]), 128));
    assert!(prompts.iter().any(|prompt| prompt.contains("which u solves")));
}

#[test]
fn files_and_keys_hold_the_whole_solution_in_every_method() {
    let file =
        |link: &str, name: &str| export::file(&mut Session::default(), &Link::parse(link).0, name).unwrap();
    for view in ["", "&method=newton", "&step=1", "&practice=1&upto=1&check=4"] {
        let text = file(&format!("solve?f=x^2+x+7&mod=189{view}"), "page.md").replace('$', "");
        for part in ["lifting the root 7 from mod 9", "Modulo 7", "13,49,76,112,139,175"] {
            assert!(text.contains(part), "{view}: {part}");
        }
    }
    let key = file("solve?kind=composite&seed=1", "worksheet.md");
    assert_eq!(["Joining by", "So the congruence has"].map(|part| key.matches(part).count()), [8, 8]);
    let long = file("solve?f=(x+1)(x^2-x+6)&mod=2^1000", "table.md");
    assert!(long.contains("Shown: the steps from") && long.contains("So the congruence has $17$ solutions"));
}
