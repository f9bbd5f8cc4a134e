//! Several unknowns, and matrices mod n.

use super::*;
use crate::document::Drawing;
use serde_json::{Value, json};

fn answer(link: &str) -> Value {
    serde_json::from_str(&crate::run(link)).unwrap()
}

#[test]
fn workings() {
    let links = [
        "several?f=84x+66y=18",
        "several?f=3x+5y=47, x>0, y>0",
        "several?f=gcd(6, -10, 15)",
        "several?f=lcm(12, -18, 10)",
        "several?f=2x+4y=2, 6x+3y=9&mod=12",
        "several?f=2x+y=1, 3x+y=4&mod=6&unfold=1",
        "several?f=x+y=1 (mod 4), x-y=2 (mod 6)&unfold=1",
        "several?f=x^2-5y^2=2",
        "several?f=6x+9y+15z=1",
        "several?f=6x+10y-15z=1",
        "several?f=3x+5y+7z=40, x>0, y>0, z>0&row=6",
        "several?f=x+y+z=100, 5x+3y+z/3=100, x>0, y>0, z>0",
        "several?f=x+y=5, x-y=1, 3x+y=11, x>3",
        "several?f=x^2+y^2=1&mod=9&row=4",
        "several?f=x^2+y^2=0 (mod 25), x=1 (mod 5), y=2 (mod 5)",
        "several?f=x^2+y=3, xy=2&mod=98",
        "several?f=x^2+y^2+z^2=7&mod=64",
        "several?f=3y^2=3x^3&mod=3^9&row=2",
        "several?f=x^2+y=1 (mod 4), xy=2 (mod 8)",
        "matrix?a=3 3; 2 5&mod=26",
        "matrix?a=2 3; 3 2&mod=6&method=rows&row=2",
        "matrix?a=2 3; 1 4&mod=7^3&row=3",
        "matrix?a=3 3; 2 5&op=product&b=7; 4&mod=26",
    ];
    let write = |link: &str| {
        let page = page(link);
        format!(
            "{link}\n{}\n{}\n{}\n\n",
            plain::text(&page.statement),
            prose(&page, "answer"),
            prose(&page, "table")
        )
    };
    insta::assert_snapshot!(links.map(write).concat());
}

