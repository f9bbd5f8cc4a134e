//! The page of revision, and saving, loading and erasing progress.

use super::drawn::Drawn;
use super::practice::{self, CANNOT_REMEMBER};
use super::state::State;
use super::storage::{self, Stored};
use super::{browser, files};
use crate::course::progress::{self, Unreadable};
use crate::course::revision::Standing;
use crate::layout::{form, revision};
use leptos::{ev, prelude::*};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlInputElement;

const FILE: &str = "hensel-progress.json";
/// A browser stores no more than this, so a larger file is something else.
const FILE_BYTES: f64 = 20e6;

fn unreadable_warnings(Stored { unreadable, .. }: &Stored) -> impl Iterator<Item = String> {
    let warnings = [
        (
            Unreadable::Later,
            "Some of your progress was saved by a later release of this site. It is kept, but not counted here.",
        ),
        (
            Unreadable::Damaged,
            "Some of your stored progress is damaged. It is left as it is, and the rest is counted.",
        ),
    ];
    warnings
        .into_iter()
        .filter(|(cause, _)| unreadable.contains(cause))
        .map(|(_, warning)| warning.to_owned())
}

#[component]
pub fn Revision() -> impl IntoView {
    let state = State::expect();
    let stored = RwSignal::new(storage::load());
    let listener = window_event_listener(ev::storage, move |event| {
        if storage::is_of_progress(event.key()) {
            stored.set(storage::load());
        }
    });
    on_cleanup(|| listener.remove());
    let messages = move || {
        let mut warnings = state.damage.get();
        warnings.extend(unreadable_warnings(&stored.read()));
        warnings.extend((!storage::can_remember()).then(|| CANNOT_REMEMBER.to_owned()));
        form::messages(&warnings, None)
    };
    let skills = move || {
        revision::skills(&state.link.read(), &Standing::all(&stored.read().progress, practice::now()))
    };
    view! {
        <main class="revision">
            <Drawn source=Box::new(messages) />
            <Drawn source=Box::new(skills) />
            <Keeping stored />
        </main>
    }
}

/// What to tell the student.
fn load_file(text: Option<String>) -> String {
    match text.map_or(Err(Unreadable::Damaged), |text| progress::read(&text)).map(storage::add) {
        Ok(0) => "All that is in this file was here already.".to_owned(),
        Ok(1) => "One problem from the file was added to your progress.".to_owned(),
        Ok(count) => format!("{count} problems from the file were added to your progress."),
        Err(Unreadable::Later) => {
            "This file is from a later release of this site. Nothing was changed.".to_owned()
        }
        Err(Unreadable::Damaged) => {
            "This is not a file of progress, or it is damaged. Nothing was changed.".to_owned()
        }
    }
}

#[component]
fn Keeping(stored: RwSignal<Stored>) -> impl IntoView {
    let said = RwSignal::new(String::new());
    let is_erasing = RwSignal::new(false);
    let finish = move |message: String| {
        stored.try_set(storage::load());
        is_erasing.try_set(false);
        said.try_set(message);
    };
    let save = move |_| files::save(FILE, &progress::written(storage::load().progress.attempts()));
    let load = move |event| {
        let input: HtmlInputElement = event_target(&event);
        let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
        spawn_local(async move {
            let text = if file.size() < FILE_BYTES { JsFuture::from(file.text()).await.ok() } else { None };
            // So that the same file can be chosen again.
            input.set_value("");
            finish(load_file(text.and_then(|text| text.as_string())));
        });
    };
    let choose = |_| {
        browser::find(".keeping input").inspect(|input| input.unchecked_ref::<HtmlInputElement>().click());
    };
    let ask = move |_| {
        is_erasing.set(!is_erasing.get());
        request_animation_frame(|| {
            browser::find(".keeping .fault button").iter().for_each(browser::keep_in_view)
        });
    };
    let erase = move |_| {
        storage::erase();
        finish("Your progress is erased.".to_owned());
        browser::focus(".keeping button");
    };
    view! {
        <section class="keeping">
            <h2>"Your progress"</h2>
            <p class="note">
                "It stays in this browser, and is sent nowhere. "
                "A file takes it to another one, where it adds to what is there."
            </p>
            <div class="controls">
                <button type="button" on:click=save>"Save to a file"</button>
                <button type="button" on:click=choose>"Load a file"</button>
                <input type="file" accept=".json,application/json" hidden on:change=load />
                <button type="button" aria-expanded=move || is_erasing.get().to_string() on:click=ask>
                    "Erase"
                </button>
            </div>
            <p class="fault" hidden=move || !is_erasing.get()>
                "This erases all the progress in this browser, and cannot be undone. "
                <button type="button" on:click=erase>"Erase it all"</button>
            </p>
            <p role="status">{move || said.get()}</p>
        </section>
    }
}
