var n = 1;
lock (n) { }
