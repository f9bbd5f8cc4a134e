//! Formulas and running text in LaTeX, in ASCII alone so that any engine takes them.

use crate::document::{Atom, Formula, Inline, Text};

/// amsmath allows no more.
const PMATRIX_COLUMNS: usize = 10;
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi . pi rho \
                     varsigma sigma tau upsilon varphi chi psi omega";
/// Each command, with the letters that it makes and those that it makes them from.
const ACCENTS: [(&str, &str, &str); 9] = [
    ("'", "áéíóúýćńśźÁÉÍÓÚĆŚ", "aeiouycnszAEIOUCS"),
    ("`", "àèìòùÀÈÌÒÙ", "aeiouAEIOU"),
    ("^", "âêîôûÂÊÎÔÛ", "aeiouAEIOU"),
    ("\"", "äëïöüÄËÏÖÜ", "aeiouAEIOU"),
    ("~", "ãñõÃÑÕ", "anoANO"),
    ("c ", "çşÇŞ", "csCS"),
    ("v ", "čěňřšžČŘŠŽ", "cenrszCRSZ"),
    ("H ", "őűŐŰ", "ouOU"),
    ("r ", "åůÅ", "auA"),
];
const SIGNS: [(char, &str); 31] = [
    ('Φ', "\\Phi "),
    ('−', "-"),
    ('·', "\\cdot "),
    ('×', "\\times "),
    ('÷', "\\div "),
    ('±', "\\pm "),
    ('≡', "\\equiv "),
    ('≢', "\\not\\equiv "),
    ('≠', "\\ne "),
    ('≤', "\\le "),
    ('≥', "\\ge "),
    ('≈', "\\approx "),
    ('∥', "\\parallel "),
    ('∣', "\\mid "),
    ('∤', "\\nmid "),
    ('∈', "\\in "),
    ('→', "\\to "),
    ('∞', "\\infty "),
    ('…', "\\ldots "),
    ('⋯', "\\cdots "),
    ('⋮', "\\vdots "),
    ('⋱', "\\ddots "),
    ('⌈', "\\lceil "),
    ('⌉', "\\rceil "),
    ('⌊', "\\lfloor "),
    ('⌋', "\\rfloor "),
    ('ℤ', "\\mathbb{Z}"),
    ('ℚ', "\\mathbb{Q}"),
    ('′', "'"),
    ('″', "''"),
    ('*', "{}^{*}"),
];

pub fn text(text: &Text) -> String {
    let write = |(index, inline): (usize, &Inline)| match inline {
        Inline::Words(plain) => words(plain),
        Inline::Strong(plain) => format!("\\textbf{{{}}}", words(plain)),
        Inline::Math(math) if math.0.is_empty() => String::new(),
        Inline::Math(math) => format!("${}$", formula(math, true)),
        Inline::Link(label, _) | Inline::Term(label, _) => self::text(label),
        Inline::Hint(_) => String::new(),
        Inline::Break => text.in_place_of_break(index).to_owned(),
    };
    text.0.iter().enumerate().map(write).collect()
}

/// Nothing in the result is a command of the text's own making.
pub fn words(plain: &str) -> String {
    let write = |c: char| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '[' | ']' => format!("{{{c}}}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '^' | '~' => format!("\\{c}{{}}"),
        '<' | '>' | '|' => format!("\\ensuremath{{{c}}}"),
        '’' => "'".to_owned(),
        '“' => "``".to_owned(),
        '”' | '"' => "''".to_owned(),
        '–' => "--".to_owned(),
        '—' => "---".to_owned(),
        '‘' => "`".to_owned(),
        'ß' => "\\ss{}".to_owned(),
        '¿' => "?`".to_owned(),
        ' '..='~' => c.to_string(),
        _ => accented(c)
            .or_else(|| sign(c).map(|command| format!("\\ensuremath{{{command}}}")))
            .unwrap_or_else(|| format!("(U+{:04X})", c as u32)),
    };
    plain.chars().map(write).collect()
}

