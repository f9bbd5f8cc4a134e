//! Statements that are made in words.

use crate::markdown::FORMULA;

/// Words, with `§` for each formula, and what they say in TeX. `#1` is the first of those formulas.
/// Where one begins another, the longer comes first.
const PHRASES: &[(&str, &str)] = &[
    ("§ divides § exactly § times", r"v(#2, #1) = #3"),
    ("§ divides § exactly once", r"v(#2, #1) = 1"),
    ("§ divides § exactly twice", r"v(#2, #1) = 2"),
    ("§ divides §", r"#1 \mid #2"),
    ("§ does not divide §", r"#1 \nmid #2"),
    ("§ is no multiple of §", r"#2 \nmid #1"),
    ("§ is a multiple of §", r"#2 \mid #1"),
    ("inverse of § mod § is §", r"#1 \cdot #3 \equiv 1 (\text{mod} #2)"),
    ("§, whose inverse mod § is §", r"#1 \cdot #3 \equiv 1 (\text{mod} #2)"),
    ("order of § mod § is §", r"\text{ord}_{#2}(#1) = #3"),
    ("§ is a primitive root mod §", r"\text{ord}_{#2}(#1) = \varphi(#2)"),
    ("§ is not a primitive root mod §", r"\text{ord}_{#2}(#1) < \varphi(#2)"),
    ("§ is prime", r"\varphi(#1) = #1 - 1"),
    ("§ is not prime", r"\varphi(#1) \ne #1 - 1"),
    ("§ is coprime to §", r"\text{gcd}(#1, #2) = 1"),
    ("§ is a root mod §", r"#2 \mid f(#1)"),
    ("§ are roots mod §", r"#2 \mid f(#1)"),
    ("root § mod §", r"#2 \mid f(#1)"),
    ("§ is § mod § and § mod §", r"#1 \equiv #2 (\text{mod} #3)"),
    ("§ is § mod § and § mod §", r"#1 \equiv #4 (\text{mod} #5)"),
    ("§ is § mod §", r"#1 \equiv #2 (\text{mod} #3)"),
    ("§, which is not § mod §", r"#1 \not\equiv #2 (\text{mod} #3)"),
    ("first power of § above § is §", r"#3 > #2"),
    ("first power of § above § is §", r"#3 / #1 \le #2"),
    ("§ is at least §", r"#1 \ge #2"),
    ("§ is at most §", r"#1 \le #2"),
    ("§ is above §", r"#1 > #2"),
    ("§ has § root mod §", r"\text{roots}(#3) = #2"),
    ("§ has § roots mod §", r"\text{roots}(#3) = #2"),
    ("is no root mod §", r"\text{roots}(#1) = 0"),
    ("is no solution mod §", r"\text{solutions}(#1) = 0"),
    ("is § solution mod §", r"\text{solutions}(#2) = #1"),
    ("are § solutions mod §", r"\text{solutions}(#2) = #1"),
];

/// A formula after one of these ends a longer subject, as in "no root mod 9 is 1 mod 3".
const NO_SUBJECT_AFTER: [&str; 4] = ["mod", "to", "times", "often"];

pub struct Phrase {
    pub meaning: &'static str,
    /// Where its words start, in bytes.
    pub start: usize,
    /// The places of its formulas among those of the sentence.
    pub formulas: std::ops::Range<usize>,
}

pub fn phrases(words: &str) -> Vec<Phrase> {
    let count = |words: &str| words.matches(FORMULA).count();
    let mut found: Vec<(&str, Phrase)> = Vec::new();
    for &(pattern, meaning) in PHRASES {
        for (start, _) in words.match_indices(pattern) {
            let first = count(&words[..start]);
            let word_before = words[..start].trim_end().rsplit(' ').next().unwrap_or_default();
            let has_other_subject = pattern.starts_with(FORMULA) && NO_SUBJECT_AFTER.contains(&word_before);
            if !has_other_subject
                && !found.iter().any(|(longer, phrase)| phrase.start == start && *longer != pattern)
            {
                found.push((pattern, Phrase { meaning, start, formulas: first..first + count(pattern) }));
            }
        }
    }
    found.into_iter().map(|(_, phrase)| phrase).collect()
}
