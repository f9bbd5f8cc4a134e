//! Saving files.

use crate::cast::Rounded;
use js_sys::{Array, Uint8Array};
use leptos::prelude::{document, set_timeout};
use std::time::Duration;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement, HtmlImageElement,
    Url,
};

/// Sharp on a projector, as far as a phone's canvas allows.
const PNG_SCALE: f64 = 3.0;
const LONGEST_SIDE: f64 = 4096.0;

fn address_of(blob: &Blob) -> Result<String, JsValue> {
    let address = Url::create_object_url_with_blob(blob)?;
    let expiring = address.clone();
    set_timeout(move || drop(Url::revoke_object_url(&expiring)), Duration::from_secs(60));
    Ok(address)
}

fn blob(text: &str, media_type: &str) -> Result<Blob, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options)
}

fn save_blob(name: &str, blob: &Blob) -> Result<(), JsValue> {
    let anchor: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    anchor.set_href(&address_of(blob)?);
    anchor.set_download(name);
    anchor.click();
    Ok(())
}

/// The browser itself tells the user of a download that it blocks.
pub fn save(name: &str, text: &str) {
    let _ = blob(text, "application/octet-stream").and_then(|blob| save_blob(name, &blob));
}

pub fn save_archive(name: &str, bytes: &[u8]) {
    let parts = Array::of1(&Uint8Array::from(bytes));
    let _ = Blob::new_with_u8_array_sequence(&parts).and_then(|blob| save_blob(name, &blob));
}

/// Where the browser will not draw it, the SVG is saved instead.
pub fn save_as_png(name: String, svg: &str) {
    let svg = svg.to_owned();
    spawn_local(async move {
        if draw(name.clone(), &svg).await.is_err() {
            save(&name.replace(".png", ".svg"), &svg);
        }
    });
}

async fn draw(name: String, svg: &str) -> Result<(), JsValue> {
    let image = HtmlImageElement::new()?;
    image.set_src(&address_of(&blob(svg, "image/svg+xml")?)?);
    JsFuture::from(image.decode()).await?;
    let (width, height) = (f64::from(image.width()), f64::from(image.height()));
    let scale = PNG_SCALE.min(LONGEST_SIDE / width.max(height));
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width((width * scale).whole::<u32>());
    canvas.set_height((height * scale).whole::<u32>());
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        width * scale,
        height * scale,
    )?;
    canvas.to_blob(Closure::once_into_js(move |png: Blob| drop(save_blob(&name, &png))).unchecked_ref())
}
