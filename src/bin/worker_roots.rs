hensel_explorer::group_worker!(Roots);
