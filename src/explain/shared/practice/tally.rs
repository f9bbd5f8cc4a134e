//! How the questions of one problem have gone.

use crate::cast::Fit;
use crate::catalog::common::TALLY;
use crate::document::{Text, text};
use crate::explain::shared::notation::counted;
use crate::explain::shared::view::View;
use crate::link::Link;

/// How a question ended. The link counts them in this order.
#[derive(Clone, Copy)]
pub enum Ending {
    AtOnce,
    AfterAHint,
    Skipped,
}

#[derive(Clone, Copy, Default)]
pub struct Tally([u32; 3]);

impl Tally {
    pub fn read(view: &View) -> Self {
        Self(view.read(&TALLY, |counts| counts.try_into().ok()).unwrap_or_default())
    }

    pub fn with(mut self, ending: Ending, count: usize) -> Link {
        self.0[ending as usize] = self.0[ending as usize].saturating_add(count.fit::<u32>());
        TALLY.to(self.0.to_vec())
    }

    pub fn is_empty(self) -> bool {
        self.0 == [0; 3]
    }

    pub fn has_fault(self) -> bool {
        self.0[1..] != [0; 2]
    }

    pub fn summary(self) -> Text {
        let [at_once, after_a_hint, skipped] = self.0.map(|count| count as usize);
        let parts = [
            (at_once > 0).then(|| text!("#count right at once", count = at_once)),
            (after_a_hint > 0).then(|| text!("#count right after a hint", count = after_a_hint)),
            (skipped > 0).then(|| text!("#count skipped", count = skipped)),
        ];
        let total = self.0.iter().map(|&count| u64::from(count)).sum::<u64>();
        let questions = counted(&total.into(), "question");
        let parts = Text::list(parts.into_iter().flatten(), "and");
        text!(
            match self.0 {
                [0, 0, 0] => "*Finished.*",
                [1, 0, 0] => "*Finished,* and right at once.",
                _ => "*Finished.* Of #questions: #parts.",
            },
            questions,
            parts
        )
    }
}
