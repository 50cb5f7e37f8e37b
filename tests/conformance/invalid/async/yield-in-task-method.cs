async Task<int> Read() { await Task.Yield(); yield return 1; }
await Read();
