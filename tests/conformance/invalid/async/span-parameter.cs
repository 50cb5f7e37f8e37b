async Task Run(Span<int> span) { await Task.Yield(); }
await Run(default);
