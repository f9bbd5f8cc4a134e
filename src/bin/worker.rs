fn main() {
    hensel_explorer::worker::serve_congruences();
}
