//! The page: state and events, and no mathematics.

mod address;
mod app;
mod block;
mod browser;
mod engine;
mod figure;
mod files;
mod form;
mod gallery;
mod navigation;
mod result;
mod script;
mod share;
mod stage;
mod state;
mod status;
mod toolbar;

use js_sys::Function;

/// Draws the page, and returns the function behind `window.hensel.run`.
/// `spawn_worker` promises a new worker each time it is called.
pub fn mount(spawn_worker: Function) -> Function {
    let for_page = spawn_worker.clone();
    leptos::mount::mount_to_body(move || app::app(state::State::new(engine::Engine::new(for_page))));
    script::runner(spawn_worker)
}
