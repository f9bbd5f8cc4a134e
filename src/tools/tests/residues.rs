//! Powers, squares, orders, and the roots mod p by hand.

use super::*;
use crate::tools::export;
use serde_json::{Value, json};

fn json_of(link: &str) -> Value {
    serde_json::from_str(&crate::run(link)).unwrap()
}

#[test]
fn workings() {
    let links = [
        "solve?f=3x^2+5x+1&mod=107^2",
        "solve?f=x^2=302&mod=2081",
        "solve?f=x^2=13&mod=1013",
        "solve?f=x^2=2&mod=1759",
        "solve?f=x^3-1&mod=43",
        "solve?f=Use indices to solve 7x^3 ≡ 3 mod 11",
        "solve?f=3x^32768=3&mod=8*65537",
        "power?x=7^7^7&mod=100",
        "power?x=6^1000&mod=360",
        "power?x=18!&mod=437",
        "power?x=5/12&mod=7^3&method=lifting",
        "legendre?a=219&n=383",
        "legendre?a=2&n=15",
        "legendre?a=-6",
        "order?mod=25",
        "order?mod=24",
        "order?a=14&mod=29^2",
        "order?a=2&mod=227&b=100",
        "order?a=2&mod=81&b=55",
    ];
    let file = |link: &str| export::file(&mut Session::default(), &Link::parse(link).0, "page.md").unwrap();
    insta::assert_snapshot!(links.map(file).concat());
}

#[test]
fn a_number_in_congruences_leads_with_its_value_and_keeps_its_keys() {
    for (link, lead, count, value) in [
        ("solve?f=7^222 mod 11", "7^222 ≡ 5 (mod 11).", "0", "5"),
        ("solve?f=3^-1&mod=7", "3^(−1) ≡ 5 (mod 7).", "0", "5"),
        ("solve?f=Find the remainder when 2^5 is divided by 13.", "2^5 ≡ 6 (mod 13).", "1", "6"),
        ("solve?f=17&mod=5", "There is no unknown. This number leaves 2 on division by 5.", "0", "2"),
    ] {
        let found = json_of(link);
        assert_eq!(plain::text(page(link).lead().unwrap()), lead);
        assert_eq!([&found["count"], &found["value"]], [count, value], "{link}");
        assert!(found["classes"].is_array() && found["primes"].is_array(), "{link}");
    }
    let refusal = &json_of("solve?f=3 + 2^-1 mod 10")["error"];
    assert_eq!([&refusal["start"], &refusal["end"]], [4, 5]);
}

#[test]
fn last_digits_keep_their_zeros_and_need_a_whole_number_that_has_them() {
    assert!(prose(&page("power?x=7^2024&mod=100"), "answer").contains("last 2 digits are 01"));
    for other in ["7^-1", "-7^20", "2^3"] {
        assert!(!prose(&page(&format!("power?x={other}&mod=100")), "answer").contains("digit"), "{other}");
    }
}

#[test]
fn a_students_answer_is_marked_and_ours_can_be_hidden() {
    for (link, right, wrong) in [
        ("power?x=7^222&mod=11", "-6", "6"),
        ("legendre?a=30&n=53", "-1", "1"),
        ("legendre?n=7", "1, 4, 2", "1, 4"),
        ("legendre?a=3", "±1 mod 12", "1"),
        ("order?mod=14", "3 and 5", "3"),
        ("order?mod=8", "none", "3"),
        ("order?a=2&mod=7", "3", "6"),
        ("order?a=3&mod=17&b=11", "x ≡ 7 (mod 16)", "none"),
        ("order?a=7&mod=13&b=12", "6", "18"),
        ("order?a=3&mod=7", "ord(3) = 6", "ord(3) = 3"),
        ("order?a=2&mod=7&b=3", "none", "0"),
        ("solve?f=x^65536=1&mod=65537", "65536", "1"),
    ] {
        let verdicts =
            [right, wrong].map(|typed| json_of(&format!("{link}&check={typed}"))["check"]["right"].clone());
        assert_eq!(verdicts, [json!(true), json!(false)], "{link}");
        let hidden = page(&format!("{link}&hide=1"));
        assert_eq!(
            hidden.sections.iter().map(|section| &section.id[..]).collect::<Vec<_>>(),
            ["answer", "check"]
        );
    }
}

#[test]
fn a_logarithm_past_the_limit_names_the_factor() {
    let message = json_of("order?a=2&b=3&mod=18446744073709554719")["error"]["message"].to_string();
    assert!(message.contains("9223372036854777359") && message.contains("2^45"), "{message}");
    assert_eq!(json_of("order?a=2&mod=18446744073709554719")["order"], "9223372036854777359");
}

#[test]
fn the_classes_of_primes_agree_with_squaring() {
    for a in (-30..=50i64).filter(|&a| a != 0) {
        let found = &json_of(&format!("legendre?a={a}"))["primeClasses"];
        let modulus: i64 = found["modulus"].as_str().unwrap().parse().unwrap();
        for p in crate::math::arith::primes_below(200).into_iter().map(i64::from).filter(|p| 2 * a % p != 0) {
            let is_listed = found["residues"].as_array().unwrap().contains(&json!((p % modulus).to_string()));
            assert_eq!(is_listed, (1..p).any(|x| (x * x - a) % p == 0), "{a} mod {p}");
        }
    }
}
