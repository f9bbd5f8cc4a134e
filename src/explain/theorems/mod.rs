//! Every sentence that cites a theorem.
//!
//! Each is written by a value that has private fields, and that can only be made from numbers for which the
//! hypotheses hold. A test finds any theorem that a page names by itself.

mod cramer;
mod fermat;
mod hensel;
mod polygon;
mod reciprocity;
mod remainders;
mod symbols;
mod taylor;
#[cfg(test)]
mod tests;
mod units;

pub use cramer::CramerBounds;
pub use fermat::{Fermat, InverseAsPower, UnitPower};
pub use hensel::{CloseGuess, CoprimeParts, OddSquare, SimpleRoots, SingularRoot, SmoothPoints};
pub use polygon::OneEdge;
pub use reciprocity::QuadraticRule;
pub use remainders::{CoprimeModuli, DistinctPrimes};
pub use symbols::{JacobiSymbol, LegendreSymbol, SymbolRule};
pub use taylor::{LinearTaylor, QuadraticTaylor};
pub use units::{EulerPower, PowerCount, PrimitiveRoots, WilsonPrime};
