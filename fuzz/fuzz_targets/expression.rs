#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| hensel_explorer::fuzzing::expression(text));
