//! The page for McAndrew's search for perfect codes.

use crate::cast::{Fit, Rounded};
use crate::catalog::Tool;
use crate::catalog::common::ROW;
use crate::catalog::perfect::{RADII_FROM, RADIUS};
use crate::document::{
    Block, Column, Formula, Ink, Item, Page, Role, Row, Section, Table, Term, Text, formula, terms, text,
    texts,
};
use crate::explain::shared::notation::{compact, counted, number, polynomial, raised, sample, times};
use crate::explain::shared::plot::{Axis, Plot};
use crate::explain::shared::question::Question;
use crate::explain::shared::working::{Cursor, Followed, Look, Numbered, Rows, numbers};
use crate::explain::{Explained, View};
use crate::math::arith::log2;
use crate::math::codes::{Level, Search, bound_log2};
use num_bigint::BigInt;

/// The plot shows at least this many valuations. Every hit that is known lies among them.
const PLOTTED: usize = 36;
const WRITTEN_DEGREE: usize = 10;

pub fn page(searches: &[Search], bits: usize, view: &View) -> Explained {
    let (first, last) = (searches[0].r, searches[searches.len() - 1].r);
    let chosen = &searches[view.number(&RADIUS, first..first + searches.len()).unwrap_or(first) - first];
    let cursor = Numbered::rows(chosen.levels.len(), 14, view);
    let (table, followed) = levels(chosen, &cursor, view);
    let mut sections = vec![answer(searches, bits), plot(chosen, &cursor, view), table];
    sections.extend(
        view.is_deck.then(|| Section::new("start", "The test", Role::Setup, vec![Block::Paragraph(test())])),
    );
    sections.extend((searches.len() > 1).then(|| overview(searches, chosen, view)));
    let errors = match first == last {
        true => counted(&first.into(), "error"),
        false => text!("#first to #last errors", first, last),
    };
    followed
        .on(Page {
            statement: text!("Perfect binary codes for #errors, of length below $2^#bits$", errors, bits),
            sections,
            ..Page::default()
        })
        .ending_in(view, &|| Some(final_question(searches)))
}

fn final_question(searches: &[Search]) -> Question {
    let count: usize = searches.iter().map(|search| search.exceptional().count()).sum();
    let prompt = text!("Trivial lengths aside, how many lengths give a ball whose size is a power of $2$?");
    Question::number(prompt, &count.into(), text!("The trivial lengths are $n ≤ r$ and $n = 2r + 1$."))
}

fn question(r: usize, Level { m, least, candidates, .. }: &Level) -> Question {
    Question::choice(
        text!("For $r = #r$ and $m = #m$ the least $x$ is #least. Is it below the bound?", r, m, least),
        ["Yes", "No"],
        usize::from(*candidates == 0),
        text!("The bound is #bound.", bound = bound(r, *m)),
    )
}

fn answer(searches: &[Search], bits: usize) -> Section {
    let found = |search: &Search| {
        let lengths: Vec<&BigInt> = search.exceptional().collect();
        (!lengths.is_empty()).then(|| {
            let errors = counted(&search.r.into(), "error");
            text!("$n = #lengths$ for #errors", lengths = sample(&lengths, 8, |n| number(n)), errors)
        })
    };
    let lengths: Vec<Text> = searches.iter().filter_map(found).collect();
    let lead = match lengths.is_empty() {
        true => text!("Below $2^#bits$, a perfect code can only have one of the trivial lengths.", bits),
        false => text!(
            "Below $2^#bits$, and trivial ones aside, a perfect code can only have length #lengths.",
            bits,
            lengths = Text::list(lengths, "and")
        ),
    };
    let passes = |r: usize, n: u8| {
        searches.iter().any(|search| search.r == r && search.exceptional().any(|length| *length == n.into()))
    };
    let golay = text!("Golay code").linked(Tool::Factor.link().with("f", "x^23-1").with("mod", 2));
    let remarks = [
        passes(1, 7).then(|| text!("For one error these are the lengths $2^k − 1$ of the Hamming codes.")),
        passes(3, 23).then(|| text!("Length $23$ is that of the #golay.", golay)),
        passes(2, 90)
            .then(|| text!("Length $90$ passes our test, but it is known that no such code exists.")),
    ];
    let remarks: Vec<Text> = remarks.into_iter().flatten().collect();
    let mut blocks = vec![Block::Lead(lead)];
    blocks.extend((!remarks.is_empty()).then(|| Block::Paragraph(Text::join(remarks, " "))));

    blocks.push(Block::Note(test()));
    Section::new("answer", "Answer", Role::Answer, blocks)
}