#[test]
fn an_answer_is_marked_in_every_form_that_a_student_writes() {
    let [linear, circle] = ["several?f=2x+4y=2, 6x+3y=9&mod=12", "several?f=x^2+y^2=1&mod=5"];
    let [line, positive] = ["several?f=84x+66y=18", "several?f=3x+5y=47, x>0, y>0"];
    let endless = "several?f=3x-5y=1, 0<x";
    let [plane, fowls] = ["several?f=2x+3y+4z=5", "several?f=x+y+z=100, 15x+9y+z=300, x>0, y>0, z>0"];
    let cases = [
        (plane, "x = 1 + 3a - 2b, y = 1 - 2a, z = b", "Right."),
        (plane, "(1 + 3a - 2b + c, 1 - 2a - 2c, b + c)", "Right."),
        (plane, "x = 1 + 3a - 2z, y = 1 - 2a", "Right."),
        (plane, "(1 + 3a - 4b, 1 - 2a, 2b)", "gives (−1, 1, 1), which is one too"),
        (plane, "(1 + 3a, 1 - 2a, 0)", "no choice of your parameters"),
        (plane, "(1 + 3a - 2b, 1 - 2a, b), a ≥ 0", "all the integers"),
        (plane, "(1 + 3a - b, 1 - 2a, b)", "gives (0, 1, 1)"),
        (plane, "(1, 1, 0) + s(3, -2, 0) + t(-2, 0, 1)", "Right."),
        (plane, "(x, y, z) = (1, 1, 0) - (3, -2, 0)a + b*(2, 0, -1), a, b ∈ Z", "Right."),
        (plane, "(1, 1, 0) + s(3, -2, 0) + t(2, 0, 1)", "gives (3, 1, 1)"),
        (linear, "(1, 9) + k(2, -4) (mod 12)", "Right."),
        (linear, "(1, 9) (3, 5)", "a comma after its bracket"),
        (plane, "(1, 1, 0)", "infinitely many"),
        ("several?f=x+2y+5z=10, x>=0, y>=0, z>=0", "10", "Right."),
        ("several?f=x+2y+5z=10, x>=0, y>=0, z>=0", "9", "9 is wrong"),
        ("several?f=x+y+z=4, x>0, y>0, z>0", "(2, 1, 1), (1, 2, 1), (1, 1, 2)", "Right."),
        (fowls, "(4, 18, 78), (8, 11, 81), (12, 4, 84)", "Right."),
        (fowls, "(4k, 25 - 7k, 75 + 3k), 1 ≤ k ≤ 3", "Right."),
        (fowls, "(4k, 25 - 7k, 75 + 3k), 0 ≤ k ≤ 3", "not within the bounds"),
        (fowls, "(4, 18, 78), (8, 11, 81)", "1 solution is still"),
        ("several?f=x+y=5, x-y=1", "x = 3, y = 2", "Right."),
        ("several?f=x+y=5, x-y=1", "x = 4, y = 1", "and not 1"),
        (linear, "(1,9), (3,5), (5,1), (7,9), (9,5), (11,1)", "Right."),
        (linear, "x = 5 + 4s + 6t, y = 1 + 4s, s = 0, 1, 2, t = 0, 1", "Right."),
        (linear, "(1+2k, 9-4k) for any integer k", "Right."),
        (linear, "(5+4s+6t, 1+4s), s, t ∈ {0, 1}", "2 solutions are still"),
        (linear, "(1+2k, 9-4k) for k = 0, 1, ..., 5", "Right."),
        (linear, "(1+2k, 9-4k) where 0 <= k < 5", "1 solution is still"),
        (linear, "(1+2k, 9-4k), k = 0, 2, ..., 10", "with inequalities"),
        (linear, "(1+2k, 9-4k) for k from 0 to 2", "with inequalities"),
        (linear, "(1+2k, 9-4k), k in {0, 1, 2}", "3 solutions are still"),
        (linear, "(1+2k, 9-4k), k an integer", "Right."),
        (linear, "(1+2k, 9-4k), 0 ≤ k ≤ 10^9", "at most 2,000"),
        (linear, "x=1, y=9 or x=3, y=5", "4 solutions are still"),
        (linear, "(1, 8)", "congruence 1 differ by 8 mod 12"),
        (linear, "6", "Now give the values"),
        (linear, "none", "at least one"),
        (linear, "(1, 9, 2)", "needs 2 numbers"),
        (linear, "x = 1", "no value for y"),
        (circle, "(x, y) ≡ (0, ±1), (±1, 0) (mod 5)", "Right."),
        (circle, "(x, y) ∈ {(0, ±1), (±1, 0)}", "Right."),
        (circle, "{(0,1), (0,4), (1,0)}", "1 solution is still"),
        ("several?f=2x+3y=1&mod=6", "x ≡ 2 (mod 3), y ≡ 1 (mod 2)", "Right."),
        ("several?f=x+y=1&mod=7", "x = 1 - y", "Right."),
        ("several?f=x+y=1&mod=7", "x = 1 - y, y ∈ Z", "Right."),
        ("several?f=x+y=1&mod=7", "x = 1 - t, y = t, t ∈ Z_7", "Right."),
        ("several?f=x+y=1&mod=7", "x = 1 - y, 0 < y < 7", "1 solution is still"),
        ("several?f=x^2+y^2=1&mod=27", "36", "Right."),
        ("several?f=x^2+y^2=3&mod=16", "no solution", "Right."),
        (line, "x = 12 - 11k, y = -15 + 14k", "Right."),
        (line, "x = 1 + 66t, y = -1 - 84t", "skip others"),
        (line, "x = 1 + 11t, y = -1 + 14t", "gives (12, 13)"),
        (line, "(1, -1)", "infinitely many"),
        (positive, "(4,7), (9,4), (14,1)", "Right."),
        (positive, "(4,7), (19,-2)", "not within the bounds"),
        (line, "(1+11t, -1-14t), t = 0, ±1, ±2, …", "Right."),
        (line, "(1+11t, -1-14t), t ≥ 0", "leaves out (−10, 13)"),
        (line, "(1+11t, -1-14t), t = 0, 1", "infinitely many"),
        (positive, "x = 4+5t, y = 7-3t, 0 ≤ t ≤ 2", "Right."),
        (positive, "x = 4+5t, y = 7-3t, t > -1 and t < 4", "(19, −2) solves"),
        (positive, "x = 4+5t, y = 7-3t, t ≥ 0", "its other side"),
        (positive, "x = 4+5t, y = 7-3t", "every integer solution"),
        (endless, "(2-5t, 1-3t) for t ≤ 0", "Right."),
        (endless, "(2+5t, 1+3t), t = 1, 2, ...", "leaves out (2, 1)"),
        (endless, "(2+5t, 1+3t), t ≥ -1", "not within the bounds"),
        (positive, "none", "at least one"),
        ("several?f=6x+9y=4", "none", "Right."),
        ("matrix?a=3 3; 2 5&mod=26", "15 -9; 20 9", "Right."),
        ("matrix?a=3 3; 2 5&mod=26", "15 17; 9 20", "row 2, column 1"),
    ];
    for (problem, typed, verdict) in cases {
        let link = Link::parse(problem).0.with("check", typed).to_string();
        let said = prose(&page(&link), "check");
        assert!(said.contains(verdict), "{problem}, {typed}: {said}");
        assert_eq!(answer(&link)["check"]["right"], verdict == "Right.", "{problem}, {typed}");
    }
}

