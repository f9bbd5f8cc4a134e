#![allow(dead_code)]
mod input;
mod limits;
mod math;
