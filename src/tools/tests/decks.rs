//! The lecturer's deck, for an exercise of every kind of every tool.

use super::*;
use crate::document::{Atom, Inline, Text};
use crate::render::deck::{self, Frame};
use crate::tools::export;

/// The letters that one line defines and later lines use.
const NAMES: [char; 8] = ['f', 'F', 'G', 'A', 'C', 'D', 'M', 'N'];

fn exercises() -> Vec<Link> {
    let of_tool = |tool: &Tool| {
        let seeds = tool.spec().kinds.iter().flat_map(|kind| (0..6).map(|seed| kind.problem(seed)));
        seeds.map(|problem| tool.link().and(problem)).collect::<Vec<_>>()
    };
    let typed = [
        "solve?f=(x+1)(x^2-x+6)&mod=2^8",
        "solve?f=x^2+x+7&mod=189&method=digits",
        "solve?f=x^2-2&mod=7^8&method=newton",
        "solve?f=x^2-1&mod=840",
        "solve?f=35x=14&mod=126",
        "solve?f=x^2=1 (mod 24), 5x=17 (mod 18)",
        "solve?f=x^65537=2790&mod=61*53",
        "matrix?a=1/2 1;2 3&b=1 2&op=solve",
        "matrix?a=1/2 1;2 3&b=1 2;1/3 1&op=product",
        "matrix?a=3 3;2 5&mod=26",
        "matrix?a=2 3;3 2&mod=6&method=rows",
        "matrix?a=2 3;1 4&mod=7^3",
        "several?f=x^2+y^2=1&mod=27",
        "several?f=xy=6,x+y=5&mod=60",
        "factor?f=3x^2-3&mod=27",
        "rational?digits=2(31)&p=5",
        "roots?f=x^2=x&p=10&n=4",
        "padic?x=40/21",
        "arithmetic?x=1&op=divide&y=3+2*7+O(7^3)",
    ];
    Tool::ALL.iter().flat_map(of_tool).chain(typed.map(|link| Link::parse(link).0)).collect()
}

fn frames(link: &Link) -> Vec<Frame> {
    deck::frames(&export::kept(&mut Session::default(), link, "page", "slides.tex").unwrap())
}

fn texts(frame: &Frame) -> Vec<Text> {
    let of_block = |block: &Block| match block {
        Block::Lead(text) | Block::Paragraph(text) | Block::Note(text) => vec![text.clone()],
        Block::Table(table) => {
            let titles = table.columns.iter().map(|column| column.title.clone());
            titles.chain(table.rows.iter().flat_map(|row| row.cells.clone())).collect()
        }
        _ => Vec::new(),
    };
    frame
        .recalled
        .iter()
        .cloned()
        .chain(frame.pieces.iter().flat_map(|piece| of_block(&piece.block)))
        .collect()
}

/// Past a bracket that holds only letters, as in f(x, y).
fn past_unknowns(atoms: &[Atom]) -> &[Atom] {
    let [Atom::Sign('('), inside @ ..] = atoms else { return atoms };
    let length = inside.iter().take_while(|atom| matches!(atom, Atom::Letter(_) | Atom::Sign(','))).count();
    inside[length..].strip_prefix(&[Atom::Sign(')')]).unwrap_or(atoms)
}

/// For each use of a name, whether the formula gives its value there. N₁ is another name than N, but f₁ needs f.
fn uses(frame: &Frame, name: char) -> Vec<bool> {
    let formulas = texts(frame)
        .into_iter()
        .flat_map(|text| text.0)
        .filter_map(|inline| if let Inline::Math(math) = inline { Some(math.0) } else { None });
    let of_formula = |atoms: Vec<Atom>| {
        let rests = (0..atoms.len()).filter(|&at| atoms[at] == Atom::Letter(name)).map(|at| &atoms[at + 1..]);
        let gives_value = |rest: &[Atom]| match rest {
            [Atom::Subscript(_), ..] if name != 'f' => None,
            [Atom::Subscript(_), rest @ ..] | rest => {
                Some(matches!(past_unknowns(rest), [Atom::Sign('=' | '≡'), ..]))
            }
        };
        rests.filter_map(gives_value).collect::<Vec<_>>()
    };
    formulas.flat_map(of_formula).collect()
}

#[test]
fn a_deck_works_an_exercise_step_by_step_and_ends_on_its_answer() {
    for link in exercises() {
        let frames = frames(&link);
        assert!(deck::pages(&frames) <= deck::PAGES, "{link}: {} pages", deck::pages(&frames));
        let answer = section(&page(&link.to_string()), "answer").blocks[0].clone();
        let Block::Lead(answer) = answer else { panic!("{link}") };
        let states_it =
            |frame: &Frame| texts(frame).iter().any(|text| plain::text(text) == plain::text(&answer));
        let first = frames.iter().position(states_it).unwrap();
        assert!(states_it(frames.last().unwrap()) && first > 0, "{link}");
        let has_table = page(&link.to_string()).stepper.is_some();
        assert!(!has_table || deck::pages(&frames) > frames.len() + 1, "{link} has no overlay");
    }
}

#[test]
fn a_slide_that_uses_a_name_says_what_it_stands_for() {
    let mut faults = Vec::new();
    for link in exercises() {
        let frames = frames(&link);
        // The answer names what the problem above it shows.
        for (frame, name) in
            frames[..frames.len() - 1].iter().flat_map(|frame| NAMES.map(|name| (frame, name)))
        {
            let uses = uses(frame, name);
            if !uses.is_empty() && !uses.contains(&true) {
                faults.push(format!("{link}: {name} in “{}”", plain::text(&frame.title)));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn a_table_that_goes_on_over_several_slides_loses_no_row() {
    let link = Link::parse("padic?x=1/37&p=5").0;
    let mut places: Vec<String> = Vec::new();
    for piece in frames(&link).iter().flat_map(|frame| &frame.pieces) {
        let Block::Table(table) = &piece.block else { continue };
        let new: Vec<String> = table
            .rows
            .iter()
            .map(|row| plain::text(&row.cells[0]))
            .filter(|it| !places.contains(it))
            .collect();
        places.extend(new);
    }
    assert_eq!(places, (0..37).map(|place| format!("5^{place}")).collect::<Vec<_>>());
}
