//! The page: state and events, and no mathematics.

mod acts;
mod address;
mod app;
mod browser;
mod drafts;
mod drawn;
mod engine;
mod export;
mod figure;
mod files;
mod keys;
mod menus;
mod merging;
mod paper;
mod practice;
mod result;
mod revision;
mod script;
mod section;
mod share;
mod stage;
mod state;
mod status;
mod storage;
mod typing;
mod zoom;

use app::App;
use js_sys::Function;
use leptos::prelude::*;
use web_sys::HtmlElement;

/// Draws the page in `parent`, and returns the function behind `window.hensel.run`.
/// `spawn_worker` takes the name of a binary, and promises a new worker.
pub fn mount(parent: HtmlElement, spawn_worker: Function) -> Function {
    let for_page = spawn_worker.clone();
    leptos::mount::mount_to(parent, move || view! { <App engine=engine::Engine::new(for_page) /> }).forget();
    script::runner(spawn_worker)
}
