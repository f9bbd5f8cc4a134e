//! A lecturer's own problems, as they were set.

use super::*;

fn cut(text: &str) -> Vec<String> {
    let all = pasted::Pasted::of(text, usize::MAX).problems;
    assert!(all.iter().all(|problem| problem.is_verbatim == (problem.span.cut(text)[1] == problem.text)));
    all.into_iter().map(|problem| problem.text).collect()
}

#[test]
fn a_line_is_a_problem_unless_the_layout_shows_that_it_goes_on() {
    for (text, expected) in [
        ("x^2=2 mod 7\r\n(a) 𝑥^2=3 mod 11\n  (b) gcd(4, 6)", "x^2=2 mod 7|(a) 𝑥^2=3 mod 11|(b) gcd(4, 6)"),
        ("3. Solve x=1 mod 7.\nx=2 mod 5\nFind φ(9).", "Solve x=1 mod 7.|x=2 mod 5|Find φ(9)."),
        ("Q1. A\nProblem 2: B\nExercise 3.4. C\n(4) D\n• E\n6.\tF\n7)\nG", "A|B|C|D|E|F|G"),
        (
            "1. Solve\nx=2 mod 3\n\nx=3 mod 5\n2. Solve\nx=1 mod 4\nx=2 mod 9",
            "Solve\nx=2 mod 3\nx=3 mod 5|Solve\nx=1 mod 4\nx=2 mod 9",
        ),
        (
            "Solve each:\n(a) x=1 mod 3\n(b) x=2 mod 5\nFind φ(9).",
            "Solve each:\n(a) x=1 mod 3\n(b) x=2 mod 5|Find φ(9).",
        ),
        ("Solve these:\n1. x=1 mod 3\n2. x=2 mod 5", "Solve these:|x=1 mod 3|x=2 mod 5"),
        (
            "x=1 mod 3,\nx=2 mod 5\nx^2=2\n(mod 7).\nHint: try 3.",
            "x=1 mod 3,\nx=2 mod 5|x^2=2\n(mod 7).\nHint: try 3.",
        ),
        (
            "5. Solve x^2=2 mod 7 and\nlift it to mod 49.\n\nand more",
            "Solve x^2=2 mod 7 and\nlift it to mod 49.|and more",
        ),
        ("\\item Mod 7, solve\n\\[\nx=1.\n\\]\nx=2 mod 5", "Mod 7, solve\n\\[\nx=1.\n\\]|x=2 mod 5"),
        ("$$x=1\nx=2 mod 5", "$$x=1|x=2 mod 5"),
        ("\\begin{enumerate}\n\\item A 1.\nB\n\\end{enumerate}\nC", "A 1.\nB|C"),
        ("4.\n5. A", "4.|A"),
        ("\\DeclareMathOperator{\\ord}{ord}\nQ4 A\nQ5* B\nQ6 C", "A|B|C"),
        (
            "# 1. Solve x=1 mod 7\n\\item A \\begin{solution}\n\\item B",
            "# 1. Solve x=1 mod 7|A \\begin{solution}|B",
        ),
        (
            "Solve the system x=1 mod 4\nx=2 mod 7\nFind φ(9).",
            "Solve the system x=1 mod 4\nx=2 mod 7|Find φ(9).",
        ),
        (
            "Solve the system x=1 mod 4, x=2 mod 7\nx=3 mod 5",
            "Solve the system x=1 mod 4, x=2 mod 7|x=3 mod 5",
        ),
        (
            "1. Find the gcd of 12, 18 and\n27. Why?\n2. B.\nOnly x > 0.\n\nC",
            "Find the gcd of 12, 18 and\n27. Why?|B.\nOnly x > 0.|C",
        ),
        (
            "Solve x^3 +\nx = 1 mod 7\nSolve x^3\n+ x = 2 mod 7\n-x = 2 mod 7\nx^2 +\nx = 1 mod 3",
            "Solve x^3 +\nx = 1 mod 7|Solve x^3\n+ x = 2 mod 7|-x = 2 mod 7|x^2 +|x = 1 mod 3",
        ),
        (
            "Solve 3x + 5y = 22\nin positive integers.\nis 5 a square mod 11",
            "Solve 3x + 5y = 22\nin positive integers.|is 5 a square mod 11",
        ),
        (
            "# Week 3\n- Find **2^10** mod 7\n- Solve `x**2 + y**2 = 1` mod 3\n## End\nx % 7 == 2",
            "Find 2^10 mod 7|Solve x**2 + y**2 = 1 mod 3|x % 7 == 2",
        ),
        (
            "\\begin{problem}[2]\\label{a}\nA\n\nB\n\\end{problem}\n\\medskip\n\\begin{exercise} C \\end{exercise}\nD",
            "A\nB|C|D",
        ),
        (
            "\\question A 5\\% % Answer: 3\n%\\question B\n\\begin{solution}\n77\n\
             \\end{solution}\n\\bonusquestion[2] C",
            "A 5\\%|C",
        ),
        ("\\noindent\\textbf{Problem 3.} Find $x$ with\n$$\nx=1\n$$", "Find $x$ with\n$$\nx=1\n$$"),
        ("\\item A.\n\\begin{parts}\n\\part B\n\\end{parts}\nC", "A.\n\\part B|C"),
    ] {
        assert_eq!(cut(text).join("|"), expected);
    }
}

