hensel_explorer::group_worker!(Matrices);
