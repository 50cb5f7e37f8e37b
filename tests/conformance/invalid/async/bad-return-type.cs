async int Count() { await Task.Yield(); return 1; }
Count();
