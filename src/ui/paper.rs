//! Printing. A browser prints at once, with no time to ask a worker, so the whole working is fetched beforehand.

use super::browser;
use super::state::{Mode, State, Status};
use super::zoom::size_frame;
use crate::catalog::Tool;
use crate::catalog::common::PRACTICE;
use crate::catalog::worked::HIDE;
use crate::protocol::{Job, Outcome};
use js_sys::Date;
use leptos::{ev, prelude::*};
use std::{cell::RefCell, time::Duration};
use wasm_bindgen::prelude::*;

/// The page has been left alone for this long.
const IDLE: Duration = Duration::from_millis(600);
/// The working of a page that took longer is fetched only on request, since it would hold up the next click.
const QUICK_MS: f64 = 150.0;

thread_local! {
    /// The markup for the present link.
    static PAPER: RefCell<Option<String>> = const { RefCell::new(None) };
}

pub fn watch(state: State) {
    let asked_at = StoredValue::new(Date::now());
    Effect::new(move || {
        state.link.track();
        PAPER.set(None);
        take_away();
        asked_at.set_value(Date::now());
    });
    Effect::new(move |earlier: Option<bool>| {
        let is_shown = !state.page.read().sections.is_empty();
        let asked = asked_at.get_value();
        // The time of the first page is that of loading its worker, and nobody is typing yet.
        let is_first = earlier != Some(true);
        let is_quick = is_first || Date::now() - asked < QUICK_MS;
        let fetch_if_idle = move || {
            if asked_at.get_value() == asked && is_whole(state) && !state.page.read_untracked().prints_slowly
            {
                state.fetch(job(state), |markup| PAPER.set(Some(markup)));
            }
        };
        if is_shown && is_quick {
            set_timeout(fetch_if_idle, if is_first { Duration::ZERO } else { IDLE });
        }
        is_shown
    });
    window_event_listener_untyped("beforeprint", |_| _ = lay_out());
    window_event_listener_untyped("afterprint", |_| take_away());
    // A preview of the print, as in the developer's tools, sends only this.
    if let Ok(Some(query)) = window().match_media("print") {
        let changed = Closure::<dyn Fn()>::new(|| _ = lay_out()).into_js_value();
        query.set_onchange(Some(changed.unchecked_ref()));
        StoredValue::new_local(query);
    }
    window_event_listener(ev::keydown, move |event| {
        if (event.ctrl_key() || event.meta_key()) && event.key() == "p" {
            event.prevent_default();
            print(state);
        }
    });
}

/// An exercise, a hidden answer, a slide and a refusal are printed as they stand.
fn is_whole(state: State) -> bool {
    let link = state.link.read_untracked();
    state.mode.get_untracked() == Mode::Explore
        && *state.status.read_untracked() == Status::Done
        && state.tool.get_untracked() != Tool::Revise
        && !PRACTICE.is_on(&link)
        && !HIDE.is_on(&link)
}

fn job(state: State) -> Job {
    Job::Paper(Box::new(Job::Page(state.link.get_untracked())))
}

pub fn print(state: State) {
    if !is_whole(state) || PAPER.with_borrow(Option::is_some) {
        let _ = window().print();
        return;
    }
    state.request(job(state), |outcome| {
        if let Outcome::Text(markup) = outcome {
            PAPER.set(Some(markup));
            let _ = window().print();
        }
    });
}

fn lay_out() -> Option<()> {
    take_away();
    let paper = document().create_element("div").ok()?;
    paper.set_id("paper");
    PAPER.with_borrow(|markup| markup.as_ref().map(|markup| paper.set_inner_html(markup)))?;
    for frame in browser::find_all(&paper, "[data-size]") {
        size_frame(&frame, &frame.get_attribute("data-size")?);
    }
    document().body()?.append_child(&paper).ok().map(drop)
}

fn take_away() {
    browser::find("#paper").inspect(|paper| paper.remove());
}
