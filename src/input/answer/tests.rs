use super::*;
use crate::math::testing::config;
use proptest::{collection::vec, prelude::*, sample::select};

fn read(text: &str) -> String {
    let write = |Claim { number, modulus }: &Claim| match modulus {
        Some(modulus) => format!("{number}%{modulus}"),
        None => number.to_string(),
    };
    match read_answer(text) {
        Ok(claims) => claims.iter().map(write).collect::<Vec<_>>().join(" "),
        Err(fault) => format!("[{}] {}", fault.span.cut(text)[1], fault.message),
    }
}

#[test]
fn the_usual_spellings_are_read() {
    let cases: [(&str, &[&str]); 10] = [
        (
            "16",
            &[
                "16",
                "x = 16",
                "x=16.",
                "t=16",
                "１６",
                "2^4",
                "2⁴",
                "2 + 2*7",
                "$x_1 = 16$",
                "The only solution is 16",
            ],
        ),
        (
            "4 13 -5",
            &["4, 13 and -5", "4 13 −5", "4;13;-5", "x ∈ {4, 13, −5}", "x=4 or x=13 or x=-5", "[4,13,-5]"],
        ),
        (
            "4 13 -5",
            &[
                "x₁ = 4, x₂ = 13, x₃ = -5",
                "x1=4 x2=13 x3=-5",
                r"S = \{4,\, 13,\, -5\}",
                "4\n13\n-5",
                "(4, 13, -5)",
            ],
        ),
        ("11 -11", &["±11", "+-11", "plus or minus 11", "+/- 11", r"x = \pm 11", "x_{1,2} = ±11"]),
        (
            "4%9",
            &[
                "x ≡ 4 (mod 9)",
                "4 mod 9",
                "4 (mod 3^2)",
                r"x \equiv 4 \pmod{9}",
                "4(mod9)",
                "[4]_9",
                "[4]₉",
                "4 MOD 9",
            ],
        ),
        (
            "4%9",
            &[
                "4 + 9k",
                "9k+4",
                "x = 4 + 9t, t ∈ Z",
                "4+9ℤ",
                r"4 + 9\mathbb{Z}",
                "4 + 9*n for any integer n",
                "4+9k mod 27",
            ],
        ),
        (
            "4 13 22",
            &[
                "4 + 9k, k = 0, 1, 2",
                "4+9k for 0 ≤ k < 3",
                "4+9k, k=0..2",
                "4, 13, ..., 22",
                "{4+9k : 0 <= k <= 2}",
            ],
        ),
        ("23%32 31%32 234%256", &["x ≡ 23, 31 (mod 32) or x ≡ 234 (mod 256)", "23, 31 mod 2^5; 234 mod 2⁸"]),
        (
            "",
            &[
                "none",
                "No solutions.",
                "∅",
                "{}",
                r"\emptyset",
                "there is no solution mod 81",
                r"\{\}",
                "x ∈ ∅",
            ],
        ),
        ("0%1", &["all", "every x", "all integers"]),
    ];
    for (expected, spellings) in cases {
        for text in spellings {
            assert_eq!(read(text), expected, "{text}");
        }
    }
    assert_eq!(read("±11, ±53 mod 128"), "11%128 -11%128 53%128 -53%128");
    assert_eq!(read("3 ± 2"), "5 1");
}

#[test]
fn what_is_unclear_is_refused_at_its_place() {
    let cases = [
        ("4, thirteen", "[thirteen] “thirteen” cannot be read"),
        ("1/2", "[/] “/” cannot be read"),
        ("4.5", "[.5] A solution is a whole number"),
        ("1,000", "[000] A comma parts"),
        ("2(3+1)", "[(] Work out the bracket"),
        ("4, 13, …", "[…] Dots need"),
        ("4 mod 0", "[0] A modulus must"),
        ("4 mod", "[] A whole number is needed"),
        ("9^9999999", "[9] This power is too large"),
        ("0..9999", "[] An answer holds at most 2,000"),
        ("none, 4", "[none, 4] This says both"),
        ("x =", "[x =] There is no number"),
    ];
    for (text, expected) in cases {
        assert!(read(text).starts_with(expected), "{text}: {}", read(text));
    }
}

const PIECES: &[&str] =
    &["0", "7", "x", "k", "=", ",", " ", "+", "-", "±", "*", "^", "_", "mod", "…", "]", "≤"];

proptest! {
    #![proptest_config(config(3000))]

    #[test]
    fn any_pieces_are_read_or_refused_at_a_place(
        pieces in vec(select(PIECES), 0..10),
    ) {
        let text = pieces.concat();
        match read_answer(&text) {
            Ok(claims) => prop_assert!(claims.iter().flat_map(|claim| &claim.modulus).all(Signed::is_positive)),
            Err(Fault { span, .. }) => prop_assert!(span.start <= span.end && span.end <= Span::whole(&text).end),
        }
    }
}
