//! Why a question was not read, what might have been meant, and where both stand in the fields.

use crate::input::{Fault, Field, Offer, Refusal, Span};
use crate::limits;
use crate::math::sorting::Sorted;

/// Another reading, as changes to what was typed.
#[derive(Clone, Debug, PartialEq)]
pub struct Edit {
    pub label: String,
    pub changes: Vec<(Span, String)>,
}

/// Stands for all of the first field.
const WHOLE: Span = Span { start: 0, end: usize::MAX };

impl Edit {
    pub fn whole(label: &str, text: String) -> Self {
        Self { label: label.to_owned(), changes: vec![(WHOLE, text)] }
    }
}

/// The likeliest reading comes first, and the edits before the offers.
#[derive(Clone, Debug)]
pub struct Doubt {
    pub fault: Fault,
    pub edits: Vec<Edit>,
    pub offers: Box<[Offer]>,
}

impl From<Fault> for Doubt {
    fn from(fault: Fault) -> Self {
        Self { fault, edits: Vec::new(), offers: Box::default() }
    }
}

/// The field that holds the question, and the one that may give its setting. The places of the second follow those
/// of the first.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub first: Field<'a>,
    pub second: Option<Field<'a>>,
}

impl Source<'_> {
    pub(super) fn offset(&self) -> usize {
        Span::whole(self.first.text).end + 1
    }

    fn locate(&self, Span { start, end }: Span) -> (Field<'_>, Span) {
        let offset = self.offset();
        let (field, span) = match self.second.filter(|_| start >= offset) {
            Some(second) => (second, Span { start: start - offset, end: end - offset }),
            None => (self.first, Span { start, end: end.min(offset - 1) }),
        };
        (field, with_whole_commands(span, field.text))
    }

    pub(super) fn quote(&self, span: Span) -> String {
        let (field, span) = self.locate(span);
        span.cut(field.text)[1].split_whitespace().collect::<Vec<_>>().join(" ")
    }

    pub(super) fn offer(&self, Edit { label, changes }: &Edit) -> Offer {
        let mut fields: Vec<(String, String)> = Vec::new();
        for (span, new) in changes.iter().collect::<Vec<_>>().sorted_by(|a, b| b.0.start.cmp(&a.0.start)) {
            let (field, span) = self.locate(*span);
            if fields.first().is_none_or(|(name, _)| name != field.name) {
                fields.insert(0, (field.name.to_owned(), field.text.to_owned()));
            }
            let [before, _, after] = span.cut(&fields[0].1);
            fields[0].1 = [before, new, after].concat();
        }
        Offer { label: label.clone(), tool: String::new(), fields }
    }

    pub(super) fn refusal(&self, Doubt { fault, edits, offers }: Doubt) -> Refusal {
        let (field, span) = self.locate(fault.span);
        let repair = fault.repair.map(|(span, text)| (self.locate(span).1, text));
        let offers = edits.iter().map(|edit| self.offer(edit)).chain(offers).take(limits::OFFERS).collect();
        Refusal { offers, ..field.refuse(Fault { span, repair, ..fault }) }
    }
}

/// The signs of `\frac{2}{5}` run from its 2 to its 5. A quotation or an edit must not cut its braces.
fn with_whole_commands(span: Span, text: &str) -> Span {
    let [before, inside, after] = span.cut(text);
    let depths = |signs: &str| -> Vec<(usize, i32)> {
        let step = |depth: &mut i32, (place, sign): (usize, char)| {
            *depth += i32::from(sign == '{') - i32::from(sign == '}');
            Some((place, *depth))
        };
        signs.char_indices().scan(0, step).collect()
    };
    let depth_after = |signs: &str| depths(signs).last().map_or(0, |(_, depth)| *depth);
    let lowest = depths(inside).iter().map(|(_, depth)| *depth).min().unwrap_or(0).min(0);
    let is_opener = |(place, depth): &(usize, i32)| {
        lowest < 0 && *depth == depth_after(before) + lowest + 1 && before[*place..].starts_with('{')
    };
    let start = depths(before).into_iter().rfind(is_opener).map_or(before.len(), |(brace, _)| {
        let head = before[..brace].trim_end_matches(|sign: char| sign.is_ascii_alphabetic());
        head.strip_suffix('\\').map_or(brace, str::len)
    });
    let start = before[..start].strip_suffix("\\left").map_or(start, str::len);
    let open = depth_after(inside) - lowest;
    let closer = depths(after).into_iter().find(|(_, depth)| open > 0 && *depth == -open);
    let length = |signs: &str| Span::whole(signs).end;
    Span {
        start: span.start - length(&before[start..]),
        end: span.end + closer.map_or(0, |(place, _)| length(&after[..=place])),
    }
}

pub fn too_many_parts(span: Span) -> Fault {
    Fault::new(
        span,
        format!("This asks more than the limit of {} problems. Paste fewer at a time.", limits::PARTS),
    )
}

pub fn too_long_when_put_in(value: Span) -> Fault {
    Fault::new(value, "Put in wherever it is used, this would make the question too long.")
}