#[test]
fn a_sheet_in_latex_keeps_its_problems_their_parts_and_their_formulas() {
    let own = r"\documentclass{article}
\newcommand{\inv}{inverse}
\begin{document}
\section*{Sheet 3}
\begin{enumerate}
\item Evaluate the Legendre symbol $\left(\dfrac{5}{11}\right)$.
\item Solve the \emph{system}
\begin{align*}
x &\equiv 2 \pmod 3, \\
x &\equiv 3 \pmod 5.
\end{align*}

\item Solve each of these.
  \begin{enumerate}
  \item $x^2 \equiv -1 \mod{25}$
  \item $x^2 \equiv 2 \ (\text{mod } 49)$
  \end{enumerate}
\item Find the \inv of $\begin{bmatrix} 3 & 3 \\ 2 & 5 \end{bmatrix}$ modulo $26$.
\end{enumerate}
\end{document}";
    let sheet = link("sheet").with("own", own);
    assert!(answer(&sheet.to_string())["error"].is_null());
    let Ok(File::Text(latex)) = Desk::default().file(&sheet, "problems.tex") else { panic!() };
    let problems: Vec<&str> = latex.lines().filter(|line| line.starts_with("\\problem")).collect();
    let answers = lines(&Desk::default().page(&sheet.with("part", "answers")).unwrap());
    insta::assert_snapshot!(format!("{}\n\n{}", problems.join("\n"), answers.join("\n")));
}

#[test]
fn only_what_is_clearly_a_formula_is_typeset() {
    for (typed, expected) in [
        ("Solve x² + x + 7 ≡ 0 (mod 27).", "Solve $x^{2}+x+7\\equiv 0\\ (\\text{mod}\\ 27)$."),
        (
            "Find a root of $x^{10} \\equiv 2 \\pmod{7^2}$, if any",
            "Find a root of $x^{10}\\equiv 2\\ (\\text{mod}\\ 7^{2})$, if any",
        ),
        ("(a) 7^7^7 mod 100, (b) 2xy = 1", "(a) $7^{7^{7}}\\ \\text{mod}\\ 100$, (b) $2xy=1$"),
        ("Is 5 a square mod 11? It costs $5 or $6.", "Is 5 a square mod 11? It costs $5 or $6."),
        ("Find the 3-adic value of $\\input{x}$ & x^", "Find the 3-adic value of $\\input{x}$ & x^"),
        (r"$\operatorname{ord}_{13}(2)$ in $\mathbb F_5[x]$", r"$\text{ord}_{13}(2)$ in $\text{F}_{5}[x]$"),
        (r"$|50|_5$, $x \not\equiv {1}~(\mathrm{mod}~4)$", r"$|50|_{5}$, $x\not\equiv 1\ (\text{mod}\ 4)$"),
        (r"$\begin{cases} x = 1 \\ y = 2 \\ \end{cases}$", r"$x=1,\ y=2$"),
        (r"$x = 1 \text{ and } y = 2$", r"$x=1\ \text{and}\ y=2$"),
        (
            r"$\begin{vmatrix} 1 \end{vmatrix}$ $\text{\input}$",
            r"$\begin{vmatrix} 1 \end{vmatrix}$ $\text{\input}$",
        ),
        (r"x∈{0,1} x=1&y=2 x=1\\y=2", r"x∈{0,1} x=1&y=2 x=1\\y=2"),
        (r"\[x=1 \quad\text{and}\quad y=\tfrac13 \qquad z=2\]", r"$x=1\ \text{and}\ y=\frac{1}{3}\ z=2$"),
        (r"$\left\{\begin{array}{l} x=1 \\[2mm] y=2 \end{array}\right.$", r"$x=1,\ y=2$"),
        (
            r"$(\mathbb Z/20)^\times$; 35x = gcd(35, 22)",
            r"$(\mathbb{Z}/20)^{\times }$; $35x=\text{gcd}(35,22)$",
        ),
        ("x^2² and ^2", "x^2² and ^2"),
    ] {
        let write = |inline: &Inline| match inline {
            Inline::Math(math) => format!("${}$", crate::render::latex_math::formula(math, false)),
            other => plain::text(&crate::document::Text(vec![other.clone()])),
        };
        assert_eq!(typeset::prose(typed).0.iter().map(write).collect::<String>(), expected);
    }
    for opener in ["2^", "2^("] {
        assert_eq!(typeset::formula(&opener.repeat(50_000)), None);
    }
    for opener in ["2^", "{", "\\sqrt", "\\begin{cases}"] {
        assert_eq!(typeset::latex(&opener.repeat(50_000)), None);
    }
}
