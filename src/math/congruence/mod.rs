//! f(x) ≡ 0 (mod n).
//!
//! The answer comes from `descent`, never from McAndrew's tree, which can be exponentially larger.
//! The tree is expanded only where it is looked at.

mod descent;
mod disc;
mod listing;
mod local;
mod newton;
mod padic_roots;
mod solutions;
mod step;
#[cfg(test)]
pub mod tests;
mod tree;

pub use disc::Disc;
pub use listing::SolutionPage;
pub use local::{Local, Polynomial};
pub use newton::{Jump, lift_simple_root};
pub use padic_roots::{PadicRoot, PadicRoots};
pub use solutions::{Class, Solutions};
pub use step::{Digits, Step};
pub use tree::{Fan, Grain, Node, Path, Tree};
