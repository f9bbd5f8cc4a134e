hensel_explorer::group_worker!(Systems);
