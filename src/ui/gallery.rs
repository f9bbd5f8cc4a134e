//! The examples of the current tool.

use super::state::State;
use crate::catalog::Example;
use crate::document::text;
use crate::render::html;
use leptos::prelude::*;

pub fn gallery(state: State) -> impl IntoView {
    let examples = move || {
        let tool = state.tool.get();
        let card = |example: &Example| {
            view! {
                <li>
                    <a href=format!("#{}", tool.link(example)) on:click=|_| window().scroll_to_with_x_and_y(0.0, 0.0)>
                        <span class="title" inner_html=html::text(&text!(example.title))></span>
                        <span class="note" inner_html=html::text(&text!(example.lesson))></span>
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
