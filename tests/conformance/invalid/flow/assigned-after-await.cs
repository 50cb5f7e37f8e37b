int n;
await Load();
Console.WriteLine(n);
async Task Load() { await Task.Yield(); n = 1; }
