//! A row of controls.

use super::address::History;
use super::state::State;
use crate::document::{Control, Entry, Text};
use crate::link::Link;
use crate::render::screen::html;
use leptos::{html::Input, prelude::*};

#[component]
pub fn Controls(controls: Vec<Control>, #[prop(optional)] pager: bool) -> AnyView {
    let control = |control: Control| match control {
        Control::Button { label, action } => view! { <Button label action /> }.into_any(),
        Control::Tick { label, ticked, action } => {
            view! { <Button label action=Some(action) ticked /> }.into_any()
        }
        Control::Switch { label, options, chosen } => view! { <Switch label options chosen /> }.into_any(),
        Control::Entry(entry) => view! { <EntryView entry /> }.into_any(),
        Control::Download { label, file } => view! { <Download label file /> }.into_any(),
        Control::Label(label) => {
            view! { <span class="note" inner_html=html::text(&label)></span> }.into_any()
        }
    };
    let class = if pager { "controls pager" } else { "controls" };
    view! { <div class=class>{controls.into_iter().map(control).collect_view()}</div> }.into_any()
}

fn stated(state: bool) -> &'static str {
    if state { "true" } else { "false" }
}

/// With no action it keeps its place and its focus, but does nothing.
#[component]
fn Button(
    label: Text,
    action: Option<Link>,
    #[prop(optional)] ticked: Option<bool>,
    #[prop(optional)] pressed: Option<bool>,
) -> AnyView {
    let state = State::expect();
    view! {
        <button
            type="button"
            role=ticked.map(|_| "checkbox")
            aria-checked=ticked.map(stated)
            aria-pressed=pressed.map(stated)
            aria-disabled=action.is_none().then_some("true")
            title=html::spoken(&label)
            inner_html=html::label(&label)
            on:click=move |_| state.choose(action.as_ref())
        ></button>
    }
    .into_any()
}

#[component]
fn Switch(label: String, options: Vec<(Text, Link)>, chosen: usize) -> AnyView {
    let option = |(index, (label, action)): (usize, (Text, Link))| {
        view! { <Button label action=Some(action) pressed=index == chosen /> }
    };
    let options = options.into_iter().enumerate().map(option).collect_view();
    view! { <span class="switch" role="group" aria-label=label>{options}</span> }.into_any()
}

/// There is no form element, because a sandboxed frame would not submit one.
#[component]
fn EntryView(entry: Entry) -> AnyView {
    let state = State::expect();
    let input = NodeRef::<Input>::new();
    let Entry { name, label, value, button, with, lasting } = entry;
    let place = (name.clone(), value.clone());
    let shown = state
        .drafts
        .with_value(|drafts| drafts.iter().find(|(at, _)| *at == place).map(|(_, text)| text.clone()));
    let keep = move |event| {
        state.drafts.update_value(|drafts| {
            drafts.retain(|((name, _), _)| *name != place.0);
            drafts.extend(lasting.then(|| (place.clone(), event_target_value(&event))));
        });
    };
    let submit = move || {
        if let Some(input) = input.get_untracked() {
            state.drafts.update_value(|drafts| drafts.retain(|((name, _), _)| *name != input.name()));
            state.go(&with.clone().with(&input.name(), input.value()), History::Push);
        }
    };
    let submit_by_key = submit.clone();
    view! {
        <span class="ask">
            <label>
                {label}" "
                <input
                    name=name
                    autocomplete="off"
                    autocapitalize="off"
                    spellcheck="false"
                    prop:value=shown.unwrap_or(value)
                    on:input=keep
                    node_ref=input
                    on:keydown=move |event| if event.key() == "Enter" { submit_by_key() }
                />
            </label>
            <button type="button" on:click=move |_| submit()>{button}</button>
        </span>
    }
    .into_any()
}

#[component]
fn Download(label: Text, file: String) -> AnyView {
    let state = State::expect();
    view! {
        <button
            type="button"
            title=html::spoken(&label)
            inner_html=html::label(&label)
            on:click=move |_| state.download(file.clone())
        ></button>
    }
    .into_any()
}
