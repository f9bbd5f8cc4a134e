//! The result: its statement, its sections and its stepper.

use super::browser;
use super::controls::Controls;
use super::section::Sections;
use super::state::State;
use super::stepper::StepperView;
use super::toolbar::Toolbar;
use crate::document::{Control, Place, Role, Section, Term};
use crate::render::screen::html;
use leptos::ev::{self, MouseEvent};
use leptos::{html::Div, prelude::*};
use web_sys::HtmlElement;

/// A figure wider than this has the page's width to itself.
const WIDE_FIGURE: f32 = 640.0;

#[component]
pub fn Solution() -> impl IntoView {
    let state = State::expect();
    let scrolling = move || state.page.read().statement.has_matrix().then_some("0");
    let statement = Memo::new(move |_| html::title(&state.page.read().statement));
    let wide = move || {
        let page = state.page.read();
        let figures = page.sections.iter().filter(|section| section.place == Place::Figure);
        // The whole solution keeps its place on the first screen, and a wide tree beside it is panned.
        page.sections.iter().all(|section| section.role != Role::WholeWorking)
            && figures
                .filter_map(Section::drawing)
                .any(|drawing| drawing.axis_width + drawing.width > WIDE_FIGURE)
    };
    let figures = NodeRef::<Div>::new();
    let measure = move || {
        if let Some(figures) = figures.get_untracked() {
            let _ = HtmlElement::style(&figures)
                .set_property("--figures", &format!("{}px", figures.offset_height()));
        }
    };
    // Only scrolling needs the height, and measuring on each keystroke would lay the page out twice.
    window_event_listener(ev::scroll, move |_| measure());
    let json = Control::Download { label: "Download JSON".to_text(), file: "answer.json".to_owned() };
    view! {
        <article
            class="result"
            class:stale=move || state.is_stale()
            hidden=move || state.page.read().sections.is_empty()
            on:click=move |event| copy(state, &event)
            on:mouseover=|event| point_at(&event)
        >
            <p class="stale-mark" hidden=move || !state.is_stale()>"Out of date: this is the last good result."</p>
            <div class="headline">
                <h1 class="statement" tabindex=scrolling inner_html=statement></h1>
                <Toolbar />
            </div>
            <div class="above"><Sections page=state.page place=Place::Above /></div>
            <div class="explorer" class:wide=wide>
                <StepperView stepper=Memo::new(move |_| state.page.read().stepper.clone()) />
                <div class="figures" node_ref=figures><Sections page=state.page place=Place::Figure /></div>
                <div class="steps" tabindex="-1"><Sections page=state.page place=Place::Steps /></div>
            </div>
            <div class="below"><Sections page=state.lower_page place=Place::Below /></div>
            <div class="ending"><Controls controls=vec![json] /></div>
        </article>
    }
}

/// A long number may stand in any sentence or cell, so one listener serves them all.
fn copy(state: State, event: &MouseEvent) {
    let button = browser::closest(event, "[data-copy]");
    if let Some((literal, button)) =
        button.as_ref().and_then(|button| button.get_attribute("data-copy")).zip(button)
    {
        state.copy_number(literal, button);
    }
}

/// Lights up a table row and the part of a figure that shares its key.
fn point_at(event: &MouseEvent) {
    let key = browser::closest(event, "[data-key]").and_then(|element| element.get_attribute("data-key"));
    for element in
        browser::closest(event, "article").iter().flat_map(|article| browser::find_all(article, "[data-key]"))
    {
        let _ = element.class_list().toggle_with_force("linked", element.get_attribute("data-key") == key);
    }
}