#[test]
fn practice_takes_a_row_as_a_congruence_or_as_its_numbers() {
    let asked = "several?f=2x+4y=2, 6x+3y=9&mod=12&practice=1&ask=1";
    for (typed, verdict) in
        [("3y ≡ 3", "Right."), ("-9y = 3", "Right."), ("0, 3, 3", "Right."), ("3y = 9", "right side")]
    {
        let said = prose(&page(&Link::parse(asked).0.with("guess", typed).to_string()), "practice");
        assert!(said.lines().last().unwrap().contains(verdict), "{typed}: {said}");
    }
}

fn described(drawing: &Drawing, wanted: fn(&crate::document::Item) -> bool) -> Vec<&str> {
    let items = drawing.groups.iter().filter_map(|group| group.item.as_ref());
    items.filter(|item| wanted(item)).map(|item| &item.description[..]).collect()
}

#[test]
fn a_point_opens_its_row_and_its_cell() {
    let link = Link::parse("several?f=y^2=x^3&mod=27").0;
    let start = page(&link.to_string());
    let items =
        section(&start, "grid").drawing().unwrap().groups.iter().filter_map(|group| group.item.as_ref());
    let origin = items.into_iter().find(|item| item.description == "(0, 0) mod 3, singular").unwrap();
    let chosen = page(&catalog::follow(&link, origin.action.as_ref().unwrap()).to_string());
    let row = chosen.rows_at(crate::document::Place::Steps).find(|row| row.current).unwrap();
    assert_eq!((plain::text(&row.cells[0]), &row.key), ("(0, 0)".to_owned(), &origin.key));
    for panel in ["grid", "tree"] {
        assert_eq!(
            described(section(&chosen, panel).drawing().unwrap(), |item| item.current),
            [&origin.description]
        );
    }
    let opened =
        described(section(&chosen, "grid").drawing().unwrap(), |item| item.description.contains("mod 9"));
    assert_eq!(opened.len(), 9);
}

#[test]
fn the_pictures_give_nothing_away_in_practice() {
    let shown = |step: usize| {
        let page = page(&format!("several?f=x^2+y^2=1&mod=9&practice=1&step={step}"));
        ["grid", "tree"].map(|panel| described(section(&page, panel).drawing().unwrap(), |_| true).len())
    };
    assert_eq!([shown(0), shown(1), shown(3)], [[0, 0], [4, 4], [7, 7]]);
}

