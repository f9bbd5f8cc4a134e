//! The examples of the current tool.

use super::browser;
use super::state::State;
use crate::catalog::Example;
use crate::document::Term;
use crate::render::screen::html;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

#[component]
pub fn Gallery() -> impl IntoView {
    let state = State::expect();
    let examples = move || {
        let tool = state.tool.get();
        let card = |example: &Example| {
            view! {
                <li>
                    <a href=format!("#{}", tool.example(example)) on:click=|_| browser::scroll_to_top()>
                        <span class="title" inner_html=html::text(&example.title.to_text())></span>
                        <span class="note" inner_html=html::text(&example.lesson.to_text())></span>
                    </a>
                </li>
            }
        };
        tool.spec().examples.iter().map(card).collect_view()
    };
    view! {
        <section id="examples" class="gallery" tabindex="-1">
            <h2>"Examples"</h2>
            <ul>{examples}</ul>
        </section>
    }
}

/// A link to the gallery would take the place of the page's state in the address.
pub fn reveal() {
    if let Some(gallery) = document().get_element_by_id("examples") {
        gallery.scroll_into_view();
        let _ = gallery.unchecked_into::<HtmlElement>().focus();
    }
}
