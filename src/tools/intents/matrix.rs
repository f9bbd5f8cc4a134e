//! The inverse of a matrix, exactly or mod n.

use crate::catalog::matrix::ID;
use crate::input::question::{Focus, Problem, Slots, Vocabulary, Want};

pub static VOCABULARY: Vocabulary = Vocabulary {
    tool: ID,
    setting: Some(("mod", "modulus")),
    words: &["matrix: matrix matrices", ": entries entry hill"],
    topics: "",
    calls: &[
        "matrix(|Matrix( real? ,? @matrix ) -> matrix:$1",
        "matrix(|Matrix( _ , @matrix ) -> matrix:$2 $1",
        "Inverse[ @matrix mod # ] -> call find inverse matrix:$1 mod $2",
        ". inv_mod( # ) -> call find inverse mod $1",
        "Inverse[|MatrixInverse( @matrix )|] -> call find inverse matrix:$1",
        ". inverse(|inv( ) -> call find inverse",
        "#x = @matrix -> matrix:$2",
    ],
    phrases: &["#i -> inverse", "inverse of matrix? #x -> inverse"],
    intents: &[inverse],
};

fn inverse(slots: &mut Slots) -> Option<Problem> {
    let a = slots.take("matrix").filter(|_| slots.flag("inverse"))?;
    slots.flag("matrix|lift");
    if let Some(n) = (!slots.has("rational|Qp|Zp")).then(|| slots.constant("modulus")).flatten() {
        let want = Want { claim: slots.solvability(&Focus::Whole), ..Want::default() };
        return Some(Problem::new(ID, "Invert the matrix mod #mod", want).with("a", a).with("mod", n));
    }
    slots.flag("rational|adic");
    slots.take_as("Qp", |values| values[0].letter());
    let problem = Problem::new(ID, "Invert the matrix over the rationals", Want::default()).with("a", a);
    Some(match slots.base() {
        Some((p, _)) => problem.with("p", p),
        None => problem,
    })
}
