//! Where a change to a link leads, by what the view parameters depend on.

use super::common::{PROBLEM, STEPS};
use super::{Declaration, Tool, with_generated};
use crate::link::Link;
use std::ptr;

/// The link after an action, which is a change to it or a whole link.
pub fn follow(link: &Link, action: &Link) -> Link {
    with_generated(match Tool::named(&link.tool) {
        Some(tool) if action.tool.is_empty() => {
            tool.amended(link, tool.outlasting(link, action).changed_by(action))
        }
        _ => action.clone(),
    })
}

impl Tool {
    /// Unlike a change, this keeps a field that is empty.
    #[cfg(feature = "app")]
    pub fn after_typing(self, link: &Link, field: &str, text: String) -> Link {
        let typed = Link::change(field, text);
        self.amended(link, self.outlasting(link, &typed).and(typed))
    }

    /// The one change that leads from one view of a problem to another.
    pub fn change_between(self, from: &Link, to: &Link) -> Link {
        let emptied =
            from.parameters().iter().fold(Link::default(), |change, (name, _)| change.with(name, ""));
        emptied.and(to.clone()).keeping(|name| !self.has_field(name))
    }

    fn amended(self, before: &Link, after: Link) -> Link {
        match self.spec().keep_meaning {
            Some(amend) => amend(before, after),
            None => after,
        }
    }

    /// The link without what depends on something that the change names.
    fn outlasting(self, link: &Link, change: &Link) -> Link {
        let is_named = |name: &str| change.get(name).is_some();
        let is_new_problem = self.spec().fields.iter().any(|field| is_named(field.name));
        let mut causes: Vec<&Declaration> = self.parameters().filter(|known| is_named(known.name)).collect();
        causes.extend(is_new_problem.then_some(&PROBLEM.declaration));
        let named = causes.len();
        while let Some(next) = self.parameters().chain([&STEPS.declaration]).find(|known| {
            let is_cause = |other: &Declaration| causes.iter().any(|cause| ptr::eq(*cause, other));
            !is_cause(known) && self.dependencies(known).any(is_cause)
        }) {
            causes.push(next);
        }
        // A sheet's seed is a field.
        link.clone().keeping(|name| {
            match !self.has_field(name) && self.parameters().any(|known| known.name == name) {
                true => causes[named..].iter().all(|reset| reset.name != name),
                false => !is_new_problem || self.has_field(name),
            }
        })
    }

    fn dependencies(self, of: &'static Declaration) -> impl Iterator<Item = &'static Declaration> {
        let own = if ptr::eq(of, &STEPS.declaration) { self.spec().steps_depend_on } else { &[] };
        of.depends_on.iter().chain(own).copied()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_change_removes_what_depends_on_it_and_nothing_else() {
        let cases = [
            ("matrix?a=2&p=5&euclid=10&step=3&other=1&view=embed", "p=7", "matrix?a=2&p=7&view=embed"),
            (
                "solve?f=x&tree=plain&p=3&node=1,1&step=1&guess=2&list=0",
                "p=5",
                "solve?f=x&tree=plain&p=5&list=0",
            ),
            ("solve?f=x&node=1,1&step=1&row=1&other=1", "row=", "solve?f=x&node=1,1&step=1&other=1"),
            ("solve?f=x", "step=0", "solve?f=x&step=0&method=textbook"),
            ("solve?f=x&step=1&check=3", "f=y", "solve?f=y&check=3&method=digits"),
            ("perfect?r=2&of=2&from=15&row=16", "step=3", "perfect?r=2&of=2&step=3"),
            ("perfect?r=2&of=2&step=3", "of=3", "perfect?r=2&of=3"),
            ("factor?f=x&of=2&step=3", "of=1", "factor?f=x&of=1&step=3"),
        ];
        for (link, change, expected) in cases {
            assert_eq!(
                follow(&Link::parse(link).0, &Link::parse(&format!("?{change}")).0).to_string(),
                expected
            );
        }
    }

    #[test]
    fn within_a_tool_no_name_is_used_twice() {
        for tool in Tool::ALL {
            let fields = tool.spec().fields.iter().map(|field| field.name);
            let names: Vec<&str> = fields.chain(tool.parameters().map(|known| known.name)).collect();
            assert!(
                names.iter().enumerate().all(|(index, name)| !names[..index].contains(name)),
                "{names:?}"
            );
        }
    }
}
