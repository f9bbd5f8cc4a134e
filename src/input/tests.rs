use super::*;
use crate::limits;
use crate::math::testing::*;

fn read(f: &str, modulus: &str) -> Result<(Congruence, crate::math::poly::Poly), Refusal> {
    read_congruence(Field { name: "f", text: f }, Field { name: "mod", text: modulus }, limits::DEGREE)
}

fn meaning(f: &str, modulus: &str) -> (crate::math::poly::Poly, num_bigint::BigInt) {
    let (read, f) = read(f, modulus).unwrap_or_else(|refusal| panic!("{f:?} mod {modulus:?}: {refusal:?}"));
    (f, read.modulus.value)
}

#[test]
fn every_spelling_of_a_polynomial_reads_the_same() {
    let spellings = [
        "2x^3-x+4",
        "2*x**3 - x + 4",
        "2 x³ − x + 4",
        "2X^3-x+4",
        "2t^3–t+4",
        "2θ³—θ+4",
        "2х³‐х+4",
        "2𝑥³‑𝑥+4",
        "2𝐱^𝟑-𝐱+𝟒",
        "2𝛼^3-α+4",
        "２ｘ＾３－ｘ＋４",
        "٢x^٣-x+٤",
        "२x^३-x+४",
        "2×x·x⋅x-x+4",
        "2xxx-x+4",
        "2x^2x-x+4",
        "x[2x^2-1]+{4}",
        "x（2x²-1）+4",
        "\u{feff}2x^3\u{a0}-\u{200b}x\u{2009}+4\r\n",
        "2\u{2062}x^3\n-x\n+4",
        "\u{202a}2x^3-x\u{ad}+4\u{202c}",
        "f(x) = 2x^3-x+4",
        "P(t) := 2t^3-t+4",
        "f = 2x^3-x+4",
        "f(x) = 2x^3-x+4 ≡ 0",
        "2x^3+4 = x",
        "2x^3 == x-4",
        "2x^3-x ≡ -4.",
        "2x^3-x+4 = 0,",
        "2x^3-x+4;",
        "2x^3-x+4 = 0!",
        "Solve the congruence: 2x^3-x+4=0 for x?",
        "lambda x: 2*x**3-x+4",
        "2.0*x.^3-x+4",
        "`2x^3-x+4`",
        "$2x^{3}-x+4$",
        "$$2\\cdot x^3-x+4.$$",
        "\\(2\\times x^3-x+4\\)",
        "\\[2\\,x^3\\;-\\!x\\quad+~4\\]",
        "\\\\(2\\\\cdot x^3-x+4\\\\)",
        "{\\displaystyle 2x^{3}-x+4\\equiv 0}",
        "\\begin{align*}2x^3-x &\\equiv -4 \\\\ \\end{align*}",
        "x\\left(2x^2-1\\right)+4",
        "x\\bigl\\{2x^2-1\\bigr\\}+4",
        "2\\mathrm{x}^3-\\text{x}+4",
        "2\\lambda^3-\\lambda+4",
        "\\frac{4x^3}{2}-x+\\frac82",
        "½(4x³-2x+8)",
        "-x+2x^3+-(-4)",
        "2x^(1+2)-x^1+4x^0",
        "2x^3-x+2^2^1",
        "2x^3+x*-1+3!-2",
        "2x^3-x+(-1)^(10^100)*4",
        "2x^3-x+4e0",
    ];
    for spelling in spellings {
        assert_eq!(meaning(spelling, "7").0, poly(&[4, -1, 0, 2]), "{spelling}");
    }
}

#[test]
fn every_spelling_of_a_modulus_reads_the_same() {
    let alone = [
        "5040",
        "5,040",
        "5 040",
        "5\u{202f}040",
        "5'040",
        "5_040",
        "5\\,040",
        "5{,}040",
        "7!",
        "2^4*3^2*5*7",
        "2⁴·3²·5·7",
        "2⁴3²35",
        "2^4 3^2 5*7",
        "2^{4}3^{2}35",
        "2^4 x 315",
        "(16)(315)",
        "71^2-1",
        "10080/2",
        "5e3+40",
        "mod 5040",
        "(mod 5040)",
        "n = 5040.",
        "\\pmod{5040}",
        "$7!$",
        "５０４０",
    ];
    for spelling in alone {
        assert_eq!(meaning("x", spelling).1, big(5040), "{spelling}");
    }
    let inline = [
        "x=1 mod 5040",
        "x=1 (mod 5040).",
        "x=1(mod5040)",
        "x=1 (mod 5040)!",
        "x=1 mod (3+4)!",
        "x=1, modulo 7!",
        "x=1 MOD 5,040",
        "x=1 [mod. 5040]",
        "x-1mod5040",
        "-1+xmod5040",
        "x\\equiv1\\pmod{7!}",
        "x=1\\pmod 5040",
        "x=1\\bmod 5040",
        "x=1\\mod{5040}",
        "x=1\\ (\\text{mod}\\ 5040)",
        "x=1\\text{ (mod 5040)}",
        "x=1\\;\\left(\\operatorname{mod}5040\\right)",
        "{\\displaystyle x\\equiv 1{\\pmod {5040}}}",
        "(x-1) % 5040 == 0",
        "x mod 5040 = 1",
        "x (mod 5040) = 1 (mod 5040)",
        "x ≡ 1\n(𝑚𝑜𝑑 5040)",
        "x = 1 mod 71^2-1",
    ];
    for spelling in inline {
        assert_eq!(meaning(spelling, "not read"), (poly(&[-1, 1]), big(5040)), "{spelling}");
    }
    assert_eq!([meaning("x", "1.000.003").1, meaning("x", "10,00,003").1], [big(1_000_003), big(1_000_003)]);
}

