//! The page: state and events, and no mathematics.

mod address;
mod app;
mod browser;
mod controls;
mod engine;
mod export;
mod figure;
mod files;
mod form;
mod gallery;
mod navigation;
mod result;
mod script;
mod section;
mod share;
mod stage;
mod state;
mod status;
mod stepper;
mod table;
mod toolbar;

use app::App;
use js_sys::Function;
use leptos::prelude::*;

/// Draws the page, and returns the function behind `window.hensel.run`.
/// `spawn_worker` promises a new worker each time it is called.
pub fn mount(spawn_worker: Function) -> Function {
    let for_page = spawn_worker.clone();
    mount_to_body(move || view! { <App engine=engine::Engine::small(for_page) /> });
    script::runner(spawn_worker)
}
