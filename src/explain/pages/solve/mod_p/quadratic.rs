//! A polynomial of degree at most 2 mod p: complete the square, decide by the symbol, and find the square root.

use crate::catalog::legendre;
use crate::document::{Block, Column, Row, Table, Text, formula, terms, text, texts};
use crate::explain::Question;
use crate::explain::shared::notation::{number, operand, polynomial, sample};
use crate::explain::shared::squaring::in_a_line;
use crate::explain::shared::units_notation::stacked;
use crate::explain::theorems::JacobiSymbol;
use crate::link::Link;
use crate::math::arith::{inverse, jacobi};
use crate::math::congruence::Local;
use crate::math::poly::Poly;
use crate::math::residues::{RootWay, SquareRoot, TonelliRow};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

const TONELLI_ROWS: usize = 8;

/// The working as it is written, with what practice asks on the way.
pub struct Sheet<'a> {
    local: &'a Local,
    p: &'a BigInt,
    pub blocks: Vec<Block>,
    pub questions: Vec<Question>,
}

impl<'a> Sheet<'a> {
    pub fn new(local: &'a Local) -> Self {
        Self { local, p: local.base.p(), blocks: Vec::new(), questions: Vec::new() }
    }

    pub fn say(&mut self, text: Text) {
        self.blocks.push(Block::Paragraph(text));
    }

    /// With `is_factor` the polynomial has other roots besides.
    pub fn solve(&mut self, g: &Poly, is_factor: bool) {
        let p = self.p;
        let [c, b, a] = [0, 1, 2].map(|degree| g.coefficient(degree));
        let subject = text!(if is_factor { "the last factor" } else { "$f$" });
        match g.degree() {
            0 if is_factor => {}
            0 => self.say(text!("That is a constant which #p does not divide, so there is no root mod #p.", p)),
            1 => {
                let text = text!("Mod #p, #subject is linear. \
                    #roots", p, subject, roots = self.undo(&b, &c, &[BigInt::ZERO]));
                self.say(text);
            }
            _ if p.is_even() => self.say(text!(
                "Mod $2$ no square can be completed, since $2$ has no inverse. But there are only two residues to try: \
                 $f(0) ≡ #zero$ and $f(1) ≡ #one (mod 2)$.#none",
                zero = c.mod_floor(p),
                one = (&a + &b + &c).mod_floor(p),
                none = text!(if b.is_odd() && c.is_odd() { " So there is no root." } else { "" })
            )),
            _ => self.quadratic([a, b, c], subject, is_factor),
        }
    }

    /// The x for which u·x + v is each of these values.
    fn undo(&self, u: &BigInt, v: &BigInt, values: &[BigInt]) -> Text {
        let p = self.p;
        let factor = inverse(&u.mod_floor(p), p);
        let root = |value: &BigInt| {
            let gap = value - v;
            let x = (&gap * &factor).mod_floor(p);
            text!(
                match u.is_one() {
                    true if gap == x => "$x ≡ #x$",
                    true => "$x ≡ #gap ≡ #x$",
                    false => "$x ≡ #factor · #bracketed ≡ #x$",
                },
                bracketed = if value.is_zero() {
                    operand(&gap)
                } else {
                    formula!("(#value − #v)", value, v = operand(v))
                },
                gap,
                factor,
                x
            )
        };
        let roots = Text::list(values.iter().map(root), "or");
        text!(
            match u.is_one() {
                true => "That gives #roots.",
                false => "The inverse of #u mod #p is #factor, which gives #roots.",
            },
            u,
            factor,
            roots,
            p
        )
    }

