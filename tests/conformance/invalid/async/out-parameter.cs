async Task Run(out int n) { n = 1; await Task.Yield(); }
await Run(out _);
