var n = 1 / 0;
