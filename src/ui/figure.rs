//! A drawing with its pan, zoom and keys.
//!
//! The frame scrolls only sideways and is as tall as the drawing, so the wheel and a swipe always
//! scroll the page. The style sheet turns `--zoom` into sizes.

use super::address::History;
use super::browser;
use super::state::State;
use crate::cast::Rounded;
use crate::document::{Block, Drawing};
use crate::render::screen::picture;
use leptos::ev::{KeyboardEvent, MouseEvent, PointerEvent, TouchEvent, WheelEvent};
use leptos::{html::Div, prelude::*};
use web_sys::HtmlElement;

const ZOOM_STEP: f64 = 1.25;
/// A pointer that moves less than this is clicking, not dragging.
const DRAG_PIXELS: i32 = 4;

#[derive(Clone, Copy)]
struct Frame {
    element: NodeRef<Div>,
    content: Memo<Option<Block>>,
}

impl Frame {
    fn with<T: Default>(self, read: impl FnOnce(&HtmlElement, &Drawing) -> T) -> T {
        match (self.element.get(), &*self.content.read()) {
            (Some(element), Some(Block::Drawing(drawing))) => read(&element, drawing),
            _ => T::default(),
        }
    }

    fn draw(self) {
        self.with(|element, drawing| {
            for (name, length) in
                [("--axis", drawing.axis_width), ("--width", drawing.width), ("--height", drawing.height)]
            {
                let _ = element.style().set_property(name, &picture::tenths(length));
            }
            element.set_inner_html(&picture::markup(drawing));
        });
        // Measuring now would lay the page out before the other blocks have changed.
        request_animation_frame(move || untrack(|| self.with(|element, _| reveal_current(element))));
    }

    fn set_zoom(self, value: &str) {
        self.element
            .get_untracked()
            .map(|element| HtmlElement::style(&element).set_property("--zoom", value));
    }

    /// Zooms about the middle of the frame.
    fn zoom_by(self, factor: f64) {
        untrack(|| {
            self.with(|element, drawing| {
                let Some(plot) = element.last_element_child() else { return };
                let old = plot.get_bounding_client_rect().height() / f64::from(drawing.height);
                let new = (old * factor).clamp(0.1, 4.0);
                let half = f64::from(element.client_width()) / 2.0;
                let middle = (f64::from(element.scroll_left()) + half) * new / old;
                self.set_zoom(&format!("calc({}px / 1000)", (new * 1000.0).whole::<u32>()));
                element.set_scroll_left((middle - half).whole::<i32>());
            });
        });
    }
}

fn reveal_current(frame: &HtmlElement) {
    let Ok(Some(current)) = frame.query_selector("[aria-selected=true]") else { return };
    let (inner, outer) = (current.get_bounding_client_rect(), frame.get_bounding_client_rect());
    let axis = frame
        .query_selector(".axis")
        .ok()
        .flatten()
        .map_or(0.0, |axis| axis.get_bounding_client_rect().width());
    if inner.left() < outer.left() + axis || inner.right() > outer.right() {
        let offset = (inner.left() + inner.right() - outer.left() - axis - outer.right()) / 2.0;
        frame.set_scroll_left(frame.scroll_left() + offset.whole::<i32>());
    }
    if frame.matches(":focus-visible").unwrap_or(false) {
        browser::keep_in_view(&current);
    }
}

fn finger_distance(event: &TouchEvent) -> Option<f64> {
    let (a, b) = (event.touches().item(0)?, event.touches().item(1)?);
    Some(f64::from(a.client_x() - b.client_x()).hypot(f64::from(a.client_y() - b.client_y())).max(1.0))
}

#[component]
pub fn Figure(content: Memo<Option<Block>>) -> impl IntoView {
    let state = State::expect();
    let frame = Frame { element: NodeRef::new(), content };
    let problem = Memo::new(move |_| state.tool.get().problem(&state.link.read()));
    Effect::new(move || frame.draw());
    Effect::new(move || problem.with(|_| frame.set_zoom("")));

    let is_tree = move || frame.with(|_, drawing| !drawing.keys.is_empty());
    let press = move |event: KeyboardEvent| {
        let key = event.key();
        let action =
            untrack(|| frame.with(|_, drawing| drawing.keys.iter().find(|(name, _)| *name == key).cloned()));
        if event.alt_key()
            || event.ctrl_key()
            || event.meta_key()
            || !(action.is_some() || key.starts_with("Arrow") && untrack(is_tree))
        {
            return;
        }
        event.prevent_default();
        event.stop_propagation();
        if let Some((_, link)) = action {
            state.go(&link, History::Replace);
        }
    };
    let choose = move |event: MouseEvent| {
        let group =
            browser::closest(&event, "[data-group]").and_then(|group| group.get_attribute("data-group"));
        let action = |drawing: &Drawing| {
            drawing.groups.get(group?.parse::<usize>().ok()?)?.item.as_ref()?.action.clone()
        };
        state.choose(untrack(|| frame.with(|_, drawing| action(drawing))).as_ref());
    };
    let active_item =
        move || frame.with(|_, drawing| picture::current_item_id(drawing)).filter(|_| is_tree());
    let wheel = move |event: WheelEvent| {
        if event.ctrl_key() {
            event.prevent_default();
            frame.zoom_by((-event.delta_y().clamp(-25.0, 25.0) / 100.0).exp());
        }
    };
    let fingers = StoredValue::new(None::<f64>);
    let pinch = move |event: TouchEvent| {
        let distance = finger_distance(&event);
        if let Some((now, before)) = distance.zip(fingers.get_value()) {
            frame.zoom_by(now / before);
        }
        fingers.set_value(distance);
    };
    let grabbed = StoredValue::new((0, 0));
    let drag = move |event: PointerEvent| {
        let (Some(element), (x, y)) = (frame.element.get_untracked(), grabbed.get_value()) else { return };
        let (dx, dy) = (x - event.client_x(), y - event.client_y());
        let dragging = element.has_pointer_capture(event.pointer_id()) || dx.abs() + dy.abs() > DRAG_PIXELS;
        if event.pointer_type() == "mouse" && event.buttons() == 1 && dragging {
            // Capturing also keeps the release from clicking the node under it.
            let _ = element.set_pointer_capture(event.pointer_id());
            element.set_scroll_left(element.scroll_left() + dx);
            window().scroll_by_with_x_and_y(0.0, dy.into());
            grabbed.set_value((event.client_x(), event.client_y()));
        }
    };
    let zoom = move |factor: f64| move |_| frame.zoom_by(factor);
    view! {
        <div class="figure">
            <div class="zoom" role="group" aria-label="Zoom">
                <button type="button" aria-label="Zoom out" on:click=zoom(1.0 / ZOOM_STEP)>"−"</button>
                <button type="button" aria-label="Zoom in" on:click=zoom(ZOOM_STEP)>"+"</button>
                <button type="button" on:click=move |_| frame.set_zoom("var(--fit)")>"Fit"</button>
            </div>
            <div
                class="frame"
                node_ref=frame.element
                tabindex="0"
                role=move || if is_tree() { "tree" } else { "img" }
                aria-label=move || frame.with(|_, drawing| drawing.description.clone())
                aria-activedescendant=active_item
                on:click=choose
                on:keydown=press
                on:wheel=wheel
                on:touchstart=move |event| fingers.set_value(finger_distance(&event))
                on:touchmove=pinch
                on:pointerdown=move |event| grabbed.set_value((event.client_x(), event.client_y()))
                on:pointermove=drag
            ></div>
        </div>
    }
}
