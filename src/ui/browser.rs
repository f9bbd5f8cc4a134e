//! The browser's address bar and clipboard. Each may refuse, as in a sandboxed frame.

use crate::link::Link;
use js_sys::BigInt;
use leptos::prelude::{set_timeout, window};
use std::time::Duration;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Element, Event};

#[derive(Clone, Copy, PartialEq)]
pub enum History {
    Push,
    Replace,
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

pub fn record(link: &Link, entry: History) {
    let (address, Ok(history)) = (format!("#{link}"), window().history()) else { return };
    // Where history is refused, the page works on without it.
    let _ = match entry {
        History::Push if address != fragment() => {
            history.push_state_with_url(&JsValue::NULL, "", Some(&address))
        }
        _ => history.replace_state_with_url(&JsValue::NULL, "", Some(&address)),
    };
}

/// The element at or around an event's target that matches a selector.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

pub fn find_all(within: &Element, selector: &str) -> Vec<Element> {
    let Ok(found) = within.query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|index| found.item(index)?.dyn_into().ok()).collect()
}

/// A long number's literal in decimal.
pub fn decimal(literal: &str) -> Option<String> {
    Some(BigInt::new(&literal.into()).ok()?.to_string(10).ok()?.into())
}

/// Copies text and says so on `button`. Without a clipboard the text is saved as a file instead.
pub fn copy(text: String, button: Element) {
    spawn_local(async move {
        let clipboard = window().navigator().clipboard();
        if clipboard.is_undefined() || JsFuture::from(clipboard.write_text(&text)).await.is_err() {
            return super::files::save("hensel.txt", &text);
        }
        let _ = button.class_list().add_1("copied");
        set_timeout(move || drop(button.class_list().remove_1("copied")), Duration::from_millis(1200));
    });
}
