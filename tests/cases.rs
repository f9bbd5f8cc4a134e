//! The reference cases and the public API, run natively and, by wasm-bindgen-test, in a browser.

use hensel_explorer::{BigInt, ErrorKind, run, solve};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

#[cfg(target_arch = "wasm32")]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_dedicated_worker);

fn answer(link: &str) -> Value {
    serde_json::from_str(&run(link)).unwrap()
}

/// Objects may hold more keys than expected; arrays and scalars must be equal.
fn holds(got: &Value, wanted: &Value) -> bool {
    match (got, wanted) {
        (Value::Object(got), Value::Object(wanted)) => {
            wanted.iter().all(|(key, value)| got.get(key).is_some_and(|got| holds(got, value)))
        }
        (Value::Array(got), Value::Array(wanted)) => {
            got.len() == wanted.len() && got.iter().zip(wanted).all(|(a, b)| holds(a, b))
        }
        _ => got == wanted,
    }
}

fn check(link: &str, wanted: &Value) {
    let got = answer(link);
    assert!(holds(&got, wanted), "{link}\nwanted {wanted}\ngot {got}");
}

/// The link of each case, with the case.
fn cases(file: &str) -> Vec<(String, Value)> {
    let cases: Vec<Value> = serde_json::from_str(file).unwrap();
    assert!(!cases.is_empty());
    let with_link = |case: Value| {
        let pair = |(name, text): (&String, &Value)| {
            format!("{name}={}", utf8_percent_encode(text.as_str().unwrap(), NON_ALPHANUMERIC))
        };
        let query: Vec<String> = case["params"].as_object().unwrap().iter().map(pair).collect();
        (format!("{}?{}", case["tool"].as_str().unwrap(), query.join("&")), case)
    };
    cases.into_iter().map(with_link).collect()
}

/// Whether one of at most four offers gives the answer.
fn is_offered(refusal: &Value, wanted: &Value) -> bool {
    let offers = refusal["error"]["offers"].as_array().map_or(&[][..], Vec::as_slice);
    offers.len() <= 4 && offers.iter().any(|offer| holds(&answer(offer.as_str().unwrap()), wanted))
}

/// An `offered` case may be answered at once if it says how it was `read`. An `orRefused` one may be refused.
fn check_all(file: &str) {
    for (link, case) in cases(file) {
        let (got, wanted) = (answer(&link), &case["expect"]);
        if case["offered"] == true && got["read"].is_null() {
            assert!(is_offered(&got, wanted), "{link}\nwanted {wanted}\ngot {got}");
        } else if case["orRefused"] != true || got["error"].is_null() {
            check(&link, wanted);
        }
    }
}

/// Of those that the tools can answer, three in four are answered at once and nine in ten within a tap.
#[test]
fn no_exercise_is_answered_as_another_and_most_are_answered() {
    let [mut answerable, mut at_once, mut within_a_tap] = [0; 3];
    for (link, case) in cases(include_str!("cases/exercises.json")) {
        let (got, wanted) = (answer(&link), &case["expect"]);
        let is_right = holds(&got, wanted);
        let parts = got["parts"].as_array().zip(wanted["parts"].as_array());
        let is_partly_refused = parts.is_some_and(|(got, wanted)| {
            got.len() == wanted.len()
                && got.iter().zip(wanted).all(|(a, b)| a["error"].is_object() || holds(a, b))
        });
        assert!(is_right || is_partly_refused || got["error"].is_object(), "{}\ngot {got}", case["params"]);
        if case["beyond"] != true {
            answerable += 1;
            at_once += usize::from(is_right);
            within_a_tap += usize::from(is_right || is_offered(&got, wanted));
        }
    }
    println!("of {answerable}: {at_once} at once, {within_a_tap} within a tap");
    assert!(4 * at_once >= 3 * answerable && 10 * within_a_tap >= 9 * answerable);
}

#[test]
fn congruences() {
    check_all(include_str!("cases/solve.json"));
}

#[test]
fn lifts_and_checked_answers() {
    check_all(include_str!("cases/working.json"));
    check("solve?f=x&mod=7&check=1/2", &json!({"error": {"field": "check", "start": 1, "end": 2}}));
}

#[test]
fn padic_numbers_and_matrices() {
    check_all(include_str!("cases/padic.json"));
}

