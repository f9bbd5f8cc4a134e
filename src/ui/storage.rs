//! A student's progress in the browser's storage. Each attempt has an entry of its own, which is never written twice.

use crate::course::progress::{self, Attempt, Progress, Unreadable};
use leptos::prelude::window;
use std::cell::RefCell;
use web_sys::Storage;

const KEY_PREFIX: &str = "hensel-progress/";
const PROBE: &str = "hensel-probe";
/// As long as the entry of an attempt.
const PROBE_LENGTH: usize = 200;

thread_local! {
    /// What the storage would not take. It lasts as long as the page.
    static UNSAVED: RefCell<Vec<Attempt>> = RefCell::default();
}

#[derive(Clone, Default, PartialEq)]
pub struct Stored {
    pub progress: Progress,
    /// The entries that are left as they are.
    pub unreadable: Vec<Unreadable>,
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

fn keys(storage: &Storage) -> Vec<String> {
    let all = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    all.filter(|key| key.starts_with(KEY_PREFIX)).collect()
}

pub fn is_of_progress(key: Option<String>) -> bool {
    key.is_none_or(|key| key.starts_with(KEY_PREFIX))
}

/// Always read afresh, since another tab may have added to it.
pub fn load() -> Stored {
    let mut attempts = UNSAVED.with_borrow(Clone::clone);
    let mut unreadable = Vec::new();
    if let Some(storage) = storage() {
        for text in keys(&storage).iter().filter_map(|key| storage.get_item(key).ok()?) {
            match progress::read(&text) {
                Ok(read) => attempts.extend(read),
                Err(cause) => unreadable.push(cause),
            }
        }
    }
    Stored { progress: attempts.into_iter().collect(), unreadable }
}

/// Returns how many of them were new.
pub fn add(attempts: Vec<Attempt>) -> usize {
    let new = load().progress.news_in(attempts);
    let count = new.len();
    UNSAVED.with_borrow_mut(|unsaved| {
        unsaved.extend(new);
        unsaved.retain(|attempt| write(attempt).is_none());
    });
    count
}

/// An entry that already has its key is damaged or from a later release, so the attempt takes the next one.
fn write(attempt: &Attempt) -> Option<()> {
    let storage = storage()?;
    let mut key = format!("{KEY_PREFIX}{}/{}/{}", attempt.time, attempt.kind, attempt.seed);
    while storage.get_item(&key).ok()?.is_some() {
        key.push('+');
    }
    storage.set_item(&key, &progress::written(std::slice::from_ref(attempt))).ok()
}

/// Whether all is saved, and one more attempt could be.
pub fn can_remember() -> bool {
    let has_room = |storage: Storage| {
        storage.set_item(PROBE, &" ".repeat(PROBE_LENGTH)).is_ok() && storage.remove_item(PROBE).is_ok()
    };
    UNSAVED.with_borrow(Vec::is_empty) && storage().is_some_and(has_room)
}

pub fn erase() {
    UNSAVED.take();
    if let Some(storage) = storage() {
        keys(&storage).iter().for_each(|key| _ = storage.remove_item(key));
    }
}
