//! Long computations say how far they are to whoever listens on this thread.

use serde::{Deserialize, Serialize};
use std::cell::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Stage {
    Factoring,
    TestingPrime,
    RepeatedFactors,
    RootsModP,
    Lifting,
    Separating,
    Joining,
    Splitting,
    Searching,
    Multiplying,
    Eliminating,
    Reconstructing,
    Checking,
    Setting,
    Writing,
}

/// Hears the stage and the finished share of it, from 0 to 1.
pub type Listener = fn(Stage, f32);

thread_local! {
    static LISTENER: Cell<Option<Listener>> = const { Cell::new(None) };
}

#[cfg(any(test, feature = "worker"))]
pub fn listen(listener: Listener) {
    LISTENER.set(Some(listener));
}

pub fn report(stage: Stage, done: usize, total: usize) {
    if let Some(listener) = LISTENER.get() {
        listener(stage, done as f32 / total.max(1) as f32);
    }
}

/// Runs a small part of a larger job, whose own reports would make the progress bar jump.
pub fn quietly<T>(work: impl FnOnce() -> T) -> T {
    let listener = LISTENER.take();
    let result = work();
    LISTENER.set(listener);
    result
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quiet_work_is_not_heard() {
        thread_local!(static HEARD: Cell<f32> = const { Cell::new(0.0) });
        listen(|_, share| HEARD.set(share));
        report(Stage::Lifting, 1, 4);
        quietly(|| report(Stage::Lifting, 1, 2));
        assert_eq!(HEARD.get(), 0.25);
        report(Stage::Lifting, 3, 4);
        assert_eq!(HEARD.get(), 0.75);
    }
}
