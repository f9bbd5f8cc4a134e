//! The rows of a table as lines to read. A cell under a formula gives that formula's value.

use crate::markdown::{FORMULA, Line};
use crate::parser::{has_relation, parse};
use crate::syntax::Expr;

/// For each row, a line for each cell.
pub fn rows(table: &[Vec<Line>]) -> Vec<Vec<Line>> {
    let is_number =
        |cell: &Line| cell.lone_formula().is_some_and(|tex| tex.bytes().all(|c| c.is_ascii_digit()));
    let runs_across = table[0].len() > 1 && table[0][1..].iter().all(is_number);
    let column = |index: usize| table.iter().map(|row| row[index].clone()).collect();
    let table: Vec<Vec<Line>> =
        if runs_across { (0..table[0].len()).map(column).collect() } else { table.to_vec() };
    table[1..].iter().map(|row| table[0].iter().zip(row).map(cell).collect()).collect()
}

fn is_value(tex: &str) -> bool {
    parse(tex, &[]).is_some_and(|chain| {
        let is_whole = |member: &Expr| !member.parts().contains(&&Expr::Unreadable);
        chain.relations.is_empty() && chain.modulus.is_none() && chain.sides[0].iter().all(is_whole)
    })
}

fn cell((title, cell): (&Line, &Line)) -> Line {
    let named_modulus = title.formulas.last().filter(|_| title.words.ends_with(&format!("mod {FORMULA}")));
    let Some(tex) = cell.lone_formula() else { return cell.clone() };
    let formulas = match (title.words.as_str(), named_modulus) {
        ("mod", _) => return Line { words: format!("mod {FORMULA}"), ..cell.clone() },
        ("§ mod §", Some(n)) if is_value(tex) => {
            format!(r"{} \equiv {tex} (\text{{mod}} {n})", title.formulas[0])
        }
        (_, Some(n)) if has_relation(tex) => format!(r"{tex} (\text{{mod}} {n})"),
        // A noun may stand before the formula, as in "root x".
        ("§" | "root §" | "digit §" | "remainder §" | "multiplier §", _) if is_value(&title.formulas[0]) => {
            match has_relation(tex) {
                true if tex.starts_with("\\equiv") => format!("{} {tex}", title.formulas[0]),
                false if !is_value(tex) => return cell.clone(),
                _ => format!("{} = {tex}", title.formulas[0]),
            }
        }
        _ => return cell.clone(),
    };
    Line::of_formula(formulas)
}
