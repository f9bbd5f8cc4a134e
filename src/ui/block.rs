//! One block of a section.

use super::browser;
use super::figure::figure;
use super::state::State;
use crate::document::Block;
use crate::render::html;
use leptos::{html::Div, prelude::*};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

pub fn block(state: State, content: Memo<Option<Block>>) -> impl IntoView {
    let is_drawing = Memo::new(move |_| matches!(*content.read(), Some(Block::Drawing(_))));
    move || if is_drawing.get() { figure(state, content).into_any() } else { flowing(content).into_any() }
}

fn flowing(content: Memo<Option<Block>>) -> impl IntoView {
    let container = NodeRef::<Div>::new();
    Effect::new(move || {
        if let Some((container, block)) = container.get().zip(content.read().as_ref()) {
            rewrite(&container, &html::block(block));
        }
    });
    let is_table = move || matches!(*content.read(), Some(Block::Table(_)));
    // A table may scroll sideways, which the keyboard can do only once it has the focus.
    view! { <div class="block" class:table=is_table tabindex=move || is_table().then_some("0") node_ref=container></div> }
}

/// Replaces the content, and gives the focus back to the button that stands where the focused one stood.
fn rewrite(container: &HtmlElement, markup: &str) {
    let buttons = || browser::find_all(container, "button:not(.long), input");
    let active = document().active_element();
    let focused = buttons().iter().position(|button| Some(button) == active.as_ref());
    container.set_inner_html(markup);
    if let Some(button) = focused.and_then(|index| buttons().into_iter().take(index + 1).next_back()) {
        let _ = button.unchecked_into::<HtmlElement>().focus();
    }
}
