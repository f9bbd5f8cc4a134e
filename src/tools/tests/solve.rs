use super::*;
use crate::explain::shared::expression::as_read;
use crate::input::{Field, read_congruence};
use crate::math::poly::Poly;
use crate::math::testing::*;
use num_bigint::BigInt;

fn link(f: &Poly, modulus: &str) -> Link {
    let terms: Vec<String> = f.terms().map(|(degree, c)| format!("{c}x^{degree}")).collect();
    Link::to("solve").with("f", format!("0+{}", terms.join("+")).trim_end_matches('+')).with("mod", modulus)
}

/// The column "x" of the Hensel table, then the last "next x".
fn approximations(link: &str) -> Vec<String> {
    let rows = rows(&page(link), "table");
    rows[1..].iter().map(|row| &row[1]).chain(rows.last().unwrap().last()).cloned().collect()
}

#[test]
fn the_tables_reproduce_the_lectures() {
    assert_eq!(approximations("solve?f=x^3+x+4&mod=7^3"), ["2", "16", "16"]);
    assert_eq!(approximations("solve?f=x^2+1&mod=5^4"), ["2", "7", "57", "182"]);
    assert_eq!(approximations("solve?f=x^2+1&mod=5^4&method=newton"), ["2", "7", "182"]);
    let general = rows(&page("solve?f=x^2+x+223&mod=3^6&node=58,6"), "table");
    assert_eq!(general[5], ["3^6", "4", "243", "9", "1 + t ≡ 0", "2", "4 + 2·27", "58"]);
    let dying = rows(&page("solve?f=x^2-4x+13&mod=3^4&tree=plain"), "table");
    assert_eq!(dying[2..], [["3^3", "2", "9", "0", "1 + 0t ≡ 0", "no solution"]]);
}

#[test]
fn explanations() {
    let cases = [
        ("f=x^3+x+4&mod=7^3&row=2", "answer node table padic"),
        ("f=x^2+x+223&mod=3^6&node=58,6&row=6", "node table"),
        ("f=x^2+x+223&mod=3^9&method=newton&row=8", "table"),
        ("f=x^2-4x+13&mod=81&row=3", "answer node table padic"),
        ("f=x^2-4x+13&mod=81&tree=plain&node=5,2&row=2", "node table"),
        ("f=x^2-3x&mod=27&node=0,2", "node padic"),
        ("f=x^2-3x&mod=9", "padic"),
        ("f=(x-1)^2(x+1)&mod=3^4&node=1,2", "node padic"),
        ("f=x^2-2&mod=17&row=1", "table"),
        ("f=T^2/7=t mod 45&list=0&choice=3", "answer primes remainders"),
        ("f=0&mod=4&node=0,0", "answer node padic"),
        ("f=x&mod=1", "answer"),
    ];
    let mut report = String::new();
    for (query, ids) in cases {
        let page = page(&format!("solve?{query}"));
        report += &format!("==== {}\n", plain::text(&page.statement));
        ids.split(' ').for_each(|id| {
            report += &format!("-- {}\n{}\n", plain::text(&section(&page, id).title), prose(&page, id))
        });
    }
    insta::assert_snapshot!(report);
}

#[test]
fn every_row_of_every_table_agrees_with_brute_force() {
    let mut rng = fastrand::Rng::with_seed(31);
    for _ in 0..600 {
        let (p, k) = small_prime_power(&mut rng);
        let (f, level) = (planted(&mut rng, p), rng.usize(1..=k));
        let Some(x) = rng.choice(naive_roots(&f, p.pow(level as u32))) else { continue };
        let view = format!(
            "node={x},{level}&tree={}&method={}",
            ["sets", "plain"][rng.usize(..2)],
            ["digits", "newton"][rng.usize(..2)]
        );
        let link = format!("{}&{view}", link(&f, &format!("{p}^{k}")));
        let shown = |cell: &str, value: BigInt| {
            let (head, tail) = cell.split_once('…').unwrap_or((cell, cell));
            let value = value.to_string().replace('-', "−");
            assert!(value.starts_with(head) && value.ends_with(tail), "{link}: {cell} for {value}");
        };
        for row in &rows(&page(&link), "table")[1..] {
            let modulus = p.pow(row[0].split_once('^').unwrap().1.parse().unwrap());
            let (from, roots) = (row[1].parse::<i64>().unwrap(), naive_roots(&f, modulus));
            shown(&row[2], naive_value(&f, &big(from)));
            shown(&row[3], naive_value(&f.derivative(), &big(from)));
            match row.last().unwrap().parse::<i64>() {
                Ok(next) => assert!(roots.contains(&next) && (next - from) % p == 0, "{link}"),
                Err(_) => assert!(roots.iter().all(|root| (root - x) % (modulus / p) != 0), "{link}"),
            }
        }
    }
}

#[test]
fn any_polynomial_can_be_explored() {
    let mut rng = fastrand::Rng::with_seed(32);
    for round in 0..150 {
        let p = [2, 3, 5, 17, 1009][rng.usize(..5)];
        let modulus = format!("{p}^{}*{}", rng.usize(1..[8, 60][round % 2]), [1, 1, 12, 35][rng.usize(..4)]);
        wander(link(&planted(&mut rng, p.min(17)), &modulus), 12, &mut rng);
    }
    for query in ["f=x^2-1&mod=200!", "f=x^2000-1&mod=4001^30", "f=(x-1)^2(x+1)&mod=2^20000", "f=0&mod=2^300"]
    {
        wander(Link::parse(&format!("solve?{query}")).0, 6, &mut rng);
    }
}

fn random_expression(rng: &mut fastrand::Rng, depth: usize) -> String {
    let mut part = || format!("({})", random_expression(&mut rng.fork(), depth.saturating_sub(1)));
    let (a, b) = if depth == 0 { (String::new(), String::new()) } else { (part(), part()) };
    match rng.u8(if depth == 0 { 0..2 } else { 0..9 }) {
        0 => "x".to_owned(),
        1 => rng.u32(..2000).to_string(),
        2 => format!("{a}+{b}"),
        3 => format!("{a}-{b}"),
        4 => format!("{a}{b}"),
        5 => format!("-{a}*-{b}"),
        6 => format!("{a}^{}", rng.u8(..4)),
        7 => format!("{a}/{}*{b}/2^-3", rng.u8(1..99)),
        _ => format!("{}!{a}", rng.u8(..6)),
    }
}

#[test]
fn printing_then_parsing_gives_the_same_polynomial() {
    let mut rng = fastrand::Rng::with_seed(33);
    let read = |text: &str| {
        let read = read_congruence(Field { name: "f", text }, Field { name: "mod", text: "101" }, 5000);
        read.unwrap_or_else(|refusal| panic!("{text}: {refusal:?}"))
    };
    for _ in 0..2000 {
        let first = read(&random_expression(&mut rng, 4));
        let printed = plain::formula(&as_read(&first.left, 'x'));
        let second = read(&printed);
        assert_eq!((second.f, second.denominator), (first.f, first.denominator), "{printed}");
    }
}

#[test]
fn a_view_that_does_not_fit_is_reported_and_left_out() {
    let page = page("solve?f=x^2+1&mod=5^4&node=1,1&step=99&tree=<b>&list=-1&unknown=1");
    assert_eq!(page.warnings.len(), 4, "{:?}", page.warnings);
    assert_eq!(page.sections, super::page("solve?f=x^2+1&mod=5^4").sections);
}
