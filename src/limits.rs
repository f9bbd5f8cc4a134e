//! The limits that docs/limits.md states. How much fits on one screen is no limit, and stands beside the code
//! that shows it.

/// Characters in one field.
pub const CHARACTERS: usize = 200_000;
/// A link as it is written. Firefox takes no address above 2^20 characters.
#[cfg(feature = "app")]
pub const LINK_CHARACTERS: usize = 1_000_000;
/// Brackets and powers inside one another.
pub const NESTING: usize = 500;
pub const DEGREE: usize = 5_000;
/// A modulus, a coefficient or any other single number.
pub const NUMBER_BITS: u64 = 1 << 20;
/// All the coefficients of one polynomial together.
pub const POLYNOMIAL_BITS: u64 = 1 << 26;
/// All the intermediate results of one expression together.
pub const EXPANSION_BITS: u64 = 1 << 29;
/// The n of Φ_n. Any larger one has a degree past every limit.
pub const CYCLOTOMIC_INDEX: usize = 1_000_000;
pub const EXPONENT_BITS: u64 = 4_096;
/// The terms of a polynomial whose degree is above `DEGREE`.
pub const SPARSE_TERMS: usize = 200;
/// Its roots modulo one prime, and the values of its terms where every residue has to be tried.
pub const SPARSE_ROOTS: usize = 20_000;
pub const SPARSE_TRIALS: usize = 40_000_000;
/// The congruences of a system, and their moduli and coefficients together.
pub const CONGRUENCES: usize = 200;
pub const SYSTEM_BITS: u64 = 1 << 21;
/// Euclid's algorithm is shown for moduli up to this size.
pub const EUCLID_BITS: u64 = 4_096;
/// The problems of one pasted question, and its words and formulas.
pub const PARTS: usize = 40;
pub const QUESTION_TOKENS: usize = 4_000;
/// The solutions in a range that are listed.
pub const LISTED_IN_RANGE: usize = 1_000;
/// The buttons beside a refusal.
pub const OFFERS: usize = 4;

/// The problems of one version of a sheet, and its versions.
pub const SHEET_PROBLEMS: usize = 100;
pub const VERSIONS: usize = 200;
pub const REPLACEMENTS: usize = 1_000;
pub const TITLE_CHARACTERS: usize = 250;

/// Each term of a fraction in the p-adic tools. Cancelling takes time quadratic in this.
pub const FRACTION_BITS: u64 = 1 << 16;
/// All the digits of a square root, or of a period that is written out.
pub const DIGIT_BITS: u64 = 1 << 23;
pub const ROOT_DIGITS: usize = 1_000_000;
/// A longer period is given by its length.
pub const LISTED_PERIOD: usize = 100_000;
/// The primes of a table of many primes.
pub const TABLE_PRIME_BITS: u64 = 256;
/// The OEIS takes no longer terms, so a b-file ends before the first.
pub const B_FILE_TERM_DIGITS: usize = 1_000;

/// The products that reducing a number mod n may take, each counted by the bits of its modulus.
pub const REDUCTION_EFFORT: u64 = 1 << 27;
/// The steps of it that are written out.
pub const REDUCTION_STEPS: usize = 200;
/// Those of a factorial that are multiplied.
pub const FACTORIAL_FACTORS: usize = 5_000_000;
/// For a modulus whose factors would only shorten the working.
pub const OPTIONAL_FACTORING_EFFORT: u64 = FACTORING_EFFORT / 200;
/// The primes of an order, where a logarithm is searched for.
pub const SEARCHED_PRIME_BITS: u32 = 45;
/// The primitive roots that are listed.
pub const LISTED_RESIDUES: usize = 1_000;
/// The modulus whose squares are listed, and that of the classes of primes at which a number is a square.
pub const SQUARES_MODULUS: usize = 200_000;
pub const SYMBOL_PERIOD: usize = 40_000;

