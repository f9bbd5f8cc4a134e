//! The fields of the current tool.

use super::state::{State, Status};
use crate::catalog::{FieldKind, FieldSpec};
use leptos::{ev::KeyboardEvent, prelude::*};

pub fn form(state: State) -> impl IntoView {
    let shown = move || {
        let (tool, link) = (state.tool.get(), state.link.read());
        tool.fields.iter().filter(|spec| tool.shows(spec, &link)).collect::<Vec<_>>()
    };
    let control = move |spec: &'static FieldSpec| match spec.kind {
        FieldKind::Choice(options) => choice(state, spec, options).into_any(),
        _ => field(state, spec).into_any(),
    };
    view! { <div class="fields"><For each=shown key=|spec| (spec.name, spec.label, spec.placeholder) children=control /></div> }
}

fn choice(
    state: State,
    spec: &'static FieldSpec,
    options: &'static [(&'static str, &'static str)],
) -> impl IntoView {
    let option = move |&(value, label): &(&'static str, &'static str)| {
        let chosen = move || {
            state.link.read().get(spec.name).filter(|text| !text.is_empty()).unwrap_or(options[0].0) == value
        };
        view! { <option value=value prop:selected=chosen>{label}</option> }
    };
    view! {
        <div class="field short">
            <label for=format!("field-{}", spec.name)>{spec.label}</label>
            <select id=format!("field-{}", spec.name) on:change=move |event| state.type_in(spec.name, event_target_value(&event))>
                {options.iter().map(option).collect_view()}
            </select>
        </div>
    }
}

/// A text area over a hidden copy of its text. The copy gives it its height, and bears the underline.
fn field(state: State, spec: &'static FieldSpec) -> impl IntoView {
    let id = format!("field-{}", spec.name);
    let text = Memo::new(move |_| state.link.read().get(spec.name).unwrap_or_default().to_owned());
    let fault = Memo::new(move |_| match &*state.status.read() {
        Status::Refused(refusal) if refusal.field == spec.name => Some(refusal.span),
        _ => None,
    });
    let part =
        move |index: usize| move || fault.get().unwrap_or_default().cut(&text.read())[index].to_owned();
    let unused =
        move || !state.is_stale() && state.page.read().unused_fields.iter().any(|name| name == spec.name);
    let class = if spec.kind == FieldKind::Short { "field short" } else { "field long" };
    let keep_to_one_line = move |event: KeyboardEvent| {
        if event.key() == "Enter" && !event.is_composing() && spec.kind != FieldKind::Lines {
            event.prevent_default();
            if matches!(state.status.get_untracked(), Status::Stopped | Status::Failed(_)) {
                state.compute();
            }
        }
    };
    view! {
        <div class=class class:unused=unused class:faulty=move || fault.read().is_some()>
            <label for=id.clone()>{spec.label}{move || unused().then_some(" (unused)")}</label>
            <div class="entry">
                <div class="mirror" aria-hidden="true">{part(0)}<mark>{part(1)}</mark>{part(2)}" "</div>
                <textarea
                    id=id
                    name=spec.name
                    rows="1"
                    placeholder=spec.placeholder
                    spellcheck="false"
                    autocapitalize="off"
                    autocomplete="off"
                    aria-describedby="status"
                    aria-invalid=move || if fault.read().is_some() { "true" } else { "false" }
                    prop:value=text
                    on:input=move |event| state.type_in(spec.name, event_target_value(&event))
                    on:keydown=keep_to_one_line
                ></textarea>
            </div>
        </div>
    }
}
