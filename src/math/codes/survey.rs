//! The cyclic codes of a factorisation, each measured when it is first looked at.

use super::{Code, Distance, Factorisation, Metric, Zeros};
use std::cell::{OnceCell, RefCell};
use std::{collections::BTreeMap, rc::Rc};

const REMEMBERED_ESTIMATES: usize = 200;

/// How far the searches may go.
#[derive(Clone, Copy)]
pub struct Budget {
    /// Symbols that the search for a distance may look at, for `measures` and for `estimate`.
    pub thorough: u64,
    pub quick: u64,
    pub bch_length: usize,
    pub weighed_symbols: u64,
}

/// A code, by how often each factor stands in its generator.
#[derive(Clone, PartialEq)]
pub struct CodeName {
    pub exponents: Vec<usize>,
    pub extended: bool,
}

/// How many words have each weight.
pub type Weights = BTreeMap<u64, u64>;

pub struct Measures {
    /// `None` for the code whose only word is 0.
    pub hamming: Option<Distance>,
    /// Also `None` where it is the Hamming distance.
    pub lee: Option<Distance>,
    /// By Hamming and by Lee, if the words are few enough.
    pub weights: Option<[Weights; 2]>,
}

pub struct Survey {
    pub found: Rc<Factorisation>,
    pub n: usize,
    budget: Budget,
    zeros: OnceCell<Option<Zeros>>,
    last_measured: RefCell<Option<(CodeName, Rc<Measures>)>>,
    estimates: RefCell<BTreeMap<Vec<usize>, Option<Distance>>>,
}

impl Survey {
    /// `None` unless the polynomial is x^n − 1.
    pub fn of(found: Rc<Factorisation>, budget: Budget) -> Option<Self> {
        Some(Self {
            n: found.cyclic_length()?,
            found,
            budget,
            zeros: OnceCell::new(),
            last_measured: RefCell::default(),
            estimates: RefCell::default(),
        })
    }

    pub fn code(&self, CodeName { exponents, extended }: &CodeName) -> Code<'_> {
        let Factorisation { base, k, .. } = &*self.found;
        Code { base, k: *k, n: self.n, generator: self.found.divisor(exponents), extended: *extended }
    }

    pub fn zeros(&self) -> Option<&Zeros> {
        let find = || (self.n <= self.budget.bch_length).then(|| Zeros::of(&self.found, self.n))?;
        self.zeros.get_or_init(find).as_ref()
    }

    /// Over Z₂ and Z₃ the two metrics are one.
    pub fn has_lee_metric(&self) -> bool {
        *self.found.base.power(self.found.k) > 3.into()
    }

    pub fn measures(&self, name: &CodeName) -> Rc<Measures> {
        let mut last = self.last_measured.borrow_mut();
        last.take_if(|(known, _)| known != name);
        last.get_or_insert_with(|| (name.clone(), Rc::new(self.measure(&self.code(name))))).1.clone()
    }

    /// The Hamming distance of a cyclic code, or bounds on it, after a short search.
    pub fn estimate(&self, exponents: &[usize]) -> Option<Distance> {
        let mut estimates = self.estimates.borrow_mut();
        if estimates.len() > REMEMBERED_ESTIMATES {
            estimates.clear();
        }
        let name = CodeName { exponents: exponents.to_vec(), extended: false };
        let search = || self.hamming_distance(&self.code(&name), self.budget.quick);
        estimates.entry(exponents.to_vec()).or_insert_with(search).clone()
    }

    fn measure(&self, code: &Code) -> Measures {
        let hamming = self.hamming_distance(code, self.budget.thorough);
        let at_least = hamming.as_ref().filter(|_| self.has_lee_metric());
        let lee = at_least.and_then(|known| code.distance(Metric::Lee, &known.least, self.budget.thorough));
        Measures { hamming, lee, weights: code.weight_distributions(self.budget.weighed_symbols) }
    }

    fn hamming_distance(&self, code: &Code, effort: u64) -> Option<Distance> {
        let bch_bound = self.zeros().map_or(1, |zeros| zeros.bch_bound(&code.generator));
        code.distance(Metric::Hamming, &bch_bound.into(), effort)
    }
}
