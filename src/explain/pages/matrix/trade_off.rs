//! Lu's trade-off: the number of digits M against the prime p.

use crate::cast::Rounded;
use crate::document::{Block, Ink, Item, Role, Section, formula, text};
use crate::explain::shared::notation::{prime, raised};
use crate::explain::shared::plot::{Axis, Plot};
use crate::link::Link;
use crate::math::arith::{Base, primes_from};
use crate::math::matrix::Bounds;
use num_bigint::BigInt;

pub fn section(bounds: &Bounds, chosen: &Base) -> Section {
    let samples = [1u8, 2, 3, 4, 6, 8, 11, 14, 18, 22, 26, 30]
        .map(|bits| primes_from(BigInt::from(1) << bits, 1).next());
    let bases: Vec<Base> = samples.into_iter().flatten().map(Base::new).collect();
    let point = |base: &Base| (base.bits(1).coarse(), bounds.digits(base) as f32);
    let points: Vec<_> = bases.iter().map(point).collect();
    let x = Axis::even(formula!("\\text{the prime} ~ p"), point(chosen).0.max(31.0), |bits| {
        if bits == 0 { formula!("1") } else { raised(formula!("2"), bits) }
    });
    let y =
        Axis::even(formula!("\\text{digits} ~ M"), points[0].1 * 1.08, |digits| formula!("#digits", digits));
    let mut plot = Plot::new("The number of digits M falls as the prime p grows.", &x, &y);
    plot.line(points.iter().copied(), Ink::Quiet);
    for (base, at) in bases.iter().zip(points) {
        let action = Link::change("p", base.p());
        let item = Item {
            description: format!("Use p = {}, with M = {}", base.p(), at.1.whole::<usize>()),
            action: Some(action),
            ..Item::default()
        };
        plot.dot(at, 4.5, Ink::Tinted, Some(item));
    }
    plot.dot(point(chosen), 6.0, Ink::Current, None);
    plot.label(point(chosen), formula!("M = #digits", digits = bounds.digits(chosen)), 14.0, Ink::Accent);
    let caption = text!(
        "The answer is found from its lowest $M$ digits in base $p$. A larger prime needs fewer digits, but \
         each costs more. The solid dot is #p.{ Choose another dot, or type any prime above.}",
        p = prime(chosen)
    );
    Section::new(
        "plot",
        "Digits against the prime",
        Role::Illustration,
        vec![Block::Drawing(plot.finish()), Block::Note(caption)],
    )
}
