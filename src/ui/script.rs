//! `window.hensel.run`. It has a worker of its own, so scripts and typing never cancel each other.

use super::engine::{Engine, Update};
use crate::protocol::{Job, Outcome};
use js_sys::{Function, JSON, Object, Promise, Reflect};
use wasm_bindgen::prelude::*;

pub fn runner(spawn_worker: Function) -> Function {
    let engine = Engine::new(spawn_worker);
    let run = move |link: String| {
        Promise::new(&mut |resolve, _| {
            engine.submit(Job::Json(link.clone()), move |update| {
                let answer = match update {
                    Update::Done(Outcome::Text(json)) => JSON::parse(&json)
                        .unwrap_or_else(|_| failure("The answer is too large for this browser.")),
                    Update::Failed(cause) => failure(cause),
                    _ => return,
                };
                let _ = resolve.call1(&JsValue::NULL, &answer);
            });
        })
    };
    Closure::<dyn Fn(String) -> Promise>::new(run).into_js_value().unchecked_into()
}

fn failure(message: &str) -> JsValue {
    let object = |entries: &[(&str, JsValue)]| -> JsValue {
        let object = Object::new();
        for (key, value) in entries {
            let _ = Reflect::set(&object, &(*key).into(), value);
        }
        object.into()
    };
    object(&[(
        "error",
        object(&[("message", message.into()), ("field", "".into()), ("start", 0.into()), ("end", 0.into())]),
    )])
}