#[test]
fn roots_in_qp_at_every_level_and_for_every_prime() {
    check_all(include_str!("cases/roots.json"));
    check("roots?f=x^2+1&primes=5", &json!({"byPrime": [{"p": "5", "modP": "2", "inZp": 2, "inQp": 2}]}));
    check("roots?f=0&p=5", &json!({"error": {"field": "f"}}));
    check("roots?f=x", &json!({"error": {"field": "p"}}));
    check("roots?f=x&primes=2..10^7", &json!({"error": {"field": "primes", "repair": "2..1000002"}}));
    check("factor?f=3x^2+x+1&mod=27", &json!({"factors": [["22", "1"]], "cofactor": ["16", "3"]}));
}

#[test]
fn true_roots_do_not_depend_on_the_modulus() {
    for (f, p, count) in [
        ("0", 5, json!(null)),
        ("25x^2+25", 5, json!(2)),
        ("x^2-2^1000*17", 2, json!(2)),
        ("x^100000-1", 5, json!(4)),
        ("x^7000(x^6000-1)^2", 7, json!(7)),
    ] {
        for k in [1, 2, 7] {
            check(&format!("solve?f={f}&mod={p}^{k}"), &json!({"primes": [{"trueRoots": count}]}));
        }
    }
}

#[test]
fn powers_symbols_orders_and_logarithms() {
    check_all(include_str!("cases/residues.json"));
}

#[test]
fn what_exercises_need_of_the_tools() {
    check_all(include_str!("cases/asking.json"));
    check("solve?f=sqrtmod(4, 8)", &json!({"count": "2", "classes": [{"residue": "2", "modulus": "4"}]}));
    let valuations =
        json!([{"p": "2", "valuation": 3}, {"p": "3", "valuation": -1}, {"p": "5", "valuation": 1}]);
    check("padic?x=-40/3", &json!({"valuations": valuations}));
    check("padic?x=1", &json!({"valuations": []}));
    let known =
        |valuation: Value, digits: &[&str]| json!({"known": {"valuation": valuation, "digits": digits}});
    check("arithmetic?x=1&op=divide&y=3+2·7+O(7²)", &known(json!(0), &["5", "3"]));
    check("arithmetic?x=1+O(5)&op=subtract&y=6&p=5", &known(Value::Null, &[]));
    check("arithmetic?x=2+O(5)&op=divide&y=5+5^2+...&p=5", &known(json!(-1), &["2"]));
    check("roots?f=x^2+1&p=10", &json!({"roots": []}));
    check("roots?f=3x=1&p=10&n=3", &json!({"roots": [{"digits": ["7", "6", "6"]}]}));
    check("factor?f=(x^2-1)/(2x+2)&mod=F_5", &json!({"unit": "3", "factors": [["4", "1"]]}));
    for typed in ["Φ₁₂(t)", "\\Phi_{12}(x)", "Phi_12", "(x^6+1)/(x^2+1)"] {
        assert_eq!(
            answer(&format!("factor?f={typed}&mod=13^2")),
            answer("factor?f=x^4-x^2+1&mod=169"),
            "{typed}"
        );
    }
}

#[test]
fn what_would_be_another_question_is_refused() {
    for (link, field, cause) in [
        ("padic?x=0", "x", "infinite"),
        ("arithmetic?x=1&op=divide&y=25+O(5^2)&p=5", "y", "may be 0"),
        ("arithmetic?x=1&op=divide&y=2+O(10)&p=10", "y", "no inverse"),
        ("arithmetic?x=1+O(7^2)&y=1&p=5", "x", "base 7"),
        ("arithmetic?x=1+O(7^2)&y=1+O(5)", "y", "base 5"),
        ("arithmetic?x=1/(3+O(7^2))&y=0&p=7", "x", "added last"),
        ("arithmetic?x=7*O(7^2)&y=0&p=7", "x", "added last"),
        ("arithmetic?x=1+O(7^(10^9))&y=0&p=7", "x", "may fill up to"),
        ("roots?f=x^2=x&p=50!", "p", "32,768 roots"),
        ("roots?f=x^2=x&p=10&primes=2..7", "p", "not a prime"),
        ("factor?f=(x^7-1)/(x^3+x+1)&mod=2", "f", "remainder"),
        ("factor?f=x/(x-x)&mod=2", "f", "by zero"),
        ("factor?f=x^3+1&mod=GF(4)", "mod", "only if 4 is a prime"),
        ("factor?f=Phi_3(x^2)&mod=2", "f", "unknown itself"),
        ("factor?f=Phi_0&mod=2", "f", "from 1 to"),
        ("factor?f=Phi_999983&mod=2", "f", "degree"),
        ("solve?f=(x^2-1)/(x-1)&mod=5", "f", "Dividing by the unknown"),
    ] {
        let error = &answer(link)["error"];
        assert!(
            error["field"] == field && error["message"].as_str().unwrap().contains(cause),
            "{link}: {error}"
        );
    }
}

