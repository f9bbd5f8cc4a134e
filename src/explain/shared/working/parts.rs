//! Workings inside a working. The steps go through a part, and then to the line that sums it up.

use super::{Cursor, Numbered};
use crate::catalog::Parameter;
use crate::catalog::common::STEP;
use crate::document::{Stepper, Text, text};
use crate::link::Link;

pub struct Parts {
    /// Names a part, counting from 1. While it does, the steps in a link are those of that part.
    pub parameter: &'static Parameter<usize>,
    /// For each of the first lines, the index of the part that it sums up. They rise.
    pub summed_up: Vec<usize>,
}

impl Parts {
    pub fn to(&self, part: usize) -> Link {
        self.parameter.to(part + 1)
    }

    fn out_to(&self, step: Link) -> Link {
        self.parameter.removed().and(step)
    }

    /// The stepper of the whole. `last_step` is that of a part, or `None` for a part that is not gone through.
    pub fn outside(
        &self,
        own: Stepper,
        cursor: &Cursor<Numbered>,
        last_step: impl Fn(usize) -> Option<Link>,
    ) -> Stepper {
        let toured = |step: usize| {
            let part = *self.summed_up.get(step - 1)?;
            Some((self.to(part), last_step(part)?))
        };
        let back = cursor.last().copied().and_then(toured).map(|(part, last)| part.and(last));
        let onward = cursor.next().and_then(toured).map(|(part, _)| part.and(STEP.to(0)));
        Stepper {
            first: self.out_to(own.first),
            previous: back.or(own.previous.map(|step| self.out_to(step))),
            next: onward.or(own.next),
            ..own
        }
    }

    /// The stepper of one part, which leads out of it at either end.
    pub fn inside(&self, part: usize, name: Text, own: Option<Stepper>) -> Stepper {
        let before = self.summed_up.partition_point(|&other| other < part);
        let after = self.summed_up.partition_point(|&other| other <= part);
        let [first, back, onward] = [0, before, after].map(|step| self.out_to(STEP.to(step)));
        let Some(own) = own else {
            return Stepper {
                label: name,
                first,
                previous: Some(back),
                next: Some(onward),
                all: None,
                working: None,
            };
        };
        Stepper {
            label: text!("#name #step", name, step = own.label),
            first,
            previous: own.previous.or(Some(back)),
            next: own.next.or(Some(onward)),
            ..own
        }
    }
}
