//! Choosing among the methods that apply to a problem.

/// How fit a method is for a pencil, on one problem. The fittest is last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    /// Only a computer would carry it out.
    Computer,
    /// A person could, with some labour.
    Pencil,
    /// It uses the form of the problem to spare most of that labour.
    Shortcut,
}

/// Of two that are equally fit, the first. `fit` is `None` for one that does not apply.
pub fn fittest<M>(methods: impl IntoIterator<Item = M>, fit: impl Fn(&M) -> Option<Fit>) -> Option<M> {
    let applying = methods.into_iter().filter_map(|method| Some((fit(&method)?, method)));
    applying.min_by_key(|(fit, _)| std::cmp::Reverse(*fit)).map(|(_, method)| method)
}
