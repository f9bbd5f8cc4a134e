//! The groups of tools, and the tools of the current group.

use super::state::State;
use crate::catalog::{TOOLS, Tool};
use leptos::prelude::*;

pub fn navigation(state: State) -> impl IntoView {
    let link = |tool: &'static Tool, label: &'static str, current: Option<&'static str>| {
        view! { <a href=format!("#{}", tool.id) aria-current=current>{label}</a> }
    };
    let groups = move || {
        let here = state.tool.get().group;
        let firsts = TOOLS.chunk_by(|a, b| a.group == b.group).map(|group| &group[0]);
        firsts.map(|tool| link(tool, tool.group, (tool.group == here).then_some("true"))).collect_view()
    };
    let tools = move || {
        let here = state.tool.get();
        let group: Vec<&Tool> = TOOLS.iter().filter(|tool| tool.group == here.group).collect();
        let others = group.iter().filter(|_| group.len() > 1);
        others.map(|tool| link(tool, tool.name, (tool.id == here.id).then_some("page"))).collect_view()
    };
    view! {
        <nav aria-label="Tools">
            <div class="groups">{groups}</div>
            <div class="tools">{tools}</div>
        </nav>
    }
}
