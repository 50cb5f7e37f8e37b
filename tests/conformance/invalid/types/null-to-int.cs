int n = null;
