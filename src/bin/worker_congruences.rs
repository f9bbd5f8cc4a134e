hensel_explorer::group_worker!(Congruences);
