var nothing = null;
