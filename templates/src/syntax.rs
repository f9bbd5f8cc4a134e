//! The grammar of templates, which `src/document/template.rs` describes and relies on.

use std::{iter::Peekable, str::Chars};

/// A place is written as one capital letter.
const PLACES: usize = 26;

#[derive(Clone, Copy)]
pub enum Mode {
    Text,
    Formula,
}

/// The text of a string literal, from its source.
pub fn unquoted(source: &str) -> Result<String, String> {
    let mut rest = source[1..source.len() - 1].chars().peekable();
    let mut text = String::new();
    while let Some(c) = rest.next() {
        match (c, rest.next_if(|_| c == '\\')) {
            (_, None) => text.push(c),
            (_, Some(escaped @ ('\\' | '"'))) => text.push(escaped),
            (_, Some('\n')) => while rest.next_if(char::is_ascii_whitespace).is_some() {},
            (_, Some(other)) => return Err(format!("write the sign itself in a template, not \\{other}")),
        }
    }
    Ok(text)
}

/// The template with each `#name` replaced by the letter of its place, or what is wrong with it.
pub fn compile(template: &str, mode: Mode, place: &mut dyn FnMut(&str) -> usize) -> Result<String, String> {
    let mut checker = Checker { rest: template.chars().peekable(), compiled: String::new(), place };
    match mode {
        Mode::Text => checker.text()?,
        Mode::Formula => checker.formula(None)?,
    }
    Ok(checker.compiled)
}

struct Checker<'a> {
    rest: Peekable<Chars<'a>>,
    compiled: String,
    place: &'a mut dyn FnMut(&str) -> usize,
}

impl Checker<'_> {
    fn take(&mut self) -> Option<char> {
        self.rest.next().inspect(|c| self.compiled.push(*c))
    }

    fn word(&mut self) -> String {
        std::iter::from_fn(|| self.rest.next_if(char::is_ascii_lowercase)).collect()
    }

    fn text(&mut self) -> Result<(), String> {
        while let Some(c) = self.take() {
            match c {
                '$' => self.formula(Some('$'))?,
                '#' => self.name()?,
                '*' => self.plain('*')?,
                '{' => self.plain('}')?,
                '}' | '\\' => return Err(format!("a stray {c} outside a formula")),
                _ => {}
            }
        }
        Ok(())
    }

    /// Words that are taken as they stand.
    fn plain(&mut self, end: char) -> Result<(), String> {
        loop {
            match self.take() {
                Some(c) if c == end => return Ok(()),
                Some(c @ ('#' | '$')) => return Err(format!("{c} means nothing before the closing {end}")),
                Some(_) => {}
                None => return Err(format!("a closing {end} is missing")),
            }
        }
    }

    fn name(&mut self) -> Result<(), String> {
        let mut name = self.word();
        if name.is_empty() {
            return Err("# needs a name in small letters".to_owned());
        }
        while self.name_goes_on() {
            name.extend(self.rest.next());
            name += &self.word();
        }
        let place = Some((self.place)(&name)).filter(|&place| place < PLACES).ok_or("too many names")?;
        self.compiled.push(char::from(b'A' + place as u8));
        Ok(())
    }

    /// Before anything but a small letter, `_` starts a subscript.
    fn name_goes_on(&self) -> bool {
        let mut ahead = self.rest.clone();
        ahead.next() == Some('_') && ahead.next().is_some_and(|c| c.is_ascii_lowercase())
    }

    fn formula(&mut self, end: Option<char>) -> Result<(), String> {
        while self.rest.peek().copied() != end {
            self.argument()?;
        }
        self.take();
        Ok(())
    }

    fn argument(&mut self) -> Result<(), String> {
        match self.take().ok_or("a formula ends too soon")? {
            '{' => self.formula(Some('}')),
            '#' => self.name(),
            '^' | '_' if self.rest.peek() == Some(&' ') => Err("a script is empty".to_owned()),
            '^' | '_' => self.argument(),
            '\\' => self.command(),
            c @ ('}' | '$') => Err(format!("a stray {c} in a formula")),
            _ => Ok(()),
        }
    }

    fn command(&mut self) -> Result<(), String> {
        let command = self.word();
        self.compiled += &command;
        match (command.as_str(), self.rest.peek()) {
            ("frac", Some('{')) => self.argument().and_then(|()| self.argument()),
            ("sqrt" | "mark", Some('{')) => self.argument(),
            ("text", Some('{')) => self.plain('}'),
            _ => Err(format!("\\{command} is no command, or lacks its braces")),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn text(template: &str) -> Result<String, String> {
        compile(template, Mode::Text, &mut str::len)
    }

    #[test]
    fn names_become_places() {
        let compiled = text(r"*A* #p, $\frac{#ab}{2}^#abc \text{or}${ Click.}");
        assert_eq!(compiled.unwrap(), r"*A* #B, $\frac{#C}{2}^#D \text{or}${ Click.}");
        assert_eq!(unquoted("\"a \\\n    \\\\b\"").unwrap(), r"a \b");
    }

    #[test]
    fn an_underscore_joins_the_words_of_a_name_and_is_otherwise_a_subscript() {
        assert_eq!(text("#a_b_c, $#a_b^2 #a_1 #a_#ab #a_{i}$").unwrap(), "#F, $#D^2 #B_1 #B_#C #B_{i}$");
    }

    #[test]
    fn each_kind_of_slip_is_refused() {
        let slips = [
            "$x",
            "*term",
            "{hint",
            "a}",
            "# p",
            "$x^$",
            "$x^ 2$",
            "${x$",
            r"$\alpha$",
            r"$\text x$",
            "*#p*",
        ];
        assert_eq!(slips.iter().filter(|slip| text(slip).is_ok()).collect::<Vec<_>>(), [&""; 0]);
        assert!(compile("$x$", Mode::Formula, &mut str::len).is_err());
    }
}