fn accented(c: char) -> Option<String> {
    ACCENTS.iter().find_map(|(command, accented, plain)| {
        let (_, letter) = accented.chars().zip(plain.chars()).find(|(known, _)| *known == c)?;
        Some(format!("\\{command}{letter}"))
    })
}

fn sign(c: char) -> Option<String> {
    let greek = GREEK
        .split(' ')
        .zip('α'..)
        .find(|(name, letter)| *letter == c && *name != ".")
        .map(|(name, _)| format!("\\{name} "));
    greek.or_else(|| SIGNS.iter().find(|(known, _)| *known == c).map(|(_, command)| (*command).to_owned()))
}

/// A point such as (3, 10) stays on one line.
fn is_in_short_bracket(atoms: &[Atom], index: usize) -> bool {
    const REACH: usize = 6;
    let ends_search = |atom: &&Atom| match atom {
        Atom::Number(digits) => digits.len() > REACH,
        other => matches!(other, Atom::Sign('(' | ')')),
    };
    atoms[..index].iter().rev().take(REACH).find(ends_search) == Some(&Atom::Sign('('))
        && atoms[index..].iter().take(REACH).find(ends_search) == Some(&Atom::Sign(')'))
}

/// With `breaks`, a line may end after a comma or inside a long number.
pub fn formula(whole: &Formula, breaks: bool) -> String {
    let group = |inner: &Formula| formula(inner, false);
    let may_break = if breaks { "\\allowbreak " } else { "" };
    let write = |(index, atom): (usize, &Atom)| match atom {
        Atom::Number(digits) if digits.len() > 30 => {
            digits.as_bytes().chunks(10).map(String::from_utf8_lossy).collect::<Vec<_>>().join(may_break)
        }
        Atom::Number(digits) => digits.clone(),
        Atom::Long(long) => format!("{{{}\\ldots {}}}", long.head, long.tail),
        Atom::Word(word) => format!("\\text{{{}}}", words(word)),
        Atom::Sign(',') if is_in_short_bracket(&whole.0, index) => ",".to_owned(),
        Atom::Sign(',') => format!(",{may_break}"),
        Atom::Letter(c) | Atom::Sign(c) => sign(*c).unwrap_or_else(|| match c {
            _ if c.is_ascii_alphanumeric() || "+-=<>()[]/!.;:|".contains(*c) => c.to_string(),
            _ => format!("\\text{{{}}}", words(&c.to_string())),
        }),
        Atom::Space if matches!(whole.0[..index].last(), Some(Atom::Word(_))) => "\\ ".to_owned(),
        Atom::Space => format!("{may_break}\\ "),
        Atom::Superscript(inner) => format!("^{{{}}}", group(inner)),
        Atom::Subscript(inner) => format!("_{{{}}}", group(inner)),
        Atom::Fraction(top, bottom) => format!("\\frac{{{}}}{{{}}}", group(top), group(bottom)),
        Atom::Symbol(top, bottom) => format!("\\left(\\frac{{{}}}{{{}}}\\right)", group(top), group(bottom)),
        Atom::Root(inner) => format!("\\sqrt{{{}}}", group(inner)),
        Atom::Marked(inner) => format!("\\underline{{{}}}", group(inner)),
        Atom::Overlined(inner) => format!("\\overline{{{}}}", group(inner)),
        Atom::Matrix(rows) => {
            let row = |cells: &Vec<Formula>| cells.iter().map(group).collect::<Vec<_>>().join(" & ");
            let body = rows.iter().map(row).collect::<Vec<_>>().join(" \\\\ ");
            match rows.first().map_or(0, Vec::len) {
                ..=PMATRIX_COLUMNS => format!("{{\\begin{{pmatrix}}{body}\\end{{pmatrix}}}}"),
                _ => format!("{{\\left(\\begin{{smallmatrix}}{body}\\end{{smallmatrix}}\\right)}}"),
            }
        }
    };
    whole.0.iter().enumerate().map(write).collect()
}
