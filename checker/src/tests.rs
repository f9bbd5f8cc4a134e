use crate::{Verdict, check};

const CONGRUENCE: &str = r"# $x^2+x+7\equiv 0\ (\text{mod}\ 27)$";
const DIGITS: &str = "# In $5$-adic digits";

fn verdicts(headline: &str, body: &str) -> Vec<Verdict> {
    let body = body.replace("(mod ", r"(\text{mod}\ ").replace('≡', r"\equiv ").replace('·', r"\cdot ");
    check(&format!("{headline}\n\n{body}")).statements.iter().map(|statement| statement.verdict).collect()
}

/// `[right;wrong]` in the text gives two documents. Only the second has a false statement.
fn tells_apart(headline: &str, texts: &[&str]) {
    for text in texts {
        let (before, rest) = text.split_once('[').unwrap();
        let (both, after) = rest.split_once(']').unwrap();
        let (right, wrong) = both.split_once(';').unwrap();
        let found = verdicts(headline, &format!("{before}{right}{after}"));
        assert_eq!(
            found.iter().filter(|&&verdict| verdict <= Verdict::Unread).max(),
            Some(&Verdict::True),
            "{text}"
        );
        assert!(verdicts(headline, &format!("{before}{wrong}{after}")).contains(&Verdict::False), "{text}");
    }
}

#[test]
fn a_congruence_under_an_equation_in_integers_is_judged_for_its_own_modulus() {
    tells_apart("# $x^2+3y=1$ in integers $x$ and $y$", &["So $x^2≡[1;2] (mod 3)$."]);
}

#[test]
fn an_equation_in_integers_must_follow_from_the_given_ones() {
    let texts = [
        "So $7y+49z=[56;57]$.",
        "So $x=100-y-z=92+[6;7]z$.",
        "Let $u=y+7z$. Then $u=[8;9]$.",
        "Let $u=y+2z$. Then $u+[5;4]z=8$.",
        "So $x=92+6t$, $y=8-[7;6]t$ and $z=t$.",
    ];
    tells_apart("# $x+y+z=100$, $x+8y+50z=156$ in integers $x$, $y$ and $z$", &texts);
}

/// The statements of a working in several unknowns that are false, and how many are true.
fn of_system(headline: &str, working: &str) -> (Vec<String>, usize) {
    let report = crate::check(&format!("# {headline} in $x$ and $y$\n\n{working}"));
    let wrong = report.statements.iter().filter(|it| it.verdict == crate::Verdict::False);
    (wrong.map(|it| it.formula.clone()).collect(), report.count(crate::Verdict::True))
}

#[test]
fn each_kind_of_statement_about_several_unknowns_is_judged() {
    let linear = r"$2x+4y\equiv 2$, $6x+3y\equiv 9 (\text{mod} 12)$";
    let circle = r"$x^{2}+y^{2}\equiv 1 (\text{mod} 27)$";
    let defined = "Write $f(x,y)=x^{2}+y^{2}-1$.";
    let cases = [
        (linear, "", r"There are $#$ solutions mod $12$.", "6", "5"),
        (linear, "", r"$(x,y)\equiv (1,9),(3,#) (\text{mod} 12)$", "5", "6"),
        (linear, "", r"$3y\equiv # (\text{mod} 12)$", "3", "6"),
        (linear, "", r"$y\equiv 1+4s (\text{mod} 12)$ and $x\equiv 5+#s+6t (\text{mod} 12)$", "4", "3"),
        (circle, "", "$f(x,y)=x^{2}+y^{2}-#$", "1", "2"),
        (circle, defined, r"$J=\begin{pmatrix}2x & #y\end{pmatrix}$", "2", "3"),
        (circle, defined, r"$f(0+3s,2+3t)\equiv 3+3(0s+#t) (\text{mod} 9)$", "4", "2"),
        (circle, "", r"We need $0s+2t\equiv 2 (\text{mod} 3)$. So $(s,t)=(0,1),(1,#)$.", "1", "2"),
        ("$84x+66y=18$", "", "$x=1+11t$ and $y=-1-#t$", "14", "13"),
    ];
    for (headline, before, said, right, wrong) in cases {
        let [good, bad] =
            [right, wrong].map(|n| of_system(headline, &format!("{before} {}", said.replace('#', n))));
        assert!(good.0.is_empty() && good.1 > usize::from(!before.is_empty()), "{said}: {good:?}");
        assert!(!bad.0.is_empty(), "{said}");
    }
}

#[test]
fn numbers() {
    let texts = [
        "$2+3·4=[14;20]$",
        "$-3^2=[-9;9]$",
        r"$\frac{1}{2}≡[14;13](mod 27)$",
        "$3^{1000000}≡[4;3](mod 7)$",
        r"$\text{gcd}(35,126)=[7;14]$",
        r"$\text{max}(\lceil 5/2\rceil ,1)=[3;2]$",
        r"$3\nmid [7;6]$",
        r"$[2;3]\cdot 2^2<9$",
        r"$1\not≡[2;4](mod 3)$",
        r"$3·\underline{[1;2]}=3$",
        "$6/[2;0]=3$",
        "$4^{99999}=2^{[199998;199999]}$",
    ];
    tells_apart(CONGRUENCE, &texts);
}