    fn quadratic(&mut self, [a, b, c]: [BigInt; 3], subject: Text, is_factor: bool) {
        let p = self.p;
        // Of a factor we say when it vanishes, since the other roots need not meet its conditions.
        let [need, so] =
            if is_factor { ["The last factor vanishes when", "That holds when"] } else { ["We need", "So"] };
        let terms = terms!(a = operand(&a), b = operand(&b), c = operand(&c), p, subject);
        // (u·x + v)² ≡ exact.
        let (u, v, exact, how, sum) = if a.is_one() && b.is_even() {
            let h = &b / 2;
            let how = text!(if b.is_zero() { "" } else { "Complete the square. " });
            let sum = (!b.is_zero()).then(|| formula!("#h^2 − #c", h = operand(&h), ..terms));
            (a, h.clone(), &h * &h - c, how, sum)
        } else if b.is_zero() {
            let factor = inverse(&a.mod_floor(p), p);
            let how = text!("The inverse of #a mod #p is #factor. ", factor, ..terms);
            (BigInt::one(), b, -&c * &factor, how, Some(formula!("#factor · #c", factor, c = operand(&-c))))
        } else {
            let how = text!(
                "As #p does not divide #four, we may multiply #subject by #four and complete the square. ",
                four = &a * 4u8,
                ..terms
            );
            (&a * 2, b.clone(), &b * &b - a * c * 4, how, Some(formula!("#b^2 − 4 · #a · #c", ..terms)))
        };
        let d = exact.mod_floor(p);
        let linear = polynomial(&Poly::new(vec![v.clone(), u.clone()]), 'x');
        let left = if v.is_zero() { linear.clone() } else { linear.clone().bracketed() };
        let terms = terms!(d, linear, left, exact, how, need, so, ..terms);
        let right = sum.map_or_else(Default::default, |sum| formula!("#sum =", sum));
        self.say(text!(
            if exact == d {
                "#how#need $#left^2 ≡ #right #d (mod #p)$."
            } else {
                "#how#need $#left^2 ≡ #right #exact ≡ #d (mod #p)$."
            },
            right,
            ..terms
        ));
        let prompt = text!("Bring it to the form of a square. What must $#left^2$ be mod #p?", ..terms);
        let hint = text!("Multiply $#left^2$ out, and compare it with #subject.", ..terms);
        self.questions.push(Question::residue(prompt, &d, p, hint).sign_slip());
        if d.is_zero() {
            let roots = self.undo(&u, &v, &[BigInt::ZERO]);
            return self.say(text!(
                "A prime divides a square only if it divides the number itself. #so $#linear ≡ 0 (mod \
                    #p)$. #roots",
                roots,
                ..terms
            ));
        }
        let Some(root) = self.square_root(&d, &subject) else { return };
        let both = [root.clone(), -&root];
        let hint = text!("Add #p to #d until a square appears, or use a formula for the root.", ..terms);
        let prompt = text!("What are the two square roots of #d mod #p?", ..terms);
        self.questions.push(Question::members(prompt, &[root.clone(), p - &root], p, hint));
        let roots = self.undo(&u, &v, &both);
        self.say(text!(
            if v.is_zero() {
                "#so $x ≡ ±#root (mod #p)$, that is, $x ≡ #root, #other$."
            } else {
                "#so $#linear ≡ ±#root (mod #p)$. #roots"
            },
            other = p - &root,
            root,
            roots,
            ..terms
        ));
    }

    /// Says whether a unit is a square, and finds a root if it is.
    fn square_root(&mut self, d: &BigInt, subject: &Text) -> Option<BigInt> {
        let p = self.p;
        let value = jacobi(d, p);
        let found = (value == 1).then(|| SquareRoot::of(d, p));
        if let Some(SquareRoot { root, way: RootWay::Adding { times: 0 } }) = found {
            self.say(text!("Here $#d = #root^2$.", d, root));
            return Some(root);
        }
        let chain = JacobiSymbol::at(d.clone(), self.local)?.in_one_chain(value);
        let link = Link::to(legendre::ID).with("a", d).with("n", p);
        let more = text!(" #link", link = text!("(Each step, with its reason.)").linked(link)).for_screen();
        self.say(text!(
            match value {
                1 => "#chain, so #d is a square mod #p.#more",
                _ => "#chain. So #d is no square, and #subject has no root mod #p.#more",
            },
            subject,
            chain,
            more,
            d,
            p
        ));
        let prompt = text!("Is #d a square mod #p?", d, p);
        self.questions.push(Question::choice(
            prompt,
            ["Yes", "No"],
            usize::from(value < 0),
            text!("Work out its Legendre symbol."),
        ));
        let SquareRoot { root, way } = found?;
        self.find(d, &root, way);
        Some(root)
    }

