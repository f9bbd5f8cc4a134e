//! What every working has from the one model.

use super::*;
use crate::document::Row;
use crate::limits;

/// The rows of a page that open into a detail.
fn opening_rows(page: &Page) -> Vec<&Row> {
    let tables = section(page, "table")
        .blocks
        .iter()
        .filter_map(|block| if let Block::Table(table) = block { Some(table) } else { None });
    tables.flat_map(|table| &table.rows).filter(|row| !row.key.is_empty()).collect()
}

fn after_clicks(start: &str, clicked: impl IntoIterator<Item = usize>) -> Page {
    let click = |link: String, index: usize| {
        let action = opening_rows(&page(&link))[index].action.clone().unwrap();
        catalog::follow(&Link::parse(&link).0, &action).to_string()
    };
    page(&clicked.into_iter().fold(start.to_owned(), click))
}

fn rows_where(page: &Page, wanted: fn(&Row) -> bool) -> Vec<usize> {
    opening_rows(page)
        .into_iter()
        .enumerate()
        .filter(|(_, row)| wanted(row))
        .map(|(index, _)| index)
        .collect()
}

const TABLES: [&str; 5] = [
    "solve?f=x^2+x+7&mod=189",
    "solve?f=x^2+1&mod=5^9&method=newton",
    "padic?x=1/23&p=5&from=13",
    "sqrt?a=2&p=7&step=5",
    "factor?f=x^7-1&mod=2^6",
];

#[test]
fn several_rows_stay_open_and_close_one_by_one() {
    for link in TABLES {
        let three = after_clicks(link, [2, 0, 1]);
        assert_eq!(rows_where(&three, |row| !row.working.is_empty()), [0, 1, 2], "{link}");
        assert_eq!(rows_where(&three, |row| row.current), [1], "{link}");
        let two = after_clicks(link, [2, 0, 1, 0]);
        assert_eq!(rows_where(&two, |row| !row.working.is_empty()), [1, 2], "{link}");
        assert!(two.warnings.is_empty() && three.warnings.is_empty(), "{link}");
    }
}

#[test]
fn past_the_limit_the_row_that_was_opened_first_closes() {
    let page = after_clicks("solve?f=x^2+1&mod=5^10", 0..=limits::OPEN_ROWS);
    assert_eq!(rows_where(&page, |row| !row.working.is_empty()), Vec::from_iter(1..=limits::OPEN_ROWS));
}

#[test]
fn a_detail_that_is_open_at_one_step_is_open_at_the_next() {
    for link in [
        "solve?f=x^2+1&mod=5^4&upto=1.1.1&open=1.1.1",
        "solve?f=x^2+1&mod=5^4&step=1&row=1",
        "padic?x=1/23&p=5&step=1&row=1",
    ] {
        let next = catalog::follow(&Link::parse(link).0, &page(link).stepper.unwrap().next.unwrap());
        assert_eq!(rows_where(&page(&next.to_string()), |row| !row.working.is_empty()), [1], "{link}");
    }
}

#[test]
fn newtons_table_has_the_row_in_which_a_residue_dies() {
    let page = page("solve?f=x^2+7&mod=2^10&method=newton&tree=plain&node=21,6");
    assert_eq!(rows(&page, "table").last().unwrap().last().unwrap(), "no solution");
}

fn offered_methods(link: &str) -> Vec<String> {
    let page = page(link);
    let Block::Controls(controls) = &section(&page, "table").blocks[0] else { panic!("{link}") };
    let Control::Switch { options, .. } = &controls[0] else { panic!("{link}") };
    options.iter().map(|(label, _)| plain::text(label)).collect()
}

#[test]
fn newtons_method_is_offered_where_there_is_a_root_to_lift() {
    for link in ["solve?f=x^2+1&mod=25", "solve?f=3x=1&mod=20", "solve?f=x^2+1&mod=5&method=newton"] {
        assert_eq!(offered_methods(link), ["Textbook", "Solution-sets", "Newton"], "{link}");
    }
    for link in ["solve?f=x^2+1&mod=65", "solve?f=x^2+1&mod=49"] {
        assert_eq!(offered_methods(link), ["Textbook", "Solution-sets"], "{link}");
    }
}

#[test]
fn every_method_finds_the_roots_mod_p_in_the_same_way() {
    let ways = [
        ("f=x^2+1&mod=29^2", "Trying every residue", "Try each residue"),
        ("f=x^7=2&mod=61", "inverse", "inverse"),
        ("f=x^2+x+3&mod=101", "complete the square", "complete the square"),
        ("f=x^3+x+9&mod=211", "gcd", "gcd"),
    ];
    for (problem, in_textbook, in_table) in ways {
        assert!(prose(&page(&format!("solve?{problem}")), "table").contains(in_textbook), "{problem}");
        assert!(prose(&page(&format!("solve?{problem}&row=1")), "table").contains(in_table), "{problem}");
    }
}

#[test]
fn practice_asks_the_same_while_a_row_of_an_earlier_page_is_open() {
    let long = [
        "arithmetic?x=1/23&y=2&p=5",
        "rational?digits=3^90 mod 2^120",
        "matrix?a=10^20 1;2 3&p=3",
        "padic?x=1/23&p=5",
    ];
    for link in long.map(|problem| format!("{problem}&practice=1&step=20")) {
        assert_eq!(
            prose(&page(&format!("{link}&row=2")), "practice"),
            prose(&page(&link), "practice"),
            "{link}"
        );
    }
}