#[test]
fn the_polynomial_is_that_of_the_headline() {
    let texts = [
        "Let $f(x)=x^2+x+[7;6]$.",
        "$f'(x)=2x+[1;0]$",
        "$f(4)=[27;28]$",
        "$f(1+3t)≡9+[3;2]·3t(mod 9)$",
        "Since $9$ divides $([3;2]t)^2$, go on.",
        "$f(4+9s)≡[0;9](mod 27)$",
        "$x≡4,13,[22;23](mod 27)$",
        "$g=x+[2;1]$ and $f≡g^2(mod 3)$.",
        "$G(y)=9·f(y/3)=y^2+[3;9]y+63$",
        "So for every $x$, $x^[3;2]≡x(mod 3)$.",
    ];
    tells_apart(CONGRUENCE, &texts);
}

#[test]
fn a_value_must_meet_the_conditions_before_it() {
    let texts = [
        "We need $1+2t≡0(mod 3)$. So $t=[1;2]$.",
        "$1+2t≡0(mod 3)$, so $t≡-1·[2;1]$.",
        "$1+[0;2]t≡0(mod 3)$. No $t$ works.",
        "$[0;1]+3t≡0(mod 3)$. Every $t$ works.",
    ];
    tells_apart(CONGRUENCE, &texts);
}

#[test]
fn statements_in_words() {
    let texts = [
        "Here $3$ divides $f'([1;2])$.",
        "As $3$ does not divide $[7;6]$, go on.",
        "The inverse of $3$ mod $7$ is $[5;2]$.",
        "So $1,4,[7;8]$ are roots mod $9$.",
        "There are $[3;2]$ solutions mod $27$.",
        "There is no root mod $[81;27]$.",
        "Here $3$ divides $f'(4)$ exactly [twice;once].",
    ];
    tells_apart(CONGRUENCE, &texts);
}

#[test]
fn a_contradiction_must_be_marked_and_must_be_false() {
    tells_apart(
        CONGRUENCE,
        &["This says $[1;3]≡0(mod 3)$, which is false.", "This says $1≡0(mod 3)$[, which is false;]."],
    );
    assert_eq!(verdicts(CONGRUENCE, "There are two if $2≡1(mod 3)$."), [Verdict::Given]);
}

#[test]
fn tables() {
    let texts = [
        "| $x$ | $f(x)$ |\n|--|--|\n| $1$ | $9$ |\n| $4$ | $[27;26]$ |",
        "| $x$ | $0$ | $1$ |\n|--|--|--|\n| $f(x)$ mod $3$ | $1$ | $[0;2]$ |",
        "| solve mod $3$ | $t$ |\n|--|--|\n| $1+2t≡0$ | $[1;2]$ |",
    ];
    tells_apart(CONGRUENCE, &texts);
}

#[test]
fn digits_and_matrices() {
    let texts = [
        r"$\frac{1}{3}=\ldots 313[1;0]32$",
        r"$\frac{1}{3}=\ldots 13\overline{13}[2;1]$",
        r"$\frac{1}{3}=\ldots [1;2]3\overline{13}2$",
        r"$\frac{1}{15}=2.[3;1]13\ldots$",
        r"$\frac{1}{3}=2+[3;4]·5+O(5^2)$",
        r"$|50|_{5}=[1/25;25]$",
        "$v(50)=[2;1]$",
        r"$\begin{pmatrix}1 & 2 \cr 3 & 5\end{pmatrix}^{-1}=\begin{pmatrix}-5 & 2 \cr [3;2] & -1\end{pmatrix}$",
    ];
    tells_apart(DIGITS, &texts);
}

#[test]
fn what_cannot_be_worked_out_is_counted() {
    for text in [
        r"$1+2+\ldots =6$",
        "$5≡2$",
        "$f(1)=-1$",
        "$12≡5(mod p)$",
        "$h(2)=7$",
        "$2^{99999999999}>4$",
        r"$1\star 2=3$",
    ] {
        assert_eq!(verdicts("# Problem", text), [Verdict::Unread], "{text}");
    }
}

#[test]
fn slips_of_writing() {
    let slips = [
        "It has $1$ digits.",
        "$2+1t$",
        r"$1+\text{{[}1 more terms{]}}$",
        r"$2\cdot -3$",
        "It ends.; So",
        "It has  none",
        "after the first $0$.",
    ];
    for slip in slips {
        assert_eq!(check(slip).slips.len(), 1, "{slip}");
    }
    assert_eq!(check("It has $11$ digits, $1$ root and $2+11t$.").slips, [""; 0]);
}
