//! The sections of a page, and their blocks.

use super::browser;
use super::controls::Controls;
use super::figure::Figure;
use super::table::TableView;
use crate::document::{Block, Control, Page, Place, Role, Section};
use crate::render::screen::html;
use leptos::{html::Div, prelude::*};
use std::sync::Arc;

#[component]
pub fn Sections(page: RwSignal<Arc<Page>>, place: Place) -> impl IntoView {
    let present = move || -> Vec<(String, Role)> {
        let page = page.read();
        let here = page.sections.iter().filter(|section| section.place == place);
        here.map(|section| (section.id.clone(), section.role)).collect()
    };
    view! { <For each=present key=|(id, _)| id.clone() children=move |(id, role)| view! { <Panel page id role /> } /> }
}

#[component]
fn Panel(page: RwSignal<Arc<Page>>, id: String, role: Role) -> impl IntoView {
    let name = id.clone();
    let content = Memo::new(move |_| page.read().sections.iter().find(|section| section.id == id).cloned());
    let title = move || content.read().as_ref().map(|section: &Section| html::title(&section.title));
    let indexes = move || 0..content.read().as_ref().map_or(0, |section| section.blocks.len());
    let block = move |index: usize| {
        view! { <BlockView content=Memo::new(move |_| content.read().as_ref()?.blocks.get(index).cloned()) /> }
    };
    let is_announced = matches!(role, Role::Answer | Role::Practice | Role::Check);
    view! {
        <section data-panel=name class=html::look(role) aria-live=is_announced.then_some("polite")>
            <h2 inner_html=title></h2>
            <For each=indexes key=|index| *index children=block />
        </section>
    }
}

#[component]
fn BlockView(content: Memo<Option<Block>>) -> impl IntoView {
    let is_drawing = Memo::new(move |_| matches!(*content.read(), Some(Block::Drawing(_))));
    move || {
        if is_drawing.get() {
            view! { <Figure content /> }.into_any()
        } else {
            view! { <Flowing content /> }.into_any()
        }
    }
}

/// Any block but a drawing.
#[component]
fn Flowing(content: Memo<Option<Block>>) -> impl IntoView {
    let container = NodeRef::<Div>::new();
    let inside = move || {
        if let Some(container) = container.get_untracked() {
            browser::keep_focus(container.into());
        }
        match content.get() {
            Some(Block::Table(table)) => view! { <TableView table /> }.into_any(),
            Some(Block::Controls(controls)) => view! { <Controls controls /> }.into_any(),
            Some(Block::Pager { previous, next, position }) => {
                view! { <Controls controls=Control::pager(previous, next, position) pager=true /> }.into_any()
            }
            prose => view! { <div inner_html=prose.as_ref().and_then(html::prose)></div> }.into_any(),
        }
    };
    let is_table = move || matches!(*content.read(), Some(Block::Table(_)));
    let may_scroll = move || content.read().as_ref().is_some_and(Block::may_scroll);
    view! {
        <div class="block" class:table=is_table tabindex=move || may_scroll().then_some("0") node_ref=container>
            {inside}
        </div>
    }
}