#[test]
fn scripts_get_families_bounds_and_obstructions() {
    let parameters = json!([{"step": ["4", "4"], "count": "3"}, {"step": ["6", "0"], "count": "2"}]);
    let family = json!({"start": ["5", "1"], "parameters": parameters});
    assert_eq!(answer("several?f=2x+4y=2, 6x+3y=9&mod=12")["family"], family);
    assert_eq!(answer("several?f=3x+5y=47, x>0, y>=4")["solutions"], json!([["4", "7"], ["9", "4"]]));
    let line =
        json!({"unknowns": ["x", "y", "z"], "particular": ["92", "8", "0"], "steps": [["6", "-7", "1"]]});
    assert_eq!(answer("several?f=x+y+z=100, x+8y+50z=156"), line);
    assert_eq!(answer("several?f=x+y=5, x-y=1")["solutions"], json!([["3", "2"]]));
    assert_eq!(answer("several?f=x+y=5, x-y=2")["count"], "0");
    assert_eq!(answer("several?f=x^2+y^2=3&mod=9*16")["obstruction"], "4");
    let none = json!({"unknowns": ["x", "y"], "obstruction": "11", "count": "0", "solutions": []});
    assert_eq!(answer("several?f=x^5-y^2=4"), none);
    for unsettled in ["x^2-2y^2=7", "x^2-34y^2=-1", "x^2/2+y^2=3/4", "x^2+y^2+1", "x^2=2"] {
        assert_eq!(answer(&format!("several?f={unsettled}"))["error"]["field"], "mod", "{unsettled}");
    }
    assert_eq!(
        answer("several?f=b+a=1 (mod 2), xyz=1 (mod 3)")["unknowns"],
        json!(["a", "b", "x", "y", "z"])
    );
    assert_eq!(answer("several?f=x_10+x_2=1&mod=2")["unknowns"], json!(["x_2", "x_10"]));
    let system = answer("matrix?a=2 4; 6 3&op=solve&b=2 9&mod=12");
    assert_eq!((&system["solution"], &system["count"]), (&json!([["1"], ["9"]]), &json!("6")));
    assert_eq!(answer("matrix?a=2 4&op=solve&b=1&mod=6")["solution"], Value::Null);
    assert_eq!(answer("matrix?a=1/2 -1&op=sum&b=0 0 \\pmod{5}")["result"], json!([["3", "4"]]));
}

#[test]
fn each_limit_is_named() {
    let sum = |count: usize, power: usize| {
        (1..=count).map(|i| format!("x_{i}^{power}")).collect::<Vec<_>>().join("+")
    };
    for (f, modulus, cause) in [
        (sum(201, 1), "7", "limit of 200 unknowns"),
        (sum(13, 1) + "=1", "", "With no modulus the limit is 12"),
        (sum(3, 1) + "=9, x_1>0", "", "leave finitely many"),
        ("x+y+z=1000, x>0, y>0, z>0".to_owned(), "", "at most 200 values"),
        ("x+(2^9000)y=1, y+(3^9000)z=2".to_owned(), "", "grows past the limit"),
        (sum(13, 2), "2", "The limit is 12"),
        (sum(3, 2), "1009", "1009^3 points"),
        (sum(2, 1001), "5", "degree"),
        (sum(2, 1), "2^20000", "16,384 bits"),
        ("(x+y+z+1)^25".to_owned(), "5", "2,000 terms"),
        ("(x+y+z)^2".to_owned(), "251^2", "50,000 singular branches"),
    ] {
        let error = &answer(&Tool::Several.link().with("f", &f).with("mod", modulus).to_string())["error"];
        assert!(error["message"].as_str().is_some_and(|message| message.contains(cause)), "{f}: {error}");
    }
}

#[test]
fn only_an_elliptic_curve_is_told_of_its_point_at_infinity() {
    let said = |f: &str, n: u32| prose(&page(&format!("several?f={f}&mod={n}")), "answer");
    assert!(said("y^2=x^3+x+6", 11).ends_with("the number of its points is 13."));
    assert!(said("x^3-x=y^2", 3).ends_with("the number of its points is 4."));
    let others = [("y^2=x^3+x+6", 121), ("y^2=x^3+x+6", 2), ("y^2=x^3+x+1", 31), ("y^2=x^3+x^2", 5)];
    for (f, n) in others.into_iter().chain([("y^2=x^4+x^3+1", 5), ("y^2+z=x^3+1", 5), ("y^2=x^2+1", 5)]) {
        assert!(!said(f, n).contains("infinity"), "{f} mod {n}");
    }
}

#[test]
fn a_family_with_numbers_of_fifteen_digits_is_written_whole() {
    let said = prose(&page("several?f=x+123456789012345y=1"), "answer");
    assert!(said.contains("x = 1 + 123456789012345t"), "{said}");
}
