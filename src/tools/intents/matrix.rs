//! The inverse of a matrix, Ax = b, and sums and products, exactly or mod n.

use crate::catalog::Value;
use crate::catalog::matrix::{ID, NAMES, Names};
use crate::input::question::{Focus, Formula, Problem, Slots, Vocabulary, Want};

pub static VOCABULARY: Vocabulary = Vocabulary {
    tool: ID,
    setting: Some(("mod", "modulus")),
    words: &[
        "matrix: matrix matrices",
        "hill: hill",
        "deciphering: decryption deciphering decoding",
        ": entries entry",
    ],
    topics: "rhs|operand",
    calls: &[
        "matrix(|Matrix( real? ,? @matrix ) -> matrix:$1",
        "matrix(|Matrix( _ , @matrix ) -> matrix:$2 $1",
        "Inverse[ @matrix mod # ] -> call find inverse matrix:$1 mod $2",
        ". inv_mod( # ) -> call find inverse mod $1",
        "Inverse[|MatrixInverse( @matrix )|] -> call find inverse matrix:$1",
        ". inverse(|inv( ) -> call find inverse",
        "matsolvemod( @matrix , # , [ #L ] ) -> call find mod $2 matrix:$1 rhs:$3…",
        "@matrix caret #=-1|(-1) -> ⟨ matrix:$1 inverse ⟩",
        "<find deciphering +@matrix -> inverse",
        "deciphering ->",
        "@matrix times? #=x|X =|≡ @matrix -> matrix:$1 rhs:$3",
        "@matrix times? #=x =|≡ [|( #L ]|) -> matrix:$1 rhs:$3…",
        "@matrix times? @matrix =|≡ @matrix -> matrix:$1 column:$2 rhs:$3",
        "#n is|= @matrix -> $1 beyond",
        "@matrix and @matrix is? inverse !of -> beyond",
        "product of? matrix? @matrix times|and? @matrix -> ⟨ matrix:$1 operand:$2 op:product ⟩",
        "@matrix times? @matrix -> ⟨ matrix:$1 operand:$2 op:product ⟩",
        "@matrix sum @matrix -> ⟨ matrix:$1 operand:$2 op:sum ⟩",
        "@matrix difference @matrix -> ⟨ matrix:$1 operand:$2 op:difference ⟩",
        "sum of matrix? @matrix and @matrix -> ⟨ matrix:$1 operand:$2 op:sum ⟩",
        "#x = @matrix -> matrix:$2",
        "inverse of matrix? #x +@matrix -> inverse",
    ],
    phrases: &["#i -> inverse"],
    intents: &[inverse, system, combination],
};

/// With the question's own letters. Where the working needs those, it gets some that the question is unlikely to have.
fn with_names(problem: Problem, own: Names, is_modular: bool) -> Problem {
    let instead = |first: char, second: char| Names(first, own.1.and(Some(second)));
    let names = match own.suit(is_modular) {
        true => own,
        false if own.write().contains(['A', 'B', 'C', 'D', 'E']) => instead('G', 'H'),
        false => instead('A', 'B'),
    };
    if names == instead('A', 'B') {
        problem
    } else {
        problem.with_text(NAMES.declaration.name, &names.write())
    }
}

fn inverse(slots: &mut Slots) -> Option<Problem> {
    let (a, name) = slots
        .take("matrix")
        .filter(|_| slots.flag("inverse") || (slots.has("hill") && !slots.has("modulus")))?
        .unnamed();
    let problem = |title: &str, want: Want, is_modular: bool| {
        with_names(
            Problem::new(ID, title, want).with("a", a.clone()),
            Names(name.unwrap_or('A'), None),
            is_modular,
        )
    };
    slots.flag("matrix|lift");
    if let Some(n) = (!slots.has("rational|Qp|Zp")).then(|| slots.constant("modulus")).flatten() {
        let want = Want { claim: slots.solvability(&Focus::Whole), ..Want::default() };
        return Some(problem("Invert the matrix mod #mod", want, true).with("mod", n));
    }
    if slots.has("hill") {
        slots.doubt(a.span(), "is a key, and the question does not name the modulus of its cipher");
        return Some(problem("Invert the matrix mod #mod", Want::default(), true).with_text("mod", "26"));
    }
    slots.flag("rational|adic");
    slots.take_as("Qp", |values| values[0].letter());
    let problem = problem("Invert the matrix over the rationals", Want::default(), false);
    Some(match slots.base() {
        Some((p, _)) => problem.with("p", p),
        None => problem,
    })
}

fn with_modulus(slots: &mut Slots, problem: Problem) -> Problem {
    slots.flag("matrix");
    slots.constant("modulus").into_iter().fold(problem, |problem, n| problem.with("mod", n))
}

/// Whether a matrix in LaTeX holds just the unknowns that the page will name.
fn is_of_unknowns(column: &Formula) -> bool {
    let text = column.text();
    let inside = text.split_once('}').and_then(|(_, rest)| rest.split_once("\\end")).unwrap_or_default().0;
    let rows: String =
        inside.chars().filter(|sign| !"{}_".contains(*sign) && !sign.is_whitespace()).collect();
    [r"x\\y", r"x\\y\\z", r"x1\\x2", r"x1\\x2\\x3"].contains(&&rows[..])
}

fn system(slots: &mut Slots) -> Option<Problem> {
    let (b, _) = slots.take_as("rhs", |entries| Formula::listed(entries.iter().cloned()))?.unnamed();
    let (a, _) = slots.take("matrix")?.unnamed();
    slots.flag("solution");
    slots.take_as("column", |values| is_of_unknowns(&values[0]).then_some(()));
    // A product of two given matrices is no system.
    if slots.peek("column").is_some_and(|column| !column.has('x')) {
        return None;
    }
    let problem = Problem::new(ID, "Solve Ax = b", Want::default()).with("a", a).with_text("op", "solve");
    Some(with_modulus(slots, problem.with("b", b)))
}

fn combination(slots: &mut Slots) -> Option<Problem> {
    let (b, second) = slots.take("operand")?.unnamed();
    let (a, first) = slots.take("matrix")?.unnamed();
    let op = slots.take("op")?;
    let (names, is_modular) = (Names(first.unwrap_or('A'), second.or(Some('B'))), slots.has("modulus"));
    let problem =
        Problem::new(ID, "Find the #op of the matrices", Want::default()).with("a", a).with("op", op);
    Some(with_modulus(slots, with_names(problem.with("b", b), names, is_modular)))
}
