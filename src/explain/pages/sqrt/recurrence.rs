//! Lang's recurrence for one root, with Nagell's and Newton's steps beside it.

use crate::document::{Block, Role, Section, Term, Text, terms, text, texts};
use crate::explain::shared::notation::{compact, number, operand, power, prime};
use crate::explain::shared::question::Question;
use crate::explain::shared::steps::Steps;
use crate::math::padic::{LangRow, SquareRoots};

pub fn section(found: &SquareRoots, root: usize, steps: &Steps) -> Section {
    let (base, first) = (&found.base, found.first_row());
    let terms =
        terms!(p = prime(base), b = -&found.unit, z = found.z(root), start = found.row(root, first).x);
    let introduction = text!(
        match (base.is_two(), root) {
            (false, 0) => {
                "With Lang’s $b = #b$, start from $x_1 = #start$ and solve $2 x_1 z + 1 ≡ 0 (mod #p)$ once: \
                 $z = #z$. Then $K_n = (x_n^2 + b)/#p^n$, the next digit is $L_n ≡ z K_n$, and $x_{n+1} = \
                 x_n + L_n #p^n$."
            }
            (false, _) => "Here $x_1 = #start$ and $z = #z$.",
            (true, 0) => {
                "Lang covers only odd primes. For $2$, with $b = #b$, start from $x_2 = #start$ and divide \
                 once more: $K_n = (x_n^2 + b)/2^{n+1}$. The next digit is $L_n ≡ K_n$, and $x_{n+1} = x_n + \
                 L_n 2^n$."
            }
            (true, _) => "Here $x_2 = #start$.",
        },
        ..terms
    );
    let mut titles = texts!(["$n$", "$x_n$", "$K_n$", "$L_n$"]).to_vec();
    titles.extend((!base.is_two()).then(|| text!("Nagell")).into_iter().chain([text!("Newton")]));
    let mut blocks = vec![Block::Paragraph(introduction)];
    blocks.extend(steps.table(titles, |step| {
        let n = step + first - 1;
        let row = found.row(root, n);
        let digit = if steps.is_current(step) { compact(&row.digit).marked() } else { compact(&row.digit) };
        let mut cells =
            vec![n.to_text(), compact(&row.x).to_text(), compact(&row.k).to_text(), digit.to_text()];
        cells.extend((!base.is_two()).then(|| compact(&found.nagell_factor(&row.x, n)).to_text()));
        cells.push(found.newton_after(root, step - 1).map_or_else(
            || text!("done"),
            |(x, digits)| text!("$#x ~ mod #q$", x = compact(&x), q = power(base, digits)),
        ));
        steps.row(step, cells, || working(found, root, &row, n))
    }));
    if root == 0 {
        blocks.push(Block::Note(text!(
            match base.is_two() {
                false =>
                    "In place of $z$, Nagell computes $−(2x_n)^{#p − 2}$ anew at each step, and gets the \
                     same $x_{n+1}$. Newton’s $x − (x^2 + b)/2x$, from the same start, doubles its correct \
                     digits with each row.",
                true =>
                    "Newton’s $x − (x^2 + b)/2x$, from the same start, nearly doubles its correct digits \
                     with each row.",
            },
            ..terms
        )));
    }
    match root {
        0 => Section::new("table", "The first root", Role::Working, blocks),
        _ => Section::new("table2", "The second root", Role::ParallelWorking, blocks),
    }
}

fn working(found: &SquareRoots, root: usize, row: &LangRow, n: usize) -> Vec<Text> {
    let base = &found.base;
    let terms = terms!(
        n,
        m = n + 1,
        x = row.x,
        k = operand(&row.k),
        y = row.next,
        digit = number(&row.digit).marked(),
        value = &row.x * &row.x - &found.unit,
        divisor = power(base, n + found.first_row() - 1),
        place = power(base, n),
        p = prime(base),
        z = found.z(root),
        plusb = operand(&-&found.unit)
    );
    let mut lines = vec![
        text!("$x_#n^2 + b = #x^2 + #plusb = #value = #k · #divisor$, so $K_#n = #k$.", ..terms),
        text!("The digit is $L_#n ≡ #z · #k ≡ #digit (mod #p)$.", ..terms),
        text!("So $x_#m = #x + #digit · #place = #y$.", ..terms),
    ];
    if !base.is_two() {
        lines.push(text!(
            "Nagell’s step agrees: $#x + #factor · (#value) ≡ #y (mod #p^#m)$.",
            factor = found.nagell_factor(&row.x, n),
            ..terms
        ));
    }
    lines
}

pub fn question(found: &SquareRoots, step: usize) -> Question {
    let (base, n) = (&found.base, step + found.first_row() - 1);
    let LangRow { x, k, digit, .. } = found.row(0, n);
    let terms = terms!(n, x, k, p = prime(base), z = found.z(0));
    Question::residue(
        text!("For the first root $x_#n = #x$. What is the next digit $L_#n$?", ..terms),
        &digit,
        base.p(),
        text!("Here $K_#n = #k$. Multiply it by $z = #z$.", ..terms),
    )
    .slip(&k, text!("That is $K_#n$ mod #p. It still has to be multiplied by $z = #z$.", ..terms))
    .sign_slip()
}
