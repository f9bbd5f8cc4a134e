//! Messages under the fields: refusals, faults, damage to the link, and progress.

use super::address::History;
use super::state::{State, Status};
use crate::cast::Rounded;
use crate::input::{Offer, Refusal};
use crate::link::Link;
use crate::math::progress::Stage;
use leptos::prelude::*;

const STOPPED: &str = "Stopped before the answer was found.";
const SHOWN_WARNINGS: usize = 4;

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
        Some(Stage::Writing) => "Writing out",
    }
}

#[component]
pub fn Messages() -> impl IntoView {
    let state = State::expect();
    // Progress is left out, so that the Stop button is not rebuilt under the pointer.
    let kind = Memo::new(move |_| match state.status.get() {
        Status::Working(_) => Status::Working(None),
        other => other,
    });
    let message = move || match kind.get() {
        Status::Done | Status::Started => None,
        Status::Working(_) => Some(view! { <Progress /> }.into_any()),
        Status::Refused(refusal) => Some(view! { <Refused refusal /> }.into_any()),
        Status::Stopped => Some(view! { <Interrupted message=STOPPED /> }.into_any()),
        Status::Failed(message) => Some(view! { <Interrupted message /> }.into_any()),
    };
    let warnings = move || {
        let from_page = if state.is_stale() { Vec::new() } else { state.page.read().warnings.clone() };
        let all = [state.link_warning().into_iter().collect(), state.damage.get(), from_page].concat();
        (!all.is_empty())
            .then(|| view! { <p class="warning">{all[..all.len().min(SHOWN_WARNINGS)].join(" ")}</p> })
    };
    view! { <div id="status" role="status">{warnings}{message}</div> }
}

#[component]
fn Refused(refusal: Refusal) -> impl IntoView {
    let state = State::expect();
    let button = |offer: Offer| {
        let label = offer.label.clone();
        let take = move |_| match offer.tool.is_empty() {
            true => offer.fields.iter().for_each(|(field, text)| state.type_in(field, text.clone())),
            false => state.go(&offer.taken_from(&Link::default()), History::Push),
        };
        view! { " "<button type="button" on:click=take>{label}</button> }
    };
    let buttons = refusal.buttons().into_iter().map(button).collect_view();
    view! { <p class="fault" role="alert">{refusal.message}{buttons}</p> }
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
    let percent = move || report().map(|(_, share)| (share * 100.0).whole::<u32>().to_string());
    view! {
        <p class="progress">
            <progress max="100" value=percent aria-label="Progress"></progress>
            <button type="button" on:click=move |_| state.stop()>"Stop"</button>
            <span>{move || activity(report().map(|(stage, _)| stage))}"…"</span>
        </p>
    }
}
