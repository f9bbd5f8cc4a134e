//! Messages under the fields: refusals, faults, damage to the link, and progress.

use super::drawn::Drawn;
use super::practice;
use super::state::{State, Status};
use crate::cast::Rounded;
use crate::layout::form;
use crate::math::progress::Stage;
use leptos::prelude::*;
use std::sync::Arc;

const STOPPED: &str = "Stopped before the answer was found.";

fn activity(stage: Option<Stage>) -> &'static str {
    match stage {
        None => "Working",
        Some(Stage::Factoring) => "Factoring",
        Some(Stage::TestingPrime) => "Testing for primality",
        Some(Stage::RepeatedFactors) => "Looking for repeated factors",
        Some(Stage::RootsModP) => "Finding the roots mod p",
        Some(Stage::Lifting) => "Lifting",
        Some(Stage::Separating) => "Telling the roots apart",
        Some(Stage::Joining) => "Joining the primes",
        Some(Stage::Eliminating) => "Inverting mod p",
        Some(Stage::Reconstructing) => "Recovering the fractions",
        Some(Stage::Checking) => "Checking",
        Some(Stage::Splitting) => "Factoring mod p",
        Some(Stage::Searching) => "Searching",
        Some(Stage::Multiplying) => "Multiplying",
        Some(Stage::Setting) => "Setting the problems",
        Some(Stage::Writing) => "Writing out",
    }
}

#[component]
pub fn Messages() -> impl IntoView {
    let state = State::expect();
    let warnings = Memo::new(move |_| {
        let from_page = if state.is_stale() { Vec::new() } else { state.page.read().warnings.clone() };
        let of_link = state.link_warning().into_iter().chain(practice::warning(&state.link.read()));
        [of_link.collect(), state.damage.get(), from_page].concat()
    });
    let messages = move || form::messages(&warnings.read(), state.refusal.read().as_ref());
    view! { <Drawn source=Box::new(messages) fill=Arc::new(|_| view! { <Work /> }.into_any()) /> }
}

#[component]
fn Work() -> impl IntoView {
    let state = State::expect();
    // Progress is left out, so that the Stop button is not rebuilt under the pointer.
    let kind = Memo::new(move |_| match *state.status.read() {
        Status::Working(_) => Status::Working(None),
        Status::Stopped => Status::Stopped,
        Status::Failed(message) => Status::Failed(message),
        _ => Status::Done,
    });
    move || match kind.get() {
        Status::Working(_) => Some(view! { <Progress /> }.into_any()),
        Status::Stopped => Some(view! { <Interrupted message=STOPPED /> }.into_any()),
        Status::Failed(message) => Some(view! { <Interrupted message /> }.into_any()),
        _ => None,
    }
}

#[component]
fn Interrupted(message: &'static str) -> impl IntoView {
    let state = State::expect();
    view! {
        <p class="fault" role="alert">
            {message}" "<button type="button" on:click=move |_| state.compute()>"Try again"</button>
        </p>
    }
}

#[component]
fn Progress() -> impl IntoView {
    let state = State::expect();
    let report = move || match *state.status.read() {
        Status::Working(report) => report,
        _ => None,
    };
    let doing =
        move || if state.is_loading() { "Loading" } else { activity(report().map(|(stage, _)| stage)) };
    let percent = move || report().map(|(_, share)| (share * 100.0).whole::<u32>().to_string());
    view! {
        <p class="progress">
            <progress max="100" value=percent aria-label="Progress"></progress>
            <button type="button" on:click=move |_| state.stop()>"Stop"</button>
            <span>{doing}"…"</span>
        </p>
    }
}
