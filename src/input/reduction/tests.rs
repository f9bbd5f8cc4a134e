use super::*;
use crate::input::{Field, read_number};
use crate::math::testing::{big, config};
use proptest::prelude::*;

fn residue(text: &str, n: &str) -> Result<BigInt, String> {
    let read =
        read_number(Field { name: "x", text }, Field { name: "mod", text: n }).map_err(|it| it.message)?;
    Reducer::new(&read.modulus).residue(&read.left).map_err(|fault| fault.message)
}

/// An expression with its exact value.
fn whole() -> impl Strategy<Value = (String, BigInt)> {
    let leaf = prop_oneof![
        (0..400u32).prop_map(|n| (n.to_string(), big(n))),
        (0..45u32).prop_map(|n| (format!("{n}!"), (1..=n).map(big).product())),
        (-40..40i32, 0..300u32).prop_map(|(a, e)| (format!("({a})^{e}"), big(a).pow(e))),
        (0..30u32, 2..7u32, 0..5u32).prop_map(|(a, b, c)| (format!("{a}^{b}^{c}"), big(a).pow(b.pow(c)))),
    ];
    leaf.prop_recursive(2, 6, 2, |part| {
        (part.clone(), part, 0..5u32).prop_map(|((a, x), (b, y), kind)| match kind {
            0 => (format!("{a} + {b}"), x + y),
            1 => (format!("{a} - ({b})"), x - y),
            2 => (format!("({a})({b})"), x * y),
            3 => (format!("6({a})/6"), x),
            _ => (format!("({a})^5"), x.pow(5)),
        })
    })
}

proptest! {
    #![proptest_config(config(600))]

    #[test]
    fn agrees_with_multiplying_out((text, exact) in whole(), n in prop_oneof![1..60u32, 1..2000u32]) {
        prop_assert_eq!(residue(&text, &n.to_string()), Ok(exact.mod_floor(&big(n))), "{}", text);
    }

    #[test]
    fn a_negative_power_undoes_the_positive_one(a in 1..200u32, e in 1..500u32, n in 1..300u32) {
        let undone = residue(&format!("{a}^-{e}"), &n.to_string()).map(|x| x * big(a).pow(e) % n).ok();
        prop_assert_eq!(undone, (a.gcd(&n) == 1).then(|| big(1 % n)));
    }

    /// The exponent has 100,000 digits or more, which is past what the reduction works out.
    #[test]
    fn a_tower_agrees_with_the_cycle_of_its_base(a in 0..90u32, b in 2..12u32, n in 1..400u32) {
        let (powers, start) = crate::math::residues::cycle(&big(a), &big(n), 400).unwrap();
        let period = big(powers.len() - start);
        let place = (big(b).modpow(&big(9u32.pow(6)), &period) - 7u8 - start).mod_floor(&period) + start;
        let naive = powers[usize::try_from(place).unwrap()].clone();
        prop_assert_eq!(residue(&format!("{a}^({b}^9^6 - 7)"), &n.to_string()), Ok(naive));
    }
}

#[test]
fn vast_numbers() {
    for (text, n, expected) in [
        ("7^7^7^7", "1000", 343),
        ("2^2^2^2^2^2^2", "10^4", 8736),
        ("(10^100)!", "2^127-1", 0),
        ("3^((10^9)!)", "1000", 1),
        ("(-1)^(9^9^9)", "5", 4),
        ("3^-(9^9^9)", "7", 6),
        ("(2^127-3)!", "2^127-1", 1),
    ] {
        assert_eq!(residue(text, n), Ok(big(expected)), "{text}");
    }
}

#[test]
fn what_has_no_value_or_is_out_of_reach_is_refused() {
    for (text, n, cause) in [
        ("2^-1", "10", "2 has no inverse mod 10, because 2 divides both."),
        ("2^-(9^9^9)", "10", "has no inverse"),
        ("1/0", "7", "has no inverse"),
        ("4^(1/2)", "7", "needs a whole number"),
        ("2^(9^9^9 - 9^9^9)", "12", "above the limit"),
        ("(10^9)!", "2^61-1", "limit of 5,000,000 factors"),
        ("3^(2^60000)", "2^100000+1", "too many products"),
    ] {
        assert!(
            residue(text, n).is_err_and(|message| message.contains(cause)),
            "{text}: {:?}",
            residue(text, n)
        );
    }
}
