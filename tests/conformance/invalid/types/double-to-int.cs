int n = 1.5;
