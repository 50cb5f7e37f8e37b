readonly int n = 1;
