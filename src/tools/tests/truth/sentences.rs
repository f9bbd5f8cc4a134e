//! What the checker cannot judge: reasons, and the order in which things are said.

use super::super::{page, prose, rows};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

#[track_caller]
fn says(link: &str, section: &str, wanted: &[&str], unwanted: &[&str]) {
    let said = prose(&page(link), section);
    assert!(wanted.iter().all(|words| said.contains(words)), "{link} lacks one of {wanted:?}:\n{said}");
    assert!(!unwanted.iter().any(|words| said.contains(words)), "{link} has one of {unwanted:?}:\n{said}");
}

#[test]
fn hensels_lemma_is_used_only_on_simple_roots() {
    let repeated = "roots?f=(x-1)^2&p=5&primes=2..7&row=2";
    says(repeated, "table", &["g(x) = x − 1", "3 does not divide g′(x)"], &["divide f′(x)"]);
    says("roots?f=x^2+1&p=5&primes=2..7&row=3", "table", &["5 does not divide f′(x)", "Hensel’s lemma"], &[]);
    says("roots?f=x^2+1&p=5&primes=2..7&row=1", "table", &["may split or die"], &["Hensel"]);
    says("roots?f=3x+3&p=5&primes=2..7&row=2", "table", &["3 roots", "1 root in ℤ_3"], &["Hensel"]);
}

#[test]
fn a_factorisation_keeps_its_constant_and_counts_parts() {
    says("factor?f=3x^2-3&mod=27&row=3", "table", &["F = f/3 ≡ x^2 − 1", "F ≡ gh"], &["f ≡ gh"]);
    says("factor?f=3x^2-3&mod=27", "answer", &["common factor"], &["no constant times"]);
    says("factor?f=3x^2+x+1&mod=9", "answer", &["no constant times a monic polynomial"], &["no unit"]);
    says(
        "factor?f=x^2-1&mod=4",
        "answer",
        &["one monic part", "may still have monic factors"],
        &["different"],
    );
}

#[test]
fn an_exponent_may_pass_32_bits() {
    let link = "roots?f=2^500000*x^5000+x^4999+1&p=2";
    says(link, "table", &["G(y) = 2^2499500000·f(y/2^500000)"], &["1795467296"]);
}

#[test]
fn a_node_holds_one_of_the_roots_of_its_level() {
    says("solve?f=6&mod=9", "node", &["one of the 3 roots mod 3, namely 0"], &[]);
    says("solve?f=x-1&mod=9", "node", &["the only root mod 9, namely 1"], &[]);
}

#[test]
fn a_shift_is_shown_and_the_columns_are_named_after_it() {
    let link = "arithmetic?x=1/3&op=divide&y=10&p=5";
    says(link, "table", &["1/3 ÷ 10 = 5^(−1)·(1/3 ÷ 2)", "the digits of x and of y/5"], &[]);
    says("arithmetic?x=1/3&op=add&y=10&p=5", "table", &["Add the two digits"], &["Taking out"]);
}

#[test]
fn a_power_keeps_its_coefficient_and_excludes_0() {
    says(
        "solve?f=x^65537=2790&mod=61*53",
        "table",
        &["As 53 does not divide 34, it does not divide x either"],
        &[],
    );
    says("solve?f=7x^3=3&mod=11", "table", &["7x^3 ≡ 3 (mod 11)", "x^3 ≡ 8·3 ≡ 2 (mod 11)"], &[]);
}

#[test]
fn a_fold_names_its_roots_without_the_rows_after_it() {
    let folds = rows(&page("solve?f=x^2-81&mod=3^7&page=1.5.1"), "table").concat();
    assert!(
        folds.iter().any(|cell| cell == "the 6 roots x ≡ 9 (mod 27) with x ≢ 9 (mod 81) die"),
        "{folds:?}"
    );
    assert!(!folds.iter().any(|cell| cell.contains("other")));
}

#[test]
fn one_prime_with_no_root_ends_the_working_unless_the_link_asks_for_more() {
    let link = "solve?f=x^2+x+47&mod=1715";
    says(link, "table", &["every solution is also a root mod 5", "no solution"], &["343", "lift"]);
    for view in ["p=7", "upto=2.1.1", "open=2.2.1", "page=2", "method=textbook&step=4"] {
        let link = format!("{link}&{view}");
        says(&link, "table", &["Modulo 343"], &[]);
        assert_eq!(page(&link).warnings, [""; 0]);
    }
}

#[test]
fn a_count_of_primes_cannot_be_taken_for_a_prime() {
    let counts = "This range has 4 primes. There is a root mod p for 2 of them, a root in ℤ_p for 1 of them";
    says("roots?f=x^2+1&primes=2..7", "answer", &[counts], &[]);
    says("roots?f=x^2+1&primes=5..5", "answer", &["The one prime in this range is 5"], &[]);
}

#[test]
fn a_fraction_says_which_end_of_its_digits_was_the_lowest() {
    says(
        "rational?digits=313132&p=5",
        "answer",
        &["With the lowest digit on the left, no fraction", "highest first"],
        &[],
    );
    says(
        "rational?digits=231313&p=5",
        "answer",
        &["on the left, the simplest fraction with these digits is 1/3"],
        &[],
    );
    says(
        "rational?digits=313132&p=5&first=highest",
        "answer",
        &["on the right, the simplest fraction with these digits is 1/3"],
        &[],
    );
}

#[test]
fn a_reason_names_what_it_rests_on() {
    says("factor?f=x^2+1&mod=4", "parts", &["Newton polygon of f in powers of x + 1"], &[]);
    says("factor?f=x^2-2x+28&mod=81", "parts", &["Newton polygon of f in powers of x − 1"], &[]);
    says("sqrt?a=63&p=3&n=3", "table", &["of the unit 7. Multiplying it by 3"], &["one digit further"]);
    says("rational?digits=5 mod 10", "table", &["shares a factor with r"], &["beyond"]);
    says("rational?digits=10 mod 101", "table", &["beyond N"], &["shares a factor"]);
    says("solve?f=7x^3=3&mod=11", "table", &["3·7 = 2·10 + 1"], &[]);
}
