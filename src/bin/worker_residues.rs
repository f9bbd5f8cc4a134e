hensel_explorer::group_worker!(Residues);
