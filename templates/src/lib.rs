//! The compile-time half of `src/document/template.rs`, whose macros are its only callers.
//!
//! It checks the syntax of each template, and turns each `#name` into Rust that reads that value. So a name
//! with no value is the compiler's own error, in whichever branch it stands.

mod syntax;

use proc_macro::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};
use syntax::Mode;

type Fault = (Span, String);

/// `bind!(text (wrapper) (templates) (terms) name (value) …)` gives `(templates, &[&value, &terms.name, …])`.
///
/// Each string literal in `templates` becomes `wrapper(literal)`, with its names replaced by their places in
/// the list. The first word is `text` or `formula`.
#[proc_macro]
pub fn bind(input: TokenStream) -> TokenStream {
    let input: Vec<TokenTree> = input.into_iter().collect();
    let [mode, wrapper, templates, terms, given @ ..] = &input[..] else { panic!("bind! takes four parts") };
    let mode = if mode.to_string() == "formula" { Mode::Formula } else { Mode::Text };
    let mut binder = Binder { mode, wrapper: inside(wrapper), names: Vec::new() };
    let bound = binder.rewrite(inside(templates)).and_then(|templates| {
        let values = group(Delimiter::Bracket, binder.values(given, terms)?);
        let parts = templates.into_iter().chain([sign(','), sign('&'), values]);
        Ok(group(Delimiter::Parenthesis, parts).into())
    });
    bound.unwrap_or_else(compile_error)
}

struct Binder {
    mode: Mode,
    wrapper: TokenStream,
    /// In the order of first use, each with the place of that use.
    names: Vec<Ident>,
}

impl Binder {
    fn rewrite(&mut self, tokens: TokenStream) -> Result<TokenStream, Fault> {
        let mut rewritten = TokenStream::new();
        for token in tokens {
            match token {
                TokenTree::Group(old) => {
                    let mut new = Group::new(old.delimiter(), self.rewrite(old.stream())?);
                    new.set_span(old.span());
                    rewritten.extend([TokenTree::from(new)]);
                }
                TokenTree::Literal(literal) if literal.to_string().starts_with('"') => {
                    let template = TokenTree::from(self.template(&literal)?);
                    rewritten.extend(self.wrapper.clone());
                    rewritten.extend([group(Delimiter::Parenthesis, [template])]);
                }
                other => rewritten.extend([other]),
            }
        }
        Ok(rewritten)
    }

    fn template(&mut self, literal: &Literal) -> Result<Literal, Fault> {
        let (span, names) = (literal.span(), &mut self.names);
        let mut place = |name: &str| {
            names.iter().position(|known| known.to_string() == name).unwrap_or_else(|| {
                names.push(Ident::new(name, span));
                names.len() - 1
            })
        };
        let template = syntax::unquoted(&literal.to_string())
            .and_then(|template| syntax::compile(&template, self.mode, &mut place))
            .map_err(|message| (span, message))?;
        Ok(Literal::string(&template))
    }

    fn values(&self, given: &[TokenTree], terms: &TokenTree) -> Result<TokenStream, Fault> {
        let is = |name: &Ident, pair: &[TokenTree]| name.to_string() == pair[0].to_string();
        if let Some(pair) = given.chunks(2).find(|pair| !self.names.iter().any(|name| is(name, pair))) {
            return Err((pair[0].span(), format!("no template here uses #{}", pair[0])));
        }
        let mut values = TokenStream::new();
        for name in &self.names {
            values.extend([sign('&')]);
            match given.chunks(2).find(|pair| is(name, pair)) {
                Some(pair) => values.extend([group(Delimiter::None, inside(&pair[1]))]),
                None if inside(terms).is_empty() => {
                    return Err((name.span(), format!("#{name} has no value")));
                }
                None => {
                    values.extend([group(Delimiter::None, inside(terms)), sign('.'), name.clone().into()])
                }
            }
            values.extend([sign(',')]);
        }
        Ok(values)
    }
}

fn inside(token: &TokenTree) -> TokenStream {
    let TokenTree::Group(group) = token else { panic!("bind! takes its parts in brackets") };
    group.stream()
}

fn group(delimiter: Delimiter, tokens: impl IntoIterator<Item = TokenTree>) -> TokenTree {
    Group::new(delimiter, tokens.into_iter().collect()).into()
}

fn sign(sign: char) -> TokenTree {
    Punct::new(sign, Spacing::Alone).into()
}

fn compile_error((span, message): Fault) -> TokenStream {
    let message = group(Delimiter::Parenthesis, [Literal::string(&message).into()]);
    let place = |mut token: TokenTree| {
        token.set_span(span);
        token
    };
    [Ident::new("compile_error", span).into(), sign('!'), message].map(place).into_iter().collect()
}
