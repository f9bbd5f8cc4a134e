//! The slide and the embedded panel: their keys, their dealings with a deck, and making them fit.

use super::address::History;
use super::browser;
use super::state::{Mode, State};
use crate::catalog::common::VIEW;
use leptos::{ev, prelude::*};
use web_sys::{Element, KeyboardEvent};

/// The type shrinks by these percentages until nothing overflows.
const TYPE_SIZES: [u8; 9] = [100, 92, 85, 78, 72, 66, 60, 55, 50];

pub fn direct(state: State) {
    Effect::new(move || {
        let mode = match state.mode.get() {
            Mode::Explore => "",
            Mode::Present => "stage present",
            Mode::Embed => "stage embed",
        };
        root().set_class_name(mode);
        // However the slide was left, by Back for one, full screen ends with it.
        if mode.is_empty() && document().fullscreen_element().is_some() {
            document().exit_fullscreen();
        }
        state.page.track();
        request_animation_frame(move || fit(state));
    });
    // In full screen the browser keeps Escape for itself, and this is all that the page hears of it.
    window_event_listener_untyped("fullscreenchange", move |_| {
        if document().fullscreen_element().is_none() {
            leave(state);
        }
    });
    window_event_listener(ev::resize, move |_| fit(state));
    window_event_listener(ev::keydown, move |event| press(state, &event));
    // A deck that keeps the focus passes its keys on as messages.
    window_event_listener(ev::message, move |event| match event.data().as_string().as_deref() {
        Some(order @ ("hensel:next" | "hensel:previous")) if state.mode.get_untracked() == Mode::Embed => {
            step(state, order == "hensel:next")
        }
        _ => {}
    });
}

fn root() -> Element {
    document().document_element().expect("a page has a root element")
}

pub fn leave(state: State) {
    if state.mode.get_untracked() == Mode::Present {
        state.go(&VIEW.removed(), History::Push);
    }
}

fn press(state: State, event: &KeyboardEvent) {
    let (mode, key) = (state.mode.get_untracked(), event.key());
    let is_typing = key != "Escape" && browser::closest(event, "input, select").is_some();
    // Space presses a button that was reached by keyboard.
    let presses_button = key == " " && browser::closest(event, "button:focus-visible").is_some();
    if mode == Mode::Explore
        || is_typing
        || presses_button
        || event.alt_key()
        || event.ctrl_key()
        || event.meta_key()
    {
        return;
    }
    match key.as_str() {
        "ArrowRight" | "ArrowDown" | "PageDown" => step(state, true),
        "ArrowLeft" | "ArrowUp" | "PageUp" => step(state, false),
        " " => step(state, !event.shift_key()),
        "Escape" if mode == Mode::Present => leave(state),
        _ => return,
    }
    event.prevent_default();
}

/// Past either end, the deck around the frame is asked to move, in the words of reveal.js.
fn step(state: State, forward: bool) {
    let stepper = state.page.read_untracked().stepper.clone();
    if let Some(action) = stepper.and_then(|stepper| if forward { stepper.next } else { stepper.previous }) {
        state.go(&action, History::Replace);
    } else if let (Mode::Embed, Ok(Some(deck))) = (state.mode.get_untracked(), window().parent()) {
        let _ = deck
            .post_message(&if forward { r#"{"method":"next"}"# } else { r#"{"method":"prev"}"# }.into(), "*");
    }
}

fn fit(state: State) {
    let (root, Some(body)) = (root(), document().body()) else { return };
    let overflows = |part: &Element| {
        part.scroll_width() > part.client_width() + 1 || part.scroll_height() > part.client_height() + 1
    };
    for size in TYPE_SIZES.iter().filter(|_| state.mode.get_untracked() != Mode::Explore) {
        let _ = body.style().set_property("--type", &size.to_string());
        if !browser::find_all(&root, ".result, .steps, .table").iter().any(overflows) {
            break;
        }
    }
}
