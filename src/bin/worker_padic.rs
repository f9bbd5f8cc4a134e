hensel_explorer::group_worker!(Padic);
