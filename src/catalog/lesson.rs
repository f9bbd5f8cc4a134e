//! The lessons that the tools link to.

pub const LESSONS: &str = "learn/index.html";

pub struct Lesson {
    pub address: &'static str,
    /// What follows "Read the lesson on".
    pub subject: &'static str,
}

impl Lesson {
    pub const LEMMA: Self = Self { address: "learn/2-hensels-lemma.html", subject: "Hensel’s lemma" };
    pub const NUMBERS: Self = Self { address: "learn/6-p-adic-numbers.html", subject: "p-adic numbers" };
    pub const ROOTS: Self = Self { address: "learn/7-p-adic-roots.html", subject: "p-adic roots" };
    pub const CODES: Self =
        Self { address: "learn/8-lifting-other-things.html", subject: "factors and codes" };
    pub const SQUARES: Self = Self { address: "learn/9-squares.html", subject: "squares mod p" };
    pub const POWERS: Self = Self { address: "learn/10-powers.html", subject: "powers mod n" };
    pub const SEVERAL: Self = Self { address: "learn/11-two-unknowns.html", subject: "two unknowns" };
    pub const MATRICES: Self = Self { subject: "lifting matrices", ..Self::CODES };
}
