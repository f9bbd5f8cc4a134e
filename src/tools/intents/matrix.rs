//! The inverse of a matrix, Ax = b, and sums and products, exactly or mod n.

use crate::catalog::matrix::ID;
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
        // Ax = b, with its matrices named or written out.
        "#=A = @matrix ,? and? #=b = @matrix -> named:$2 rhs:$4",
        "#=A = @matrix ,? and? #=b = [|( #L ]|) -> named:$2 rhs:$4…",
        "@matrix times? #=x|X =|≡ @matrix -> matrix:$1 rhs:$3",
        "@matrix times? #=x =|≡ [|( #L ]|) -> matrix:$1 rhs:$3…",
        "@matrix times? @matrix =|≡ @matrix -> matrix:$1 column:$2 rhs:$3",
        "#n is|= @matrix -> $1 beyond",
        "product of? matrix? @matrix times|and? @matrix -> ⟨ matrix:$1 operand:$2 op:product ⟩",
        "@matrix times? @matrix -> ⟨ matrix:$1 operand:$2 op:product ⟩",
        "@matrix sum @matrix -> ⟨ matrix:$1 operand:$2 op:sum ⟩",
        "@matrix difference @matrix -> ⟨ matrix:$1 operand:$2 op:difference ⟩",
        "sum of matrix? @matrix and @matrix -> ⟨ matrix:$1 operand:$2 op:sum ⟩",
        "#=A = @matrix ,? and? let? #=B = @matrix +#=AB|A*B|A+B|A-B|BA|B*A|B+A|B-A -> both:$2:$4",
        "#x = @matrix -> matrix:$2",
        "inverse of matrix? #x +@matrix -> inverse",
    ],
    phrases: &["#i -> inverse"],
    intents: &[inverse, system, combination, named_combination],
};

fn inverse(slots: &mut Slots) -> Option<Problem> {
    let a = slots
        .take("matrix")
        .filter(|_| slots.flag("inverse") || (slots.has("hill") && !slots.has("modulus")))?;
    slots.flag("matrix|lift");
    if let Some(n) = (!slots.has("rational|Qp|Zp")).then(|| slots.constant("modulus")).flatten() {
        let want = Want { claim: slots.solvability(&Focus::Whole), ..Want::default() };
        return Some(Problem::new(ID, "Invert the matrix mod #mod", want).with("a", a).with("mod", n));
    }
    if slots.has("hill") {
        slots.doubt(a.span(), "is a key, and the question does not name the modulus of its cipher");
        let problem = Problem::new(ID, "Invert the matrix mod #mod", Want::default());
        return Some(problem.with("a", a).with_text("mod", "26"));
    }
    slots.flag("rational|adic");
    slots.take_as("Qp", |values| values[0].letter());
    let problem = Problem::new(ID, "Invert the matrix over the rationals", Want::default()).with("a", a);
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
    let b = slots.take_as("rhs", |entries| Formula::listed(entries.iter().cloned()))?;
    let is_stated = |sides: &[Formula]| {
        (["Ax", "A*x"].contains(&&sides[0].text().replace(' ', "")[..]) && sides[1].text() == "b")
            .then_some(())
    };
    let a = slots
        .take("matrix")
        .or_else(|| slots.take_as("sides", is_stated).and_then(|()| slots.take("named")))?;
    slots.flag("solution");
    slots.take_as("column", |values| is_of_unknowns(&values[0]).then_some(()));
    let problem = Problem::new(ID, "Solve Ax = b", Want::default()).with("a", a).with_text("op", "solve");
    Some(with_modulus(slots, problem.with("b", b)))
}

fn combination(slots: &mut Slots) -> Option<Problem> {
    let b = slots.take("operand")?;
    let (a, op) = slots.take("matrix").zip(slots.take("op"))?;
    let problem =
        Problem::new(ID, "Find the #op of the matrices", Want::default()).with("a", a).with("op", op);
    Some(with_modulus(slots, problem.with("b", b)))
}

/// “Let A = … and B = …. Find AB.” The page calls the first of its two matrices A.
fn named_combination(slots: &mut Slots) -> Option<Problem> {
    let mut both = slots.take_as("both", |values| Some(values.to_vec()))?;
    let (op, is_reversed, span) = slots.take_as("term", |values| {
        let text = values[0].text().replace([' ', '*'], "");
        let op = match &text[..] {
            "AB" | "BA" => "product",
            "A+B" | "B+A" => "sum",
            "A-B" | "B-A" => "difference",
            _ => return None,
        };
        Some((op, text.starts_with('B') && op != "sum", values[0].span()))
    })?;
    if is_reversed {
        both.reverse();
        slots.doubt(span, "starts with B, and here the first matrix is always called A");
    }
    let problem = Problem::new(ID, "Find the #op of the matrices", Want::default()).with_text("op", op);
    Some(with_modulus(slots, problem.with("b", both.pop()?).with("a", both.pop()?)))
}
