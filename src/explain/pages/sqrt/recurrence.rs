//! Lang's recurrence for the first root, with Nagell's and Newton's steps beside it.

use crate::document::{Block, Column, Role, Row, Section, Table, Term, Text, terms, text, texts};
use crate::explain::View;
use crate::explain::shared::notation::{compact, power, prime};
use crate::explain::shared::working::{Cursor, Numbered, Order, Shown};
use crate::explain::theorems::InverseAsPower;
use crate::math::padic::SquareRoots;

/// It has the rows that the lifting shows.
pub fn section(found: &SquareRoots, cursor: &Cursor<Numbered>, view: &View) -> Section {
    let Shown { places, pager, .. } = Numbered::shown(cursor, view);
    let base = &found.base;
    let first = found.first_row();
    let terms = terms!(p = prime(base), b = -&found.unit, z = found.z(0));
    let introduction = text!(
        match base.is_two() {
            false =>
                "Write $f(x) = x^2 + b$ with $b = #b$, and $x_n$ for the first root mod $#p^n$. As $2x_n$ is \
                 the same mod #p in every row, it is enough to solve $2 x_1 z + 1 ≡ 0 (mod #p)$ once: $z = \
                 #z$. With $K_n = f(x_n)/#p^n$, the next digit is $L_n ≡ z K_n$.",
            true =>
                "Write $f(x) = x^2 + b$ with $b = #b$, and $x_n$ for the lowest $n$ digits of the first \
                 root. With $K_n = f(x_n)/2^{n+1}$, the next digit is $L_n ≡ K_n (mod 2)$.",
        },
        ..terms
    );
    let mut titles = texts!(["$n$", "$x_n$", "$K_n$", "$L_n$"]).to_vec();
    titles.extend((!base.is_two()).then(|| text!("$−(2x_n)^{#p − 2}$ mod $#p^{n+1}$", ..terms)));
    titles.push(text!("Newton’s method"));
    let row = |step: usize| {
        let n = step + first - 1;
        let row = found.row(0, n);
        let mut cells = vec![n.to_text()];
        cells.extend([&row.x, &row.k, &row.digit].map(|n| compact(n).to_text()));
        cells.extend((!base.is_two()).then(|| compact(&found.nagell_factor(&row.x, n)).to_text()));
        cells.push(found.newton_after(0, step - 1).map_or_else(
            || text!("done"),
            |(x, digits)| text!("$#x ~ mod #q$", x = compact(&x), q = power(base, digits)),
        ));
        Row::of(cells)
    };
    let table = Table {
        columns: titles.into_iter().map(Column::numbers).collect(),
        rows: places.into_iter().map(row).collect(),
    };
    let newton = text!(if base.is_two() {
        "Newton’s method, from the same start, nearly doubles its right digits with each row."
    } else {
        "Newton’s method, from the same start, doubles its right digits with each row."
    });
    let comparison = Text::join(
        InverseAsPower::of(found).map(|power| power.in_place_of_z()).into_iter().chain([newton]),
        " ",
    );
    let blocks = [Block::Paragraph(introduction), Block::Table(table)].into_iter().chain(pager);
    Section::new(
        "recurrences",
        "Recurrences compared",
        Role::Background,
        blocks.chain([Block::Note(comparison)]).collect(),
    )
}
