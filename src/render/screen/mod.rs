//! The markup of what the page shows. It holds no action: the components of `ui` attach those.

pub mod html;
pub(super) mod mathml;
pub mod picture;
