//! All the cyclic codes: their table and, while they are few, their lattice.

use super::choice::{Choice, choose, distance_text};
use crate::catalog::factor::CODES_FROM;
use crate::document::{
    Block, Column, Drawing, Formula, Group, Ink, Item, Point, Role, Row, Section, Shape, Table, Term, text,
    texts,
};
use crate::explain::View;
use crate::explain::shared::notation::{counted, power};
use crate::limits;
use crate::math::codes::CodeName;
use num_bigint::BigInt;

const ROW_PITCH: f32 = 64.0;
const HEIGHT: f32 = 28.0;
const TYPE_SIZE: f32 = 16.0;

pub fn table(choice: &Choice, view: &View) -> Section {
    let found = choice.found;
    let count = choice.found.divisor_count();
    let (indexes, pager) = view.paged_vast(&CODES_FROM, &count, 10, "");
    let row = |index: &BigInt| {
        let exponents = found.nth_divisor(index);
        let code = choice.survey.code(&CodeName { exponents: exponents.clone(), extended: false });
        let cells = vec![
            choice.notation.product(&exponents).to_text(),
            code.dimension().to_text(),
            power(&found.base, found.k * code.dimension()).to_text(),
            distance_text(choice.survey.estimate(&exponents).as_ref()),
        ];
        Row { action: Some(choose(&exponents)), current: exponents == choice.exponents, ..Row::of(cells) }
    };
    let columns = texts!(["generator", "message symbols", "words", "distance"]).map(Column::numbers).to_vec();
    let others = if found.k > 1 {
        " For this modulus there are other cyclic codes too, which no monic divisor generates."
    } else {
        ""
    };
    let introduction = text!(
        "Each monic divisor of $x^#n − 1$ generates a code, so there are #count of this kind.#others",
        n = choice.code.n,
        count = counted(&count, "cyclic code"),
        others
    );
    let mut blocks = vec![
        Block::Paragraph(introduction),
        Block::Table(Table { columns, rows: indexes.iter().map(row).collect() }),
    ];
    blocks.extend(pager);
    Section::new("codes", "The table of codes", Role::Background, blocks)
}

pub fn lattice(choice: &Choice) -> Option<Section> {
    let count = usize::try_from(choice.found.divisor_count())
        .ok()
        .filter(|&count| count <= limits::DRAWN_DIVISORS)?;
    let divisors: Vec<Vec<usize>> = (0..count).map(|index| choice.found.nth_divisor(&index.into())).collect();
    let rank = |exponents: &[usize]| exponents.iter().sum::<usize>();
    let labels: Vec<Formula> = divisors.iter().map(|exponents| choice.notation.product(exponents)).collect();
    let widths: Vec<f32> = labels.iter().map(|label| label.width() * TYPE_SIZE + 18.0).collect();
    let peers = |index: usize| {
        (0..count).filter(|&other| rank(&divisors[other]) == rank(&divisors[index])).collect::<Vec<_>>()
    };
    let pitch = |index: usize| {
        peers(index)
            .iter()
            .map(|&other| widths[other] + 12.0)
            .fold(if count <= 9 { 96.0 } else { 0.0 }, f32::max)
    };
    let width = (0..count).map(|index| pitch(index) * peers(index).len() as f32).fold(0.0, f32::max);
    let centre = |index: usize| -> Point {
        let place = peers(index).iter().position(|&other| other == index).unwrap_or(0) as f32;
        (
            width / 2.0 + (place - (peers(index).len() - 1) as f32 / 2.0) * pitch(index),
            HEIGHT / 2.0 + 4.0 + rank(&divisors[index]) as f32 * ROW_PITCH,
        )
    };
    let centres: Vec<Point> = (0..count).map(centre).collect();
    let covers = |&(a, b): &(usize, usize)| {
        rank(&divisors[b]) == rank(&divisors[a]) + 1
            && divisors[a].iter().zip(&divisors[b]).all(|(x, y)| x <= y)
    };
    let edge = |(a, b): (usize, usize)| {
        let ink = if [a, b].iter().any(|&end| divisors[end] == choice.exponents) {
            Ink::Accent
        } else {
            Ink::Quiet
        };
        Shape::Line {
            points: vec![
                (centres[a].0, centres[a].1 + HEIGHT / 2.0),
                (centres[b].0, centres[b].1 - HEIGHT / 2.0),
            ],
            ink,
        }
    };
    let mut groups = vec![Group::of(
        (0..count).flat_map(|a| (0..count).map(move |b| (a, b))).filter(covers).map(edge).collect(),
    )];
    for (index, label) in labels.into_iter().enumerate() {
        let ink = if divisors[index] == choice.exponents { Ink::Current } else { Ink::Plain };
        let shapes = vec![
            Shape::Box {
                centre: centres[index],
                width: widths[index],
                height: HEIGHT,
                radius: HEIGHT / 2.0,
                ink,
            },
            Shape::label(centres[index], label, TYPE_SIZE, ink),
        ];
        let item = Item {
            description: "Choose this generator".to_owned(),
            action: Some(choose(&divisors[index])),
            ..Item::default()
        };
        groups.push(Group { shapes, item: Some(item), fresh: false });
    }
    let description = "The lattice of monic divisors. The table of codes lists the same ones.".to_owned();
    let drawing = Drawing {
        description,
        width,
        height: centres[count - 1].1 + HEIGHT / 2.0 + 4.0,
        groups,
        ..Drawing::default()
    };
    let caption = text!(
        "A line leads down from a divisor to a multiple of it, which generates a smaller code inside the \
         first.{ Choose one to see its code below.}"
    );
    Some(Section::new(
        "lattice",
        "The divisors and their codes",
        Role::Overview,
        vec![Block::Drawing(drawing), Block::Note(caption)],
    ))
}
