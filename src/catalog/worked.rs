//! The view parameters of the tools that mark a student's answer, and whose working may be a list of findings.

use super::common::PROBLEM;
use super::parameter::parameters;
use num_bigint::BigInt;

parameters! {
    /// Where the page of a long list of findings starts.
    LINES_FROM: usize = "lines", default "0", depends on [PROBLEM];
    /// The student's own answer. It outlasts a change of the problem, which may be just a typing slip put right.
    CHECK: String = "check";
    HIDE: bool = "hide", default "0";
    /// The primitive root that is the base of a table of indices.
    GENERATOR: BigInt = "g", depends on [PROBLEM];
}