    fn find(&mut self, d: &BigInt, root: &BigInt, way: RootWay) {
        let p = self.p;
        let terms = terms!(d, p, root, half = p / 2u8);
        let text = match way {
            RootWay::Adding { times } => text!(
                "Add #p until a square appears: $#d + #added = #square = #root^2$.",
                added = formula!(if times == 1 { "#p" } else { "#times · #p" }, times, p),
                square = root * root,
                ..terms
            ),
            RootWay::ThreeModFour => text!(
                "As #d is a square, $#d^#half ≡ 1 (mod #p)$. Here $(#p + 1)/4 = #e$ is whole, so $#d^#e$ has \
                 the square $#d^#half · #d ≡ #d$. By repeated squaring, #power.",
                e = (p + 1u8) / 4u8,
                power = in_a_line(d, &((p + 1u8) / 4), p),
                ..terms
            ),
            RootWay::FiveModEight { guess, fix } => text!(
                "As $#p ≡ 5 (mod 8)$, the exponent $(#p + 3)/8 = #e$ gives a square root of #d or of $−#d$. By \
                 repeated squaring, #power. #outcome",
                e = (p + 3u8) / 8u8,
                power = in_a_line(d, &((p + 3u8) / 8), p),
                outcome = match fix {
                    Some(fix) => text!(
                        "But $#guess^2 ≡ −#d$. As $2$ is no square mod #p, its power $(#p − 1)/4 = #quarter$ \
                         has the square $−1$. Here #power. Multiply by that: $#guess · #fix ≡ #root (mod #p)$.",
                        quarter = p / 4u8,
                        power = in_a_line(&2.into(), &(p / 4u8), p),
                        guess,
                        fix,
                        ..terms
                    ),
                    None => text!("Indeed $#root^2 ≡ #d (mod #p)$.", ..terms),
                },
                ..terms
            ),
            RootWay::Tonelli { odd, twos, z, c, rows } => {
                self.tonelli(d, [&odd, &z, &c], twos, &rows);
                text!("With the error $1$ the guess is right: $#root^2 ≡ #d (mod #p)$.", ..terms)
            }
        };
        self.say(text);
    }

    fn tonelli(&mut self, d: &BigInt, [odd, z, c]: [&BigInt; 3], twos: u64, rows: &[TonelliRow]) {
        let p = self.p;
        let half = (odd + 1u8) / 2u8;
        let terms = terms!(d, p, odd, z, half, twos = BigInt::from(twos), t = rows[0].t);
        self.say(text!(
            "To find a root, follow Tonelli and Shanks. Here $#p − 1 = #odd · 2^#twos$, and the first *guess* has the \
             exponent $(#odd + 1)/2 = #half$. By repeated squaring, #guess. Its square is $#d · #d^#odd$, so it \
             is wrong by the factor $#d^#odd ≡ #t$, its *error*.",
            guess = in_a_line(d, &half, p),
            ..terms
        ));
        let squares = std::iter::successors(Some(c.clone()), |last| Some(last * last % p));
        let squares: Vec<BigInt> = squares.take_while(|square| !square.is_one()).collect();
        self.say(text!(
            "Take a number that is no square, such as #z, for which $#symbol = −1$. By repeated squaring, #power. Its \
             order is $2^#twos$, and each squaring halves that: $#squares$. In each row, square the error until \
             it is $1$, to find its order. Take from this list the number of twice that order. Multiply the \
             guess by it, and the error by its square.",
            symbol = stacked(number(z), number(p)),
            power = in_a_line(z, odd, p),
            squares = sample(&squares, TONELLI_ROWS, number),
            ..terms
        ));
        let row = |pair: &[TonelliRow]| {
            let [TonelliRow { r, t, order_twos, b: Some(b) }, next] = pair else { return None };
            let cells = texts!(
                ["$#t^#order ≡ 1$", "$#r · #b ≡ #guess$", "$#t · #b^2 ≡ #error$"],
                order = BigInt::one() << order_twos,
                guess = next.r,
                error = next.t,
                r,
                t,
                b
            );
            Some(Row::of(cells.to_vec()))
        };
        let more = (rows.len() > TONELLI_ROWS + 1).then(|| Row::of(vec![text!("… and so on …")]));
        let rows: Vec<Row> = rows.windows(2).take(TONELLI_ROWS).filter_map(row).chain(more).collect();
        let columns = texts!(["order of the error", "new guess", "new error"]).map(Column::words).to_vec();
        self.blocks.extend((!rows.is_empty()).then_some(Block::Table(Table { columns, rows })));
    }
}
