async Task<int> Count() { await Task.Yield(); return 1; }
int n = Count();
