//! How hard a problem is, within its skill.

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Level {
    First,
    Second,
    Third,
}

impl Level {
    pub const ALL: [Self; 3] = [Self::First, Self::Second, Self::Third];

    /// The option for this level.
    pub fn of<T>(self, [first, second, third]: [T; 3]) -> T {
        match self {
            Self::First => first,
            Self::Second => second,
            Self::Third => third,
        }
    }

    pub fn number(self) -> usize {
        self.of([1, 2, 3])
    }
}