/// In several unknowns: a modulus or any other number, the degree and the terms of one congruence, and the words of
/// memory that multiplying them all out may fill.
pub const SEVERAL_BITS: u64 = 1 << 14;
pub const SEVERAL_DEGREE: usize = 1_000;
pub const SEVERAL_TERMS: usize = 2_000;
pub const SEVERAL_EXPANSION: u64 = 20_000_000;
pub const LINEAR_UNKNOWNS: usize = 200;
pub const POLYNOMIAL_UNKNOWNS: usize = 12;
pub const INTEGER_UNKNOWNS: usize = 12;
/// The values of one of two parameters that are gone through, for the solutions within bounds.
pub const BOUNDED_CASES: usize = 200;
/// The points mod p that are tried for a polynomial system.
pub const TRIED_POINTS: u64 = 1 << 27;
/// The singular points that are followed for one prime, and the work below them, counted in points tried.
pub const SINGULAR_BRANCHES: usize = 50_000;
pub const SINGULAR_EFFORT: u64 = 1 << 27;
/// For equations in integers: the moduli that are tried for one with no solution, and the points tried for each.
pub const OBSTRUCTION_MODULUS: u32 = 64;
pub const OBSTRUCTION_POINTS: u64 = 1 << 18;
/// The solutions in several unknowns that are listed.
pub const LISTED_POINTS: usize = 1_000;
pub const GCD_OPERANDS: usize = 20;

pub const MATRIX_ORDER: usize = 200;
pub const MATRIX_CHARACTERS: usize = 2_000_000;
/// The entries of a matrix together, and those of an answer by Hadamard's bound.
pub const MATRIX_BITS: u64 = 1 << 25;
pub const MATRIX_ANSWER_BITS: u64 = 1 << 32;

/// The degree that the factor tool takes, and its coefficients together.
pub const FACTOR_DEGREE: usize = 16_384;
pub const FACTOR_BITS: u64 = 1 << 26;
/// Symbols that the search for a distance may look at: for the chosen code, and for each code in the table.
pub const DISTANCE_EFFORT: u64 = 60_000_000;
pub const TABLE_DISTANCE_EFFORT: u64 = 400_000;
/// Cosets are matched with factors, for the BCH bound, up to this length.
pub const BCH_LENGTH: usize = 2_048;
/// Codewords are listed and weighed while they have this many symbols together.
pub const LISTED_SYMBOLS: u64 = 1 << 23;

pub const PERFECT_RADIUS: usize = 200;
pub const PERFECT_BITS: usize = 1_024;

/// The largest number that is tested for primality.
pub const PRIME_BITS: u64 = 10_000;
/// Products of two 32-bit words that each method of splitting may spend on one modulus.
pub const FACTORING_EFFORT: u64 = 1_600_000_000;
/// Word operations that the search for repeated factors may spend.
pub const REPEATED_FACTOR_EFFORT: u64 = 500_000_000;

/// Classes are sorted, and given to scripts, up to this many and this total size.
pub const LISTED_CLASSES: usize = 10_000;
pub const LISTED_BITS: u64 = 1 << 27;
/// A whole tree is given to scripts up to this many nodes.
pub const LISTED_NODES: usize = 2_000;
/// A longer f(x) or f′(x) is shown by its residue.
pub const EXACT_VALUE_BITS: u64 = 1 << 16;
/// A longer x is shortened in a node's `data-node` attribute.
pub const ATTRIBUTE_BITS: u64 = 1 << 16;

/// The approximations to a square root that scripts are given.
pub const APPROXIMATIONS: usize = 100;
/// A period's length is a side question, so its factoring gets a part of the usual effort.
pub const PERIOD_EFFORT: u64 = FACTORING_EFFORT / 8;
/// The lattice of divisors is drawn up to this many.
pub const DRAWN_DIVISORS: usize = 32;
/// The rows of a working that are open at once.
pub const OPEN_ROWS: usize = 12;
/// How many rows of a list go into a file. Its pager still says how many there are.
pub const EXPORTED_ROWS: usize = 100;
pub const DECK_ROWS: usize = 40;

/// The rows of `lifts` that scripts are given, and the lifts in them together.
pub const LISTED_LIFT_ROWS: usize = 2_000;
pub const LISTED_LIFTS: usize = 100_000;
/// The numbers and classes in a student's answer, and the wrong ones among them that are reported.
pub const CLAIMS: usize = 2_000;
pub const WRONG_RESIDUES: usize = 100;
/// Where there is no root mod p, every value of f is shown for primes up to this.
pub const TABLE_OF_VALUES: usize = 200;

/// Word operations that a congruence may spend on its true roots, which are a side question there.
pub const TRUE_ROOT_EFFORT: u64 = 3_000_000_000;
/// The levels whose roots are counted one by one.
pub const COUNTED_LEVELS: usize = 100;
/// The roots in a base that is not prime, whose number is a product over its primes.
pub const JOINED_ROOTS: usize = 10_000;
/// The numbers in a range of primes.
pub const PRIME_RANGE: usize = 1_000_000;
