//! The browser's address bar, clipboard and downloads. Each may refuse, as in a sandboxed frame.

use crate::link::Link;
use js_sys::{Array, BigInt};
use leptos::prelude::{document, set_timeout, window};
use std::time::Duration;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, BlobPropertyBag, Element, Event, HtmlAnchorElement, Url};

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
            return download("hensel.txt", "text/plain", &text.into());
        }
        let _ = button.class_list().add_1("copied");
        set_timeout(move || drop(button.class_list().remove_1("copied")), Duration::from_millis(1200));
    });
}

pub fn download(name: &str, media_type: &str, content: &JsValue) {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let blob = Blob::new_with_str_sequence_and_options(&Array::of1(content), &options);
    let (Ok(url), Ok(anchor)) =
        (blob.and_then(|blob| Url::create_object_url_with_blob(&blob)), document().create_element("a"))
    else {
        return;
    };
    let anchor: HtmlAnchorElement = anchor.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    set_timeout(move || drop(Url::revoke_object_url(&url)), Duration::from_secs(60));
}
