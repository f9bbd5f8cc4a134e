//! The fields of the current tool.

use super::state::{State, Status};
use crate::catalog::{FieldKind, FieldSpec, Tool};
use crate::link::Link;
use leptos::{ev::KeyboardEvent, prelude::*};

#[component]
pub fn Form() -> impl IntoView {
    let state = State::expect();
    let shown = move || {
        let tool = state.tool.get();
        let link = state.link.read();
        tool.spec().fields.iter().filter(|spec| is_shown(spec, tool, &link)).collect::<Vec<_>>()
    };
    let control = move |spec: &'static FieldSpec| match spec.kind {
        FieldKind::Choice(options) => view! { <Select spec options /> }.into_any(),
        _ => view! { <Field spec /> }.into_any(),
    };
    let key = |spec: &&'static FieldSpec| (spec.name, spec.label, spec.placeholder);
    view! { <div class="fields"><For each=shown key=key children=control /></div> }
}

fn is_shown(field: &FieldSpec, tool: Tool, link: &Link) -> bool {
    let is_first_option = |name: &str, value: &str| {
        let choice = tool.spec().fields.iter().find(|other| other.name == name);
        matches!(choice.map(|choice| choice.kind), Some(FieldKind::Choice([(first, _), ..])) if *first == value)
    };
    field.needs.is_none_or(|name| {
        link.get(name).is_some_and(|value| !value.is_empty() && !is_first_option(name, value))
    })
}

#[component]
fn Select(spec: &'static FieldSpec, options: &'static [(&'static str, &'static str)]) -> impl IntoView {
    let state = State::expect();
    let option = move |&(value, label): &(&'static str, &'static str)| {
        let chosen = move || {
            state.link.read().get(spec.name).filter(|text| !text.is_empty()).unwrap_or(options[0].0) == value
        };
        view! { <option value=value prop:selected=chosen>{label}</option> }
    };
    let choose = move |event| state.type_in(spec.name, event_target_value(&event));
    view! {
        <div class="field short">
            <label for=format!("field-{}", spec.name)>{spec.label}</label>
            <select id=format!("field-{}", spec.name) on:change=choose>
                {options.iter().map(option).collect_view()}
            </select>
        </div>
    }
}

/// A text area over a hidden copy of its text. The copy gives it its height, and bears the underline.
#[component]
fn Field(spec: &'static FieldSpec) -> impl IntoView {
    let state = State::expect();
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
