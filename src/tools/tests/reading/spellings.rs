//! The many ways to write one congruence, or one system.

use super::*;
use crate::explain::shared::notation::polynomial;
use crate::input::{Congruence, Difference, read_congruences};
use crate::limits;
use crate::tools::field;

/// Each congruence as "f mod n", with no spaces in f.
fn meaning(f: &str, modulus: &str) -> String {
    let asked = question(f, modulus);
    let link = match Session::default().page(&asked) {
        Ok(page) => page.read_as().cloned().unwrap_or(asked),
        Err(refusal) => return refusal.message,
    };
    let write = |(read, difference): &(Congruence, Difference)| {
        let f = match difference {
            Difference::Dense(f) => polynomial(f, 'x'),
            Difference::Sparse(f) => polynomial(f, 'x'),
        };
        format!("{} mod {}", plain::formula(&f).replace(' ', "").replace('−', "-"), read.modulus.value)
    };
    read_congruences(field(&link, "f"), field(&link, "mod"))
        .unwrap()
        .iter()
        .map(write)
        .collect::<Vec<_>>()
        .join(", ")
}

fn assert_all_mean(expected: &str, spellings: &[&str]) {
    let others =
        spellings.iter().map(|text| (text, meaning(text, "1000"))).filter(|(_, read)| read != expected);
    let others: Vec<_> = others.collect();
    assert!(others.is_empty(), "{others:#?}");
}

#[test]
fn a_congruence_is_found_in_a_sentence() {
    assert_all_mean(
        "x^2-2 mod 49",
        &[
            "Find every solution of the congruence $x^2 \\equiv 2 \\pmod{49}$.",
            "4. (b) Use Hensel's lemma to solve x^2 ≡ 2 (mod 49). [5 marks]",
            "Q3. Does x² ≡ 2 (mod 7²) have a solution?",
            "(ii) x^2 ≡ 2 mod 49 (10 points)",
            "a) x^2 ≡ 2 mod 49",
            "2) x^2 ≡ 2 mod 49",
            "1.2.3 Solve x^2 ≡ 2 mod 49",
            "Exercise 12 x^2 ≡ 2 mod 49",
            "Problem 4.2(a). Show that x^2 ≡ 2 (mod 49) has exactly 2 solutions.",
            "Exercise 5\nx^2 ≡ 2\n(mod 49)",
            "\\item[(a)] Find all $x \\in \\mathbb{Z}$ such that \\[ x^2 \\equiv 2 \\pmod{7^2}. \\]",
            "How many x satisfy x^2 ≡ 2 modulo 49?",
            "Find the roots of x^2 - 2 modulo 49",
            "Find the roots modulo 49 of the polynomial x^2-2.",
            "Working mod 49, solve x^2 = 2.",
            "Solve x^2 = 2 in the integers modulo 49",
            "Find all x mod 49 with x^2 ≡ 2 (mod 49).",
            "Let f(x) = x^2 - 2. Solve f(x) ≡ 0 (mod 49).",
            "Solve x^2 ≡ a (mod p^2), where p = 7 and a = 2.",
            "Is there a p-adic way to solve x^2 ≡ 2 (mod 49)? Explain!",
            "Bestimmen Sie alle Lösungen von x² ≡ 2 (mod 49).",
            "Résoudre l'équation x^2 ≡ 2 (mod 49).",
            "¿Cuántas soluciones tiene x^2 ≡ 2 módulo 49?",
            "Решите сравнение x^2 ≡ 2 (mod 49) в целых числах.",
            "求解同余方程x^2≡2(mod 49)的所有解。",
            "حل x^2 ≡ 2 (mod 49)",
            "y^2 is congruent to 2 modulo 49",
            "x^2 \\equiv_{7^{2}} 2",
            "x² ≡₄₉ 2",
            "49 | x^2 - 2",
            "$7^2 \\mid (n^2 - 2)$",
            "For which n is it true that 49 divides n^2 - 2?",
            "x^2 - 2 is divisible by 49",
            "x^2 = 2 in Z/49Z",
            "x^2 = 2 over $\\mathbb{Z}/7^2\\mathbb{Z}$",
            "Find x ∈ ℤ₄₉ with x^2 = 2",
            "x^2 - 2 in Zmod(49)",
            "Theta^2 ≡ 2 mod 49",
            "**Problem 1.** Solve x^2 ≡ 2 (mod 49) — thanks in advance!",
            "x^2 ≡ 2 (mod -49)",
            "x^2 ≡ 2 (mod 0x31)",
            "Find the square roots of 2 modulo 49. [4]",
            "Find all non-negative x with x^2 ≡ 2 mod 49. [Hint: gcd(2, 7) = 1.]",
        ],
    );
    for modulus in ["Zmod(7^2)", "Z/49Z", "\\mathbb{Z}_{49}", "Integers(49)", "-7^2", "0x31", "1-50"] {
        assert_eq!(meaning("x^2-2", modulus), "x^2-2 mod 49", "{modulus}");
    }
    assert_eq!(meaning("Find the inverse of 17 modulo 3120.", ""), "17x-1 mod 3120");

    assert_eq!(meaning("Find the roots of x^2-2.", "GF(7)"), "x^2-2 mod 7");
}

