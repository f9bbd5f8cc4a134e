//! The wording, the answers that mark themselves, and the files.

use super::*;
use crate::course::ProblemKind;
use crate::math::testing::config;
use crate::sheet::short_answer::ShortAnswer;
use crate::sheet::wording::wording;
use proptest::{collection::vec, prelude::*, sample::select};
use quick_xml::events::Event;

fn saved(link: &Link, name: &str) -> String {
    match Desk::default().file(link, name).unwrap() {
        File::Text(text) => text,
        File::Archive(bytes) => String::from_utf8_lossy(&bytes).into_owned(),
    }
}

#[test]
fn each_kind_has_its_wording_and_an_answer_that_marks_itself() {
    let mut shown = String::new();
    let mut confirmed = 0;
    let form_of =
        |f: &str| ShortAnswer::of(&mut Session::default(), &catalog::Tool::Several.link().with("f", f));
    assert_eq!(form_of("80x-55y=41").unwrap().form, form_of("80x-55y=40").unwrap().form);
    for (kind, seed) in ProblemKind::all().flat_map(|kind| (0..9).map(move |seed| (kind, seed))) {
        let problem = kind.problem(seed);
        let ShortAnswer { form, accepted } =
            ShortAnswer::of(&mut Session::default(), &problem).unwrap_or_else(|| panic!("{problem}"));
        let words = plain::text(&wording(kind, &problem, seed as usize));
        if kind.level().is_some_and(|level| level.number() == seed as usize) {
            shown += &format!("{words} {} → {}\n", plain::text(&form), accepted[0]);
        }
        // Where the tool marks answers too, it takes this one, unless the form asks for less or has no rows.
        let check = &answer(&problem.clone().with("check", &accepted[0]).to_string())["check"]["right"];
        let is_other_form =
            ["diophantine", "modular"].contains(&kind.skill.id) || plain::text(&form).contains("just");
        assert!(*check != false || is_other_form, "{problem}: {accepted:?}");
        confirmed += usize::from(*check == true);
    }
    assert!(confirmed > 700, "{confirmed}");
    insta::assert_snapshot!(shown);
}

#[test]
fn an_own_problem_marks_itself_only_if_a_short_answer_says_all_that_it_asks() {
    for (text, expected) in [
        ("Solve x^2 = 1 mod 8", Some("1, 3, 5, 7|1,3,5,7|1 3 5 7")),
        ("x^2 = 0 mod 3^8", Some("81")),
        ("Is 5 a square mod 11?", Some("yes")),
        ("Determine whether 219 is a quadratic residue modulo 383.", Some("yes")),
        ("Decide whether 21x + 14y = 147 is solvable in integers, and if so find all solutions.", None),
        ("Find all integer solutions of 2x + 3y + 4z = 5.", None),
        ("Show that x^2 = 2 mod 5 has no solution.", None),
        ("Find the inverse of 17 modulo 3120", Some("2753")),
        ("Find the least positive solution of 3x = 0 mod 9", Some("3")),
        ("Evaluate the Legendre symbol (2/11)", Some("-1|−1")),
        ("x+y=3, x-y=1 mod 4", Some("(0, 3), (2, 1)|(0,3),(2,1)|(0, 3) (2, 1)|(0,3), (2,1)")),
        ("Solve x^2 = 1 mod 8 for 10 < x < 20", None),
        ("(a) x^2=2 mod 7 (b) x^2=3 mod 11", None),
        ("How many solutions does x^2 ≡ 1 (mod 8) have?", Some("4")),
        ("¿Cuántas soluciones tiene x^2 ≡ 1 (mod 8)?", Some("4")),
        ("How many solutions does x^2 + y^2 ≡ 1 (mod 5) have?", Some("4")),
        ("How many quadratic residues are there mod 13?", Some("6")),
        ("Find the number of primitive roots of 31.", Some("8")),
        ("How many roots does x^2 + 1 have in Q_5?", None),
        ("Some eggs leave 2 when divided by 3, and 3 when divided by 5. How many eggs are there?", None),
        ("Solve 6x ≡ 4 (mod 10). How many solutions are there?", Some("4, 9|4,9|4 9")),
        ("Express gcd(84, 30) as a linear combination of 84 and 30.", None),
        ("Find a primitive root modulo 23.", Some("5")),
        ("Find the least primitive root of 41.", Some("6")),
        ("Find the least positive k with 2^k ≡ 1 (mod 7)", Some("3")),
        ("Find one solution of x^2 ≡ 2 (mod 7).", None),
        ("Find all positive integer solutions of 3x - 5y = 10.", None),
        ("Find the least common multiple of 12 and 18.", Some("36")),
        ("Find the last two digits of 7^401.", Some("7|07")),
        ("Prove Wilson's theorem.", None),
    ] {
        let short = ShortAnswer::of(&mut Session::default(), &catalog::Tool::Solve.asking(text));
        assert_eq!(short.map(|short| short.accepted.join("|")).as_deref(), expected, "{text}");
    }
}

