var n = 0;
Interlocked.Increment(n);
