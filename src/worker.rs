//! The Web Worker, in which all computing happens.

use crate::jobs;
use crate::math::progress::{self, Stage};
use crate::protocol::{Job, Outcome, Reply};
use crate::tools;
use js_sys::{Date, Uint8Array};
use std::cell::Cell;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

pub use crate::still::{check, figure, find_number, navigation, run};

const MS_BETWEEN_REPORTS: f64 = 80.0;

thread_local! {
    static LAST_POST: Cell<f64> = const { Cell::new(0.0) };
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(reply: &Reply) {
    let bytes = postcard::to_allocvec(reply).expect("replies can be written");
    scope().post_message(&Uint8Array::from(&bytes[..])).expect("bytes can be posted");
    LAST_POST.set(Date::now());
}

fn report(stage: Stage, share: f32) {
    if Date::now() - LAST_POST.get() > MS_BETWEEN_REPORTS {
        post(&Reply::Progress(stage, share));
    }
}

pub fn serve_plain_congruences() {
    serve(jobs::plain_worker());
}

pub fn serve_congruences() {
    serve(jobs::group_worker(tools::CONGRUENCES));
}

pub fn serve_roots() {
    serve(jobs::group_worker(tools::ROOTS));
}

pub fn serve_padic() {
    serve(jobs::group_worker(tools::PADIC));
}

pub fn serve_codes() {
    serve(jobs::group_worker(tools::CODES));
}

pub fn serve_everything() {
    serve(jobs::full_worker());
}

fn serve(mut work: impl FnMut(Job) -> Outcome + 'static) {
    progress::listen(report);
    let answer = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        post(&Reply::Started);
        let job =
            postcard::from_bytes(&Uint8Array::new(&event.data()).to_vec()).expect("the page sends jobs");
        post(&Reply::Done(work(job)));
    });
    scope().set_onmessage(Some(answer.into_js_value().unchecked_ref()));
    post(&Reply::Ready);
}

pub fn front_page() -> String {
    crate::still::first_page(&mut tools::Session::default(), "")
}
