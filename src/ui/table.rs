//! A table, whose rows may be chosen or opened.

use super::browser;
use super::state::State;
use crate::document::{Column, Row, Table};
use crate::render::screen::html;
use leptos::{ev::MouseEvent, prelude::*};

#[component]
pub fn TableView(table: Table) -> AnyView {
    let Table { columns, rows } = table;
    let mut body = Vec::new();
    for row in rows {
        let working = (!row.working.is_empty()).then(|| html::working(&row.working, columns.len()));
        body.push(view! { <RowView row columns=columns.clone() /> }.into_any());
        body.extend(working.map(|markup| view! { <tr class="working" inner_html=markup></tr> }.into_any()));
    }
    view! { <table><thead inner_html=html::head(&columns)></thead><tbody>{body}</tbody></table> }.into_any()
}

/// A click anywhere on it follows its action. The button in its first cell is the keyboard's way to that.
#[component]
fn RowView(row: Row, columns: Vec<Column>) -> AnyView {
    let state = State::expect();
    let cells = html::cells(&row, &columns);
    let Row { key, action, current, later, lift, .. } = row;
    let class = match (later, action.is_some()) {
        (true, _) => Some("later"),
        (false, has_action) => has_action.then_some("chooses"),
    };
    let choose = move |event: MouseEvent| {
        if browser::closest(&event, "a, [data-copy]").is_none() {
            state.choose(action.as_ref());
        }
    };
    view! {
        <tr
            class=class
            data-key=Some(key).filter(|key| !key.is_empty())
            data-lift=lift
            aria-current=current.then_some("true")
            inner_html=cells
            on:click=choose
        ></tr>
    }
    .into_any()
}