fn test() -> Text {
    text!(
        "The *ball* around a word of $n$ bits holds the words that differ from it in at most $r$ places. A \
         code corrects $r$ errors if the balls around its words do not overlap. It is *perfect* if they \
         fill all $2^n$ words, so the size of a ball must be a power of $2$. That is our test. The trivial \
         lengths are $n ≤ r$, with one word, and $n = 2r + 1$, with two."
    )
}

fn overview(searches: &[Search], chosen: &Search, view: &View) -> Section {
    let (shown, pager) = view.paged(&RADII_FROM, searches.len(), 20);
    let row = |search: &Search| {
        let lengths: Vec<&BigInt> = search.exceptional().collect();
        let found = if lengths.is_empty() {
            text!("none")
        } else {
            sample(&lengths, 4, |n| compact(n).marked()).to_text()
        };
        let candidates: usize = search.levels.iter().map(|level| level.candidates).sum();
        let cells = vec![search.r.to_text(), search.roots.len().to_text(), candidates.to_text(), found];
        Row { action: Some(RADIUS.to(search.r)), current: search.r == chosen.r, ..Row::of(cells) }
    };
    let columns = texts!(["errors $r$", "true roots of $f_r$ followed", "candidates", "new lengths"])
        .map(Column::numbers)
        .to_vec();
    let mut blocks = vec![
        Block::Note(text!("{Choose a row to see its table and its plot above.}")),
        Block::Table(Table { columns, rows: searches[shown].iter().map(row).collect() }),
    ];
    blocks.extend(pager);
    Section::new("radii", "Every number of errors", Role::Background, blocks)
}

/// To one decimal while it is short.
fn bound(r: usize, m: usize) -> Formula {
    let exponent = bound_log2(r, m);
    let tenths = |value: f64| {
        let count = (value * 10.0).round().whole::<usize>();
        formula!("#whole.#tenth", whole = count / 10, tenth = count % 10)
    };
    if exponent < 20.0 {
        tenths(exponent.exp2())
    } else {
        formula!("2^#exponent", exponent = tenths(exponent))
    }
}

fn levels(search: &Search, cursor: &Cursor<Numbered>, view: &View) -> (Section, Followed) {
    let r = search.r;
    let written: Vec<String> = search.f.terms().rev().map(|(degree, c)| format!("{c}x^{degree}")).collect();
    let tree = Tool::Solve
        .link()
        .with("f", written.join("+").replace("+-", "-"))
        .with("mod", format!("2^{}", search.levels[0].m + 10));
    let f = if r <= WRITTEN_DEGREE {
        formula!("= #f", f = polynomial(&search.f, 'x'))
    } else {
        Formula::default()
    };
    let terms = terms!(r, f, tree = text!(" (see #it)", it = text!("its tree").linked(tree)).for_screen());
    let row = |step: usize, look: Look| {
        let level = &search.levels[step - 1];
        let write = |n: &BigInt| if search.is_exceptional(n) { compact(n).marked() } else { compact(n) };
        let cells = [
            formula!("#m", m = level.m),
            compact(&level.least),
            bound(r, level.m),
            formula!("#count", count = level.candidates),
            sample(&level.hits, 3, write),
        ];
        look.row(cells.iter().map(Term::to_text).collect(), || working(search, level))
    };
    let mut opening = vec![Block::Paragraph(text!(
        "For length $x$ a ball holds $f_#r(x)/#r!$ words, for a polynomial $f_#r(x) #f$. Let $m$ be the \
         number of times that $2$ divides $f_#r(x)$. A ball holds at least $(x/r)^r$ words, and if it holds \
         a power of $2$, that is at most $2^m$. Then $x$ is below the bound $r · 2^{(m + r − 1)/r}$. But \
         $x$ is a root mod $2^m$, and lifting shows that such roots are \
         large#tree. So for each $m$ only a few candidates need a test.",
        ..terms
    ))];
    opening.extend(view.recap(|| {
        text!(
            "$2$ divides $f_#r(x) #f$ exactly $m$ times; a ball holds $f_#r(x)/#r!$ words; the bound is \
             $r · 2^{(m + r − 1)/r}$",
            ..terms
        )
    }));
    let columns = numbers(texts!(["$m$", "least $x$", "bound", "candidates", "pass"]));
    let questions = &|step: usize| vec![question(r, &search.levels[step - 1])];
    let (blocks, followed) =
        cursor.follow(&Rows { opening, columns, row: &row, questions, closing: Vec::new() }, view);
    (Section::new("table", text!("The search for $r = #r$", ..terms), Role::Working, blocks), followed)
}