#[test]
fn a_modulus_keeps_the_factors_it_was_written_with() {
    let factors = read("x", "(2^127-1)^3 * (10*3!)^2").unwrap().0.modulus.factors;
    assert_eq!(factors, [((big(1) << 127) - 1, 3), (big(10), 2), (big(2), 2), (big(3), 2)]);
}

#[test]
fn fractions_are_cleared() {
    for spelling in ["x/2 + 1/3", "1/2x + 3^-1", "\\frac{3x+2}{6}", "(3x+2)/(-6)*-1"] {
        let (read, f) = read(spelling, "25").unwrap();
        assert_eq!((f, read.denominator), (poly(&[2, 3]), big(6)), "{spelling}");
    }
}

#[test]
fn the_stated_limits_are_reached() {
    let nested = format!("{}x{}", "1+(".repeat(200), ")".repeat(200));
    assert_eq!(meaning(&nested, "2^1000000"), (poly(&[200, 1]), big(1) << 1_000_000));
    assert_eq!(meaning(&format!("{}x", "x+".repeat(50_000)), "7").0, poly(&[0, 50_001]));
    assert_eq!(meaning(&format!("{}x", "-".repeat(100_001)), "7").0, poly(&[0, -1]));
    assert_eq!(meaning(&format!("x^{}1", "1^".repeat(200)), "7").0, poly(&[0, 1]));
    assert_eq!(meaning(&format!("x{}{}", "^(1".repeat(200), ")".repeat(200)), "7").0, poly(&[0, 1]));
    assert_eq!(meaning("(x+1)^2000", "7").0.coefficient(2), big(1_999_000));
    let dense: Vec<String> = (0..=5000).map(|i| format!("{}x^{i}", i + 1)).collect();
    assert_eq!(meaning(&dense.join("+"), "7").0, poly(&(1..=5001).collect::<Vec<_>>()));
}

/// Each message, with the marked place and the repair. A repair must itself be readable.
#[test]
fn messages() {
    let long = [
        "(".repeat(50_000),
        format!("x{}", "^1".repeat(600)),
        "1".repeat(200_001),
        "2^999999+".repeat(900) + "x",
    ];
    let polynomials = [
        "",
        "x2+1",
        "x 2",
        "(x+1)2",
        "x^2 3",
        "x^2 100",
        "x+1\nx+2",
        "x^2\u{ad}x",
        "x^2+y",
        "x^2+х",
        "f(t)=x",
        "(x+1",
        "(x+1 = 0 (mod 7)",
        "x+1)",
        "(x+1]",
        "x+()",
        "x+",
        "*x",
        "x^",
        "x²^3",
        "x^-1",
        "1/x",
        "2^x",
        "x^(1/2)",
        "x!",
        "(-1)!",
        "5!!",
        "x/0",
        "x/2+x^2/5",
        "0.5x+1",
        "0,5x",
        "1.000x",
        "1,23,4x",
        "2½x",
        "2e3+e",
        "sin(x)",
        "pow(x,3)",
        "hello",
        "x+the",
        "x_1",
        "x±1",
        "x<3",
        "x!=3",
        "√x",
        "1+x+…",
        "1+x+...+x^5",
        "x//2",
        "x@",
        "x\u{f02d}1",
        "\\sqrt{x}",
        "\\frac{x}",
        "\\frac{x}{2",
        "x=",
        "=x",
        "x=1=2",
        "(x=1)+2",
        "x, x+1",
        "x mod",
        "x mod p",
        "(x mod 3)+1",
        "x (mod 5) + 1",
        "x mod 5 = 1 mod 7",
        "x % 7 + 1 == 0",
        "x^2 ≡ 1 [8]",
        "𝑥+𝑦",
        "<img src=x onerror=alert(1)>",
        "x^99999999999",
        "((x+1)^999)^999",
        "(x+9^99)^999",
        "x^9^9999",
    ];
    let moduli = ["", "0", "7/2", "7 3", "2^1 000", "1.024", "p^2", "0x10", "9^9^9", "100000!"];
    let cases = polynomials.into_iter().chain(long.iter().map(String::as_str)).map(|f| (f, "25"));
    let mut report = String::new();
    for (f, modulus) in cases.chain(moduli.map(|modulus| ("x", modulus))) {
        let refusal = read(f, modulus).err().unwrap_or_else(|| panic!("{f:?} mod {modulus:?} was accepted"));
        let [before, place, after] =
            refusal.span.cut(if refusal.field == "f" { f } else { modulus }).map(excerpt);
        report += &format!(
            "{}: {:?}\n    {}\n",
            refusal.field,
            format!("{before}«{place}»{after}"),
            refusal.message
        );
        if let Some(repair) = refusal.repair {
            if refusal.field == "f" {
                meaning(&repair, modulus)
            } else {
                meaning(f, &repair)
            };
            report += &format!("    repair: {repair}\n");
        }
    }
    insta::assert_snapshot!(report);
}

