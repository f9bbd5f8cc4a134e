hensel_explorer::group_worker!(Several);