fn working(search: &Search, Level { m, least, candidates, hits }: &Level) -> Vec<Text> {
    let value = search.f.value(least);
    let terms = terms!(
        r = search.r,
        m,
        x = least,
        often = times(*m),
        odd = &value >> *m,
        value,
        bound = bound(search.r, *m),
        count = counted(&(*candidates).into(), "length")
    );
    let ball = |n: &BigInt| {
        let size = search.f.value(n) / search.f.coefficient(0);
        let kind = if search.is_exceptional(n) { "" } else { " This length is trivial." };
        text!(
            "For length #n a ball holds $#size = 2^#k$ words.#kind",
            n,
            k = size.bits().fit::<usize>() - 1,
            size,
            kind
        )
    };
    let verdict = text!(
        match (candidates, hits.len()) {
            (0, _) => "That is not below the bound #bound, so no length with this $m$ can pass.",
            (_, 0) =>
                "Below the bound #bound this leaves #count to test. No ball among them is a power of $2$.",
            _ => "Below the bound #bound this leaves #count to test.",
        },
        ..terms
    );
    [
        text!(
            "The least $x$ for which $2$ divides $f_#r(x)$ exactly #often is #x, where $f_#r(#x) = #value \
             = #odd · 2^#m$.",
            ..terms
        ),
        verdict,
    ]
    .into_iter()
    .chain(hits.iter().take(3).map(ball))
    .collect()
}

fn plot(search: &Search, cursor: &Cursor<Numbered>, view: &View) -> Section {
    let shown = &search.levels[..search.levels.len().min(PLOTTED.max(cursor.page(view).end - 1))];
    let (first, last) = (shown[0].m, shown[shown.len() - 1].m);
    let place = |m: usize, height: f64| ((m - first) as f32, height.coarse());
    let top = shown.iter().map(|level| log2(&level.least)).fold(bound_log2(search.r, last), f64::max);
    let x = Axis::even(formula!("m"), (last - first) as f32, |offset| formula!("#m", m = first + offset));
    let y = Axis::even(formula!("\\text{length} ~ x"), top.coarse() * 1.06, |bits| {
        if bits == 0 { formula!("1") } else { raised(formula!("2"), bits) }
    });
    let mut plot = Plot::new("The least x for each m soon outgrows the bound.", &x, &y);
    plot.line([first, last].into_iter().map(|m| place(m, bound_log2(search.r, m))), Ink::Accent);
    plot.label(
        place(last, bound_log2(search.r, last)),
        formula!("\\text{bound}"),
        if search.r == 1 { 0.0 } else { 12.0 },
        Ink::Accent,
    );
    let revealed = || shown.iter().zip(1..).filter(|(_, step)| cursor.has_reached(step));
    for (level, step) in revealed().skip(shown.len().saturating_sub(400)) {
        let item = Item {
            description: format!("m = {}", level.m),
            key: step.to_string(),
            action: Some(ROW.to(vec![step])),
            ..Item::default()
        };
        let ink = if cursor.is_current(step) { Ink::Current } else { Ink::Plain };
        plot.dot(
            place(level.m, log2(&level.least)),
            if cursor.is_current(step) { 5.5 } else { 3.2 },
            ink,
            Some(item),
        );
    }
    let hits = revealed()
        .flat_map(|(level, _)| level.hits.iter().filter(|n| search.is_exceptional(n)).map(|n| (level.m, n)));
    for (index, (m, n)) in hits.take(PLOTTED).enumerate() {
        plot.dot(place(m, log2(n)), 6.0, Ink::Marked, None);
        if index == 0 {
            plot.label(place(m, log2(n)), formula!("n = #n", n), -12.0, Ink::Plain);
        }
    }
    let caption = text!(
        "Each dot is the least length $x$ for one row $m$ of the search, on a logarithmic scale. Only \
         lengths under the line can pass; a large yellow dot is one that does."
    );
    Section::new(
        "plot",
        text!("Lengths against the bound, $r = #r$", r = search.r),
        Role::Illustration,
        vec![Block::Drawing(plot.finish()), Block::Note(caption)],
    )
}
