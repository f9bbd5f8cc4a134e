use super::*;
use crate::explain::shared::links::Typed;
use crate::math::testing::strategies::planting;
use serde_json::Value;

fn offers(link: &Link) -> Vec<String> {
    let answer: Value = serde_json::from_str(&crate::run(&link.to_string())).unwrap();
    let offers = answer["error"]["offers"].as_array().cloned().unwrap_or_default();
    let readable = |offer: &Value| {
        percent_encoding::percent_decode_str(offer.as_str().unwrap()).decode_utf8_lossy().into()
    };
    offers.iter().map(readable).collect()
}

#[test]
fn explanations() {
    let pages = [
        ("roots?f=3x^3+x^2+6x-18&p=3&n=6", &["answer", "polygon", "table"][..]),
        ("roots?f=x^3=10/459&p=3&n=6", &["answer", "table"]),
        ("roots?f=x^2+x+7&p=3", &["answer", "polygon", "table"]),
        ("roots?f=x^3(x-1)^2(5x-1)(x^2+x+1)&p=5&n=4", &["answer", "table"]),
        ("roots?f=x^5+6x^2+12&p=3", &["polygon", "table"]),
        ("roots?f=x^2=1&p=2&n=4&focus=levels&row=3", &["answer", "table", "formula"]),
        ("roots?f=x^2(x-9)&p=3&n=4&focus=levels", &["answer", "formula"]),
        ("roots?f=2x^2=5&primes=2..11&row=1", &["answer", "table", "tally"]),
        ("solve?f=x^2+x+7&mod=27", &["padic"]),
        ("solve?f=4x^2-17&mod=8", &["padic"]),
        ("solve?f=(x^2-17)(x-3)^2&mod=2", &["padic"]),
        ("sqrt?a=17/4&p=2&n=8", &["answer"]),
        ("factor?f=2x^6+x^5+x^3+2x+4&mod=2^5", &["answer", "parts"]),
    ];
    let write = |(link, ids): (&str, &[&str])| {
        let page = page(link);
        format!("== {link}\n{}\n", ids.iter().map(|id| prose(&page, id)).collect::<Vec<_>>().join("\n--\n"))
    };
    insta::assert_snapshot!(pages.map(write).join("\n"));
}

#[test]
fn an_equation_for_a_power_is_answered_in_words() {
    let lead = |query: &str| prose(&page(&format!("roots?{query}")), "answer");
    assert!(lead("f=x^3=10/459&p=3").contains("So 10/459 is a cube in"));
    assert!(lead("f=x^2+1&p=7").contains("So −1 is not a square"));
    assert!(lead("f=x^4=2&p=7").contains("So 2 is of the form x^4 in"));
    assert!(["f=x^4=1&p=5", "f=x^3=2x&p=7", "f=2x=1&p=7"].iter().all(|query| !lead(query).contains("So ")));
}

#[test]
fn decimals_are_exact() {
    let answer = |f: &str| crate::run(&format!("roots?f={f}&p=5&n=4"));
    for (decimal, exact) in [("0.5x^2=0.125", "x^2=1/4"), ("x=2.5e-8", "x=1/40000000"), ("x=1,024", "x=1024")]
    {
        assert!(answer(decimal) == answer(exact) && !answer(exact).contains("error"), "{decimal}");
    }
    assert!(answer("0.5x=1,024").contains("decimal comma or a thousands separator"));
    assert!(answer("x^0.5=2").contains("error"));
}

#[test]
fn digits_left_blank_are_ten() {
    for link in ["roots?f=x^2+7&p=2", "sqrt?a=-7&p=2"] {
        assert_eq!(crate::run(link), crate::run(&format!("{link}&n=10")));
    }
}