#[test]
fn the_sheet_gives_nothing_away_and_the_key_is_apart() {
    let sheet = link("sheet?own=x^2=2 mod 49&kinds=singular-2:2&versions=2");
    let [problems, answers, key] = ["problems.tex", "answers.tex", "key.tex"].map(|name| saved(&sheet, name));
    let has = |wanted: &str| [&problems, &answers, &key].map(|file| file.matches(wanted).count() > 0);
    assert_eq!(
        [has("Version 2"), has("10,\\allowbreak 39"), has("\\toprule")],
        [[true; 3], [false, true, true], [false, false, true]]
    );
    assert!([&problems, &answers, &key].iter().all(|file| file.matches("\\problem{").count() == 6));
}

#[test]
fn a_title_and_a_problem_stay_text_in_every_format() {
    const TRICKY: &str = "<b> & ]]> 5% \\input{x} \\(y $$ Übung\u{1}";
    let sheet = link("sheet?kinds=simple").with("title", TRICKY).with("own", TRICKY);
    let latex = saved(&sheet, "key.tex");
    assert_eq!(
        latex
            .matches(
                "\\ensuremath{>} 5\\% \\textbackslash{}input\\{x\\} \\textbackslash{}(y \\$\\$ \\\"Ubung"
            )
            .count(),
        2,
        "{latex}"
    );
    let paper = Desk::default().paper(&sheet).unwrap();
    assert_eq!(paper.matches("&lt;b&gt; &amp; ]]&gt; 5% \\input{x}").count(), 2, "{paper}");
    let as_html = "&amp;lt;b&amp;gt; &amp;amp; ]]&amp;gt; 5% &lt;span&gt;\\&lt;/span&gt;input";
    for name in ["moodle.xml", "qti.zip"] {
        let file = saved(&sheet, name);
        assert!(file.contains(as_html) && !file.contains("<b>") && !file.contains("]]>"), "{file}");
    }
    let moodle = saved(&sheet, "moodle.xml");
    let mut reader = quick_xml::Reader::from_str(&moodle);
    let events =
        std::iter::from_fn(|| Some(reader.read_event().unwrap()).filter(|event| *event != Event::Eof));
    assert_eq!(
        events.filter(|event| matches!(event, Event::Start(tag) if tag.starts_with("question "))).count(),
        4
    );
    assert!(!moodle.contains('\u{1}'));
}

const SIGNS: &[&str] = &[
    "x",
    "^",
    "2",
    "²",
    " ",
    "\n",
    "$",
    "\\",
    "(",
    ")",
    "{",
    "}",
    "=",
    " mod 7",
    "frac",
    "<x>",
    "𝑥",
    "_",
    ".",
    "1. ",
    "\\item",
    "&",
    "\\begin{pmatrix}",
    "\\end{pmatrix}",
    "\\begin{enumerate}",
    ":",
];

fn jumble(pieces: &'static [&'static str]) -> impl Strategy<Value = String> {
    vec(select(pieces), 0..14).prop_map(|chosen| chosen.concat())
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn any_text_gives_every_file_or_a_refusal(
        own in jumble(SIGNS),
        kinds in jumble(&["simple", "mixed", ":", ",", "1", "é", " "]),
    ) {
        let sheet = link("sheet?versions=2&part=key").with("title", &own).with("own", &own).with("replaced", &kinds);
        let mut desk = Desk::default();
        prop_assert!(!desk.paper(&sheet).unwrap().contains("<x"));
        prop_assert!(crate::fuzzing::markup(&desk.page(&sheet).unwrap()).all(|block| !block.contains("<x")));
        prop_assert!(saved(&sheet, "key.tex").is_ascii() && !saved(&sheet, "moodle.xml").contains("&lt;x"));
        if let Err(refusal) = desk.page(&sheet.with("kinds", &kinds)) {
            prop_assert_eq!(refusal.field, "kinds");
        }
    }
}