#[test]
fn several_unknowns_and_matrices_mod_n() {
    check_all(include_str!("cases/several.json"));
}

#[test]
fn codes() {
    check_all(include_str!("cases/codes.json"));
    check("factor?f=x/2+1&mod=9", &json!({"unit": "5", "factors": [["2", "1"]]}));
}

#[test]
fn typed_and_pasted_input() {
    check_all(include_str!("cases/typing.json"));
    check_all(include_str!("cases/questions.json"));
}

#[test]
fn a_refusal_names_its_field_and_counts_in_utf16() {
    check("solve?f=𝑥+𝑦&mod=7", &json!({"error": {"field": "f", "start": 3, "end": 5}}));
    check("solve?f=x2&mod=7", &json!({"error": {"repair": "x^2"}}));
    check("solve?f=x", &json!({"error": {"field": "mod"}}));
    check("solve?f=x^2%2&mod=7", &json!({"error": {"field": "f"}}));
    check("nothing?f=x", &json!({"error": {"field": "tool"}}));
}

#[test]
fn long_lists_are_left_out_whole() {
    let many = answer("solve?f=x^2-1&mod=50!");
    assert_eq!((&many["count"], many.get("classes")), (&json!("65536"), None));
    let nodes = |k: usize| {
        answer(&format!("solve?f=x&mod=2^{k}"))["primes"][0]
            .get("nodes")
            .map(|nodes| nodes.as_array().unwrap().len())
    };
    assert_eq!((nodes(1999), nodes(2000)), (Some(2000), None));
    let lifts =
        |query: &str| answer(&format!("solve?{query}"))["primes"][0]["lifts"].as_array().map(Vec::len);
    assert_eq!((lifts("f=x&mod=2^2001"), lifts("f=x&mod=2^2002")), (Some(2000), None));
    assert_eq!((lifts("f=x^2&mod=10007^2"), lifts("f=x^2&mod=1000003^2")), (Some(1), None));
}

#[test]
fn depth_does_not_follow_k_or_the_nesting() {
    let count: BigInt = (BigInt::from(1) << 10_000) + 4;
    check("solve?f=(x-1)^2(x+1)&mod=2^20000", &json!({"count": count.to_string()}));
    check(
        &format!("solve?f={}x{}&mod=7", "(1+".repeat(500), ")".repeat(500)),
        &json!({"classes": [{"residue": "4"}]}),
    );
    check(&format!("solve?f={}&mod=7", "(".repeat(50_000)), &json!({"error": {"start": 500}}));
}

#[test]
fn numbers_in_numbers_out() {
    let solutions = solve(&[-9, 0, 0, 0, 1].map(BigInt::from), &36.into()).unwrap();
    let classes: Vec<_> = solutions
        .classes()
        .unwrap()
        .iter()
        .map(|class| (class.residue.clone(), class.modulus.clone()))
        .collect();
    assert_eq!((solutions.count(), classes), (&6.into(), vec![(3.into(), 6.into())]));
    assert_eq!(solve(&[], &0.into()).unwrap_err().to_string(), "The modulus must be at least 1.");
}

#[test]
fn an_error_has_a_kind_and_asks_no_program_to_type() {
    let mersenne = |exponent: usize| (BigInt::from(1) << exponent) - 1;
    for (n, kind) in [
        (BigInt::from(-5), ErrorKind::ModulusNotPositive),
        (mersenne(521) * mersenne(607), ErrorKind::ModulusNotFactored),
        (mersenne(11_213), ErrorKind::FactorTooLarge),
    ] {
        let error = solve(&[], &n).unwrap_err();
        assert_eq!(error.kind(), kind);
        assert!(!error.to_string().to_lowercase().contains("type"), "{error}");
    }
}

/// Long enough for the SIMD kernel, which only the WebAssembly build has.
#[test]
fn a_matrix_product_agrees_with_the_plain_sums() {
    let mut rng = fastrand::Rng::with_seed(60);
    let [a, b] =
        [(); 2].map(|()| [(); 11].map(|()| [(); 11].map(|()| i128::from(rng.i64(-1 << 50..1 << 50)))));
    let entry = |i: usize, j: usize| (0..11).map(|k| a[i][k] * b[k][j]).sum::<i128>().to_string();
    let product: Vec<Vec<String>> = (0..11).map(|i| (0..11).map(|j| entry(i, j)).collect()).collect();
    check(&format!("matrix?a={a:?}&op=product&b={b:?}"), &json!({ "result": product }));
}