#[test]
fn the_calls_of_other_programs_are_read() {
    assert_all_mean(
        "x^2-2 mod 49",
        &[
            "solve_mod([x^2 == 2], 7^2)",
            "sage: x = var('x'); sols = solve_mod(x^2 - 2, 49, solution_dict=True)",
            "n = 49; solve_mod(x^2 == 2, n)",
            "Mod(2, 49).sqrt(all=True)",
            "mod(2, 7^2).nth_root(2, all=True)",
            "R.<x> = Zmod(49)[]; (x^2 - 2).roots(multiplicities=False)",
            "(x^2 - 2).roots(ring=Zmod(49), multiplicities=False)",
            ">>> sqrt_mod(2, 49, all_roots=True)",
            "from sympy import *\nprint(sympy.ntheory.nthroot_mod(2, 2, 7**2, True))",
            "polynomial_congruence(x**2 - 2, 49)",
            "quadratic_congruence(1, 0, -2, 49)",
            "? polrootsmod(x^2 - 2, 49)",
            "f = x^2 - 2; polrootsmod(f, 49)",
            "sqrt(Mod(2, 49))",
            "sqrtn(Mod(2, 49), 2)",
            "In[1]:= Solve[x^2 == 2, x, Modulus -> 49]",
            "Reduce[{x^2 == 2}, {x}, Modulus → 7^2]",
            "Solve[Mod[x^2, 49] == 2, x, Integers]",
            "PowerModList[2, 1/2, 49]",
            "> msolve(x^2 = 2, 49);",
            "msolve({x^2 - 2}, {x}, 49):",
            "Roots(x^2 - 2) mod 49;",
        ],
    );
}

#[test]
fn a_system_may_be_parted_in_any_way() {
    assert_all_mean(
        "x-2 mod 3, x-3 mod 5",
        &[
            "x ≡ 2 (mod 3), x ≡ 3 (mod 5)",
            "x=2 mod 3; X=3 mod 5",
            "x ≡ 2 mod 3 and x ≡ 3 mod 5",
            "x ≡ 2 (mod 3) y x ≡ 3 (mod 5)",
            "x ≡ 2 mod 3\nx ≡ 3 mod 5",
            "x ≡ 2 mod 3   x ≡ 3 mod 5",
            "x≡2(mod3)x≡3(mod5)",
            "x % 3 == 2 and x % 5 == 3",
            "x ≡_3 2, x ≡_5 3",
            "Find a number that leaves remainder 2 when divided by 3 and remainder 3 when divided by 5.",
            "{x ≡ 2 mod 3, x ≡ 3 mod 5}",
            "3 | x - 2, 5 | x - 3",
            "Find the smallest positive x mod 15 such that $x\\equiv 2\\pmod 3$ and $x\\equiv 3\\pmod 5$.",
            "Solve the system\nx ≡ 2 (mod 3) (1)\nx ≡ 3 (mod 5) (2)",
            "x leaves remainder 2 when divided by 3, and x leaves a remainder of 3 when divided by 5",
            "\\begin{cases} x \\equiv 2 \\pmod{3}, \\\\ x \\equiv 3 \\pmod{5}. \\end{cases}",
            "\\left\\{\\begin{array}{l} x \\equiv 2 \\pmod 3 \\\\[2pt] x \\equiv 3 \\pmod 5 \
             \\end{array}\\right.",
            "\\begin{align*} x &\\equiv 2 && \\pmod{3} \\\\ x &\\equiv 3 && \\pmod{5} \\end{align*}",
            "x \\equiv 2 \\pmod{3} \\quad x \\equiv 3 \\pmod{5}",
            "chinese(Mod(2, 3), Mod(3, 5))",
            "ChineseRemainder[{2, 3}, {3, 5}]",
            "chrem([2, 3], [3, 5]);",
            "crt(2, 3, 3, 5)",
            "solve_congruence((2, 3), (3, 5))",
        ],
    );
    assert_all_mean(
        "x^2-1 mod 8, 3x-1 mod 8",
        &[
            "x^2 ≡ 1, 3x ≡ 1 (mod 8)",
            "x^2 ≡ 1 mod 8 3x ≡ 1 mod 8",
            "Modulo 8, solve x^2 = 1 and 3x = 1",
            "Solve[x^2 == 1 && 3 x == 1, x, Modulus -> 8]",
            "solve_mod([x^2 == 1, 3*x == 1], 8)",
        ],
    );
    assert_eq!(meaning("x^2 = 1, 3x = 1", "8"), "x^2-1 mod 8, 3x-1 mod 8");
    let system = |count: usize| meaning(&vec!["x ≡ 1 (mod 2)"; count].join(", "), "");
    assert_eq!(system(limits::CONGRUENCES).matches("mod 2").count(), limits::CONGRUENCES);
    assert!(system(limits::CONGRUENCES + 1).contains("up to 200"));
}

#[test]
fn a_high_power_is_not_multiplied_out() {
    assert_all_mean(
        "x^65537-5 mod 1000",
        &["x^65537 = 5", "x^(2^16+1) - 5", "(x^256)^256 x/3 = 5/3", "(x^65536 + 1)x = x + 5"],
    );
    assert_eq!(meaning("(x^10000 - 1)^2", "7"), "x^20000-2x^10000+1 mod 7");
}
