use hensel_explorer::ui;
use js_sys::Function;
use wasm_bindgen::prelude::wasm_bindgen;

/// Draws the page, and returns the function behind `window.hensel.run`. www/boot.js calls it.
#[wasm_bindgen]
pub fn mount(spawn_worker: Function) -> Function {
    ui::mount(spawn_worker)
}

fn main() {}
