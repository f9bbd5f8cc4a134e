//! One folder for each tool. A page uses `shared`, and never another tool's page.

pub mod arithmetic;
pub mod asked;
pub mod factor;
pub mod legendre;
pub mod matrix;
pub mod order;
pub mod padic;
pub mod perfect;
pub mod power;
pub mod rational;
pub mod roots;
pub mod several;
pub mod solve;
pub mod sqrt;
