//! Messages under the fields: refusals, faults, damage to the link, and progress.

use super::state::{State, Status};
use crate::input::{Refusal, excerpt};
use crate::math::progress::Stage;
use leptos::prelude::*;

fn activity(stage: Option<Stage>) -> &'static str {
    match stage {
        None => "Working",
        Some(Stage::Factoring) => "Factoring",
        Some(Stage::TestingPrime) => "Testing for primality",
        Some(Stage::RepeatedFactors) => "Looking for repeated factors",
        Some(Stage::RootsModP) => "Finding the roots mod p",
        Some(Stage::Lifting) => "Lifting",
        Some(Stage::Joining) => "Joining the primes",
        Some(Stage::Eliminating) => "Inverting mod p",
        Some(Stage::Reconstructing) => "Recovering the fractions",
        Some(Stage::Checking) => "Checking",
        Some(Stage::Splitting) => "Factoring mod p",
        Some(Stage::Searching) => "Searching",
        Some(Stage::Writing) => "Writing out",
    }
}

pub fn status(state: State) -> impl IntoView {
    // Progress is left out, so that the Stop button is not rebuilt under the pointer.
    let kind = Memo::new(move |_| match state.status.get() {
        Status::Working(_) => Status::Working(None),
        other => other,
    });
    let message = move || match kind.get() {
        Status::Done | Status::Started => None,
        Status::Working(_) => Some(progress(state).into_any()),
        Status::Refused(refusal) => Some(refused(state, refusal).into_any()),
        Status::Stopped => Some(interrupted(state, "Stopped before the answer was found.").into_any()),
        Status::Failed(cause) => Some(interrupted(state, cause).into_any()),
    };
    let warnings = move || {
        let from_page = if state.is_stale() { Vec::new() } else { state.page.read().warnings.clone() };
        let all = [state.link_warning().into_iter().collect(), state.damage.get(), from_page].concat();
        (!all.is_empty()).then(|| view! { <p class="warning">{all[..all.len().min(4)].join(" ")}</p> })
    };
    view! { <div id="status" role="status">{warnings}{message}</div> }
}

fn refused(state: State, Refusal { field, message, repair, .. }: Refusal) -> impl IntoView {
    let offer = repair.map(|repaired| {
        let label = format!("Change to {}", excerpt(&repaired));
        view! { <button type="button" on:click=move |_| state.type_in(&field, repaired.clone())>{label}</button> }
    });
    view! { <p class="fault" role="alert">{message}" "{offer}</p> }
}

fn interrupted(state: State, message: &'static str) -> impl IntoView {
    view! {
        <p class="fault" role="alert">
            {message}" "<button type="button" on:click=move |_| state.compute()>"Try again"</button>
        </p>
    }
}

fn progress(state: State) -> impl IntoView {
    let report = move || match *state.status.read() {
        Status::Working(report) => report,
        _ => None,
    };
    let percent = move || report().map(|(_, share)| ((share * 100.0) as u32).to_string());
    view! {
        <p class="progress">
            <progress max="100" value=percent aria-label="Progress"></progress>
            <button type="button" on:click=move |_| state.stop()>"Stop"</button>
            <span>{move || activity(report().map(|(stage, _)| stage))}"…"</span>
        </p>
    }
}
