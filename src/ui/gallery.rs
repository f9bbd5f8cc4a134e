//! The examples of the current tool.

use super::browser;
use super::state::State;
use crate::catalog::Example;
use crate::document::Term;
use crate::render::screen::html;
use leptos::prelude::*;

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