#[test]
fn a_question_with_no_one_modulus_comes_to_this_tool() {
    let field = "roots?f=x^2 = 6&p=5&n=10";
    let levels = "roots?f=x^2 = 1&p=2&n=10&focus=levels";
    let primes = "roots?f=x^2 = -1&primes=2..100";
    let cases = [
        ("x^2 = 6 in Q_5", "7", field),
        ("Does x^2 = 6 have a root in ℚ₅?", "", field),
        ("Solve $x^2 = 6$ over $\\mathbb{Q}_{5}$.", "", field),
        ("Solve x^2 = 6 in the 5-adic numbers", "7", field),
        ("x^2 = 6", "Q_5", field),
        ("Is 10/459 a cube in Q₃?", "", "roots?f=x^3 = 10/459&p=3&n=10"),
        ("solve x^2 ≡ 1 mod 2ⁿ for all n", "", levels),
        ("x^2 \\equiv 1 \\pmod{2^{k}}, k \\ge 3", "", levels),
        ("Find the solutions of x^2 ≡ 1 (mod 2^n) for every positive integer n.", "", levels),
        ("x^2 = 1", "2^k", levels),
    ];
    for (f, modulus, expected) in cases {
        let read = page(&Link::to("solve").with("f", f).with("mod", modulus).to_string()).read_as().cloned();
        assert_eq!(read, Some(Link::parse(expected).0), "{f}");
    }
    let offered = |f: &str| offers(&Link::to("solve").with("f", f));
    for f in ["x^2 ≡ -1 (mod p)", "How many solutions has x^2 ≡ -1 (mod p)?"] {
        assert_eq!(offered(f)[0], primes, "{f}");
    }
    for f in ["x^2 ≡ 1 (mod 6^n)", "x^2 ≡ 1 (mod 2^n + 1)", "x^2 ≡ 1 (mod p - 1)"] {
        assert!(matches!(&offered(f)[..], [instance] if instance.starts_with("solve")), "{f}");
    }
}

#[test]
fn its_own_field_takes_a_question_too() {
    let typed = |f: &str| Link::to("roots").with("f", f).with("p", 3);
    for (f, expected) in [
        ("x^2 = 6 in Q_5", "roots?f=x^2 = 6&p=5&n=10"),
        ("x^2 = 6 (mod 25)", "solve?f=x^2 ≡ 6&mod=25"),
        ("Please find all roots of x^2 - 6.", "roots?f=x^2 - 6&p=3&n=10"),
    ] {
        assert_eq!(page(&typed(f).to_string()).read_as(), Some(&Link::parse(expected).0), "{f}");
    }
    assert_eq!(offers(&typed("x2")), ["roots?f=x^2&p=3"]);
}

proptest! {
    #![proptest_config(config(60).allowing(20))]

    #[test]
    fn any_planted_polynomial_can_be_explored(
        planting in planting(),
        p in prop::sample::select(&[2, 3, 5]),
        view in prop::sample::select(&["", "focus=levels", "primes=2..20", "practice=1", "view=present"]),
        clicks in clicks(12),
    ) {
        let Some(typed) = Typed::of(&planting.at(p)) else { return Err(TestCaseError::reject("f is 0")) };
        let link = typed.roots(&crate::math::arith::Base::new(big(p)));
        wander(Link::parse(&format!("{link}&{view}")).0, &clicks);
    }
}

#[test]
fn the_proof_shows_how_each_root_was_found() {
    let proof = prose(&page("roots?f=x^2-17&p=2&n=6"), "table");
    let search = "Put x = 1 + 2t, so that f(1 + 2t) = 4t^2 + 4t − 16. Dividing by 4 leaves t^2 + t mod 2, \
                  with the roots t ≡ 0, 1.";
    assert!(proof.contains(&format!("{search} Take the digit 0. That gives a = 1.")), "{proof}");
    assert!(proof.contains(&format!("{search} Take the digit 1. That gives a = 3.")), "{proof}");
    let markup: String = markup(&page("roots?f=x^2-17&p=2&n=6")).collect();
    for root in [233, 23] {
        assert!(markup.contains(&format!("mod=2%5E8&amp;node={root},8")), "{root}");
    }
}

#[test]
fn a_prime_whose_root_dies_at_once_is_told_why() {
    let said = prose(&page("roots?f=x^3+7&primes=2..7&focus=primes&row=2"), "table");
    assert!(said.contains("Here f(2) ≡ 6 (mod 9), so nothing lifts"), "{said}");
}
