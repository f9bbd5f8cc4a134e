//! What the page makes of an address that it is opened at.

use crate::catalog::common::SEED;
use crate::catalog::{self, Tool};
use crate::input::excerpt;
use crate::link::Link;

/// Stands in the address for a link that is too long, and is kept in the history entry instead.
pub const STAND_IN: &str = "too-long";
const LOST_PROBLEM: &str = "This address was copied from a problem too long for a link, and holds none of \
                            it. An example is shown instead.";

pub struct Arrival {
    /// Whatever could be read. It names a tool that exists and a problem, which is an example if need be.
    pub link: Link,
    /// What could not.
    pub damage: Vec<String>,
}

impl Arrival {
    pub fn at(address: &str) -> Self {
        let (mut link, damaged) = Link::parse(address);
        let describe = |name: &String| {
            format!("The link is damaged in its “{}” part, so check what was read.", excerpt(name))
        };
        let mut damage: Vec<String> = damaged.iter().map(describe).collect();
        if link.get(STAND_IN).is_some() {
            damage.push(LOST_PROBLEM.to_owned());
            link = Link::to(&link.tool);
        }
        let named = Tool::named(&link.tool);
        if named.is_none() && !link.tool.is_empty() {
            damage.push(format!("The link names a tool “{}” that does not exist.", excerpt(&link.tool)));
        }
        let tool = named.unwrap_or_default();
        link.tool = tool.link().tool;
        link = catalog::with_generated(link);
        if tool.problem(&link) == tool.link() {
            if SEED.declaration.written(&link).is_some() {
                damage.push("The link’s seed or kind of problem could not be read.".to_owned());
            }
            link = tool.example(&tool.spec().examples[0]).changed_by(&link);
        }
        Self { link, damage }
    }
}
