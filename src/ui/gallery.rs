//! The examples of the current tool.

use super::state::State;
use crate::catalog::Example;
use crate::document::Term;
use crate::render::html;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

pub fn gallery(state: State) -> impl IntoView {
    let examples = move || {
        let tool = state.tool.get();
        let card = |example: &Example| {
            view! {
                <li>
                    <a href=format!("#{}", tool.link(example)) on:click=|_| window().scroll_to_with_x_and_y(0.0, 0.0)>
                        <span class="title" inner_html=html::text(&example.title.to_text())></span>
                        <span class="note" inner_html=html::text(&example.lesson.to_text())></span>
                    </a>
                </li>
            }
        };
        tool.examples.iter().map(card).collect_view()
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
