async IAsyncEnumerable<int> Read() { await Task.Yield(); yield return 1; }
foreach (var n in Read()) { }