#[test]
fn every_spelling_of_a_matrix_reads_the_same() {
    let spellings = [
        "1/2,-2;3,1500",
        "0.5 -2; 3 1500",
        "0.5\t-2\r\n3\t1500\r\n",
        "\u{feff}0.5,−2\n\n3,1500\n,\n",
        "0,5;-2\n3;1500",
        "0,5\t-2\n3\t1.500,0",
        "sep=;\n0,500;-2;;\n3;1 500;;",
        "\"0.5\",\"-2\"\n\"3\",\"1,500.0\"",
        "\"0,5\",-2\n3,1500",
        "0,5 -2\n3 1500",
        "0.5, -2;\n3, 1500;",
        "\t0.5\t-2\n\t3\t1500",
        ",0.5,-2\n,3,1500",
        "```csv\n0.5,-2\n3,1500\n```",
        "\t[[0.5,-2],[3,1500]]",
        "A = [.5 -2\n 3 1.5e3];",
        "[1/2, -2; 3, 1500]",
        "[[0.5, -2], [3, 1_500],]",
        "np.array([[0.5, -2.], [3., 1500]], dtype=float)",
        "[[ 5.e-01 -2.e+00]\n [ 3.0e+00  1.5e+03]]",
        "[1/2  -2]\n[  3 1500]",
        "Matrix([[Rational(1, 2), -2], [3, 1500]])",
        "((1/2, -2), (3, 1500))",
        "m = {{1/2, -2}, {3, 1.5*^3}} // MatrixForm",
        "$A = \\begin{bmatrix} \\frac{1}{2} & -2 \\\\[2pt] 3 & 15\\cdot 10^2 \\\\ \\end{bmatrix}$",
        "½ & -2 \\\\ 3 & 1500",
        "\\[\\left(\\begin{array}{rr}0.5&-2\\\\3&1500\\end{array}\\right)\\]",
    ];
    for spelling in spellings {
        let matrix = read_matrix(spelling).unwrap_or_else(|fault| panic!("{spelling:?}: {fault:?}"));
        assert_eq!(
            (matrix.rows, matrix.map(ToString::to_string).entries.join(" ")),
            (2, "1/2 -2 3 1500".to_owned()),
            "{spelling:?}"
        );
    }
}

#[test]
fn every_spelling_of_an_expansion_reads_the_same() {
    let value = |text: &str, p: i64, order| {
        let base = crate::math::arith::Base::new(big(p));
        read_digits(text, &base, order).unwrap().exact(&base).unwrap().to_string()
    };
    for text in [".2(31)", "2[31]…", "$.2\\overline{31}$", ".23̅1̅", ". 2 3 (1 3)"] {
        assert_eq!(value(text, 5, DigitOrder::LowestFirst), "1/3", "{text}");
    }
    for text in ["(13)2", "…(31)32.", "...(13)2₅", "\\ldots\\overline{13}2"] {
        assert_eq!(value(text, 5, DigitOrder::HighestFirst), "1/3", "{text}");
    }
    assert_eq!(
        [value("2.3(2)", 5, DigitOrder::LowestFirst), value("(2)3.2", 5, DigitOrder::HighestFirst)],
        ["9/10", "9/10"]
    );
    assert_eq!(value("11, (12)", 13, DigitOrder::LowestFirst), "-2");
}

#[test]
fn every_spelling_of_a_range_reads_the_same() {
    for text in ["2..20", "2 to 20", "2-20", "2 – 20", "2…20", "2:20", "1+1...21-1"] {
        assert_eq!(read_range(text), Ok(big(2)..=big(20)), "{text}");
    }
    assert_eq!(read_range("2^5-1"), Ok(big(31)..=big(31)));
}
