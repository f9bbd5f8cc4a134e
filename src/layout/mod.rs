//! The page's elements as data, with their classes, their ARIA attributes and what a click on each means.
//!
//! `ui` draws them live and `still` writes them out as HTML, so the two cannot differ.

pub mod blocks;
mod element;
pub mod form;
pub mod frame;
#[cfg(any(feature = "app", test))]
pub mod glimpse;
pub mod result;
#[cfg(feature = "app")]
pub mod revision;
pub mod toolbar;

pub use element::{Act, Content, Drawer, Element, Node, Slot, Typing, Zoom};
