hensel_explorer::group_worker!(Codes);
