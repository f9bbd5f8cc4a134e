//! The result: its statement, its sections and its stepper.

use super::address::History;
use super::block::block;
use super::browser;
use super::state::State;
use super::toolbar::toolbar;
use crate::document::{Page, Place, Section, Stepper};
use crate::link::Link;
use crate::render::html;
use leptos::prelude::*;
use std::sync::Arc;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlInputElement, KeyboardEvent, MouseEvent};

/// A figure wider than this has the page's width to itself.
const WIDE_FIGURE: f32 = 640.0;

pub fn result(state: State) -> impl IntoView {
    let statement = Memo::new(move |_| html::text(&state.page.read().statement));
    let wide = move || {
        let page = state.page.read();
        let figures = page.sections.iter().filter(|section| section.place == Place::Figure);
        figures.filter_map(Section::drawing).any(|drawing| drawing.axis_width + drawing.width > WIDE_FIGURE)
    };
    view! {
        <article
            class="result"
            class:stale=move || state.is_stale()
            hidden=move || state.page.read().sections.is_empty()
            on:click=move |event| clicked(state, &event)
            on:keydown=move |event| entered(state, &event)
            on:mouseover=|event| point_at(&event)
        >
            <p class="stale-mark" hidden=move || !state.is_stale()>"Out of date: this is the last good result."</p>
            <div class="headline">
                <h1 class="statement" inner_html=statement></h1>
                {toolbar(state)}
            </div>
            <div class="above">{sections(state, state.page, Place::Above)}</div>
            <div class="explorer" class:wide=wide>
                {stepper(state)}
                <div class="figures">{sections(state, state.page, Place::Figure)}</div>
                <div class="steps">{sections(state, state.page, Place::Steps)}</div>
            </div>
            <div class="below">{sections(state, state.lower_page, Place::Below)}</div>
            <div class="controls ending">
                <button type="button" data-file="answer.json">"Download JSON"</button>
            </div>
        </article>
    }
}

fn clicked(state: State, event: &MouseEvent) {
    let Some(target) = browser::closest(event, "a, [data-copy], [data-go], [data-file], [data-enter]") else {
        return;
    };
    if let Some(literal) = target.get_attribute("data-copy") {
        state.copy_number(literal, target);
    } else if let Some(action) = target.get_attribute("data-go").filter(|_| !untrack(|| state.is_stale())) {
        let problem = || state.tool.get_untracked().problem(&state.link.read_untracked());
        let before = problem();
        state.go(&Link::parse(&action).0, History::Push);
        if problem() != before {
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    } else if let Some(name) = target.get_attribute("data-file") {
        state.download(name);
    } else if target.has_attribute("data-enter") {
        submit(state, event);
    }
}

fn entered(state: State, event: &KeyboardEvent) {
    if event.key() == "Enter" && browser::closest(event, "input").is_some() {
        submit(state, event);
    }
}

/// There is no form element, because a sandboxed frame would not submit one.
fn submit(state: State, event: &Event) {
    for input in browser::closest(event, ".ask").iter().flat_map(|entry| browser::find_all(entry, "input")) {
        let input: HtmlInputElement = input.unchecked_into();
        state.go(&Link::change(&input.name(), input.value()), History::Push);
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

fn sections(state: State, page: RwSignal<Arc<Page>>, place: Place) -> impl IntoView {
    let ids = move || -> Vec<String> {
        page.read()
            .sections
            .iter()
            .filter(|section| section.place == place)
            .map(|section| section.id.clone())
            .collect()
    };
    view! { <For each=ids key=String::clone children=move |id| section(state, page, id) /> }
}

fn section(state: State, page: RwSignal<Arc<Page>>, id: String) -> impl IntoView {
    let (name, live) = (id.clone(), (id == "answer" || id == "practice").then_some("polite"));
    let content = Memo::new(move |_| page.read().sections.iter().find(|section| section.id == id).cloned());
    let title = move || content.read().as_ref().map(|section: &Section| html::text(&section.title));
    let indexes = move || 0..content.read().as_ref().map_or(0, |section| section.blocks.len());
    let nth = move |index: usize| Memo::new(move |_| content.read().as_ref()?.blocks.get(index).cloned());
    view! {
        <section data-panel=name aria-live=live>
            <h2 inner_html=title></h2>
            <For each=indexes key=|index| *index children=move |index| block(state, nth(index)) />
        </section>
    }
}

fn stepper(state: State) -> impl IntoView {
    let stepper = Memo::new(move |_| state.page.read().stepper.clone());
    let button = move |label: &'static str, action: fn(Stepper) -> Option<Link>| {
        let link = move || stepper.get().and_then(action);
        let follow = move |_| untrack(link).into_iter().for_each(|link| state.go(&link, History::Replace));
        view! { <button type="button" aria-disabled=move || link().is_none().to_string() on:click=follow>{label}</button> }
    };
    view! {
        <div class="stepper" role="group" aria-label="Steps" hidden=move || stepper.read().is_none()>
            {button("Start", |stepper| stepper.previous.and(Some(stepper.first)))}
            {button("Back", |stepper| stepper.previous)}
            <span aria-live="polite" inner_html=move || stepper.read().as_ref().map(|stepper| html::text(&stepper.label))></span>
            {button("Forward", |stepper| stepper.next)}
            {button("All", |stepper| stepper.all)}
        </div>
    }
}
