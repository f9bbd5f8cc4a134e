//! What the page makes of an address that it is opened at.

use crate::catalog::Tool;
use crate::catalog::common::SEED;
use crate::input::excerpt;
use crate::link::Link;

/// Stands in the address for a link that is too long, and is kept in the history entry instead.
pub const STAND_IN: &str = "too-long";
const LOST_PROBLEM: &str = "This address was copied from a problem too long for a link, and holds none of \
                            it. An example is shown instead.";

pub struct Arrival {
    /// Whatever could be read. It names a tool that exists and, if that has fields, a problem or an example.
    pub link: Link,
    /// What could not.
    pub damage: Vec<String>,
}

impl Arrival {
    /// `generate` fills in the fields of a link that has a seed.
    pub fn at(address: &str, generate: fn(Link) -> Link) -> Self {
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
        link = generate(link);
        if let Some(example) = tool.spec().examples.first().filter(|_| tool.problem(&link) == tool.link()) {
            if SEED.declaration.written(&link).is_some() {
                damage.push("The link’s seed or kind of problem could not be read.".to_owned());
            }
            link = tool.example(example).changed_by(&link);
        }
        Self { link, damage }
    }
}
