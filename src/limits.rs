//! Every stated limit. docs/limits.md explains them.

/// Characters in one field.
pub const CHARACTERS: usize = 200_000;
/// Brackets and powers inside one another.
pub const NESTING: usize = 250;
pub const DEGREE: usize = 5_000;
/// A modulus, a coefficient or any other single number.
pub const NUMBER_BITS: u64 = 1 << 20;
/// All the coefficients of one polynomial together.
pub const POLYNOMIAL_BITS: u64 = 1 << 26;
/// All the intermediate results of one expression together.
pub const EXPANSION_BITS: u64 = 1 << 29;
pub const EXPONENT_BITS: u64 = 4_096;

/// The largest number that is tested for primality.
pub const PRIME_BITS: u64 = 10_000;
/// Products of two 32-bit words that Pollard's rho method may spend on one modulus.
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
